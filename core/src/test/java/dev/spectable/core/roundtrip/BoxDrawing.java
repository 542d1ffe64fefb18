package dev.spectable.core.roundtrip;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Draws a table with plus signs, dashes and bars, and with equals signs under its header. */
final class BoxDrawing {
    private static final int LEAST_WIDTH = 7;

    private BoxDrawing() {}

    static String of(Specimen table, Function<Slot, String> written) {
        int[] left = new int[table.width() + 1];
        for (int c = 0; c < table.width(); c++) {
            left[c + 1] = left[c] + Math.max(LEAST_WIDTH, table.longestLine(c, written)) + 3;
        }
        int[] top = new int[table.rows().size() + 1];
        for (int r = 0; r < table.rows().size(); r++) {
            int lines = table.rows().get(r).stream()
                    .mapToInt(slot -> (int) written.apply(slot).lines().count())
                    .reduce(1, Math::max);
            top[r + 1] = top[r] + lines + 1;
        }
        char[][] page = new char[top[top.length - 1] + 1][left[table.width()] + 1];
        Arrays.stream(page).forEach(line -> Arrays.fill(line, ' '));
        for (int r = 0; r < table.rows().size(); r++) {
            for (int c = 0; c < table.width(); c++) {
                Slot slot = table.rows().get(r).get(c);
                if (!slot.isCovered()) {
                    frame(page, top[r], left[c], top[r + slot.down()], left[c + slot.across()]);
                    int y = top[r];
                    for (String line : written.apply(slot).lines().toList()) {
                        line.getChars(0, line.length(), page[++y], left[c] + 2);
                    }
                }
            }
        }
        int underHeader = top[table.headerRows()];
        page[underHeader] = new String(page[underHeader]).replace('-', '=').toCharArray();
        return Arrays.stream(page).map(String::new).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void frame(char[][] page, int top, int left, int bottom, int right) {
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                boolean level = y == top || y == bottom;
                boolean upright = x == left || x == right;
                if (level && upright) {
                    page[y][x] = '+';
                } else if ((level || upright) && page[y][x] != '+') {
                    page[y][x] = level ? '-' : '|';
                }
            }
        }
    }
}
