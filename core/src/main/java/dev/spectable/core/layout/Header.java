package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        List<Cell> left = List.of();
        for (int column = 0; column < width; column++) {
            List<Cell> cells = cells(levels, column, left);
            List<Cell> path = cells.stream()
                    .filter(cell -> !cell.isBlank() && cell.merge() != Cell.Merge.ABOVE)
                    .toList();
            List<String> named = path.stream().map(Header::oneLine).toList();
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
                    path, title, detail, continues ? headings.get(column - 1).span() : column));
            left = cells;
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

    boolean isEmpty() {
        return end == start;
    }

    /** The headings of a pasted header, given the title of each span by its index from the left. */
    List<Heading> titled(Map<Integer, String> titles) {
        List<Integer> spans = headings.stream().map(Heading::span).distinct().toList();
        return headings.stream()
                .map(each -> new Heading(
                        each.path(), titles.getOrDefault(spans.indexOf(each.span()), ""), each.detail(), each.span()))
                .toList();
    }

    int width() {
        return headings.size();
    }

    private static List<Cell> cells(List<Row> levels, int column, List<Cell> left) {
        List<Cell> cells = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            Cell cell = levels.get(level).cell(column);
            List<Row> below = levels.subList(level + 1, levels.size());
            // A spreadsheet saves a merged heading as one cell and then blanks.
            boolean inherits = cell.isBlank() && column > 0 && isFilled(below, column) && isFilled(below, column - 1);
            boolean inBlockFromAbove = level > 0
                    && column > 0
                    && cell.merge() == Cell.Merge.LEFT
                    && left.get(level).merge() == Cell.Merge.ABOVE;
            cells.add(inherits || inBlockFromAbove ? left.get(level) : cell);
        }
        return cells;
    }

    private static String oneLine(Cell cell) {
        return Text.oneLine(cell.text());
    }

    private static boolean isFilled(List<Row> rows, int column) {
        return rows.stream().anyMatch(row -> row.cell(column).isFilled());
    }

    private static boolean continuesSpan(Heading left, String title, String detail, Cell top) {
        if (title.isEmpty()) {
            // Blanks continue a heading as spreadsheets save it. A format that has equations would have merged them.
            return left.detail().isEmpty() && !left.hasEquation();
        }
        return title.equals(left.title()) && (top.merge() == Cell.Merge.LEFT || !detail.equals(left.detail()));
    }
}
