package dev.spectable.core.layout;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.LayoutOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The rows in which header and data are looked for: without furniture, cut to the chosen columns, turned if asked. */
final class Sheet {
    private final Grid grid;
    private final Role[] roles;
    private final IdentityHashMap<Row, Integer> origins = new IdentityHashMap<>();
    private List<Row> rows;

    Sheet(Grid grid, LayoutOptions options, Findings findings) {
        this.grid = grid;
        this.roles = new Role[grid.rows().size()];
        Arrays.fill(roles, Role.FURNITURE);
        for (int i = 0; i < roles.length; i++) {
            origins.put(grid.rows().get(i), i);
        }
        rows = Furniture.remove(grid.rows());
        rows.forEach(row -> give(row, Role.SKIPPED));
        dropMargin();
        if (options.picksColumns()) {
            reportUnevenRow(findings);
            pick(options.firstColumn(), options.lastColumn());
        }
        if (options.transposed() && !rows.isEmpty()) {
            rows = Transposition.of(rows, this::give);
        }
        if (rows.isEmpty()) {
            throw new Refusal(Tag.FILE, grid.title() + " has no rows");
        }
    }

    List<Row> rows() {
        return rows;
    }

    /** Of blocks side by side, one with data makes the printed row data. */
    void give(Row row, Role role) {
        Integer origin = origins.get(row);
        if (origin != null && roles[origin] != Role.DATA) {
            roles[origin] = role;
        }
    }

    List<PrintedRow> printed() {
        return IntStream.range(0, roles.length)
                .mapToObj(i -> new PrintedRow(grid.rows().get(i), roles[i]))
                .toList();
    }

    /** Blank columns on the left go, so that positions count from the table's own first column. */
    private void dropMargin() {
        int margin = margin();
        // A title may stand in the margin, and so may the name of a column that is never filled.
        if (margin > 0) {
            replace(row -> Rows.filled(row.slice(0, margin)) == 0 ? row.slice(margin, row.size()) : row);
        }
    }

    private int margin() {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < rows.size() && least > 0; i++) {
            Row row = rows.get(i);
            if (Rows.filled(row) > 1) {
                long blanks = row.cells().stream().takeWhile(Cell::isBlank).count();
                least = Math.min(least, row.mark() == Row.Mark.RECORD ? 0 : (int) blanks);
            }
        }
        return least == Integer.MAX_VALUE ? 0 : least;
    }

    /** Once the columns are cut out, nothing shows that a line's cells had slipped sideways. */
    private void reportUnevenRow(Findings findings) {
        int usual = Rows.usualWidth(rows);
        boolean gapsLeaveNoTrace = grid.separation() == Grid.Separation.WORDS;
        rows.stream()
                .filter(row ->
                        row.size() > usual ? row.cell(usual).isFilled() : (gapsLeaveNoTrace && row.size() < usual))
                .filter(row -> row.size() > 1 && CellKind.of(row.cell(0)) == CellKind.FIGURES)
                .findFirst()
                .ifPresent(
                        row -> findings.doubt(
                                Tag.SHAPE,
                                row.place() + " has " + Phrases.count(row.size(), "cell") + " where most rows have "
                                        + usual
                                        + ", and columns counts them from the left. Check it, or put a separator between all cells"));
    }

    private void pick(int first, int last) {
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        if (last > width) {
            throw new Refusal(
                    Tag.COLUMN,
                    grid.title() + " has " + Phrases.count(width, "column") + ", so columns cannot reach " + last);
        }
        replace(row -> Rows.part(row, first - 1, last));
    }

    private void replace(UnaryOperator<Row> change) {
        List<Row> changed = new ArrayList<>();
        for (Row row : rows) {
            Row other = change.apply(row);
            if (!other.cells().stream().allMatch(Cell::isBlank)) {
                origins.put(other, requireNonNull(origins.get(row)));
                changed.add(other);
            }
        }
        rows = changed;
    }
}
