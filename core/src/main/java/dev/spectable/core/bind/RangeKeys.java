package dev.spectable.core.bind;

import dev.spectable.Match;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code Match.RANGE}: in a run such as "≤ 10", "≤ 14", each range starts where the one above ends. */
final class RangeKeys {
    private final List<BoundColumn> keys;
    private final List<Integer> parts;
    private final Map<List<Object>, Range> above = new HashMap<>();

    RangeKeys(Binding binding) {
        this.keys = binding.keys();
        this.parts = binding.keys(Match.RANGE).stream().map(keys::indexOf).toList();
    }

    /** How constants and messages name a range: by its low end. */
    static String name(Range range, ValueType type) {
        BigDecimal low = range.low();
        BigDecimal high = range.high();
        if (low != null) {
            return type.isWhole()
                    ? Long.toString(range.lowestWhole(type.bits()))
                    : (range.lowOpen() ? "above " : "") + plain(low);
        }
        return high == null ? "any" : (range.highOpen() ? "below " : "up to ") + plain(high);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** Takes every line in turn, also those that are left out, since the next range starts where theirs ends. */
    LineKey chain(LineKey key) {
        LineKey chained = key;
        for (int part : parts) {
            if (key.values().get(part) instanceof Value.Present value && value.content() instanceof Range printed) {
                List<Object> run = new ArrayList<>(key.key().parsed());
                run.set(part, part);
                Range range = after(above.get(run), printed);
                above.put(run, range);
                chained = chained.with(keys, part, new Value.Present(value.cells(), range, 0));
            }
        }
        return chained;
    }

    private static Range after(@Nullable Range earlier, Range range) {
        if (earlier == null || earlier.high() == null || range.low() != null || range.high() == null) {
            return range;
        }
        int order = range.high().compareTo(earlier.high());
        boolean reachesFurther = order > 0 || (order == 0 && earlier.highOpen() && !range.highOpen());
        return reachesFurther ? new Range(earlier.high(), !earlier.highOpen(), range.high(), range.highOpen()) : range;
    }
}
