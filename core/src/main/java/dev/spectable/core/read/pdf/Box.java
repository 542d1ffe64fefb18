package dev.spectable.core.read.pdf;

import java.util.List;

/** An upright rectangle, in points. As on a screen, y grows downwards. */
record Box(double left, double top, double right, double bottom) {
    static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    static Box around(List<Box> boxes) {
        return boxes.stream().reduce(Box::union).orElseThrow();
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double centreX() {
        return (left + right) / 2;
    }

    double centreY() {
        return (top + bottom) / 2;
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    boolean contains(Box other) {
        return contains(other.left, other.top) && contains(other.right, other.bottom);
    }

    boolean touches(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left), Math.min(top, other.top),
                Math.max(right, other.right), Math.max(bottom, other.bottom));
    }

    /** The shared part. Where there is none, its width or height is negative. */
    Box within(Box other) {
        return new Box(
                Math.max(left, other.left), Math.max(top, other.top),
                Math.min(right, other.right), Math.min(bottom, other.bottom));
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** Turned anticlockwise about the origin, so that what ran downwards runs to the right after one quarter. */
    Box turned(int quarters) {
        return switch (quarters & 3) {
            case 1 -> between(top, -left, bottom, -right);
            case 2 -> between(-left, -top, -right, -bottom);
            case 3 -> between(-top, left, -bottom, right);
            default -> this;
        };
    }
}
