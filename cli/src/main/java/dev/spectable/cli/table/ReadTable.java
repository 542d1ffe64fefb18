package dev.spectable.cli.table;

import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.value.CellText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table as the build reads it, before any column has a type.
 *
 * @param rows the data rows, with the blocks of a table printed in parts joined, and a cell for each heading
 * @param reserved the rows that set a range of keys aside, in the same form
 */
public record ReadTable(
        Grid grid,
        LayoutOptions options,
        Layout layout,
        List<String> headings,
        List<List<Cell>> rows,
        List<List<Cell>> reserved) {
    public static ReadTable of(Grid grid, LayoutOptions options) {
        return of(grid, Layouts.of(grid, options), options);
    }

    /** A column that only widens the one on its left, or is a gap, is no column to the build either. */
    static ReadTable of(Grid grid, Layout layout, LayoutOptions options) {
        int width = layout.headings().size();
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> !layout.headings().get(column).copy()
                        || Stream.concat(layout.rows().stream(), layout.reserved().stream())
                                .map(row -> row.cell(column))
                                .anyMatch(cell -> cell != null && cell.isFilled()))
                .boxed()
                .toList();
        return new ReadTable(
                grid,
                options,
                layout,
                pick(columns, layout.headings()).stream().map(Heading::text).toList(),
                JoinedRows.of(layout.rows(), width).stream()
                        .map(row -> pick(columns, row))
                        .toList(),
                JoinedRows.of(layout.reserved(), width).stream()
                        .map(row -> pick(columns, row))
                        .toList());
    }

    private static <T> List<T> pick(List<Integer> columns, List<T> row) {
        return columns.size() == row.size()
                ? row
                : columns.stream().map(row::get).toList();
    }

    /** What a {@code String} column holds for the cell. */
    public static String text(Cell cell) {
        return CellText.of(cell, Superscript.UNDECLARED);
    }

    public String caption() {
        return grid.caption();
    }

    public String size() {
        return Phrases.count(rows.size(), "row") + ", " + Phrases.count(headings.size(), "column");
    }

    /** The printed rows that are neither headings nor data. */
    public List<PrintedRow> otherRows() {
        Set<Role> shown = Set.of(Role.HEADER, Role.DATA, Role.CONTINUATION);
        return layout.printed().stream()
                .filter(row -> !shown.contains(row.role()))
                .toList();
    }

    /** The build's errors for rows that have other cells than the header calls for. */
    public List<String> misfits() {
        return layout.rows().stream()
                .filter(row -> !row.fits())
                .map(row -> Tag.SHAPE + " " + row.misfit())
                .toList();
    }

    public List<String> warnings() {
        return Stream.concat(
                        layout.doubts().stream().map(doubt -> doubt.tag() + " " + doubt.message()),
                        unreadableSummary().stream())
                .toList();
    }

    public Optional<String> unreadableSummary() {
        List<Cell> cells = rows.stream()
                .flatMap(List::stream)
                .filter(cell -> cell.isFilled() && cell.whyUnreadable().isPresent())
                .toList();
        return cells.stream()
                .findFirst()
                .map(first -> Tag.CELL + " " + Phrases.count(cells.size(), "cell") + " cannot be read; " + first.place()
                        + " holds " + first.whyUnreadable().orElseThrow());
    }
}
