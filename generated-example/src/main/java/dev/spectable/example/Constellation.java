package dev.spectable.example;

import java.util.Arrays;

/**
 * The levels of one axis. A symbol's bits alternate between I and Q, and an axis's bits, read in order, are its code.
 */
final class Constellation {
    static final Constellation QPSK = new Constellation(1, -1);
    static final Constellation QAM16 = new Constellation(1, 3, -1, -3);
    static final Constellation QAM64 = new Constellation(3, 1, 5, 7, -3, -1, -5, -7);

    private final int[] steps;
    private final double step;

    private Constellation(int... steps) {
        this.steps = steps;
        this.step = Math.sqrt(
                (double) steps.length / Arrays.stream(steps).map(n -> n * n).sum());
    }

    int codes() {
        return steps.length;
    }

    int bitsPerSymbol() {
        return 2 * Integer.numberOfTrailingZeros(codes());
    }

    /** The levels have a mean power of 1. */
    double level(int code) {
        return steps[code] * step;
    }

    /** The level of the axis whose first bit is at this index. */
    double level(byte[] bits, int first) {
        int code = 0;
        for (int bit = 0; bit < bitsPerSymbol(); bit += 2) {
            code = 2 * code + bits[first + bit];
        }
        return level(code);
    }

    /** Where the values that are nearest to a level end, below it for side -1 and above it for side 1. */
    double border(int code, int side) {
        int border = steps[code] + side;
        return Math.abs(border) == codes() ? side * Double.POSITIVE_INFINITY : border * step;
    }

    /** N0, the variance of a symbol's noise. A symbol arrives with a mean energy of 2. */
    double noise(double ebN0Db) {
        return 2.0 / bitsPerSymbol() / Math.pow(10, ebN0Db / 10);
    }
}
