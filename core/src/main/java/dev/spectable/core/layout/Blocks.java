package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Block;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each printed column its place among the table's columns, and cuts rows into lines of one block each. */
final class Blocks {
    /** One block's share of a printed row. */
    record Share(Row printed, DataRow line) {}

    private final Grid grid;
    private final Hints hints;
    private final List<Heading> headings = new ArrayList<>();
    private final Map<List<Object>, Integer> columnsByIdentity = new HashMap<>();
    private final Map<List<Object>, Integer> spansByIdentity = new HashMap<>();
    private final List<Share> shares = new ArrayList<>();
    private List<String> separateTables = List.of();

    Blocks(Grid grid, Hints hints) {
        this.grid = grid;
        this.hints = hints;
    }

    List<Heading> headings() {
        return headings;
    }

    List<Share> shares() {
        return shares;
    }

    List<String> separateTables() {
        return separateTables;
    }

    void add(List<Heading> printed, List<Row> body) {
        int used = printed.size();
        while (used > 1 && isUnused(printed, used - 1, body)) {
            used--;
        }
        List<Row> divided =
                body.stream().filter(row -> !Rows.isOneWideCell(row)).toList();
        List<Heading> own = withCopiesMarked(printed.subList(0, used), divided);
        RowShape shape = new RowShape(printed.size(), Rows.usualWidth(body), grid.separation());
        SideBySide sides = new SideBySide(own, divided);
        if (!sides.isOneLongTable(hints)) {
            separateTables = separateTables.isEmpty() ? sides.separateTables() : separateTables;
            Block whole = new Block(used, register(own));
            body.forEach(row -> shares.add(new Share(row, shape.line(row, whole))));
            return;
        }
        List<Integer> leading = sides.own(sides.blocks().get(0));
        Map<Integer, Integer> firstCells = register(own.subList(0, leading.get(leading.size() - 1) + 1));
        Block whole = new Block(used, firstCells);
        body.stream()
                .filter(row -> row.size() > printed.size() || Rows.isOneWideCell(row))
                .forEach(row -> shares.add(new Share(row, shape.line(row, whole))));
        List<Row> divisible =
                divided.stream().filter(row -> row.size() <= printed.size()).toList();
        for (List<Integer> block : sides.blocks()) {
            List<Integer> columns = sides.own(block);
            Map<Integer, Integer> cells = new HashMap<>();
            // A copy stands for the column on its left.
            firstCells.forEach((column, index) -> {
                int found = Collections.binarySearch(leading, index);
                cells.put(column, columns.get(found >= 0 ? found : -found - 2) - block.get(0));
            });
            addSide(divisible, block.get(0), new Block(columns.get(columns.size() - 1) + 1 - block.get(0), cells));
        }
    }

    private void addSide(List<Row> body, int from, Block block) {
        RowShape shape = new RowShape(block.width(), block.width(), grid.separation());
        int end = body.size();
        while (from > 0 && end > 0 && isPadding(body.get(end - 1).slice(from, from + block.width()))) {
            end--;
        }
        for (Row row : body.subList(0, end)) {
            Row side = row.slice(from, from + block.width());
            if (Rows.filled(side) > 0) {
                shares.add(new Share(row, shape.line(side, block)));
            }
        }
    }

    /** Dashes fill the last block where the table has ended. */
    private static boolean isPadding(Row side) {
        return side.filledTexts().stream().allMatch(text -> Text.narrow(text).equals("-"));
    }

    /** A separator at the end of each line makes a column with neither heading nor, in most rows, content. */
    private boolean isUnused(List<Heading> own, int column, List<Row> body) {
        if (!own.get(column).text().isEmpty() || column < hints.lastPosition()) {
            return false;
        }
        long filled = body.stream().filter(row -> row.cell(column).isFilled()).count();
        boolean hasHeader = own.stream().anyMatch(heading -> !heading.text().isEmpty());
        // The scaffold offers remarks as a column, but a number there may be a value that was pushed aside.
        boolean isOffered = hints.columns().isEmpty()
                && body.stream().noneMatch(row -> CellKind.of(row.cell(column)) == CellKind.FIGURES);
        boolean mayHoldRemarks = hasHeader && !hints.readsLinesOfCells() && !isOffered;
        return mayHoldRemarks ? filled * 2 < body.size() : (filled == 0 && !body.isEmpty());
    }

    /** A word processor's grid has a line wherever any row has one, so a printed column may be several, or a gap. */
    private static List<Heading> withCopiesMarked(List<Heading> own, List<Row> body) {
        List<Heading> marked = new ArrayList<>(own);
        for (int index = 1; index < own.size(); index++) {
            int column = index;
            Heading left = own.get(column - 1);
            Heading heading = own.get(column);
            boolean sameHeading = heading.text().equals(left.text());
            boolean merged = sameHeading
                    && body.stream().allMatch(row -> isCopy(row, column))
                    && body.stream().anyMatch(row -> !row.cell(column).isBlank());
            boolean gap = heading.text().isEmpty()
                    && !left.text().isEmpty()
                    && column + 1 < own.size()
                    && !own.get(column + 1).text().isEmpty()
                    && body.stream().noneMatch(row -> row.cell(column).isFilled());
            if (merged || gap) {
                marked.set(
                        column, new Heading(heading.path(), heading.title(), heading.detail(), heading.span(), true));
            }
        }
        return marked;
    }

    private static boolean isCopy(Row row, int column) {
        Cell cell = row.cell(column);
        return cell.merge() == Cell.Merge.LEFT
                || (!cell.isFilled() && cell.text().equals(row.cell(column - 1).text()));
    }

    /** Columns of different parts are the same when their headings are. */
    private Map<Integer, Integer> register(List<Heading> own) {
        Map<Integer, Integer> cells = new HashMap<>();
        Map<List<Object>, Integer> seen = new HashMap<>();
        int span = 0;
        for (int index = 0; index < own.size(); index++) {
            Heading heading = own.get(index);
            if (heading.span() == index) {
                String title = identity(heading.title());
                span = spansByIdentity.computeIfAbsent(
                        List.of(title, seen.merge(List.of(title), 1, Integer::sum)), added -> spansByIdentity.size());
            }
            List<Object> name = List.of(span, identity(heading.detail()), heading.copy());
            int column = columnsByIdentity.computeIfAbsent(
                    List.of(name, seen.merge(name, 1, Integer::sum)), added -> columnsByIdentity.size());
            if (column == headings.size()) {
                headings.add(new Heading(heading.path(), heading.title(), heading.detail(), span, heading.copy()));
                Limit.COLUMNS.check(headings.size(), grid.title());
            }
            cells.put(column, index);
        }
        return cells;
    }

    /** Signs next to numbers count, since "N ≤ 19" is not "N > 19", nor "-1" "1". */
    private static String identity(String heading) {
        return Text.letters(heading)
                + Text.narrow(heading).replaceAll("(?<=\\p{L})-|[^-+<>\\u2264\\u2265.]|\\.(?!\\d)", "");
    }
}
