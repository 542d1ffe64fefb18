package dev.spectable.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns each part of a key into a position, so that a packed table can be addressed like an array. */
final class PackedAxes {
    /** An int key is its own position as long as at most this many slots go to each key, or there are few in all. */
    private static final int MAX_SPREAD = 8;

    private static final int SMALL_SPAN = 256;

    /** One part of the key, with its distinct values. {@code first} is null unless the key is its own position. */
    record Axis(
            Parameter parameter,
            Map<Object, Integer> positions,
            @Nullable Integer first,
            int size) {
        int positionOf(Object key) {
            return requireNonNull(positions.get(LookupSpec.canonical(key)));
        }
    }

    private final GeneratedType type;
    private final Map<Axis, CodeBlock> finders = new HashMap<>();

    PackedAxes(GeneratedType type) {
        this.type = type;
    }

    static Axis axis(LookupSpec lookup, int level) {
        Parameter parameter = lookup.parameters().get(level);
        Map<Object, Integer> positions = new LinkedHashMap<>();
        lookup.entries()
                .forEach(entry ->
                        positions.putIfAbsent(LookupSpec.canonical(entry.key().get(level)), positions.size()));
        if (parameter.type().kind() == Kind.INT) {
            var keys = positions.keySet().stream()
                    .mapToInt(key -> ((BigDecimal) key).intValue())
                    .summaryStatistics();
            long span = (long) keys.getMax() - keys.getMin() + 1;
            if (span <= Math.max(SMALL_SPAN, keys.getCount() * MAX_SPREAD)) {
                positions.replaceAll((key, unused) -> ((BigDecimal) key).intValue() - keys.getMin());
                return new Axis(parameter, positions, keys.getMin(), (int) span);
            }
        }
        return new Axis(parameter, positions, null, positions.size());
    }

    /** The method that gives a key's position on this axis, or -1. Columns with the same keys share it. */
    CodeBlock finder(Axis axis) {
        return finders.computeIfAbsent(axis, unused -> {
            String key = axis.parameter().name();
            List<Entry> entries = axis.positions().entrySet().stream()
                    .map(each -> new Entry(List.of(each.getKey()), BigDecimal.valueOf(each.getValue()), 0))
                    .toList();
            LookupSpec finder = new LookupSpec(
                    key + "Position", List.of(axis.parameter()), ValueType.INT, entries, CodeBlock.of("return -1"));
            return SwitchLookup.helper(finder, type);
        });
    }
}
