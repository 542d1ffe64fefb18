package dev.spectable.processor.sttd.bind;

import static dev.spectable.processor.sttd.bind.Columns.column;

import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Table;
import dev.spectable.processor.sttd.model.CommonPilots;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Binds the table of the CPICH's patterns. */
public final class CommonPilotBinder {
    private CommonPilotBinder() {}

    public static TableRequest request() {
        return Columns.request(
                List.of(
                        column("slot", ValueType.INT, Set.of(Trait.KEY), "Slot"),
                        column("antenna1", ValueType.INT, Set.of(Trait.BITS), "Antenna 1"),
                        column("antenna2", ValueType.INT, Set.of(Trait.BITS), "Antenna 2")),
                "antenna1 == 0");
    }

    /** A table that has passed the request's rules. */
    public static CommonPilots pilots(Table table) {
        Function<String, List<Integer>> numbers = column -> table.rows().stream()
                .map(row -> Columns.number(table, row, column))
                .toList();
        return new CommonPilots(
                table.title(), numbers.apply("slot"), numbers.apply("antenna1"), numbers.apply("antenna2"));
    }
}
