package dev.spectable.core.read.common;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Merges cells that only look merged: in a ruled table, cells with no line between them and one text among them are one
 * cell, wherever that text stands. Where a table is not ruled, a missing line says nothing.
 */
public final class UnlinedCells {
    /** The lines that are printed between the positions of a grid. */
    public interface Lines {
        boolean below(int row, int column);

        boolean rightOf(int row, int column);
    }

    private final List<List<Cell>> cells = new ArrayList<>();
    private final Lines lines;
    private final int width;

    /** For each column, in how many rows a cell ends there with a line, and in how many without. */
    private final int[] linedEnds;

    private final int[] unlinedEnds;
    private final int[] rangesAround;
    private final BitSet hasLineBelow = new BitSet();

    private UnlinedCells(List<Row> rows, Lines lines) {
        this.lines = lines;
        rows.forEach(row -> cells.add(new ArrayList<>(row.cells())));
        width = rows.stream().mapToInt(Row::size).max().orElse(0);
        linedEnds = new int[width];
        unlinedEnds = new int[width];
        rangesAround = new int[width];
        for (int row = 0; row < cells.size(); row++) {
            for (int column = 0; column < cells.get(row).size(); column++) {
                survey(row, column);
            }
        }
    }

    /** The rows must still include the blank ones, and {@code lines} counts rows and columns as they do. */
    public static List<Row> merge(List<Row> rows, Lines lines) {
        UnlinedCells table = new UnlinedCells(rows, lines);
        table.mergeDown();
        for (int row = 0; row < rows.size(); row++) {
            table.mergeAcross(row);
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Row(
                        rows.get(i).place(),
                        List.copyOf(table.cells.get(i)),
                        rows.get(i).mark()))
                .toList();
    }

    private void survey(int row, int column) {
        if (starts(row, column + 1)) {
            (lines.rightOf(row, column) ? linedEnds : unlinedEnds)[column]++;
        }
        if (has(row + 1, column) && at(row + 1, column).merge() == Cell.Merge.NONE && lines.below(row, column)) {
            hasLineBelow.set(row);
        }
        if (isRangeAround(row, column)) {
            rangesAround[column]++;
        }
    }

    /** The rows below which a missing line was left out on purpose. */
    private BitSet ruledRows() {
        int boundaries = Math.max(0, cells.size() - 1);
        int firstUnlined = Math.min(hasLineBelow.nextClearBit(0), boundaries);
        boolean hasColumnLines = IntStream.range(0, width).anyMatch(this::isRuledColumn);
        // A grid, but for one row that runs on into the next.
        boolean nearlyAllRowsAreLined = 4 * hasLineBelow.cardinality() > 3 * boundaries;
        // A box around each group of three rows; not just lines below the header and above the notes.
        boolean groupsAreBoxed =
                hasColumnLines && hasLineBelow.get(firstUnlined, boundaries).cardinality() >= 2;
        // Not the one line above a total, in a table that has no others.
        boolean isRuled = hasColumnLines || 2 * hasLineBelow.cardinality() > boundaries;
        BitSet ruled = new BitSet();
        if ((hasColumnLines && nearlyAllRowsAreLined) || groupsAreBoxed) {
            ruled.set(0, boundaries);
        } else if (isRuled) {
            ruled.or(hasLineBelow);
        }
        return ruled;
    }

    private boolean isRuledColumn(int column) {
        return linedEnds[column] > unlinedEnds[column];
    }

    private void mergeDown() {
        BitSet ruled = ruledRows();
        for (int column = 0; column < width; column++) {
            int first = 0;
            for (int row = 0; row < cells.size(); row++) {
                if (!isOpenBelow(row, column, ruled)) {
                    if (row > first) {
                        settleSeveralTexts(first, row + 1, column);
                        mergeBox(first, row + 1, column, end(first, column));
                    }
                    first = row + 1;
                }
            }
        }
    }

