package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.joining;

import dev.spectable.processor.emit.Literals;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes bit arithmetic with brackets around every compound operand, so that no reader needs Java's precedence table.
 */
final class Terms {
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");

    private Terms() {}

    static String plus(String base, int offset) {
        return base.isEmpty() ? String.valueOf(offset) : offset == 0 ? base : base + " + " + offset;
    }

    static String masked(String value, long mask) {
        return mask == -1 ? value : operand(value) + " & " + Literals.hex(mask);
    }

    /** A negative distance shifts to the right. */
    static String shifted(String value, int distance) {
        return distance == 0 ? value : operand(value) + (distance > 0 ? " << " + distance : " >>> " + -distance);
    }

    /** The terms, one to a line. */
    static String union(List<String> terms) {
        return join("\n| ", terms);
    }

    static String join(String operator, List<String> terms) {
        return terms.size() == 1
                ? terms.get(0)
                : terms.stream().map(Terms::operand).collect(joining(operator));
    }

    /** The bits from {@code start} up to {@code end} that lie in this word of a packed array. */
    static long mask(int word, int start, int end) {
        int first = Math.max(0, start - word * Long.SIZE);
        int count = Math.min(Long.SIZE, end - word * Long.SIZE) - first;
        return count <= 0 ? 0 : (-1L << (Long.SIZE - count)) >>> first;
    }

    private static String operand(String expression) {
        String outside = expression;
        while (BRACKETS.matcher(outside).find()) {
            outside = BRACKETS.matcher(outside).replaceAll("");
        }
        return outside.chars().anyMatch(c -> "&|^<>+".indexOf(c) >= 0) ? "(" + expression + ")" : expression;
    }
}
