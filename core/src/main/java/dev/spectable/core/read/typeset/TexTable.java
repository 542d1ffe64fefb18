package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.common.UnlinedCells;
import dev.spectable.core.read.typeset.TexColumns.Column;
import dev.spectable.core.read.typeset.TexRows.TypedCell;
import dev.spectable.core.read.typeset.TexRows.TypedRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out one tabular. Unlike in HTML, the positions that a cell covers below it are typed too, as empty cells. */
final class TexTable {
    /** The environments that are tables, with the arguments before their columns. */
    static final Map<String, String> ENVIRONMENTS = Map.of(
            "tabular",
            "[",
            "tabular*",
            "{[",
            "tabularx",
            "{[",
            "tabulary",
            "{[",
            "longtable",
            "[",
            "longtable*",
            "[",
            "xltabular",
            "[{",
            "supertabular",
            "",
            "supertabular*",
            "{",
            "xtabular",
            "");

    /** A rule further down than this parts groups of rows, and not the header from them. */
    private static final int MAX_HEADER_ROWS = 3;

    /** A cell that reaches down over so many rows, or up if the count is negative. */
    private record Tall(int row, int column, int width, int count) {}

    private final TexMacros macros;
    private final List<Column> columns;
    private final List<TypedRow> typed;
    private final List<List<Cell>> cells = new ArrayList<>();
    private final List<Tall> talls = new ArrayList<>();
    private long characters;

    TexTable(String environment, String body, Place start, TexMacros macros) {
        this.macros = macros;
        TypesetLimits.MARKUP.check(body.length(), start);
        macros.startTable();
        TexCursor in = new TexCursor(macros.expand(body, start), start);
        in.skipArguments(ENVIRONMENTS.getOrDefault(environment, ""));
        columns = TexColumns.parse(in.argument(), macros, start);
        typed = TexRows.split(in);
        Limit.TABLE_CELLS.check((long) columns.size() * typed.size(), start);
    }

    Grid grid(String file, String caption) {
        typed.forEach(this::addRow);
        talls.forEach(this::cover);
        int headerRows = rowsAboveMiddleRule();
        List<Row> rows = IntStream.range(0, typed.size())
                .mapToObj(row -> new Row(
                        place(row),
                        List.copyOf(cells.get(row)),
                        row < headerRows || typed.get(row).inHead() ? Row.Mark.REPEATED : Row.Mark.NONE))
                .toList();
        GridBuilder grid = new GridBuilder(file);
        UnlinedCells.merge(rows, new Rules()).forEach(grid::add);
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private int rowsAboveMiddleRule() {
        return IntStream.range(1, Math.min(typed.size(), MAX_HEADER_ROWS + 1))
                .filter(row -> typed.get(row).rule().equals("\\midrule"))
                .findFirst()
                .orElse(0);
    }

    private Place place(int row) {
        return typed.get(row).cells().get(0).place();
    }

    private void addRow(TypedRow row) {
        List<Cell> added = new ArrayList<>();
        Deque<TypedCell> rest = new ArrayDeque<>(row.cells());
        while (!rest.isEmpty()) {
            addCell(rest.remove(), rest, added);
        }
        // A command that is not known may stand for the cells that seem to be missing.
        Place place = row.cells().get(0).place();
        Cell missing = added.stream()
                .flatMap(cell -> cell.whyUnreadable().stream())
                .findFirst()
                .map(reason -> Cell.unreadable(reason, place))
                .orElseGet(() -> Cell.of("", place));
        added.addAll(Collections.nCopies(columns.size() - added.size(), missing));
        cells.add(added);
    }

    private void addCell(TypedCell source, Deque<TypedCell> rest, List<Cell> row) {
        Place place = source.place();
        TexCursor in = new TexCursor(source.text(), place);
        boolean spans = in.peek().equals("\\multicolumn");
        int width = 1;
        List<Column> own = columns.subList(Math.min(row.size(), columns.size()), columns.size());
        String text = source.text();
        if (spans) {
            in.next();
            width = SpanningGrid.parseSpan(in.argument().strip(), place);
            own = TexColumns.parse(in.argument(), macros, place);
            text = in.between(in.position(), text.length());
        }
        if (own.isEmpty() || row.size() + width > columns.size()) {
            throw new Refusal(
                    Tag.SHAPE,
                    place + " has more cells than the table's " + Phrases.count(columns.size(), "column")
                            + ". End each row with \\\\, and write an ampersand in text as \\&");
        }
        StringBuilder whole =
                new StringBuilder(own.get(0).around(text) + own.get(0).joint());
        while (!spans && width < own.size() && !own.get(width - 1).joint().isEmpty() && isPlain(rest.peek())) {
            Column next = own.get(width++);
            whole.append(next.around(rest.remove().text())).append(next.joint());
        }
        characters += whole.length();
        TypesetLimits.MARKUP.check(characters, place);
        TexText content = new TexText(macros, place);
        Cell cell = content.cell(whole.toString());
        if (content.rows() != 1) {
            talls.add(new Tall(cells.size(), row.size(), width, content.rows()));
        }
        row.add(cell);
        row.addAll(Collections.nCopies(width - 1, cell.continuedTo(place, Cell.Merge.LEFT)));
    }

    private static boolean isPlain(@Nullable TypedCell cell) {
        return cell != null && !cell.text().stripLeading().startsWith("\\multicolumn");
    }

    /** The count is a height in lines, so the cell ends early at a rule or at a cell with text of its own. */
    private void cover(Tall tall) {
        if (cells.get(tall.row()).get(tall.column()).merge() != Cell.Merge.NONE) {
            return;
        }
        int step = Integer.signum(tall.count());
        int last = tall.row();
        while (Math.abs(last - tall.row()) + 1 < Math.abs(tall.count()) && isFree(tall, last + step, step)) {
            last += step;
        }
        Cell origin = cells.get(tall.row()).get(tall.column());
        int top = Math.min(last, tall.row());
        for (int row = top; row <= Math.max(last, tall.row()); row++) {
            for (int i = 0; i < tall.width(); i++) {
                Cell.Merge merge = i > 0 ? Cell.Merge.LEFT : row > top ? Cell.Merge.ABOVE : Cell.Merge.NONE;
                cells.get(row).set(tall.column() + i, origin.continuedTo(place(row), merge));
            }
        }
    }

    private boolean isFree(Tall tall, int row, int step) {
        if (row < 0 || row >= typed.size()) {
            return false;
        }
        TypedRow lower = typed.get(step > 0 ? row : row + 1);
        return lower.rule().isEmpty()
                && !lower.partlyRuled().get(tall.column())
                && cells.get(row).subList(tall.column(), tall.column() + tall.width()).stream()
                        .allMatch(cell -> cell.isBlank() && cell.merge() != Cell.Merge.ABOVE);
    }

    /** Only a rule that stops short of a column shows that its cells belong together. */
    private final class Rules implements UnlinedCells.Lines {
        @Override
        public boolean below(int row, int column) {
            if (row + 1 >= typed.size()) {
                return true;
            }
            TypedRow next = typed.get(row + 1);
            return !next.rule().isEmpty()
                    || next.partlyRuled().isEmpty()
                    || next.partlyRuled().get(column);
        }

        @Override
        public boolean rightOf(int row, int column) {
            return true;
        }
    }
}
