package dev.spectable.core.model.table;

import dev.spectable.core.model.request.ColumnRequest;
import java.util.List;

/**
 * A requested column, found in the grid.
 *
 * @param heading as the table prints it
 * @param sources the grid columns that it reads: several for a group or a bit pattern in parts
 * @param numbers for a group, each source's number, ascending; otherwise empty
 */
public record BoundColumn(ColumnRequest request, String heading, List<Integer> sources, List<Integer> numbers) {
    /** A group has a value for each of its numbers, and any other column has one. */
    public int valuesInRow() {
        return Math.max(1, numbers.size());
    }

    public String name() {
        return request.name();
    }

    /** How messages and corrections name the value at this position: {@code size(50)} in a group. */
    public String label(int position) {
        return request.isGroup() ? name() + "(" + numbers.get(position) + ")" : name();
    }

    /** The grid columns behind each of a row's values. */
    public List<List<Integer>> sourcesByValue() {
        return request.isGroup() ? sources.stream().map(List::of).toList() : List.of(sources);
    }
}
