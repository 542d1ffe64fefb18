package dev.spectable.core.read.pdf;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;

/**
 * One printed character.
 *
 * @param x where it starts on its baseline, which is at {@code y}
 * @param direction quarter turns clockwise from text that runs to the right
 * @param order its place in the sequence in which the page is painted
 */
record Glyph(Span span, double x, double y, double width, double size, int direction, boolean bold, int order) {
    double right() {
        return x + width;
    }

    /** Across the page, the middle of a small letter. */
    double centreX() {
        return x
                + switch (direction) {
                    case 0 -> width / 2;
                    case 1 -> size * 0.3;
                    case 2 -> -width / 2;
                    default -> -size * 0.3;
                };
    }

    double centreY() {
        return y
                + switch (direction) {
                    case 0 -> -size * 0.3;
                    case 1 -> width / 2;
                    case 2 -> size * 0.3;
                    default -> -width / 2;
                };
    }

    /** Of an upright glyph. */
    Box box() {
        return new Box(x, y - size * 0.75, x + width, y + size * 0.2);
    }

    boolean isReadable() {
        return span.kind() != Span.Kind.UNREADABLE;
    }

    String text() {
        return isReadable() ? span.text() : String.valueOf(Cell.OBJECT);
    }

    boolean isSpace() {
        return span.text().equals(" ");
    }

    Glyph printing(Span other) {
        return new Glyph(other, x, y, width, size, direction, bold, order);
    }

    /** As {@link Box#turned}. */
    Glyph turned(int quarters) {
        Box start = new Box(x, y, x, y).turned(quarters);
        return new Glyph(span, start.left(), start.top(), width, size, (direction - quarters) & 3, bold, order);
    }
}
