package dev.spectable.processor.sttd.model;

import java.util.stream.Stream;

/**
 * How many bits a symbol carries. They are {@code i1 q1 i2 q2 i3 q3}, as far as they go, and the first two are signs.
 */
public enum Modulation {
    QPSK(2),
    QAM16(4),
    QAM64(6);

    private final int bits;

    Modulation(int bits) {
        this.bits = bits;
    }

    public static Modulation ofBits(int bits) {
        return Stream.of(values())
                .filter(modulation -> modulation.bits == bits)
                .findFirst()
                .orElseThrow();
    }

    public int bits() {
        return bits;
    }

    /** A block is two symbols. */
    public int blockBits() {
        return 2 * bits;
    }

    public boolean isQam() {
        return this != QPSK;
    }

    /** Which bit of a block on antenna 1 becomes this one on antenna 2: the symbols change places. */
    public int source(int bit) {
        return (bit + bits) % blockBits();
    }

    /** Whether antenna 2 inverts this bit of its block: the sign of I in -s2*, and the sign of Q in s1*. */
    public boolean inverts(int bit) {
        return bit == 0 || bit == bits + 1;
    }

    @Override
    public String toString() {
        return isQam() ? (1 << bits) + "QAM" : name();
    }
}
