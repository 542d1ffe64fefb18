package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The header of one block of rows.
 *
 * @param start the index of its first row
 * @param end the index of the first row below it
 * @param looseLines the lines of a pasted header whose words could not be assigned to columns, or empty
 */
record Header(List<Heading> headings, int start, int end, List<String> looseLines) {
    /** Reads rows whose cells stand above their columns. */
    static Header of(List<Row> rows, int start, int end) {
        List<Row> levels = rows.subList(start, end);
        int width = levels.stream().mapToInt(Row::size).max().orElse(0);
        List<Heading> headings = new ArrayList<>();
        String[] left = new String[levels.size()];
        Arrays.fill(left, "");
        for (int column = 0; column < width; column++) {
            String[] texts = texts(levels, column, left);
            List<String> named =
                    Arrays.stream(texts).filter(text -> !text.isEmpty()).toList();
            int titleLevels = named.size() > 1 ? named.size() - 1 : named.size();
            String title = String.join(" ", named.subList(0, titleLevels));
            String detail = String.join(" ", named.subList(titleLevels, named.size()));
            boolean continues = column > 0
                    && continuesSpan(
                            headings.get(column - 1),
                            title,
                            detail,
                            levels.get(0).cell(column));
            headings.add(new Heading(
                    path(levels, column),
                    title,
                    detail,
                    continues ? headings.get(column - 1).span() : column));
            left = texts;
        }
        return new Header(headings, start, end, List.of());
    }

    /** For a table that starts with its data. */
    static Header none(int width, int at) {
        return new Header(
                IntStream.range(0, width)
                        .mapToObj(column -> new Heading(List.of(), "", "", column))
                        .toList(),
                at,
                at,
                List.of());
    }

    int width() {
        return headings.size();
    }

    private static String[] texts(List<Row> levels, int column, String[] left) {
        String[] texts = new String[levels.size()];
        for (int level = 0; level < texts.length; level++) {
            Cell cell = levels.get(level).cell(column);
            List<Row> below = levels.subList(level + 1, levels.size());
            // A spreadsheet saves a merged heading as one cell and then blanks.
            boolean inherits = cell.isBlank() && column > 0 && isFilled(below, column) && isFilled(below, column - 1);
            texts[level] = inherits ? left[level] : cell.merge() == Cell.Merge.ABOVE ? "" : Text.oneLine(cell.text());
        }
        return texts;
    }

    private static List<Cell> path(List<Row> levels, int column) {
        return levels.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank() && cell.merge() != Cell.Merge.ABOVE)
                .toList();
    }

    private static boolean isFilled(List<Row> rows, int column) {
        return rows.stream().anyMatch(row -> row.cell(column).isFilled());
    }

    private static boolean continuesSpan(Heading left, String title, String detail, Cell top) {
        if (title.isEmpty()) {
            return left.detail().isEmpty();
        }
        return title.equals(left.title()) && (top.merge() == Cell.Merge.LEFT || !detail.equals(left.detail()));
    }
}
