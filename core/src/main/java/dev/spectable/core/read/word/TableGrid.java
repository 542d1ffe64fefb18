package dev.spectable.core.read.word;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.UnlinedCells;
import dev.spectable.core.read.word.StoredTable.Borders;
import dev.spectable.core.read.word.StoredTable.Joint;
import dev.spectable.core.read.word.StoredTable.StoredCell;
import dev.spectable.core.read.word.StoredTable.StoredRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places the cells of a Word table in a grid, with their merges. */
final class TableGrid implements UnlinedCells.Lines {
    private final String prefix;
    private final ColumnEdges edges;
    private final List<Row> rows = new ArrayList<>();

    /** For each row, the stored cell that covers each column. */
    private final List<@Nullable StoredCell[]> covering = new ArrayList<>();

    /** The edges at which a deleted row started a merge, which the row below now starts. */
    private final Set<Long> orphaned = new HashSet<>();

    private TableGrid(StoredTable table, String prefix) {
        this.prefix = prefix;
        this.edges = new ColumnEdges(table.printedRows());
    }

    /** {@code prefix} leads the number of a row in messages. */
    static Grid of(StoredTable table, String file, String caption, String prefix) {
        if (table.fault() != null) {
            throw table.fault();
        }
        TableGrid layout = new TableGrid(table, prefix);
        table.rows().forEach(layout::add);
        GridBuilder grid = new GridBuilder(file);
        withoutSlivers(UnlinedCells.merge(layout.rows, layout), layout.startedColumns())
                .forEach(grid::add);
        return grid.build(caption, Grid.Separation.EXACT).shiftedFrom(layout.firstShifted(table.printedRows()));
    }

    /** Where rows line up, and yet a note that is a hair narrower gives the file's grid a column that nobody sees. */
    private int firstShifted(List<StoredRow> stored) {
        Set<List<Long>> shapes = stored.stream()
                .filter(row -> row.cells().size() > 1)
                .map(row -> row.cells().stream().map(StoredCell::left).toList())
                .collect(toSet());
        List<Long> starts = shapes.stream().max(comparingInt(List::size)).orElse(List.of());
        if (!shapes.stream().allMatch(Set.copyOf(starts)::containsAll)) {
            return 0;
        }
        return IntStream.range(1, starts.size())
                .filter(i -> edges.hasEdgeBetween(starts.get(i - 1), starts.get(i)))
                .map(i -> i + 1)
                .findFirst()
                .orElse(0);
    }

    @Override
    public boolean below(int row, int column) {
        return standApart(covering.get(row)[column], covering.get(row + 1)[column])
                || borders(row, column).bottom()
                || borders(row + 1, column).top();
    }

    @Override
    public boolean rightOf(int row, int column) {
        return standApart(covering.get(row)[column], covering.get(row)[column + 1])
                || borders(row, column).right()
                || borders(row, column + 1).left();
    }

    private void add(StoredRow row) {
        if (row.isDeleted()) {
            row.cells().stream()
                    .filter(cell -> cell.joint() != Joint.JOINS_ABOVE)
                    .forEach(cell -> orphaned.add(cell.left()));
            return;
        }
        Place place = new Place(prefix, rows.size() + 1);
        Limit.COLUMNS.check(edges.count(), place);
        Limit.TABLE_CELLS.check((rows.size() + 1L) * edges.count(), place);
        Cell[] cells = new Cell[edges.count()];
        @Nullable StoredCell[] covers = new StoredCell[cells.length];
        Arrays.fill(cells, Cell.of("", place));
        for (StoredCell stored : row.cells()) {
            int first = edges.columnAt(stored.left());
            int end = edges.columnAt(stored.right());
            Cell cell = stored.joint() == Joint.JOINS_LEFT && first > 0
                    ? cells[first - 1].continuedTo(place, Cell.Merge.LEFT)
                    : ownOrAbove(stored, first, place);
            Arrays.fill(cells, first, end, cell.continuedTo(place, Cell.Merge.LEFT));
            Arrays.fill(covers, first, end, stored);
            cells[first] = cell;
        }
        orphaned.clear();
        covering.add(covers);
        rows.add(new Row(place, List.of(cells), row.repeatsOnEachPage() ? Row.Mark.REPEATED : Row.Mark.NONE));
    }

    private Cell ownOrAbove(StoredCell stored, int column, Place place) {
        StoredCell above = rows.isEmpty() ? null : covering.get(rows.size() - 1)[column];
        if (stored.joint() != Joint.JOINS_ABOVE || above == null || orphaned.contains(stored.left())) {
            return CellText.cell(stored, place);
        }
        Cell origin = rows.get(rows.size() - 1).cell(column);
        boolean isProperMerge = above.joint() != Joint.NONE && edges.columnAt(above.left()) == column;
        if (!isProperMerge) {
            Cell own = CellText.cell(stored, place);
            if (!own.isBlank() && !own.text().equals(origin.text())) {
                return Cell.unreadable("text of its own, although it is merged with the cell above", place);
            }
        }
        return origin.continuedTo(place, Cell.Merge.ABOVE);
    }

    private BitSet startedColumns() {
        BitSet starts = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < edges.count(); column++) {
                if (!isGap(row, column) && rows.get(row).cell(column).merge() != Cell.Merge.LEFT) {
                    starts.set(column);
                }
            }
        }
        while (starts.length() > 1 && isStub(starts.length() - 1)) {
            starts.clear(starts.length() - 1);
        }
        return starts;
    }

    /** Empty cells that only even out the right edge: those of a few rows, or ones too narrow for a character. */
    private boolean isStub(int column) {
        int roomy = 0;
        for (int row = 0; row < rows.size(); row++) {
            StoredCell cell = covering.get(row)[column];
            if (rows.get(row).cell(column).isFilled()) {
                return false;
            }
            if (cell != null && edges.columnAt(cell.left()) == column && !cell.isTooNarrowForText()) {
                roomy++;
            }
        }
        return 2 * roomy < rows.size();
    }

    /** Drops the columns in which no cell starts, as beside a row that is wider than the rest. */
    private static List<Row> withoutSlivers(List<Row> rows, BitSet starts) {
        return rows.stream()
                .map(row -> starts.cardinality() == row.size()
                        ? row
                        : new Row(
                                row.place(), starts.stream().mapToObj(row::cell).toList(), row.mark()))
                .toList();
    }

    /** The edge of the table, or of a shaded area, parts cells as a line does. */
    private static boolean standApart(@Nullable StoredCell one, @Nullable StoredCell other) {
        return one == null
                || other == null
                || one.format().is(RunFormat.Flag.SHADED) != other.format().is(RunFormat.Flag.SHADED);
    }

    private boolean isGap(int row, int column) {
        return covering.get(row)[column] == null;
    }

    private Borders borders(int row, int column) {
        StoredCell cell = covering.get(row)[column];
        return cell == null ? Borders.NONE : cell.borders();
    }
}
