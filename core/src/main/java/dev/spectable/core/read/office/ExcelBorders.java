package dev.spectable.core.read.office;

import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.UnlinedCells;
import dev.spectable.core.read.common.Xml;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The borders that are drawn on a sheet. Outside the cells that have any, the sheet's own grid parts every cell. */
final class ExcelBorders {
    private static final int TOP = 1;
    private static final int BOTTOM = 2;
    private static final int LEFT = 4;
    private static final int RIGHT = 8;
    private static final int SIDE_BITS = 4;
    private static final int COLUMN_BITS = 16;

    /** Row, column and sides in one number, since whole sheets of empty cells may have borders. */
    private final LongStream.Builder bordered = LongStream.builder();

    /** The sides of the current {@code border} element that have a line. */
    static int readSides(Xml xml) {
        int[] sides = {0};
        xml.forEachChild(name -> {
            String style = xml.attribute("style");
            int side = switch (name) {
                case "top" -> TOP;
                case "bottom" -> BOTTOM;
                case "left", "start" -> LEFT;
                case "right", "end" -> RIGHT;
                default -> 0;
            };
            sides[0] |= style.isEmpty() || style.equals("none") ? 0 : side;
        });
        return sides[0];
    }

    void add(int row, int column, int sides) {
        if (sides != 0) {
            bordered.add(key(row, column) | sides);
        }
    }

    /** Each row's place has its number on the sheet, and its first cell stands in {@code firstColumn}. */
    List<Row> mergeUnlined(List<Row> rows, int firstColumn) {
        long[] cells = bordered.build().sorted().toArray();
        return cells.length == 0 ? rows : UnlinedCells.merge(rows, new Drawn(cells, rows, firstColumn));
    }

    private static long key(int row, int column) {
        return ((long) row << COLUMN_BITS | column) << SIDE_BITS;
    }

    private static final class Drawn implements UnlinedCells.Lines {
        private final long[] cells;
        private final List<Row> rows;
        private final int firstColumn;

        Drawn(long[] cells, List<Row> rows, int firstColumn) {
            this.cells = cells;
            this.rows = rows;
            this.firstColumn = firstColumn;
        }

        @Override
        public boolean below(int row, int column) {
            boolean areNeighbours = number(row + 1) == number(row) + 1;
            return !areNeighbours || !isOpen(sides(row, column), sides(row + 1, column), LEFT | RIGHT, BOTTOM, TOP);
        }

        @Override
        public boolean rightOf(int row, int column) {
            return !isOpen(sides(row, column), sides(row, column + 1), TOP | BOTTOM, RIGHT, LEFT);
        }

        /** Two cells in one box: both have its two walls, and neither has a line towards the other. */
        private static boolean isOpen(int first, int second, int walls, int firstEnd, int secondStart) {
            return (first & (walls | firstEnd)) == walls && (second & (walls | secondStart)) == walls;
        }

        private int number(int row) {
            return rows.get(row).place().number();
        }

        private int sides(int row, int column) {
            long key = key(number(row), firstColumn + column);
            int next = -Arrays.binarySearch(cells, key) - 1;
            return next < cells.length && cells[next] >> SIDE_BITS == key >> SIDE_BITS ? (int) (cells[next] - key) : 0;
        }
    }
}
