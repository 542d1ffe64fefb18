package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds boxed tables in plain text: over page breaks, side by side, and in ASCII or box-drawing characters. */
final class Boxes {
    private static final Pattern BORDER = Pattern.compile("\\+[-=:][-=:+ ]*+(?<=\\+)");
    private static final Pattern ONE_BORDER = Pattern.compile("\\S++");
    private static final Pattern BIT_RULER =
            Pattern.compile("\\s*+(?:0 +1 +2 +3 +4 +5 +6 +7|7 +6 +5 +4 +3 +2 +1 +0)\\b.*");

    private Boxes() {}

    /** The line with ASCII for box-drawing characters. */
    static TextLine inAscii(TextLine line) {
        char[] chars = line.text().toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(chars[i]))) {
                chars[i] = switch (chars[i]) {
                    case '\u2500', '\u2501' -> '-';
                    case '\u2550' -> '=';
                    case '\u2502', '\u2503', '\u2551' -> '|';
                    default -> '+';
                };
            }
        }
        return line.with(new String(chars));
    }

    static boolean isBorder(TextLine line) {
        return BORDER.matcher(line.text().strip()).matches();
    }

    static boolean isDrawn(TextLine line) {
        String text = line.text().stripLeading();
        return text.startsWith("|") || text.startsWith("+-") || text.startsWith("+=");
    }

    /** The line after the box whose top border is at {@code start}. */
    static int end(List<TextLine> lines, int start) {
        int end = start;
        for (int next = start; next < lines.size(); next++) {
            if (isDrawn(lines.get(next)) && (next == end || goesOn(lines, start, next))) {
                end = next + 1;
            } else if (!lines.get(next).isBlank()) {
                break;
            }
        }
        return Math.max(end, start + 1);
    }

    /** A packet's fields are drawn in boxes too, with a tick for each bit or below a ruler of bit numbers. */
    static boolean isTable(List<TextLine> lines, int start, int end) {
        boolean isPacket = lines.get(start).text().contains("+-+-+-+")
                || (start > 0 && BIT_RULER.matcher(lines.get(start - 1).text()).matches());
        return !isPacket
                && lines.subList(start, end).stream()
                                .filter(line -> line.text()
                                                .chars()
                                                .filter(c -> c == '|')
                                                .count()
                                        > 2)
                                .count()
                        > 1;
    }

    /** Labels stand beside a drawing's boxes, and never beside a table. */
    static boolean hasLabels(List<TextLine> box) {
        return box.stream()
                        .filter(line ->
                                !line.isBlank() && !line.text().stripTrailing().matches(".*[|+]"))
                        .count()
                > 1;
    }

    static Grid read(String file, String caption, List<TextLine> box) {
        List<TextLine> lines = box.stream().filter(line -> !line.isBlank()).toList();
        GridBuilder grid = new GridBuilder(file);
        List<List<Row>> parts = sideBySide(lines).stream()
                .map(part -> BoxTable.ofText(part, grid))
                .toList();
        IntStream.range(1, box.size() - 2)
                .filter(i -> reopensAt(box, i))
                .forEach(i -> grid.doubt(
                        Tag.SHAPE,
                        box.get(i + 1).place() + " opens a box on a new page, which was read as the rest of the one"
                                + " before. If it is another table, pick either by its lines, as in #L10-L20"));
        (parts.size() == 1 ? parts.get(0) : abreast(parts)).forEach(grid::add);
        return grid.build(caption, Grid.Separation.EXACT);
    }

    /** One page closes the box, and the next opens one that does not repeat its header. */
    private static boolean reopensAt(List<TextLine> box, int at) {
        return box.get(at).text().equals(Pages.BREAK)
                && isBorder(box.get(at - 1))
                && isBorder(box.get(at + 1))
                && !Text.oneLine(box.get(at + 2).text())
                        .equals(Text.oneLine(box.get(1).text()));
    }

    /** After a gap: a row, the same header again, or the same border at the top of a page. */
    private static boolean goesOn(List<TextLine> lines, int start, int next) {
        if (!isBorder(lines.get(next)) || !isBorder(lines.get(start))) {
            return true;
        }
        boolean isSameWidth = corners(lines.get(next)).equals(corners(lines.get(start)));
        boolean repeatsHeader = next + 1 < lines.size()
                && Text.oneLine(lines.get(next + 1).text())
                        .equals(Text.oneLine(lines.get(start + 1).text()));
        boolean hasOwnHeader = lines.get(next).text().contains("=") && !repeatsHeader;
        boolean isNewPage = lines.get(next - 1).text().equals(Pages.BREAK);
        boolean endsRow = next + 1 == lines.size() || !isDrawn(lines.get(next + 1));
        return isSameWidth && (repeatsHeader || endsRow || (isNewPage && !hasOwnHeader));
    }

    private static String corners(TextLine border) {
        return border.text().strip().replace('=', '-');
    }

    private static List<List<TextLine>> sideBySide(List<TextLine> lines) {
        List<MatchResult> borders =
                ONE_BORDER.matcher(lines.get(0).text()).results().toList();
        if (borders.size() == 1) {
            return List.of(lines);
        }
        Limit.TABLE_CELLS.check(
                (long) borders.size() * lines.size(), lines.get(0).place());
        return borders.stream()
                .filter(border -> border.group().length() > 2)
                .map(border -> lines.stream()
                        .map(line -> line.with(Columns.slice(line.text(), border.start(), border.end())))
                        .filter(line -> !line.isBlank())
                        .toList())
                .toList();
    }

    /** The first rows of all boxes make one row, and so on, as in a table of several blocks. */
    private static List<Row> abreast(List<List<Row>> parts) {
        List<Row> longest =
                parts.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
        List<Row> rows = new ArrayList<>();
        for (Row guide : longest) {
            List<Cell> cells = new ArrayList<>();
            for (List<Row> part : parts) {
                cells.addAll(
                        rows.size() < part.size()
                                ? part.get(rows.size()).cells()
                                : Collections.nCopies(
                                        part.isEmpty() ? 0 : part.get(0).size(), Cell.of("", guide.place())));
            }
            rows.add(new Row(guide.place(), cells, guide.mark()));
        }
        return rows;
    }
}
