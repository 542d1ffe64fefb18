package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.Tally;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid sorted into headings and the lines below them. A table may be printed in blocks, each with its own header and
 * only some of the columns; the headings here are those of all blocks together.
 */
public final class Layout {
    /** A row below a header. */
    public record Line(Row row, Block block) {
        /** Null when the line's block lacks that column. */
        @Nullable
        public Cell cell(int column) {
            Integer index = block.cellByColumn().get(column);
            return index == null ? null : row.cell(index);
        }
    }

    /**
     * The rows under one header.
     *
     * @param width the number of columns
     * @param headerWidth the header's number of cells, with any blank ones at its end
     * @param usualWidth the number of cells that most of the rows have
     * @param cellByColumn which cell holds each of the table's columns
     */
    public record Block(int width, int headerWidth, int usualWidth, Map<Integer, Integer> cellByColumn) {}

    private final Grid grid;
    private final List<Row> rows;
    private final Header first;
    private final Map<Integer, String> pastedTitles;
    private final List<Heading> headings = new ArrayList<>();
    private final Map<List<Object>, Integer> columnsByIdentity = new HashMap<>();
    private final Map<List<Object>, Integer> spansByIdentity = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();

    public Layout(Grid grid, List<ColumnRequest> columns) {
        this.grid = grid;
        rows = withoutMargin(Furniture.remove(grid.rows()));
        if (rows.isEmpty()) {
            throw new Refusal(Tag.FILE, grid.title() + " has no rows");
        }
        HeaderFinder aligned = new HeaderFinder(rows, columns);
        PastedHeaderFinder pasted = new PastedHeaderFinder(rows, columns);
        first = firstHeader(aligned, pasted);
        pastedTitles = first.looseLines().isEmpty() ? Map.of() : PastedTitles.assign(first, columns);
        Predicate<Row> repeatsHeader = repeatTest();
        for (Header header = first; ; ) {
            int end = IntStream.range(header.end(), rows.size())
                    .filter(i -> repeatsHeader.test(rows.get(i)))
                    .findFirst()
                    .orElse(rows.size());
            addBlock(header, rows.subList(header.end(), end));
            if (end == rows.size()) {
                break;
            }
            Header previous = header;
            header = first.looseLines().isEmpty()
                    ? aligned.at(end)
                    : pasted.at(end).orElseGet(() -> new Header(previous.headings(), end, end + 1, first.looseLines()));
        }
    }

    public List<Heading> headings() {
        return headings;
    }

    public Grid grid() {
        return grid;
    }

    public List<Line> lines() {
        return lines;
    }

    List<String> looseLines() {
        return first.looseLines();
    }

    boolean hasHeader() {
        return first.end() > first.start();
    }

    boolean isHeaderMarked() {
        return rows.get(first.start()).markedAsHeader();
    }

    Place headerPlace() {
        return rows.get(first.start()).place();
    }

    private Header firstHeader(HeaderFinder aligned, PastedHeaderFinder pasted) {
        Header loose = grid.separation() == Grid.Separation.WORDS ? pasted.at(0).orElse(null) : null;
        if (loose == null) {
            return aligned.find();
        }
        // With a word for each column, the words do line up.
        boolean numbered =
                loose.headings().stream().anyMatch(heading -> !heading.detail().isEmpty());
        if (!numbered && rows.get(loose.end() - 1).size() == loose.width()) {
            Header header = aligned.find();
            return header.end() == loose.end()
                            && header.width() == loose.width()
                            && (header.start() == 0 || rows.get(0).size() != 1)
                    ? header
                    : loose;
        }
        return loose;
    }

    private Predicate<Row> repeatTest() {
        Row top = rows.get(first.start());
        if (!hasHeader()) {
            return row -> false;
        }
        if (!first.looseLines().isEmpty()) {
            return row ->
                    row.cell(0).text().equals(top.cell(0).text()) && row.text().equals(top.text());
        }
        // Above numbers, the key's heading alone marks a header; above text it might be a key.
        boolean keyHeadingSuffices = top.cell(0).isFilled() && new RowProfile(rows, first.end()).isNumeric(0);
        Predicate<Row> goesOnAlike =
                row -> row.cell(1).text().equalsIgnoreCase(top.cell(1).text())
                        && row.filledTexts().size() == top.filledTexts().size();
        return row -> row.cell(0).text().equalsIgnoreCase(top.cell(0).text())
                && row.cell(0).merge() == Cell.Merge.NONE
                && (keyHeadingSuffices || goesOnAlike.test(row));
    }

