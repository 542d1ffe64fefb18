package dev.spectable.cli.table;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts together the rows of blocks that each have only some of the columns, by the columns that all of them have. */
final class JoinedRows {
    private JoinedRows() {}

    static List<List<Cell>> of(List<DataRow> lines, int width) {
        List<Integer> shared = IntStream.range(0, width)
                .filter(column -> lines.stream()
                        .allMatch(line -> line.block().cellByColumn().containsKey(column)))
                .boxed()
                .toList();
        List<Map<Integer, Cell>> rows = new ArrayList<>();
        Map<List<String>, List<Map<Integer, Cell>>> rowsByKey = new HashMap<>();
        for (DataRow line : lines) {
            Map<Integer, Cell> cells = new TreeMap<>();
            line.block()
                    .cellByColumn()
                    .forEach((column, index) -> cells.put(column, line.row().cell(index)));
            if (shared.size() == width) {
                rows.add(cells);
                continue;
            }
            List<String> key = shared.stream()
                    .map(column -> requireNonNull(cells.get(column)).text())
                    .toList();
            List<Map<Integer, Cell>> begun = rowsByKey.computeIfAbsent(key, added -> new ArrayList<>());
            List<Integer> own = cells.keySet().stream()
                    .filter(column -> !shared.contains(column))
                    .toList();
            Optional<Map<Integer, Cell>> open = begun.stream()
                    .filter(row -> !own.isEmpty() && own.stream().noneMatch(row::containsKey))
                    .findFirst();
            if (open.isPresent()) {
                cells.forEach(open.get()::putIfAbsent);
            } else {
                begun.add(cells);
                rows.add(cells);
            }
        }
        return rows.stream().map(row -> filled(row, width)).toList();
    }

    private static List<Cell> filled(Map<Integer, Cell> row, int width) {
        Cell blank = Cell.of("", row.values().iterator().next().place());
        return IntStream.range(0, width)
                .mapToObj(column -> row.getOrDefault(column, blank))
                .toList();
    }
}
