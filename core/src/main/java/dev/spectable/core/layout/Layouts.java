package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Block;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.HeaderSource;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.text.Tally;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A grid sorted into headings and the lines below them. A table may be printed in blocks, each with its own header and
 * only some of the columns; the headings here are those of all blocks together.
 */
public final class Layouts {
    private final Grid grid;
    private final List<Row> rows;
    private final Header first;
    private final Map<Integer, String> pastedTitles;
    private final List<Heading> headings = new ArrayList<>();
    private final Map<List<Object>, Integer> columnsByIdentity = new HashMap<>();
    private final Map<List<Object>, Integer> spansByIdentity = new HashMap<>();
    private final List<DataRow> lines = new ArrayList<>();

    public static Layout of(Grid grid, LayoutOptions options) {
        return new Layouts(grid, List.of()).layout(List.of());
    }

    public static Layout of(Grid grid, TableRequest request) {
        return new Layouts(grid, request.columns()).layout(request.columns());
    }

    private Layout layout(List<ColumnRequest> columns) {
        HeadingIndex index = new HeadingIndex(headings);
        List<Integer> keys = new ArrayList<>();
        Set<Integer> numeric = new HashSet<>();
        for (ColumnRequest column : columns) {
            List<Integer> sources = column.isKey() ? Hints.sources(column, index) : List.of();
            keys.addAll(sources);
            if (!sources.isEmpty() && (column.type().isNumber() || startsWithDigits(sources.get(0)))) {
                numeric.add(sources.get(0));
            }
        }
        NonData nonData = new NonData(keys.isEmpty() ? List.of(0, 1) : keys, numeric, grid.separation());
        List<DataRow> data = new ArrayList<>();
        List<DataRow> reserved = new ArrayList<>();
        Set<String> remarks = new LinkedHashSet<>();
        Map<Place, Role> roles = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            roles.put(rows.get(i).place(), i < first.start() ? Role.TITLE : Role.HEADER);
        }
        List<DataRow> body = new ArrayList<>();
        Block begun = null;
        for (DataRow line : lines) {
            Role role = NonData.isNote(line.row())
                    ? Role.NOTE
                    : nonData.isReservedRange(line)
                            ? Role.RESERVED
                            : nonData.isSectionHeading(line) ? Role.SECTION : Role.DATA;
            roles.put(line.place(), role);
            if (role == Role.DATA) {
                data.add(
                        grid.separation() == Grid.Separation.WORDS
                                ? RowShape.unpaste(
                                        line, columns, index, !line.block().equals(begun))
                                : line);
                begun = line.block();
            } else if (role != Role.NOTE) {
                remarks.add("Left out: " + Phrases.show(line.row().text()));
                reserved.addAll(role == Role.RESERVED ? List.of(line) : List.of());
            }
            body.add(role == Role.DATA ? data.get(data.size() - 1) : line.as(role));
        }
        Row top = rows.get(first.start());
        boolean unconfirmed = hasHeader()
                && !top.markedAsHeader()
                && !columns.isEmpty()
                && columns.stream().allMatch(column -> column.at() > 0);
        return new Layout(
                grid,
                headings,
                data,
                reserved,
                body,
                grid.rows().stream()
                        .map(row -> new PrintedRow(row, roles.getOrDefault(row.place(), Role.FURNITURE)))
                        .toList(),
                new HeaderSource(top.place(), first.end() - first.start(), first.looseLines()),
                grid.doubts(),
                unconfirmed
                        ? List.of(new Doubt(Tag.COLUMN, top.place() + " is read as the header, and not as a row"))
                        : List.of(),
                List.copyOf(remarks));
    }

    private boolean startsWithDigits(int source) {
        return grid.separation() == Grid.Separation.WORDS
                && lines.stream()
                                        .map(line -> line.cell(source))
                                        .filter(cell -> cell != null
                                                && !cell.isBlank()
                                                && Character.isDigit(cell.text().charAt(0)))
                                        .count()
                                * 4
                        > lines.size() * 3L;
    }

    private Layouts(Grid grid, List<ColumnRequest> columns) {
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

    boolean hasHeader() {
        return first.end() > first.start();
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
        Block whole = new Block(used, cells);
        RowShape shape = new RowShape(
                own.size(), Tally.commonest(body.stream().map(Row::size).toList()), grid.separation());
        for (int from = 0; from < used; from += period) {
            int width = Math.min(period, used - from);
            Block part = new Block(width, cells);
            for (Row row : body) {
                if (period == used || row.size() > own.size()) {
                    lines.addAll(from == 0 ? List.of(shape.line(row, whole)) : List.of());
                } else if (!row.slice(from, from + period).filledTexts().isEmpty()) {
                    lines.add(new RowShape(width, width, grid.separation()).line(row.slice(from, from + period), part));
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
                                each.path(),
                                pastedTitles.getOrDefault(spans.indexOf(each.span()), ""),
                                each.detail(),
                                each.span()))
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
                headings.add(new Heading(heading.path(), heading.title(), heading.detail(), span));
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
