package dev.spectable.core.model.table;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Place;
import java.util.List;
import java.util.Map;

/** One row. A group has a value for each of its numbers, and any other column has one. */
public record TableRow(Place place, RowKey key, Map<String, List<Value>> valuesByColumn) {
    public List<Value> values(BoundColumn column) {
        return requireNonNull(valuesByColumn.get(column.name()));
    }

    public Value value(BoundColumn column) {
        return values(column).get(0);
    }

    /** The content of a value that the checks have shown to be present. */
    public Object content(BoundColumn column) {
        return ((Value.Present) value(column)).content();
    }

    /** The start of a message about this row: {@code mcs.csv:19, row 17}. */
    public String at(Place exactly) {
        return exactly + ", row " + key;
    }
}
