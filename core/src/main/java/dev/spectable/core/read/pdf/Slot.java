package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.List;

/** A cell of a joined table. Each position that it covers holds the same instance. */
final class Slot {
    private final List<CellLine> lines;
    private final int column;
    private final int endColumn;
    private Piece piece;

    Slot(Piece piece, int column, int endColumn) {
        this.lines = new ArrayList<>(piece.lines());
        this.piece = piece;
        this.column = column;
        this.endColumn = endColumn;
    }

    List<CellLine> lines() {
        return lines;
    }

    /** The last piece, if page breaks cut the cell. */
    Piece piece() {
        return piece;
    }

    int column() {
        return column;
    }

    int endColumn() {
        return endColumn;
    }

    boolean isBlank() {
        return lines.isEmpty();
    }

    boolean hasColumnsOf(Slot other) {
        return column == other.column && endColumn == other.endColumn;
    }

    void append(Slot rest) {
        lines.addAll(rest.lines);
        piece = rest.piece;
    }
}
