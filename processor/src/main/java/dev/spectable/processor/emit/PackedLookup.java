package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.PackedAxes.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lookup as arithmetic on its key and one read from a literal. The only branches lead to exceptions, so no pattern of
 * keys can mislead the processor's branch predictor.
 */
final class PackedLookup {
    private static final int MAX_SLOTS_PER_ENTRY = 16;
    private static final int SMALL_TABLE = 4_096;
    private static final int MAX_SLOTS = 1 << 18;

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
                || slots > MAX_SLOTS) {
            return Optional.empty();
        }
        String slot = address(shared);
        if (slot.contains(" ")) {
            code.addStatement("int $L = $L", type.localName("at"), slot);
            slot = type.localName("at");
        }
        Series values = values((int) slots);
        Store store = new NumberStore(type, values);
        if (values.hasGaps()) {
            code.beginControlFlow("if ($L)", store.holds(slot, false))
                    .addStatement(lookup.miss())
                    .endControlFlow();
        }
        return Optional.of(code.addStatement("return $L", store.value(slot)).build());
    }

    private Series values(int slots) {
        List<@Nullable Object> contents = new ArrayList<>(Collections.nCopies(slots, null));
        int[] widths = new int[slots];
        for (Entry entry : lookup.entries()) {
            contents.set(slot(entry), entry.value());
            widths[slot(entry)] = entry.bitWidth();
        }
        Series plain = Series.of(lookup.name(), "The values of " + lookup.name(), lookup.result(), contents);
        IntFunction<String> printed = at -> widths[at] == 0
                ? plain.printed().apply(at)
                : Literals.binary(plain.whole(at), widths[at]).replaceAll("0b|_", "");
        return new Series(plain.name(), plain.meaning(), plain.type(), contents, printed, at -> widths[at]);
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
}
