package dev.spectable.core.model.table;

import dev.spectable.core.model.request.TableRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A typed table. It may still hold unreadable values; the check stage reports those.
 *
 * @param title the file and caption
 * @param columns the requested columns that the grid has, in the request's order
 * @param remarks a sentence for each correction and each row left out
 */
public record Table(
        TableRequest request, String title, List<BoundColumn> columns, List<TableRow> rows, List<String> remarks) {
    public Optional<BoundColumn> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** The width of a {@code @Bits} column's patterns. */
    public int bitWidth(BoundColumn column) {
        return values(column)
                .filter(Value.Present.class::isInstance)
                .mapToInt(value -> ((Value.Present) value).bitCount())
                .findFirst()
                .orElse(0);
    }

    /** Whether every cell gave a value or is declared absent. */
    public boolean isReadable() {
        return columns.stream()
                .flatMap(this::values)
                .allMatch(value -> value instanceof Value.Present || value instanceof Value.Absent);
    }

    private Stream<Value> values(BoundColumn column) {
        return rows.stream().flatMap(row -> row.values(column).stream());
    }

    public List<BoundColumn> keys() {
        return columns.stream().filter(column -> column.request().isKey()).toList();
    }
}
