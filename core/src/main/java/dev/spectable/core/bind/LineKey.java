package dev.spectable.core.bind;

import dev.spectable.Part;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A row's key, with the value of each of its parts in the order of the key's methods.
 *
 * @param values empty for a table without a key
 */
record LineKey(RowKey key, List<Value> values) {
    static LineKey numbered(int row) {
        List<String> number = List.of(Integer.toString(row));
        return new LineKey(new RowKey(number, number), List.of());
    }

    static LineKey of(List<BoundColumn> keys, List<String> printed, List<Value> values) {
        List<String> parsed = new ArrayList<>();
        for (int part = 0; part < values.size(); part++) {
            parsed.add(spelling(keys.get(part).request(), values.get(part)));
        }
        return new LineKey(new RowKey(printed, parsed), values);
    }

    private static String spelling(ColumnRequest column, Value value) {
        if (!(value instanceof Value.Present present)) {
            return String.join("", Text.words(value.printed()));
        }
        if (present.content() instanceof Range range) {
            return RangeKeys.name(range, column.type());
        }
        boolean wholePattern = column.isBits()
                && column.reading().part() == Part.WHOLE
                && column.reading().pattern().isEmpty();
        return wholePattern ? String.join("", Text.words(value.printed())) : present.canonical();
    }

    LineKey with(List<BoundColumn> keys, int part, Value value) {
        List<Value> changed = new ArrayList<>(values);
        changed.set(part, value);
        return of(keys, key.printed(), changed);
    }

    boolean isReadable() {
        return !values.isEmpty() && values.stream().allMatch(Value.Present.class::isInstance);
    }
}
