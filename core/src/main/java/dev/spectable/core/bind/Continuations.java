package dev.spectable.core.bind;

import static java.util.Objects.requireNonNull;

import dev.spectable.Blank;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.text.NumberText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A line whose key is merged with the one above carries that row on, where it gives no method a second value. */
final class Continuations {
    private final Binding binding;
    private final List<Integer> keySources;
    private final List<BoundColumn> columns;
    private final Set<String> doubted = new HashSet<>();

    Continuations(Binding binding) {
        this.binding = binding;
        this.keySources =
                binding.keys().stream().flatMap(key -> key.sources().stream()).toList();
        this.columns = binding.nonKeys();
    }

    boolean hasMergedKey(DataRow line) {
        return !keySources.isEmpty()
                && line.fits()
                && keySources.stream()
                        .map(line::cell)
                        .allMatch(cell -> cell != null && cell.merge() == Cell.Merge.ABOVE);
    }

    /** Whether the row took the line. */
    boolean extend(Draft row, DataRow line) {
        List<BoundColumn> changed =
                columns.stream().filter(column -> changes(row, line, column)).toList();
        if (!changed.stream().allMatch(column -> gathers(row, line, column))) {
            return false;
        }
        for (BoundColumn column : changed) {
            List<Line> lines =
                    new ArrayList<>(row.cells(column, column.sources()).get(0).lines());
            lines.addAll(requireNonNull(line.cell(column.sources().get(0))).lines());
            row.assign(column, Cell.of(lines, row.place()));
            if (!column.request().type().isArray() && doubted.add(column.name())) {
                binding.problems()
                        .warning(
                                Tag.ROWS,
                                column.request().site(),
                                line.place() + " shares all its other cells with the row above, so " + column.name()
                                        + " joins the two texts. To keep them apart, declare it as String[] or @Key");
            }
        }
        return true;
    }

    private static boolean changes(Draft row, DataRow line, BoundColumn column) {
        ColumnRequest request = column.request();
        boolean blankSaysSomething =
                request.absent().contains("") || request.reading().blank() == Blank.VALUE;
        return column.sources().stream().anyMatch(source -> {
            Cell cell = line.cell(source);
            Cell above = row.cell(source);
            if (cell == null || above == null || cell.merge() == Cell.Merge.ABOVE) {
                return false;
            }
            return !cell.isBlank() || (blankSaysSomething && !above.isBlank());
        });
    }

    /** A list takes an item from each line. A text takes a second line only where nothing else has one. */
    private boolean gathers(Draft row, DataRow line, BoundColumn column) {
        ValueType type = column.request().type();
        boolean onlyOwnCell = line.row().size() > 2
                && line.row().cells().stream()
                                .filter(cell -> cell.merge() == Cell.Merge.NONE)
                                .count()
                        == 1;
        boolean itemPerLine = type.dimensions() == 1
                && Stream.of(row.firstLine(), line)
                        .map(each -> each.cell(column.sources().get(0)))
                        .allMatch(cell -> cell != null && (onlyOwnCell || NumberText.looksLikeOne(cell.text())));
        return column.sources().size() == 1
                && !column.request().isGroup()
                && !binding.decidesWhere(column)
                && (itemPerLine || (type.equals(ValueType.STRING) && onlyOwnCell));
    }
}
