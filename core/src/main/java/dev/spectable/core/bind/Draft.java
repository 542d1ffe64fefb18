package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.table.BoundColumn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row before its values are parsed: its key, and the lines that print it, one in each block. */
final class Draft {
    private final DataRow first;
    private LineKey key;
    private Map<Integer, DataRow> laterLines = Map.of();
    private Map<Integer, Cell> above = Map.of();
    private Map<String, List<Cell>> assigned = Map.of();
    private List<String> misfits = List.of();

    Draft(DataRow line, LineKey key) {
        this.first = line;
        this.key = key;
    }

    DataRow firstLine() {
        return first;
    }

    Place place() {
        return first.place();
    }

    LineKey key() {
        return key;
    }

    void number(int row) {
        key = LineKey.numbered(row);
    }

    /** Null when no block has this column for the row. */
    @Nullable
    Cell cell(int source) {
        return laterLines.getOrDefault(source, first).cell(source);
    }

    /** The cells of one value, or fewer where a block lacks the row. */
    List<Cell> cells(BoundColumn column, List<Integer> sources) {
        List<Cell> cells = assigned.get(column.name());
        if (cells != null) {
            return cells;
        }
        if (sources.size() == 1) {
            Cell only = cell(sources.get(0));
            return only == null ? List.of() : List.of(only);
        }
        return sources.stream().map(this::cell).filter(Objects::nonNull).toList();
    }

    /** Takes the columns that a line of another block brings. */
    void join(DataRow line) {
        laterLines = laterLines.isEmpty() ? new HashMap<>() : laterLines;
        line.block().cellByColumn().keySet().forEach(source -> laterLines.put(source, line));
    }

    /** Gives a method other cells than those under its heading: one of a line of them, or those of several lines. */
    void assign(BoundColumn column, Cell cell) {
        assigned = assigned.isEmpty() ? new HashMap<>() : assigned;
        assigned.put(column.name(), List.of(cell));
    }

    boolean isAssigned(BoundColumn column) {
        return assigned.containsKey(column.name());
    }

    /** Notes what stands above the row's blank cells. */
    void inherit(Map<Integer, Cell> cells) {
        if (!cells.isEmpty()) {
            above = above.isEmpty() ? new HashMap<>() : above;
            above.putAll(cells);
        }
    }

    /** Empty when nothing is filled above these cells. */
    List<Cell> above(List<Integer> sources) {
        return sources.stream().map(above::get).filter(Objects::nonNull).toList();
    }

    void misfit(String message) {
        if (!message.isEmpty()) {
            misfits = Stream.concat(misfits.stream(), Stream.of(message)).toList();
        }
    }

    List<String> misfits() {
        return misfits;
    }
}
