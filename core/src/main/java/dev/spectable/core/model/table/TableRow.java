package dev.spectable.core.model.table;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Place;
import java.util.List;
import java.util.Map;

/** One row, as a view of the table's columns: a map for each row would take a third of a long table's memory. */
public final class TableRow {
    private final Place place;
    private final RowKey key;
    private final Map<String, List<Value>> columns;
    private final int index;

    /** {@code columns} has, by each column's name, the values of all rows in turn. */
    public TableRow(Place place, RowKey key, Map<String, List<Value>> columns, int index) {
        this.place = place;
        this.key = key;
        this.columns = columns;
        this.index = index;
    }

    public Place place() {
        return place;
    }

    public RowKey key() {
        return key;
    }

    public List<Value> values(BoundColumn column) {
        return whole(column).subList(index * column.valuesInRow(), (index + 1) * column.valuesInRow());
    }

    public Value value(BoundColumn column) {
        return value(column, 0);
    }

    /** The value at one of a group's positions. */
    public Value value(BoundColumn column, int position) {
        return whole(column).get(index * column.valuesInRow() + position);
    }

    private List<Value> whole(BoundColumn column) {
        return requireNonNull(columns.get(column.name()));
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
