package dev.spectable.processor.emit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * How unsigned numbers are spelled in chars so that no byte of the string is zero. HotSpot takes a zero in a string for
 * a byte that may yet be written, and folds a read at a constant position only where it finds none.
 *
 * @param chars how many a number takes, the most significant first
 * @param key what a number is added to, for {@code BYTE}, or XORed with, for {@code MASKED}
 */
record CharCode(Style style, int chars, long key) {
    /** The ways to avoid a zero, from the cheapest to read. */
    enum Style {
        /** Chars of one byte, from 1. */
        BYTE,
        /** Sixteen bits to a char, each byte XORed with a value that it never has. */
        MASKED,
        /** Fourteen bits to a char, with a set bit in either byte. It serves when the bytes take every value. */
        SPREAD
    }

    private static final int BYTE_VALUES = 256;
    private static final int SPREAD_BITS = 14;
    private static final int SPREAD_MARKS = 0x0101;

    static CharCode of(long[] numbers) {
        if (Arrays.stream(numbers).allMatch(number -> number > 0 && number < BYTE_VALUES)) {
            return new CharCode(Style.BYTE, 1, 0);
        }
        if (Arrays.stream(numbers).allMatch(number -> number >= 0 && number < BYTE_VALUES - 1)) {
            return new CharCode(Style.BYTE, 1, 1);
        }
        int bits = Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(numbers).reduce(0, (a, b) -> a | b));
        int chars = (bits + Character.SIZE - 1) / Character.SIZE;
        long mask = 0;
        for (int shift = 0; shift < chars * Character.SIZE; shift += Byte.SIZE) {
            BitSet taken = new BitSet(BYTE_VALUES);
            for (long number : numbers) {
                taken.set((int) (number >>> shift) & (BYTE_VALUES - 1));
            }
            if (taken.cardinality() == BYTE_VALUES) {
                return new CharCode(Style.SPREAD, (bits + SPREAD_BITS - 1) / SPREAD_BITS, 0);
            }
            mask |= (long) taken.nextClearBit(0) << shift;
        }
        return new CharCode(Style.MASKED, chars, mask);
    }

    int bytes() {
        return style == Style.BYTE ? 1 : 2 * chars;
    }

    String write(long number) {
        char[] text = new char[chars];
        for (int i = 0; i < chars; i++) {
            text[i] = (char)
                    switch (style) {
                        case BYTE -> number + key;
                        case MASKED -> (number ^ key) >>> shift(i);
                        case SPREAD -> ((number >>> shift(i)) & ((1 << SPREAD_BITS) - 1)) * 2 + SPREAD_MARKS;
                    };
        }
        return new String(text);
    }

    /** An expression for the number that starts at a place in the text, plus {@link #bias}. */
    String read(String text, String start, boolean wide) {
        StringJoiner sum = new StringJoiner(" + ");
        for (int i = 0; i < chars; i++) {
            String piece = text + ".charAt(" + start + (i == 0 ? "" : " + " + i) + ")";
            if (style == Style.SPREAD) {
                piece = "(" + piece + " >> 1)";
            }
            sum.add(shift(i) == 0 ? piece : "(" + (wide ? "(long) " : "") + piece + " << " + shift(i) + ")");
        }
        if (style != Style.MASKED || key == 0) {
            return sum.toString();
        }
        return "(" + Store.operand(sum.toString()) + " ^ 0x"
                + Long.toHexString(key).toUpperCase(Locale.ROOT) + (wide && chars > 1 ? "L" : "") + ")";
    }

    long bias() {
        return switch (style) {
            case BYTE -> key;
            case MASKED -> 0;
            case SPREAD ->
                IntStream.range(0, chars)
                        .mapToLong(i -> (long) (SPREAD_MARKS >> 1) << shift(i))
                        .sum();
        };
    }

    private int shift(int index) {
        return (style == Style.SPREAD ? SPREAD_BITS : Character.SIZE) * (chars - 1 - index);
    }
}
