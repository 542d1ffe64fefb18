package dev.spectable.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.core.naming.ConstantNames;
import dev.spectable.core.naming.MemberNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Numbers in {@code String} literals, which unlike an array need no static initialiser. Where it saves space, a number
 * is stored as its count of steps above the least.
 */
final class PackedNumbers {
    /** A string constant holds 65,535 bytes, and a char takes up to two. */
    private static final int CHUNK = 1 << 14;

    private static final int LINE_WIDTH = 100;
    private static final int MAX_PRINTED = 40;

    private final GeneratedType type;
    private final Series series;
    private final boolean wide;
    private final long base;
    private final long step;
    private final long[] counts;
    private final CharCode code;
    private final UnaryOperator<String> expression;

    PackedNumbers(GeneratedType type, Series series, long[] numbers, boolean wide) {
        this.type = type;
        this.series = series;
        this.wide = wide;
        long least = Arrays.stream(numbers).min().orElseThrow();
        long common = commonStep(numbers, least);
        long[] reduced = Arrays.stream(numbers)
                .map(number -> Long.divideUnsigned(number - least, common))
                .toArray();
        CharCode reducedCode = CharCode.of(reduced);
        CharCode plainCode = CharCode.of(numbers);
        boolean plain = least >= 0 && plainCode.chars() <= reducedCode.chars();
        base = plain ? 0 : least;
        step = plain ? 1 : common;
        counts = plain ? numbers : reduced;
        code = plain ? plainCode : reducedCode;
        if (counts.length > CHUNK) {
            String reader = chunks();
            expression = at -> reader + "(" + at + ")";
        } else if (code.chars() > 1) {
            String reader = reader("", 0, counts.length);
            expression = at -> reader + "(" + at + ")";
        } else {
            List<String> strings = constants("", 0, counts.length);
            expression = at -> number(strings, masked(at, counts.length));
        }
    }

    /** The greatest step by which every number lies above the least, or 1 where they span too much to tell. */
    static long commonStep(long[] numbers, long least) {
        long common = 0;
        for (int i = 0; i < numbers.length && common != 1; i++) {
            long other = numbers[i] - least;
            if (other < 0) {
                return 1;
            }
            while (other != 0) {
                long rest = common % other;
                common = other;
                other = rest;
            }
        }
        return Math.max(1, common);
    }

    /** Whether an expression from {@link #read} is a bare {@code charAt}. */
    static boolean isChar(String expression) {
        return Store.operand(expression).equals(expression) && expression.contains(".charAt(");
    }

    /** The expression for the number at a position. */
    String read(String at) {
        return expression.apply(at);
    }

    /** With a power of two for the length and a mask on the position, the JIT drops charAt's own range checks. */
    private static String masked(String at, int count) {
        return Store.operand(at) + " & " + (padded(count) - 1);
    }

    private static int padded(int count) {
        return Integer.highestOneBit(2 * count - 1);
    }

    private String number(List<String> strings, String at) {
        return Store.linear(code.read(strings, at, wide), step, base - code.bias() * step, wide);
    }

    private String reader(String suffix, int start, int end) {
        String place = type.localName("place");
        MethodSpec.Builder reader = declare(suffix)
                .addStatement("int $L = $L", place, masked(type.localName("at"), end - start))
                .addStatement("return $L", number(constants(suffix, start, end), place));
        return type.addHelper(reader, code.chars()).toString();
    }

    private String chunks() {
        String at = type.localName("at");
        MethodSpec.Builder chooser =
                declare("").beginControlFlow("switch ($L >>> $L)", at, Integer.numberOfTrailingZeros(CHUNK));
        for (int start = 0; start < counts.length; start += CHUNK) {
            int end = Math.min(counts.length, start + CHUNK);
            chooser.addCode(
                    "$L: return $L($L);\n",
                    end == counts.length ? "default" : "case " + start / CHUNK,
                    reader("From" + start, start, end),
                    at);
        }
        return type.addHelper(chooser.endControlFlow(), counts.length / CHUNK).toString();
    }

    private MethodSpec.Builder declare(String suffix) {
        return MethodSpec.methodBuilder("read" + MemberNames.capitalised(series.name()) + suffix)
                .returns(wide ? TypeName.LONG : TypeName.INT)
                .addParameter(int.class, type.localName("at"));
    }

    /** A string for each digit, as reads at one position in several strings are quicker than at several in one. */
    private List<String> constants(String suffix, int start, int end) {
        List<String> digits = IntStream.range(start, end)
                .mapToObj(at -> code.write(counts[at]))
                .toList();
        String name = ConstantNames.ofIdentifier(series.name() + suffix);
        List<String> strings = new ArrayList<>();
        for (int digit = 0; digit < code.chars(); digit++) {
            String place = code.chars() == 1 ? "" : ": digit " + (digit + 1) + " of " + code.chars();
            strings.add(type.addConstant(
                    ClassName.get(String.class),
                    code.chars() == 1 ? name : name + "_" + (digit + 1),
                    series.meaning() + place + (digit == 0 ? "." : ", for the values shown in " + strings.get(0) + "."),
                    CodeBlock.of("$>$>$L$<$<", lines(digits, digit, start))));
        }
        return strings;
    }

    /** Above each line of the first digit, a comment has its first position and its values as they are printed. */
    private String lines(List<String> digits, int digit, int start) {
        StringBuilder lines = new StringBuilder();
        StringBuilder literal = new StringBuilder();
        StringBuilder comment = new StringBuilder();
        for (int i = 0; i < digits.size(); i++) {
            String printed = digit == 0 ? Literals.remark(series.printed().apply(start + i), MAX_PRINTED) : "";
            if (Math.max(literal.length(), comment.length() + printed.length()) > LINE_WIDTH) {
                endLine(lines, literal, comment);
            }
            if (digit == 0) {
                comment.append(literal.isEmpty() ? "\n// [" + (start + i) + "] " : ", ")
                        .append(printed);
            }
            Literals.escape(digits.get(i).charAt(digit), '"', literal);
        }
        endLine(lines, literal, comment);
        int padding = padded(digits.size()) - digits.size();
        lines.append(padding == 0 ? "" : "\n// Padding, so that a mask can stand in for a range check.");
        for (; padding > 0; padding -= LINE_WIDTH) {
            lines.append("\n+ \"")
                    .append("_".repeat(Math.min(padding, LINE_WIDTH)))
                    .append('"');
        }
        if (digits.stream().anyMatch(number -> isRefusedByC(number.charAt(digit)))) {
            lines.append("\n// Never read. Without a zero, TeaVM writes this string as invalid C.")
                    .append("\n+ \"\\0\"");
        }
        return lines.toString();
    }

    /** TeaVM spells a string with no zero in universal character names, which C forbids for these chars. */
    private static boolean isRefusedByC(char c) {
        return c >= 0x80 && c < 0xA0;
    }

    private static void endLine(StringBuilder lines, StringBuilder literal, StringBuilder comment) {
        String opening = lines.isEmpty() ? "\n\"" : "\n+ \"";
        lines.append(comment).append(opening).append(literal).append('"');
        literal.setLength(0);
        comment.setLength(0);
    }
}
