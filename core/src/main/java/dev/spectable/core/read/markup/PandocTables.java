package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.DisplayColumns;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.read.plain.BoxTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Pandoc's grid tables, and its simple and multiline ones, whose columns are runs of dashes. */
final class PandocTables {
    private static final Pattern GRID_BORDER = Pattern.compile("\\+[-=:][-=:+]*+(?<=\\+)");
    private static final Pattern DASHES = Pattern.compile("-++");
    private static final Pattern COLUMN_RUNS = Pattern.compile("(?=.*---)-++ [- ]++");
    private static final Pattern FRAME = Pattern.compile("---[- ]*+");
    private static final int MAX_HEADER_LINES = 12;

    private final String file;
    private final List<MarkdownLine> lines;
    private final MarkdownCells cells;

    /** No frame closes a table below this line. Knowing so keeps the search linear. */
    private int noFrameFrom = Integer.MAX_VALUE;

    PandocTables(String file, List<MarkdownLine> lines, MarkdownCells cells) {
        this.file = file;
        this.lines = lines;
        this.cells = cells;
    }

    Optional<MarkdownTable> gridAt(int start) {
        if (!GRID_BORDER.matcher(text(start)).matches() || !text(start + 1).startsWith("|")) {
            return Optional.empty();
        }
        int end = endOf(start, text -> text.startsWith("+") || text.startsWith("|"));
        List<TextLine> box = typed(start, end);
        return Optional.of(new MarkdownTable(end, caption -> {
            GridBuilder grid = new GridBuilder(file);
            BoxTable.ofMarkup(box, cells::cell).forEach(grid::add);
            return grid.build(caption, Grid.Separation.EXACT);
        }));
    }

    Optional<MarkdownTable> dashedAt(int start) {
        if (text(start).isEmpty()
                || (start > 0 && !text(start - 1).isEmpty() && !Captions.isNumbered(text(start - 1)))) {
            return Optional.empty();
        }
        if (isRuns(start)) {
            return framed(start, start);
        }
        if (!FRAME.matcher(text(start)).matches()) {
            return isRuns(start + 1) && !text(start + 2).isEmpty() ? Optional.of(simple(start)) : Optional.empty();
        }
        for (int runs = start + 1;
                runs <= start + MAX_HEADER_LINES && !text(runs).isEmpty();
                runs++) {
            if (isRuns(runs)) {
                return framed(start + 1, runs);
            }
        }
        return Optional.empty();
    }

    /** One line of headings, and a row to a line as far as the first blank one. */
    private MarkdownTable simple(int header) {
        int end = endOf(
                header + 2, text -> !text.isEmpty() && !FRAME.matcher(text).matches());
        int after = text(end).isEmpty() ? end : end + 1;
        return new MarkdownTable(after, caption -> grid(caption, typed(header, header + 1), header + 1, end, false));
    }

    /** A frame closes the table. Blank lines part its rows, if it has any. */
    private Optional<MarkdownTable> framed(int header, int runs) {
        if (text(runs + 1).isEmpty() || runs >= noFrameFrom) {
            return Optional.empty();
        }
        int end = endOf(runs + 1, text -> !FRAME.matcher(text).matches());
        if (end == lines.size()) {
            noFrameFrom = runs;
            return Optional.empty();
        }
        boolean isMultiline =
                IntStream.range(runs + 1, end).anyMatch(line -> text(line).isEmpty());
        return Optional.of(
                new MarkdownTable(end + 1, caption -> grid(caption, typed(header, runs), runs, end, isMultiline)));
    }

    private Grid grid(String caption, List<TextLine> header, int runs, int end, boolean isMultiline) {
        List<Integer> starts = DASHES.matcher(expanded(lines.get(runs).typed()))
                .results()
                .map(MatchResult::start)
                .toList();
        Limit.COLUMNS.check(starts.size(), lines.get(runs).place());
        Limit.TABLE_CELLS.check(
                (long) starts.size() * (end - runs), lines.get(runs).place());
        GridBuilder grid = new GridBuilder(file);
        if (!header.isEmpty()) {
            grid.add(row(header, starts, Row.Mark.HEADER));
        }
        for (int first = runs + 1, next; first < end; first = next) {
            next = first + 1;
            while (isMultiline
                    && next < end
                    && !text(first).isEmpty()
                    && !text(next).isEmpty()) {
                next++;
            }
            grid.add(row(typed(first, next), starts, Row.Mark.NONE));
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private Row row(List<TextLine> printed, List<Integer> starts, Row.Mark mark) {
        Place place = printed.get(0).place();
        List<List<String>> cut = printed.stream().map(line -> cut(line, starts)).toList();
        List<Cell> row = IntStream.range(0, starts.size())
                .mapToObj(column ->
                        cells.cell(cut.stream().map(line -> line.get(column)).toList(), place))
                .toList();
        return new Row(place, row, mark);
    }

    /** Pandoc cuts through a word or a number that crosses the start of a column. That is refused here. */
    private static List<String> cut(TextLine line, List<Integer> starts) {
        int[] chars = DisplayColumns.of(expanded(line));
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < starts.size(); column++) {
            int from = column == 0 ? 0 : Math.min(starts.get(column), chars.length);
            int to = column + 1 < starts.size() ? Math.min(starts.get(column + 1), chars.length) : chars.length;
            if (to < chars.length && chars[to - 1] != ' ' && chars[to] != ' ') {
                throw new Refusal(
                        Tag.SHAPE,
                        line.place() + " has text that runs from column " + (column + 1)
                                + " into the next. Line it up with the dashes");
            }
            texts.add(DisplayColumns.text(chars, from, to).strip());
        }
        return texts;
    }

    private static String expanded(TextLine line) {
        return DisplayColumns.withoutTabs(line.text(), 4);
    }

    private boolean isRuns(int line) {
        return COLUMN_RUNS.matcher(text(line)).matches();
    }

    private List<TextLine> typed(int from, int to) {
        return lines.subList(from, to).stream().map(MarkdownLine::typed).toList();
    }

    private int endOf(int start, Predicate<String> belongs) {
        int end = start;
        while (end < lines.size() && belongs.test(text(end))) {
            end++;
        }
        return end;
    }

    private String text(int line) {
        return line < lines.size() ? lines.get(line).text() : "";
    }
}
