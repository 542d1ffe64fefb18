package dev.spectable.processor.config;

import dev.spectable.Match;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.IndexRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Refuses an {@code @Index} for which no lookup can be generated. */
final class IndexDeclarations {
    private IndexDeclarations() {}

    static void check(TableRequest table, Problems problems) {
        Set<List<String>> seen = new HashSet<>();
        for (IndexRequest index : table.indices()) {
            Optional<String> fault = seen.add(index.columns())
                    ? fault(index, table)
                    : Optional.of("there is another @Index on " + String.join(", ", index.columns())
                            + ", and both would generate the same methods. Remove one");
            fault.ifPresent(message -> problems.error(Tag.DECLARATION, index.site(), message));
        }
    }

    private static Optional<String> fault(IndexRequest index, TableRequest table) {
        ColumnRequest last = null;
        for (String name : index.columns()) {
            int position = table.columnNames().indexOf(name);
            if (position < 0) {
                return Optional.of(table.noSuchColumn(name));
            }
            last = table.columns().get(position);
            if (last.isGroup() || last.type().isArray()) {
                return Optional.of(name
                        + " has several values in a row, so @Index cannot find a row by it. Index a column with one");
            }
        }
        if (last == null || Set.copyOf(index.columns()).size() < index.columns().size()) {
            return Optional.of("@Index needs at least one column, and each only once. The methods: "
                    + Phrases.list(table.columnNames()));
        }
        if (index.match() == Match.RANGE || index.match() == Match.EACH) {
            return Optional.of("Match." + index.match()
                    + " is for a @Key. An @Index matches exactly, or by Match.FLOOR or Match.CEILING");
        }
        return index.match() == Match.EXACT || last.type().isNumber()
                ? Optional.empty()
                : Optional.of("Match." + index.match() + " compares numbers, and " + last.name()
                        + " is none. Put a column of numbers last");
    }
}
