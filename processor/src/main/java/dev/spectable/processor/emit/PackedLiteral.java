package dev.spectable.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.core.diagnostic.Phrases;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Numbers stored in a {@code long} or {@code String} literal. Unlike an array, these need no static initialiser. Where it
 * saves space, a number is stored as its count of steps above the smallest.
 */
final class PackedLiteral {
    /** A string constant holds 65,535 bytes, and a char takes up to three. */
    private static final int CHUNK_BITS = 14;

    private static final int CHUNK = 1 << CHUNK_BITS;
    private static final int CHARS_PER_LINE = 16;

    /** At four chars each, they fill 64 chunks. */
    static final int MAX_SLOTS = 16 * CHUNK;

    private final Map<Integer, BigInteger> values;
    private final int slots;
    private final BigInteger base;
    private final BigInteger step;
    private final int bits;

    /** Slots without a value are gaps, and store 0. */
    PackedLiteral(Map<Integer, BigInteger> values, int slots) {
        this.values = values;
        this.slots = slots;
        BigInteger min = Collections.min(values.values());
        BigInteger max = Collections.max(values.values());
        BigInteger common = values.values().stream()
                .map(value -> value.subtract(min))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        BigInteger reducedBase = hasGaps() ? min.subtract(common) : min;
        int reducedBits = Math.max(1, max.subtract(reducedBase).divide(common).bitLength());
        int plainBits = Math.max(1, max.bitLength());
        boolean plain = min.signum() >= (hasGaps() ? 1 : 0) && charsEach(plainBits) == charsEach(reducedBits);
        base = plain ? BigInteger.ZERO : reducedBase;
        step = plain ? BigInteger.ONE : common;
        bits = plain ? plainBits : reducedBits;
    }

    int bits() {
        return bits;
    }

    boolean hasGaps() {
        return values.size() < slots;
    }

    /** Adds the literal to the type, and returns the expression that reads a slot of it. */
    CodeBlock read(GeneratedType type, String lookup, String slot, boolean wide) {
        String name = ConstantNames.ofIdentifier(lookup);
        int chars = charsEach(bits);
        if (chars == 0) {
            long packed = IntStream.range(0, slots)
                    .mapToLong(i -> stored(i) << (i * bits))
                    .sum();
            String constant = type.addConstant(
                    TypeName.LONG,
                    name,
                    "The values of " + lookup + ", " + Phrases.count(bits, "bit") + " each, from the lowest bit.",
                    CodeBlock.of("$L", Literals.hex(packed)));
            return CodeBlock.of(
                    "(int) ($L >>> $L) & $L", constant, bits == 1 ? slot : slot + " * " + bits, (1 << bits) - 1);
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < slots * chars; i++) {
            text.append((char) (stored(i / chars) >>> (Character.SIZE * (chars - 1 - i % chars))));
        }
        // With a power of two for the length and a mask on the index, the JIT drops charAt's own range check.
        int span = Math.min(CHUNK, Integer.highestOneBit(2 * text.length() - 1));
        text.append("\0".repeat(Math.floorMod(-text.length(), span)));
        String first = chars == 1 ? slot : slot + " * " + chars;
        String javadoc = "The values of " + lookup + ", " + Phrases.count(chars, "char")
                + " each, padded so that a mask can stand in for a range check.";
        CodeBlock source = text.length() <= CHUNK
                ? CodeBlock.of("$L", addString(type, name, javadoc, text.toString()))
                : chunks(type, lookup, javadoc, text.toString(), first);
        List<CodeBlock> pieces = new ArrayList<>();
        for (int i = 0; i < chars; i++) {
            int shift = Character.SIZE * (chars - 1 - i);
            pieces.add(CodeBlock.of(
                    "$L$L.charAt($L)$L",
                    shift > 0 && wide ? "(long) " : "",
                    source,
                    (i == 0 ? first : "(" + first + " + " + i + ")") + " & " + (span - 1),
                    shift == 0 ? "" : " << " + shift));
        }
        return CodeBlock.join(pieces, "\n| ");
    }

    /** The expression that turns what was stored back into the number. It may wrap on the way, but not in the end. */
    String value(String stored, boolean wide) {
        Function<BigInteger, String> literal =
                number -> wide ? number.longValue() + "L" : String.valueOf(number.intValue());
        String scaled = step.equals(BigInteger.ONE) ? stored : stored + " * " + literal.apply(step);
        return base.signum() == 0
                ? scaled
                : scaled + (base.signum() > 0 ? " + " + literal.apply(base) : " - " + literal.apply(base.negate()));
    }

    private CodeBlock chunks(GeneratedType type, String lookup, String javadoc, String text, String index) {
        MethodSpec.Builder chooser = MethodSpec.methodBuilder(lookup + "Chunk")
                .returns(String.class)
                .addParameter(int.class, "index")
                .beginControlFlow("switch (index >>> $L)", CHUNK_BITS);
        for (int start = 0; start < text.length(); start += CHUNK) {
            int end = Math.min(text.length(), start + CHUNK);
            String constant = addString(
                    type,
                    ConstantNames.ofIdentifier(lookup) + "_" + start / CHUNK,
                    javadoc,
                    text.substring(start, end));
            chooser.addCode("$L: return $L;\n", end == text.length() ? "default" : "case " + start / CHUNK, constant);
        }
        return CodeBlock.of("$L($L)", type.addHelper(chooser.endControlFlow(), 0), index);
    }

    private static String addString(GeneratedType type, String name, String javadoc, String text) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < text.length(); start += CHARS_PER_LINE) {
            lines.add(Literals.string(text.substring(start, Math.min(text.length(), start + CHARS_PER_LINE))));
        }
        return type.addConstant(
                ClassName.get(String.class), name, javadoc, CodeBlock.of("$>$>$L$<$<", String.join("\n+ ", lines)));
    }

    private long stored(int slot) {
        BigInteger value = values.get(slot);
        return value == null ? 0 : value.subtract(base).divide(step).longValue();
    }

    /** 0 when all the slots fit one long. Never 3, so that no value straddles two chunks. */
    private int charsEach(int width) {
        if (width < Integer.SIZE - 1 && (long) width * slots <= Long.SIZE) {
            return 0;
        }
        return width <= Character.SIZE ? 1 : width <= Integer.SIZE ? 2 : 4;
    }
}
