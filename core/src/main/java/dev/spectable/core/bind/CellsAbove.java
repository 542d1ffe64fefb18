package dev.spectable.core.bind;

import dev.spectable.Blank;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.table.BoundColumn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Follows the lines down a table, for {@code Blank.ABOVE}. A line that is left out still stands above the next. */
final class CellsAbove {
    private final List<List<Integer>> values;
    private final Map<Integer, Cell> lastFilled = new HashMap<>();

    CellsAbove(List<BoundColumn> columns) {
        this.values = columns.stream()
                .filter(column -> column.request().reading().blank() == Blank.ABOVE)
                .flatMap(column -> column.sourcesByValue().stream())
                .distinct()
                .toList();
    }

    /** What stands above each of the line's blank values. The cells of one value are repeated only together. */
    Map<Integer, Cell> next(DataRow line) {
        if (values.isEmpty()) {
            return Map.of();
        }
        Map<Integer, Cell> above = new HashMap<>();
        for (List<Integer> sources : values) {
            boolean blank =
                    sources.stream().map(line::cell).filter(Objects::nonNull).allMatch(Cell::isBlank);
            for (int source : sources) {
                Cell own = line.cell(source);
                Cell earlier = lastFilled.get(source);
                if (own != null && !blank) {
                    lastFilled.put(source, own);
                } else if (own != null && earlier != null) {
                    above.put(source, earlier);
                }
            }
        }
        return above;
    }
}
