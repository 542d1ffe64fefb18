package dev.spectable.processor.emit;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How unsigned numbers are spelled as digits in strings. Every char is from 1 to 255, because only then does HotSpot
 * fold a read at a constant position: it takes a zero for a byte that may yet be written, and for a string with a wider
 * char it compiles a call.
 *
 * @param chars how many a number takes, the most significant first
 * @param zero the char for the digit 0
 */
record CharCode(int chars, int radix, int zero) {
    private static final int DIGITS = 255;

    /** The fewest chars and, where that allows it, a radix that a shift can multiply by. */
    static CharCode of(long[] numbers) {
        long greatest = Arrays.stream(numbers).reduce(0, (a, b) -> Long.compareUnsigned(a, b) > 0 ? a : b);
        if (greatest > 0 && greatest <= DIGITS && Arrays.stream(numbers).noneMatch(number -> number == 0)) {
            return new CharCode(1, 1, 0);
        }
        for (int chars = 1; ; chars++) {
            for (int radix = 2; radix <= DIGITS + 1; radix *= 2) {
                CharCode code = new CharCode(chars, Math.min(radix, DIGITS), 1);
                long first = code.firstDigit(greatest);
                if (first >= 0 && first < DIGITS) {
                    // Printable chars take a quarter of the source that escapes do.
                    boolean hasRoom = Math.max(first, radix - 1) + '0' <= DIGITS;
                    return hasRoom ? new CharCode(chars, radix, '0') : code;
                }
            }
        }
    }

    String write(long number) {
        char[] text = new char[chars];
        long rest = number;
        for (int i = chars - 1; i > 0; i--) {
            long higher = divide(rest);
            text[i] = (char) (rest - higher * radix + zero);
            rest = higher;
        }
        text[0] = (char) (rest + zero);
        return new String(text);
    }

    /** An expression for a number plus {@link #bias}, from a string for each of its digits. */
    String read(List<String> strings, String at, boolean wide) {
        StringJoiner sum = new StringJoiner(" + ");
        for (int i = 0; i < chars; i++) {
            sum.add(Store.linear(strings.get(i) + ".charAt(" + at + ")", weight(i), 0, wide));
        }
        return sum.toString();
    }

    long bias() {
        return IntStream.range(0, chars).mapToLong(i -> zero * weight(i)).sum();
    }

    private long firstDigit(long number) {
        long first = number;
        for (int i = 1; i < chars; i++) {
            first = divide(first);
        }
        return first;
    }

    private long divide(long unsigned) {
        return unsigned >= 0 ? unsigned / radix : Long.divideUnsigned(unsigned, radix);
    }

    private long weight(int index) {
        return LongStream.range(index + 1, chars).reduce(1, (product, unused) -> product * radix);
    }
}
