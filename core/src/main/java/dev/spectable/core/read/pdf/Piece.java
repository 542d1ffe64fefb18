package dev.spectable.core.read.pdf;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A cell, or as much of it as is on one page.
 *
 * @param row the first row that it covers, from 0 in its part of the table
 * @param openAbove whether no line runs along its top
 * @param doubt what had to be assumed about it, or nothing
 */
record Piece(int row, int rows, Box box, List<CellLine> lines, boolean openAbove, boolean openBelow, String doubt) {
    /** One that no rule of its own bounds. */
    static Piece of(Box box, List<CellLine> lines) {
        return new Piece(0, 1, box, lines, false, false, "");
    }

    Piece withDoubt(String other) {
        return new Piece(row, rows, box, lines, openAbove, openBelow, other);
    }

    boolean isBlank() {
        return lines.isEmpty();
    }

    boolean isText() {
        return text().chars().anyMatch(Character::isLetterOrDigit);
    }

    String text() {
        return lines.stream().map(CellLine::text).collect(Collectors.joining(" "));
    }

    /** Whether there is no room for another line below its text. */
    boolean isFull() {
        if (isBlank()) {
            return false;
        }
        CellLine last = lines.get(lines.size() - 1);
        return box.bottom() - last.box().bottom()
                < last.size() * 1.15 + (lines.get(0).box().top() - box.top() > last.size() ? -4 : 0);
    }
}
