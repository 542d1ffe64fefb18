package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Simple facts about a printed row. */
final class Rows {
    private Rows() {}

    static int filled(Row row) {
        int count = 0;
        for (Cell cell : row.cells()) {
            count += cell.isFilled() ? 1 : 0;
        }
        return count;
    }

    /** The text of the first filled cell, if there is one. */
    static String opening(Row row) {
        for (Cell cell : row.cells()) {
            if (cell.isFilled()) {
                return cell.text();
            }
        }
        return "";
    }

    static boolean hasMerge(Row row, Cell.Merge merge) {
        for (Cell cell : row.cells()) {
            if (cell.merge() == merge) {
                return true;
            }
        }
        return false;
    }

    /** Whether all of its text is set as headings are. */
    static boolean isStyled(Row row) {
        return row.cells().stream().allMatch(cell -> !cell.isFilled() || cell.hasHeadingStyle()) && filled(row) > 0;
    }

    /** Whether it is one cell from edge to edge. */
    static boolean isOneWideCell(Row row) {
        return row.cell(0).isFilled()
                && row.cell(1).merge() == Cell.Merge.LEFT
                && row.cells().stream().skip(1).allMatch(cell -> cell.merge() == Cell.Merge.LEFT);
    }

    /** The row from one column to another. A cell that is merged into them from the left starts at their edge. */
    static Row part(Row row, int from, int to) {
        Row part = row.slice(from, to);
        if (part.cell(0).merge() != Cell.Merge.LEFT) {
            return part;
        }
        int start = from;
        while (start > 0 && row.cell(start).merge() == Cell.Merge.LEFT) {
            start--;
        }
        List<Cell> cells = new ArrayList<>(part.cells());
        cells.set(
                0,
                cells.get(0).continuedTo(cells.get(0).place(), row.cell(start).merge()));
        return new Row(row.place(), cells, row.mark());
    }

    /** "4 | 3 | 2 | 1" above rows of bits, where it is bold or stands below the word "Bits". */
    static boolean numbersBits(List<Row> rows, int index) {
        Row row = rows.get(index);
        OptionalInt highest = NumberText.index(row.cell(0).text());
        if (highest.isEmpty() || highest.getAsInt() < 2 || index + 1 == rows.size()) {
            return false;
        }
        int count = (int) row.cells().stream().takeWhile(Cell::isFilled).count();
        Row below = rows.get(index + 1);
        boolean countsDown = IntStream.range(0, count)
                .allMatch(i -> row.cell(i).text().equals(Integer.toString(highest.getAsInt() - i))
                        && below.cell(i).text().matches("[01xX]"));
        boolean isAnnounced = index > 0 && rows.get(index - 1).text().matches("(?i)bits?");
        return countsDown && filled(row) == count && (isAnnounced || (count > 1 && isStyled(row) && !isStyled(below)));
    }

    static int usualWidth(List<Row> rows) {
        return Tally.commonest(rows.stream().map(Row::size).toList());
    }
}
