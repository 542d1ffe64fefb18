package dev.spectable.conformance;

/** The levels of one axis in QPSK, 16QAM and 64QAM, by the bits of that axis. */
final class Levels {
    private static final int[][] LEVELS = {{1, -1}, {1, 3, -1, -3}, {3, 1, 5, 7, -3, -1, -5, -7}};
    private static final int[] MEAN_POWER = {1, 5, 21};

    private Levels() {}

    /** The level of the axis whose sign is the bit at {@code first}. */
    static float sent(byte[] bits, int first, int bitsPerSymbol) {
        int code = 0;
        for (int bit = 0; bit < bitsPerSymbol; bit += 2) {
            code = 2 * code + bits[first + bit];
        }
        return bits[first] == DpchEncoder.DTX ? 0 : of(code, bitsPerSymbol);
    }

    /** From the nearest level with this bit of the axis 0 and the nearest with it 1. In QPSK it is the value itself. */
    static float maxLogRatio(float value, int bit, int bitsPerSymbol) {
        int axisBits = bitsPerSymbol / 2;
        float[] nearest = {Float.MAX_VALUE, Float.MAX_VALUE};
        for (int code = 0; code < 1 << axisBits; code++) {
            int side = (code >>> (axisBits - 1 - bit)) & 1;
            float distance = value - of(code, bitsPerSymbol);
            nearest[side] = Math.min(nearest[side], distance * distance);
        }
        return (nearest[1] - nearest[0]) / 4;
    }

    private static float of(int code, int bitsPerSymbol) {
        int modulation = bitsPerSymbol / 2 - 1;
        return (float) (LEVELS[modulation][code] / Math.sqrt(MEAN_POWER[modulation]));
    }
}
