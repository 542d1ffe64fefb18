package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Block;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Checks that a line has the cells that its header calls for. */
record RowShape(int headerWidth, int usualWidth, Grid.Separation separation) {
    DataRow line(Row row, Block block) {
        DataRow line = new DataRow(row, block, "");
        return fits(line) ? line : new DataRow(row, block, complaint(line));
    }

    private boolean fits(DataRow line) {
        Row row = line.row();
        int width = line.block().width();
        // Words to the right of a full-width table are remarks, but a number there may be a value pushed aside.
        boolean padded = row.size() == usualWidth && usualWidth <= headerWidth;
        return row.size() >= width
                && row.slice(width, row.size()).filledTexts().stream()
                        .allMatch(text -> padded && !NumberText.looksLikeOne(text))
                && (row.size() >= usualWidth || row.size() == headerWidth || usualWidth > headerWidth);
    }

    private String complaint(DataRow line) {
        Row row = line.row();
        int width = line.block().width();
        boolean tooMany = row.size() > width;
        String fix = separation == Grid.Separation.WORDS
                ? "Spaces separate cells here: mend the line, or put | between the cells of every line"
                : tooMany ? "Remove the surplus, or quote a cell that holds the separator" : "Add the missing cells";
        String expected = row.size() == width
                ? "the other rows have " + usualWidth
                : "the table has " + Phrases.count(width, "column");
        return row.place() + " has " + Phrases.count(row.size(), "cell") + ", but " + expected + ": "
                + Phrases.quote(row.text()) + ". " + fix + ", or leave the row out with skip";
    }

    /** Undoes what pasting does to a row: a label split from the first key, or one "reserved" for several cells. */
    static DataRow unpaste(DataRow line, List<ColumnRequest> columns, HeadingIndex headings, boolean firstRow) {
        Row row = line.row();
        List<Cell> cells = new ArrayList<>(row.cells());
        int width = line.block().width();
        if (firstRow
                && cells.size() == width + 1
                && row.cell(0).text().matches("\\p{L}{3,}")
                && NumberText.index(row.cell(1).text()).isPresent()
                && columns.stream()
                        .anyMatch(column -> column.isKey()
                                && column.type().isNumber()
                                && Hints.sources(column, headings).contains(0))) {
            cells.remove(0);
        } else if (cells.size() < width && isAbsentFrom(line, cells.size() - 1, columns, headings)) {
            cells.addAll(Collections.nCopies(width - cells.size(), cells.get(cells.size() - 1)));
        }
        return new DataRow(
                new Row(row.place(), cells, Row.Mark.NONE), line.block(), cells.size() == width ? "" : line.misfit());
    }

    private static boolean isAbsentFrom(DataRow line, int index, List<ColumnRequest> columns, HeadingIndex headings) {
        List<ColumnRequest> covered = columns.stream()
                .filter(column -> Hints.sources(column, headings).stream()
                        .anyMatch(source -> line.block().cellByColumn().getOrDefault(source, -1) >= index))
                .toList();
        return !covered.isEmpty()
                && covered.stream()
                        .allMatch(column ->
                                Hints.isAbsent(column, line.row().cell(index).text()));
    }
}
