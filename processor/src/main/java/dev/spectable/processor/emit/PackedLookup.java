package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.PackedAxes.Axis;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A lookup as arithmetic on its key and one read from a literal. The only branches lead to exceptions, so no pattern of
 * keys can mislead the processor's branch predictor.
 */
final class PackedLookup {
    private static final int MAX_SLOTS_PER_ENTRY = 16;
    private static final int SMALL_TABLE = 4_096;

    private final LookupSpec lookup;
    private final GeneratedType type;
    private final List<Axis> axes;
    private final CodeBlock.Builder code = CodeBlock.builder();

    private PackedLookup(LookupSpec lookup, GeneratedType type) {
        this.lookup = lookup;
        this.type = type;
        this.axes = IntStream.range(0, lookup.parameters().size())
                .mapToObj(level -> PackedAxes.axis(lookup, level))
                .toList();
    }

    /** Empty when the lookup cannot be packed. */
    static Optional<CodeBlock> body(LookupSpec lookup, GeneratedType type, PackedAxes shared) {
        Kind kind = lookup.result().kind();
        if (kind == Kind.STRING || kind == Kind.ENUM || lookup.entries().isEmpty()) {
            return Optional.empty();
        }
        return new PackedLookup(lookup, type).body(shared);
    }

    private Optional<CodeBlock> body(PackedAxes shared) {
        double slots = axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
        if (slots
                        > Math.max(
                                SMALL_TABLE,
                                (double) MAX_SLOTS_PER_ENTRY * lookup.entries().size())
                || slots > PackedLiteral.MAX_SLOTS) {
            return Optional.empty();
        }
        Map<Integer, BigInteger> values = new HashMap<>();
        lookup.entries().forEach(entry -> values.put(slot(entry), number(entry)));
        PackedLiteral literal = new PackedLiteral(values, (int) slots);
        if (literal.bits() > Long.SIZE) {
            return Optional.empty();
        }
        String slot = address(shared);
        if (slot.contains(" ")) {
            code.addStatement("int $L = $L", type.localName("at"), slot);
            slot = type.localName("at");
        }
        Kind kind = lookup.result().kind();
        boolean wide = literal.bits() > Integer.SIZE || kind == Kind.LONG || kind == Kind.DOUBLE;
        String stored = type.localName("stored");
        CodeBlock read = literal.read(type, lookup.name(), slot, wide);
        CodeBlock result = convert(literal.value(stored, wide), wide);
        if (!literal.hasGaps() && result.toString().equals(stored)) {
            return Optional.of(code.addStatement("return $L", read).build());
        }
        code.addStatement("$T $L = $L", wide ? TypeName.LONG : TypeName.INT, stored, read);
        if (literal.hasGaps()) {
            code.beginControlFlow("if ($L == 0)", stored)
                    .addStatement(lookup.miss())
                    .endControlFlow();
        }
        return Optional.of(code.addStatement("return $L", result).build());
    }

    /** Emits the range checks, and returns the slot's expression. */
    private String address(PackedAxes shared) {
        List<String> outside = new ArrayList<>();
        String address = "";
        for (Axis axis : axes) {
            String key = axis.parameter().name();
            Integer first = axis.first();
            String position = first == null
                    ? type.localName(key + "At")
                    : first == 0 ? key : first > 0 ? key + " - " + first : key + " - (" + first + ")";
            if (first == null) {
                code.addStatement("int $L = $L($L)", position, shared.finder(axis), key);
            }
            outside.add(
                    first == null
                            ? position + " < 0"
                            : key + " < " + first + " || " + key + " > " + (first + axis.size() - 1));
            address = address.isEmpty()
                    ? position
                    : (address.contains(" ") ? "(" + address + ")" : address) + " * " + axis.size() + " + " + position;
        }
        code.beginControlFlow("if ($L)", String.join(" || ", outside))
                .addStatement(lookup.miss())
                .endControlFlow();
        return address;
    }

    private int slot(Entry entry) {
        int slot = 0;
        for (int level = 0; level < axes.size(); level++) {
            slot = slot * axes.get(level).size()
                    + axes.get(level).positionOf(entry.key().get(level));
        }
        return slot;
    }

    private BigInteger number(Entry entry) {
        return switch (lookup.result().kind()) {
            case DOUBLE -> BigInteger.valueOf(Double.doubleToLongBits(((BigDecimal) entry.value()).doubleValue()));
            case BOOLEAN -> entry.value().equals(true) ? BigInteger.ONE : BigInteger.ZERO;
            case CHAR -> BigInteger.valueOf(entry.value().toString().charAt(0));
            default -> ((BigDecimal) entry.value()).toBigInteger();
        };
    }

    private CodeBlock convert(String number, boolean wide) {
        String operand = number.contains(" ") ? "(" + number + ")" : number;
        return switch (lookup.result().kind()) {
            case DOUBLE -> CodeBlock.of("$T.longBitsToDouble($L)", Double.class, number);
            case BOOLEAN -> CodeBlock.of("$L != 0", number);
            case CHAR -> CodeBlock.of("(char) $L", operand);
            case INT -> CodeBlock.of("$L", wide ? "(int) " + operand : number);
            default -> CodeBlock.of("$L", number);
        };
    }
}
