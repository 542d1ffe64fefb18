package dev.spectable.core.scaffold;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The printed columns that are read together. */
record Field(List<Integer> columns, Shape shape) {
    /** What the cells of one line are to each other. */
    enum Shape {
        /** One cell. */
        SINGLE,
        /** A value under each number of the header. */
        GROUP,
        /** Parts of one value: a list, a range or a pattern of bits. */
        JOINED,
        /** A value for each key of a range. */
        LINE
    }

    static Field single(int column) {
        return new Field(List.of(column), Shape.SINGLE);
    }

    int start() {
        return columns.get(0);
    }

    Field as(Shape other) {
        return new Field(columns, other);
    }

    /** The cells of each value that a line has here. */
    Stream<List<Cell>> values(DataRow line) {
        List<Cell> cells =
                columns.stream().map(line::cell).filter(Objects::nonNull).toList();
        return switch (shape) {
            case SINGLE, GROUP -> cells.stream().map(List::of);
            case JOINED -> cells.isEmpty() ? Stream.of() : Stream.of(cells);
            case LINE -> withoutPadding(cells).stream().map(List::of);
        };
    }

    private static List<Cell> withoutPadding(List<Cell> line) {
        List<Cell> cells = new ArrayList<>(line);
        cells.removeIf(cell -> cell.merge() == Cell.Merge.LEFT);
        while (!cells.isEmpty()
                && Text.narrow(cells.get(cells.size() - 1).text()).matches("-*+|(?i:n/?a)")) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
