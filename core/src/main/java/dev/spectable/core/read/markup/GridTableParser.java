package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A pandoc grid table. The {@code +} signs mark the columns; a missing bar or border merges two cells. */
public final class GridTableParser {
    private static final Pattern BORDER = Pattern.compile("[-=:]++");

    /** A cell that is still gathering its lines. */
    private record Draft(int row, int column, StringBuilder text) {}

    private final List<Integer> edges;
    private final List<Place> places = new ArrayList<>();
    private final List<Draft[]> rows = new ArrayList<>();
    private final boolean[] closed;
    private boolean rowEnded = true;
    private int headerRows;

    private GridTableParser(List<Integer> edges) {
        this.edges = edges;
        this.closed = new boolean[edges.size() - 1];
        Arrays.fill(closed, true);
    }

    public static Grid parse(String file, String caption, List<TextLine> lines) {
        int width = codePoints(lines.get(0)).length;
        SortedSet<Integer> edges = new TreeSet<>(List.of(0, width - 1));
        for (TextLine line : lines) {
            int[] chars = codePoints(line);
            if (chars.length != width) {
                throw new Refusal(
                        Tag.SHAPE,
                        line.place() + " is " + chars.length + " characters wide, but the grid table is " + width
                                + ". Line its bars up with the borders");
            }
            for (int i = 1; i < width - 1; i++) {
                if (chars[i] == '+' && isCorner(chars, i)) {
                    edges.add(i);
                    Limit.COLUMNS.check(edges.size() - 1L, line.place());
                }
            }
        }
        GridTableParser parser = new GridTableParser(List.copyOf(edges));
        lines.forEach(parser::read);
        return parser.build(file, caption);
    }

    /** A plus sign in a cell's text has no border running from it. */
    private static boolean isCorner(int[] chars, int at) {
        return at + 2 < chars.length
                && BORDER.matcher(new String(chars, at + 1, 2)).matches();
    }

    private void read(TextLine line) {
        int[] chars = codePoints(line);
        boolean hasBorder = false;
        for (int column = 0; column < closed.length; column++) {
            String segment = between(chars, column, column + 1);
            if (chars[edges.get(column)] != '|'
                    && chars[edges.get(column)] != ' '
                    && BORDER.matcher(segment).matches()) {
                hasBorder = true;
                closed[column] = true;
                headerRows = headerRows == 0 && segment.contains("=") ? rows.size() : headerRows;
            }
        }
        if (rowEnded && !hasBorder) {
            startRow(line.place(), chars);
        }
        rowEnded = hasBorder;
        if (!rows.isEmpty()) {
            gather(line.place(), chars);
        }
    }

    private void startRow(Place place, int[] chars) {
        Limit.TABLE_CELLS.check((rows.size() + 1L) * closed.length, place);
        Draft[] row = new Draft[closed.length];
        for (int column = 0; column < row.length; column++) {
            if (!closed[column]) {
                row[column] = rows.get(rows.size() - 1)[column];
            } else if (column > 0 && chars[edges.get(column)] != '|') {
                row[column] = row[column - 1];
            } else {
                row[column] = new Draft(rows.size(), column, new StringBuilder());
            }
        }
        Arrays.fill(closed, false);
        rows.add(row);
        places.add(place);
    }

    private void gather(Place place, int[] chars) {
        Draft[] row = rows.get(rows.size() - 1);
        for (int column = 0, end; column < row.length; column = end) {
            end = column + 1;
            while (end < row.length && row[end].column() == row[column].column()) {
                end++;
            }
            String text = between(chars, column, end);
            if (!closed[column]) {
                if (text.contains(" | ")) {
                    throw new Refusal(
                            Tag.SHAPE,
                            place
                                    + " has a bar that meets no border. Line it up with a +, or write \\| for a bar in the text");
                }
                row[column].text().append(' ').append(text.strip());
            }
        }
    }

    private Grid build(String file, String caption) {
        GridBuilder grid = new GridBuilder(file);
        Map<Draft, Cell> origins = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Place place = places.get(index);
            List<Cell> cells = new ArrayList<>();
            for (Draft draft : rows.get(index)) {
                Cell origin = origins.computeIfAbsent(
                        draft,
                        first -> Cell.of(MarkdownReader.plain(first.text().toString()), place));
                Cell.Merge merge = draft.row() < index
                        ? Cell.Merge.ABOVE
                        : draft.column() < cells.size() ? Cell.Merge.LEFT : Cell.Merge.NONE;
                cells.add(origin.continuedTo(place, merge));
            }
            grid.add(new Row(place, List.copyOf(cells), index < headerRows ? Row.Mark.HEADER : Row.Mark.NONE));
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private String between(int[] chars, int leftEdge, int rightEdge) {
        return new String(chars, edges.get(leftEdge) + 1, edges.get(rightEdge) - edges.get(leftEdge) - 1);
    }

    private static int[] codePoints(TextLine line) {
        return line.text().strip().codePoints().toArray();
    }
}
