package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/** A table drawn with {@code +}, {@code -} and {@code |}. A missing bar or border merges two cells. */
public final class BoxTable {
    /** A cell that is still gathering its lines. */
    private static final class Draft {
        final int row;
        final int column;
        final List<String> texts = new ArrayList<>();
        int end;

        Draft(int row, int column) {
            this.row = row;
            this.column = column;
        }
    }

    private final List<Place> places = new ArrayList<>();
    private final List<Draft[]> rows = new ArrayList<>();
    private final int columns;
    private final BitSet closed = new BitSet();
    private int headerRows;

    private BoxTable(List<BoxLine> lines, BitSet unruledStarts, IntUnaryOperator sharedColumns) {
        columns = lines.get(0).texts().size();
        for (int i = 0; i < lines.size(); i++) {
            BoxLine line = lines.get(i);
            if (rows.isEmpty() || unruledStarts.get(i)) {
                closed.set(rows.isEmpty() ? 0 : sharedColumns.applyAsInt(i), columns);
            }
            if (line.hasRule()) {
                closed.or(line.ruled());
                headerRows = headerRows == 0 && line.isDouble() && i < lines.size() - 1 ? rows.size() : headerRows;
            } else if (!closed.isEmpty()) {
                startRow(line);
            }
            gather(line);
        }
    }

    /** As pandoc reads it: only a border ends a row. {@code cells} reads the markup in a cell's lines. */
    public static List<Row> ofMarkup(List<TextLine> lines, BiFunction<List<String>, Place, Cell> cells) {
        List<Integer> edges = BoxLine.edges(lines);
        BoxTable table = new BoxTable(cut(lines, edges), new BitSet(), line -> 0);
        return table.rows((draft, place) -> cells.apply(draft.texts, place));
    }

    /** {@code doubts} is told of the lines whose row is a guess. */
    static List<Row> ofText(List<TextLine> lines, GridBuilder doubts) {
        List<Integer> edges = BoxLine.edges(lines);
        List<BoxLine> cut = cut(lines, edges);
        BoxRows rows = new BoxRows(cut, edges);
        if (!rows.guessedJoins().isEmpty()) {
            doubts.doubt(
                    Tag.SHAPE,
                    Phrases.list(rows.guessedJoins())
                            + ": the first cell was read as the rest of the one above, which had no room for it."
                            + " If it starts a row of its own, draw a border above every row");
        }
        return new BoxTable(cut, rows.unruledStarts(), rows::sharedColumns)
                .rows((draft, place) -> Wrapping.cell(draft.texts, room(edges, draft.column, draft.end), place));
    }

    /** The characters that fit between two edges, with a space at either side. */
    static int room(List<Integer> edges, int left, int right) {
        return edges.get(right) - edges.get(left) - 3;
    }

    private static List<BoxLine> cut(List<TextLine> lines, List<Integer> edges) {
        return lines.stream().map(line -> BoxLine.of(line, edges)).toList();
    }

    private void startRow(BoxLine line) {
        Draft[] row = new Draft[columns];
        for (int column = 0; column < columns; column++) {
            if (!closed.get(column)) {
                row[column] = rows.get(rows.size() - 1)[column];
            } else {
                row[column] = line.merged().get(column) ? row[column - 1] : new Draft(rows.size(), column);
            }
            row[column].end = column + 1;
        }
        closed.clear();
        rows.add(row);
        places.add(line.place());
    }

    private void gather(BoxLine line) {
        for (int column = 0; !rows.isEmpty() && column < columns; column++) {
            Draft draft = rows.get(rows.size() - 1)[column];
            String text = line.texts().get(column);
            if (!text.isEmpty() || (!line.hasRule() && draft.column == column)) {
                draft.texts.add(text);
            }
        }
    }

    private List<Row> rows(BiFunction<Draft, Place, Cell> content) {
        List<Row> built = new ArrayList<>();
        Map<Draft, Cell> origins = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Place place = places.get(index);
            List<Cell> cells = new ArrayList<>();
            for (Draft draft : rows.get(index)) {
                Cell origin = origins.computeIfAbsent(draft, first -> content.apply(first, place));
                Cell.Merge merge = draft.row < index
                        ? Cell.Merge.ABOVE
                        : draft.column < cells.size() ? Cell.Merge.LEFT : Cell.Merge.NONE;
                cells.add(origin.continuedTo(place, merge));
            }
            built.add(new Row(place, List.copyOf(cells), index < headerRows ? Row.Mark.HEADER : Row.Mark.NONE));
        }
        return built;
    }
}