    /** A drawn box beside ruled rows, with blanks and several texts in it. The end is exclusive. */
    private void settleSeveralTexts(int top, int bottom, int column) {
        boolean hasWalls = (column == 0 || lines.rightOf(top, column - 1))
                && (!has(top, end(top, column)) || lines.rightOf(top, end(top, column) - 1));
        if (top == 0 || !hasWalls || hasLineBelow.nextClearBit(top) < bottom - 1) {
            return;
        }
        // Some tables rule every column but one of sparse remarks.
        boolean isWholeColumn = top <= 2 && bottom >= cells.size() - 1;
        List<Cell> box =
                IntStream.range(top, bottom).mapToObj(row -> at(row, column)).toList();
        List<Cell> settled = SharedBox.settle(box, isWholeColumn);
        for (int row = top; row < bottom; row++) {
            cells.get(row).set(column, settled.get(row - top));
        }
    }

    private boolean isOpenBelow(int row, int column, BitSet ruled) {
        if (!starts(row, column) || !starts(row + 1, column)) {
            return false;
        }
        int end = end(row, column);
        return end == end(row + 1, column)
                && (at(row + 1, column).merge() == Cell.Merge.ABOVE
                        || (ruled.get(row) && IntStream.range(column, end).noneMatch(i -> lines.below(row, i))));
    }

    private void mergeAcross(int row) {
        int first = 0;
        for (int column = 0; column < cells.get(row).size(); column++) {
            if (!isOpenToTheRight(row, column)) {
                // "N/A" in place of "1920", "-" and "1980", which never have lines between them.
                boolean replacesRange = column - first == 2 && 2 * rangesAround[first + 1] > unlinedEnds[first];
                boolean linesAreUsual = IntStream.range(first, column)
                        .allMatch(i -> at(row, i + 1).merge() == Cell.Merge.LEFT || isRuledColumn(i));
                if (column > first && (replacesRange || linesAreUsual)) {
                    mergeBox(row, row + 1, first, column + 1);
                }
                first = column + 1;
            }
        }
    }

    private boolean isRangeAround(int row, int column) {
        String text = at(row, column).text();
        return text.length() == 1
                && Text.narrow(text).equals("-")
                && column > 0
                && has(row, column + 1)
                && hasDigit(at(row, column - 1))
                && hasDigit(at(row, column + 1));
    }

    private static boolean hasDigit(Cell cell) {
        return cell.text().chars().anyMatch(Character::isDigit);
    }

    private boolean isOpenToTheRight(int row, int column) {
        return has(row, column + 1) && (at(row, column + 1).merge() == Cell.Merge.LEFT || !lines.rightOf(row, column));
    }

    /** Merges the positions if just one cell among them has text. The ends are exclusive. */
    private void mergeBox(int top, int bottom, int left, int right) {
        List<Cell> texts = new ArrayList<>();
        int parts = 0;
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                Cell cell = at(row, column);
                if (cell.merge() == Cell.Merge.NONE || (cell.merge() == Cell.Merge.ABOVE && row == top)) {
                    parts++;
                    if (!cell.isBlank()) {
                        texts.add(cell);
                    }
                }
            }
        }
        for (int row = top; parts > 1 && texts.size() == 1 && row < bottom; row++) {
            for (int column = left; column < right; column++) {
                Cell.Merge down = row > top ? Cell.Merge.ABOVE : texts.get(0).merge();
                Cell.Merge from = column > left ? Cell.Merge.LEFT : down;
                cells.get(row)
                        .set(column, texts.get(0).continuedTo(at(row, column).place(), from));
            }
        }
    }

    /** The column after the cell that covers a position. */
    private int end(int row, int column) {
        int end = column + 1;
        while (has(row, end) && at(row, end).merge() == Cell.Merge.LEFT) {
            end++;
        }
        return end;
    }

    private boolean starts(int row, int column) {
        return has(row, column) && at(row, column).merge() != Cell.Merge.LEFT;
    }

    private boolean has(int row, int column) {
        return row < cells.size() && column < cells.get(row).size();
    }

    private Cell at(int row, int column) {
        return cells.get(row).get(column);
    }
}
