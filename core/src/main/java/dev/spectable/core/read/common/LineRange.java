package dev.spectable.core.read.common;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines of a text file, counted from 1, with both ends included. */
public record LineRange(int first, int last) {
    public static final LineRange ALL = new LineRange(1, Integer.MAX_VALUE);

    private static final Pattern SELECTOR = Pattern.compile("L(\\d{1,9}) ?[-\\u2013] ?L?(\\d{1,9})");

    /** Reads {@code L4-L9}. */
    public static Optional<LineRange> parse(String selector) {
        Matcher ends = SELECTOR.matcher(selector);
        return ends.matches()
                ? Optional.of(new LineRange(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2))))
                : Optional.empty();
    }

    public boolean overlaps(int from, int to) {
        return from <= last && to >= first;
    }

    @Override
    public String toString() {
        return "lines " + first + " to " + last;
    }
}