    private void addBlock(Header header, List<Row> body) {
        List<Heading> own = titled(header);
        int used = own.size();
        while (used > 1 && isUnused(own, used - 1, body)) {
            used--;
        }
        int period = period(own.subList(0, used));
        Map<Integer, Integer> cells = register(own.subList(0, period));
        Block whole = new Block(
                used, own.size(), Tally.commonest(body.stream().map(Row::size).toList()), cells);
        for (int from = 0; from < used; from += period) {
            int width = Math.min(period, used - from);
            Block part = new Block(width, width, width, cells);
            for (Row row : body) {
                if (period == used || row.size() > own.size()) {
                    lines.addAll(from == 0 ? List.of(new Line(row, whole)) : List.of());
                } else if (!row.slice(from, from + period).filledTexts().isEmpty()) {
                    lines.add(new Line(row.slice(from, from + period), part));
                }
            }
        }
    }

    private List<Heading> titled(Header header) {
        List<Integer> spans =
                header.headings().stream().map(Heading::span).distinct().toList();
        return first.looseLines().isEmpty()
                ? header.headings()
                : header.headings().stream()
                        .map(each -> new Heading(
                                pastedTitles.getOrDefault(spans.indexOf(each.span()), ""), each.detail(), each.span()))
                        .toList();
    }

    /** A separator at the end of each line makes a column with neither heading nor, in most rows, content. */
    private static boolean isUnused(List<Heading> own, int column, List<Row> body) {
        return own.get(column).text().isEmpty()
                && body.stream().filter(row -> row.cell(column).isFilled()).count() * 2 < body.size();
    }

    /** The width of the blocks when a long table is printed side by side, as "Index | TBS | Index | TBS". */
    private static int period(List<Heading> own) {
        List<String> texts = own.stream().map(Heading::text).toList();
        int period = texts.subList(1, texts.size()).indexOf(texts.get(0)) + 1;
        boolean repeats = period > 1
                && !texts.get(0).isEmpty()
                && texts.size() >= 2 * period - 1
                && texts.subList(period, texts.size()).equals(texts.subList(0, texts.size() - period));
        return repeats ? period : texts.size();
    }

    private Map<Integer, Integer> register(List<Heading> own) {
        Map<Integer, Integer> cells = new HashMap<>();
        Map<List<Object>, Integer> seen = new HashMap<>();
        int span = 0;
        for (int index = 0; index < own.size(); index++) {
            Heading heading = own.get(index);
            if (heading.span() == index) {
                String title = Text.letters(heading.title());
                span = spansByIdentity.computeIfAbsent(
                        List.of(title, seen.merge(List.of(title), 1, Integer::sum)), added -> spansByIdentity.size());
            }
            List<Object> name = List.of(span, heading.detail());
            int column = columnsByIdentity.computeIfAbsent(
                    List.of(name, seen.merge(name, 1, Integer::sum)), added -> columnsByIdentity.size());
            if (column == headings.size()) {
                headings.add(new Heading(heading.title(), heading.detail(), span));
                Limit.COLUMNS.check(headings.size(), grid.title());
            }
            cells.put(column, index);
        }
        return cells;
    }

    /** Drops blank columns on the left, so that positions count from the table's own first column. */
    private static List<Row> withoutMargin(List<Row> rows) {
        int margin = rows.stream()
                .filter(row -> row.filledTexts().size() > 1)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(Cell::isBlank).count())
                .min()
                .orElse(0);
        // A title may stand in the margin.
        return margin == 0
                ? rows
                : rows.stream()
                        .map(row -> row.slice(0, margin).filledTexts().isEmpty() ? row.slice(margin, row.size()) : row)
                        .toList();
    }
}
