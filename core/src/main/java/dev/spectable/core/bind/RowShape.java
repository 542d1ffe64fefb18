package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.value.CellParser;
import dev.spectable.core.value.Numerals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Checks that a line has the cells that its header calls for. */
public final class RowShape {
    private RowShape() {}

    public static boolean fits(Layout.Line line) {
        Row row = line.row();
        int width = line.block().width();
        // Words to the right of a full-width table are remarks, but a number there may be a value pushed aside.
        boolean padded = row.size() == line.block().usualWidth()
                && line.block().usualWidth() <= line.block().headerWidth();
        return row.size() >= width
                && row.slice(width, row.size()).filledTexts().stream()
                        .allMatch(text -> padded && !Numerals.looksLikeOne(text))
                && (row.size() >= line.block().usualWidth()
                        || row.size() == line.block().headerWidth()
                        || line.block().usualWidth() > line.block().headerWidth());
    }

    static String complaint(Layout.Line line, Grid.Separation separation) {
        Row row = line.row();
        int width = line.block().width();
        boolean tooMany = row.size() > width;
        String fix = separation == Grid.Separation.WORDS
                ? "Spaces separate cells here: mend the line, or put | between the cells of every line"
                : tooMany ? "Remove the surplus, or quote a cell that holds the separator" : "Add the missing cells";
        String expected = row.size() == width
                ? "the other rows have " + line.block().usualWidth()
                : "the table has " + Phrases.count(width, "column");
        return row.place() + " has " + Phrases.count(row.size(), "cell") + ", but " + expected + ": "
                + Phrases.quote(row.text()) + ". " + fix + ", or leave the row out with skip";
    }

    /** Undoes what pasting does to a row: a label split from the first key, or one "reserved" for several cells. */
    static Layout.Line unpaste(Layout.Line line, List<BoundColumn> columns, boolean firstRow) {
        Row row = line.row();
        List<Cell> cells = new ArrayList<>(row.cells());
        int width = line.block().width();
        if (firstRow
                && cells.size() == width + 1
                && row.cell(0).text().matches("\\p{L}{3,}")
                && Numerals.index(row.cell(1).text()).isPresent()
                && columns.stream()
                        .anyMatch(column -> column.request().isKey()
                                && column.request().type().isNumber()
                                && column.sources().contains(0))) {
            cells.remove(0);
        } else if (cells.size() < width && isAbsentFrom(line, cells.size() - 1, columns)) {
            cells.addAll(Collections.nCopies(width - cells.size(), cells.get(cells.size() - 1)));
        }
        return new Layout.Line(new Row(row.place(), cells, Row.Mark.NONE), line.block());
    }

    private static boolean isAbsentFrom(Layout.Line line, int index, List<BoundColumn> columns) {
        List<BoundColumn> covered = columns.stream()
                .filter(column -> column.sources().stream()
                        .anyMatch(source -> line.block().cellByColumn().getOrDefault(source, -1) >= index))
                .toList();
        return !covered.isEmpty()
                && covered.stream()
                        .allMatch(column -> CellParser.isAbsent(
                                column.request(), line.row().cell(index).text()));
    }
}
