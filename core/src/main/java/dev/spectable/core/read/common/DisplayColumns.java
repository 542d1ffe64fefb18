package dev.spectable.core.read.common;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text as a fixed-width font sets it: an East Asian character takes two columns, and a tab runs to the next stop. */
public final class DisplayColumns {
    private static final int SECOND_HALF = -1;
    private static final Pattern WIDE =
            Pattern.compile("[\\u1100-\\u115F\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFF01-\\uFF60"
                    + "\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFD}]");
    private static final int FIRST_WIDE = 0x1100;

    private DisplayColumns() {}

    /** What stands in each column. */
    public static int[] of(String text) {
        return text.codePoints()
                .flatMap(c ->
                        c >= FIRST_WIDE && WIDE.matcher(Character.toString(c)).matches()
                                ? IntStream.of(c, SECOND_HALF)
                                : IntStream.of(c))
                .toArray();
    }

    public static String text(int[] columns, int from, int to) {
        StringBuilder text = new StringBuilder();
        Arrays.stream(columns, from, to).filter(c -> c != SECOND_HALF).forEach(text::appendCodePoint);
        return text.toString();
    }

    public static String withoutTabs(String text, int stop) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        StringBuilder expanded = new StringBuilder();
        text.chars()
                .forEach(c -> expanded.append(
                        c == '\t' ? " ".repeat(stop - expanded.length() % stop) : Character.toString(c)));
        return expanded.toString();
    }
}
