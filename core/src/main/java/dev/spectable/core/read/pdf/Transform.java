package dev.spectable.core.read.pdf;

/** A PDF matrix. */
record Transform(double a, double b, double c, double d, double e, double f) {
    static final Transform IDENTITY = new Transform(1, 0, 0, 1, 0, 0);

    double x(double x, double y) {
        return a * x + c * y + e;
    }

    double y(double x, double y) {
        return b * x + d * y + f;
    }

    /** This transform, and then the other. */
    Transform then(Transform other) {
        return new Transform(
                a * other.a + b * other.c,
                a * other.b + b * other.d,
                c * other.a + d * other.c,
                c * other.b + d * other.d,
                other.x(e, f),
                other.y(e, f));
    }

    Transform startingAt(double x, double y) {
        return new Transform(a, b, c, d, x(x, y), y(x, y));
    }

    Box bounds(double x1, double y1, double x2, double y2) {
        return Box.between(x(x1, y1), y(x1, y1), x(x2, y2), y(x2, y2))
                .union(Box.between(x(x1, y2), y(x1, y2), x(x2, y1), y(x2, y1)));
    }
}
