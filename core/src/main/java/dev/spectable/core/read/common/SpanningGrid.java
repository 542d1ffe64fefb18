package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Lays out cells that span columns and rows, as HTML does: each takes the next position that no cell above covers. */
public final class SpanningGrid {
    private record Overhang(Cell origin, int lastRow) {}

    private final String file;
    private final List<Row> rows = new ArrayList<>();
    private final NavigableMap<Integer, Overhang> overhangs = new TreeMap<>();
    private List<Cell> cells = new ArrayList<>();
    private Place place;
    private int row;
    private long positions;

    public SpanningGrid(String file) {
        this.file = file;
        this.place = new Place(file + ":", 1);
    }

    public static int parseSpan(String value, Place place) {
        if (!value.matches("0*+[1-9]\\d*+")) {
            throw new Refusal(
                    Tag.SHAPE,
                    place + ": a merged cell spans " + Phrases.quote(value)
                            + " rows or columns. Give it a number from 1");
        }
        Limit.SPAN.check(value.length() > 9 ? Long.MAX_VALUE : Long.parseLong(value), place);
        return Integer.parseInt(value);
    }

    public void startRow(Place start) {
        place = start;
        cells = new ArrayList<>();
        row++;
        overhangs.values().removeIf(overhang -> overhang.lastRow() < row);
    }

    /** Gives the column in which the cell starts. */
    public int addCell(Cell cell, int columns, int rows) {
        fillCovered();
        int first = cells.size();
        for (int i = 0; i < columns; i++) {
            if (rows > 1) {
                overhangs.put(cells.size(), new Overhang(cell, row + rows - 1));
            }
            append(i == 0 ? cell : cell.continuedTo(cell.place(), Cell.Merge.LEFT));
        }
        return first;
    }

    public void endRow(boolean markedAsHeader) {
        fillCovered();
        rows.add(new Row(place, List.copyOf(cells), markedAsHeader ? Row.Mark.HEADER : Row.Mark.NONE));
    }

    /** Ends a head, a body or a foot. No cell spans into the next. */
    public void endGroup() {
        overhangs.clear();
    }

    /** How many rows have been ended, blank ones included. */
    public int rowCount() {
        return rows.size();
    }

    public Grid build(String caption) {
        return build(caption, rows);
    }

    /** Also merges the cells that only look merged. */
    public Grid build(String caption, UnlinedCells.Lines lines) {
        return build(caption, UnlinedCells.merge(rows, lines));
    }

    private Grid build(String caption, List<Row> finished) {
        GridBuilder grid = new GridBuilder(file);
        finished.forEach(grid::add);
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private void fillCovered() {
        for (Overhang above = overhangs.get(cells.size()); above != null; above = overhangs.get(cells.size())) {
            append(above.origin().continuedTo(place, Cell.Merge.ABOVE));
        }
    }

    private void append(Cell cell) {
        Limit.COLUMNS.check(cells.size() + 1L, place);
        Limit.TABLE_CELLS.check(++positions, place);
        cells.add(cell);
    }
}
