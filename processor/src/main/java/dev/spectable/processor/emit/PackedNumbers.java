package dev.spectable.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.naming.ConstantNames;
import java.util.Arrays;

/**
 * Numbers in a {@code String} literal, which unlike an array needs no static initialiser. Where it saves space, a number
 * is stored as its count of steps above the least.
 */
final class PackedNumbers {
    /** A string constant holds 65,535 bytes, and a char takes up to three. */
    private static final int MAX_CHARS = 21_000;

    private static final int LINE_WIDTH = 100;
    private static final int MAX_PRINTED = 40;

    private final GeneratedType type;
    private final Series series;
    private final boolean wide;
    private final long base;
    private final long step;
    private final long[] counts;
    private final CharCode code;
    private final String source;
    private final boolean inline;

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
        boolean plain = least >= 0 && plainCode.bytes() <= reducedCode.bytes();
        base = plain ? 0 : least;
        step = plain ? 1 : common;
        counts = plain ? numbers : reduced;
        code = plain ? plainCode : reducedCode;
        inline = code.chars() == 1 && counts.length <= MAX_CHARS;
        source = inline ? constant("", 0, counts.length) : reader();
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
        return inline ? number(source, at) : source + "(" + at + ")";
    }

    private String number(String text, String start) {
        return Store.linear(code.read(text, start, wide), step, base - code.bias() * step, wide);
    }

    private String reader() {
        String at = type.localName("at");
        MethodSpec.Builder reader = MethodSpec.methodBuilder(series.name() + "Number")
                .returns(wide ? TypeName.LONG : TypeName.INT)
                .addParameter(int.class, at);
        String text;
        String position = at;
        if (counts.length * code.chars() <= MAX_CHARS) {
            text = constant("", 0, counts.length);
        } else {
            int perChunk = Integer.highestOneBit(MAX_CHARS / code.chars());
            text = type.localName("text");
            position = at + " & " + (perChunk - 1);
            reader.addStatement(
                    "$T $L = $L($L >>> $L)",
                    String.class,
                    text,
                    chunks(perChunk),
                    at,
                    Integer.numberOfTrailingZeros(perChunk));
        }
        if (code.chars() > 1) {
            reader.addStatement("int $L = $L * $L", type.localName("start"), Store.operand(position), code.chars());
            position = type.localName("start");
        }
        return type.addHelper(reader.addStatement("return $L", number(text, position)), 0)
                .toString();
    }

    private CodeBlock chunks(int perChunk) {
        String chunk = type.localName("chunk");
        MethodSpec.Builder chooser = MethodSpec.methodBuilder(series.name() + "Chunk")
                .returns(String.class)
                .addParameter(int.class, chunk)
                .beginControlFlow("switch ($L)", chunk);
        for (int start = 0; start < counts.length; start += perChunk) {
            int end = Math.min(counts.length, start + perChunk);
            chooser.addCode(
                    "$L: return $L;\n",
                    end == counts.length ? "default" : "case " + start / perChunk,
                    constant("_" + start / perChunk, start, end));
        }
        return type.addHelper(chooser.endControlFlow(), counts.length / perChunk);
    }

    /** Above each line, a comment has its first position and its values as they are printed. */
    private String constant(String suffix, int start, int end) {
        StringBuilder lines = new StringBuilder();
        StringBuilder literal = new StringBuilder();
        StringBuilder comment = new StringBuilder();
        for (int at = start; at < end; at++) {
            String chars = Literals.escape(code.write(counts[at]), '"');
            String printed = Literals.remark(series.printed().apply(at), MAX_PRINTED);
            if (Math.max(literal.length() + chars.length(), comment.length() + printed.length()) > LINE_WIDTH) {
                endLine(lines, literal, comment);
            }
            comment.append(literal.isEmpty() ? "[" + at + "] " : ", ").append(printed);
            literal.append(chars);
        }
        endLine(lines, literal, comment);
        return type.addConstant(
                ClassName.get(String.class),
                ConstantNames.ofIdentifier(series.name()) + suffix,
                series.meaning() + ", " + Phrases.count(code.chars(), "char") + " each.",
                CodeBlock.of("$>$>$L$<$<", lines.toString()));
    }

    private static void endLine(StringBuilder lines, StringBuilder literal, StringBuilder comment) {
        boolean first = lines.isEmpty();
        lines.append("\n// ")
                .append(comment)
                .append(first ? "\n\"" : "\n+ \"")
                .append(literal)
                .append('"');
        literal.setLength(0);
        comment.setLength(0);
    }
}
