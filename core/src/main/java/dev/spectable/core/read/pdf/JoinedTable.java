package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleToIntFunction;

/** Puts the parts of a table together, without the headers that they repeat. */
final class JoinedTable {
    private static final int MOST_HEADER_ROWS = 8;
    private static final Piece NOTHING = Piece.of(new Box(0, 0, 0, 0), List.of());

    private final String file;
    private final List<Part> parts;
    private final List<List<Slot>> rows = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final GridBuilder grid;
    private final Set<String> doubts = new HashSet<>();

    JoinedTable(String file, List<Part> parts) {
        this.file = file;
        this.grid = new GridBuilder(file);
        this.parts = UnruledRows.apply(parts);
    }

    Grid grid(String caption) {
        for (Part part : parts) {
            Refusal fault = part.fault();
            if (fault != null) {
                throw fault;
            }
        }
        PartColumns columns = new PartColumns(parts);
        List<Integer> breaks = new ArrayList<>();
        int headerRows = 0;
        for (Part part : parts) {
            int repeated = rows.isEmpty() ? 0 : repeatedRows(part);
            headerRows = Math.max(headerRows, repeated);
            if (!rows.isEmpty() && repeated < part.rows().size()) {
                breaks.add(rows.size());
            }
            add(part, repeated, columns);
        }

        Set<Integer> remainders =
                parts.get(0).isRuled() ? new PageBreaks(rows, places, breaks, headerRows, grid).mend() : Set.of();
        IdentityHashMap<Slot, Cell> cells = new IdentityHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            if (!remainders.contains(row)) {
                grid.add(new Row(
                        places.get(row), cells(row, cells), row < headerRows ? Row.Mark.REPEATED : Row.Mark.NONE));
            }
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private int repeatedRows(Part part) {
        Part first = parts.get(0);
        int most = Math.min(
                MOST_HEADER_ROWS, Math.min(part.rows().size(), first.rows().size()));
        int count = 0;
        while (count < most && first.text(count).equals(part.text(count)) && mayBeHeader(part, count)) {
            count++;
        }
        return count;
    }

    /** A page may open with a row of data that reads just as the table's first did. */
    private static boolean mayBeHeader(Part part, int row) {
        if (row == 0) {
            return true;
        }
        List<Piece> pieces = part.rows().get(row);
        List<CellLine> lines =
                pieces.stream().flatMap(piece -> piece.lines().stream()).toList();
        boolean isTiedToRowAbove = pieces.stream().anyMatch(piece -> piece.row() < row)
                || pieces.size() != part.rows().get(row - 1).size();
        return isTiedToRowAbove
                || pieces.stream().limit(1).allMatch(Piece::isBlank)
                || lines.stream().anyMatch(CellLine::bold)
                || lines.stream().allMatch(line -> line.text().matches("[(\\[].*"));
    }

    private void add(Part part, int from, PartColumns columns) {
        DoubleToIntFunction columnAt = columns.columnsOf(part);
        String prefix = file + ", page " + part.page() + ", row ";
        IdentityHashMap<Piece, Slot> slots = new IdentityHashMap<>();
        Limit.COLUMNS.check(columns.count(), prefix + 1);
        Limit.TABLE_CELLS.check((long) (rows.size() + part.rows().size()) * columns.count(), prefix + 1);
        for (int row = from; row < part.rows().size(); row++) {
            if (saysContinued(part, row)) {
                continue;
            }
            Place place = new Place(prefix, row + 1);
            List<Slot> filled = new ArrayList<>();
            for (Piece piece : part.rows().get(row)) {
                Slot slot = slots.computeIfAbsent(
                        piece,
                        key -> new Slot(
                                piece,
                                columnAt.applyAsInt(piece.box().left()),
                                columnAt.applyAsInt(piece.box().right())));
                if (slot.endColumn() <= Math.max(slot.column(), filled.size()) && !slot.isBlank()) {
                    throw new Refusal(
                            Tag.SHAPE,
                            place
                                    + ": the cells do not line up with those of the other rows. Use the"
                                    + " document in another format, or copy the table into a .csv file");
                }
                if (!piece.doubt().isEmpty() && doubts.add(piece.doubt())) {
                    grid.doubt(
                            Tag.SHAPE,
                            place + ", column " + (slot.column() + 1) + " " + piece.doubt()
                                    + ". Compare it with the page; to be sure, use the document in another format");
                }
                pad(filled, slot.column());
                while (filled.size() < slot.endColumn()) {
                    filled.add(slot);
                }
            }
            pad(filled, columns.count());
            rows.add(filled);
            places.add(place);
        }
    }

    /** "Continued on next page", across the foot of a part that another follows. */
    private boolean saysContinued(Part part, int row) {
        return row == part.rows().size() - 1
                && row > 0
                && parts.get(parts.size() - 1).page() > part.page()
                && part.rows().get(row).size() < part.rows().get(row - 1).size()
                && PageBlocks.saysContinued(part.text(row));
    }

    private static void pad(List<Slot> row, int size) {
        while (row.size() < size) {
            row.add(new Slot(NOTHING, row.size(), row.size() + 1));
        }
    }

    private List<Cell> cells(int row, IdentityHashMap<Slot, Cell> known) {
        Place place = places.get(row);
        List<Cell> cells = new ArrayList<>();
        Cell.Merge merge = Cell.Merge.NONE;
        for (Slot slot : rows.get(row)) {
            if (cells.size() == slot.column()) {
                merge = known.containsKey(slot) ? Cell.Merge.ABOVE : Cell.Merge.NONE;
            } else if (merge == Cell.Merge.NONE) {
                merge = Cell.Merge.LEFT;
            }
            Cell cell = known.computeIfAbsent(slot, key -> CellLine.toCell(slot.lines(), place));
            cells.add(merge == Cell.Merge.NONE ? cell : cell.continuedTo(place, merge));
        }
        return cells;
    }
}
