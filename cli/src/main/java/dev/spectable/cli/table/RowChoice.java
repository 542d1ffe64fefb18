package dev.spectable.cli.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.spectable.core.bind.Binder;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.scaffold.Scaffold;
import dev.spectable.core.text.JavaText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code where} and {@code skip}, which the binder applies to the interface that the scaffold proposes. */
public record RowChoice(String where, List<String> skip) {
    public static final RowChoice ALL = new RowChoice("", List.of());

    boolean keepsAll() {
        return equals(ALL);
    }

    /** As they are written in {@code @SpecTable}. */
    List<String> attributes() {
        List<String> attributes = new ArrayList<>();
        if (!where.isEmpty()) {
            attributes.add("where = " + JavaText.literal(where));
        }
        if (!skip.isEmpty()) {
            attributes.add(skip.stream().map(JavaText::literal).collect(joining(", ", "skip = {", "}")));
        }
        return attributes;
    }

    /** The errors that the build reports for the scaffold with these attributes. */
    List<Problem> problems(Grid grid, Scaffold scaffold) {
        if (keepsAll()) {
            return scaffold.problems();
        }
        Problems problems = new Problems();
        Binder.bind(grid, request(scaffold), problems).ifPresent(table -> TableChecks.run(table, problems));
        return problems.errors();
    }

    /** The table with the role of skipped for each printed row that gives the interface no row. */
    ReadTable read(Grid grid, LayoutOptions options) {
        if (keepsAll()) {
            return ReadTable.of(grid, options);
        }
        TableRequest request = request(Scaffold.of(grid, options));
        Layout all = Layouts.of(withLastingCells(grid), request);
        Problems problems = new Problems();
        Optional<Table> bound = Binder.bind(all, request, problems);
        for (Problem problem : problems.errors()) {
            if (bound.isEmpty() || Set.of(Tag.SKIP, Tag.SHAPE, Tag.RULE).contains(problem.tag())) {
                throw new Refusal(problem.tag(), problem.message());
            }
        }
        Set<Cell> kept = cellsOfRows(ReadTable.of(grid, all, options), bound.orElseThrow());
        return ReadTable.of(grid, only(kept, all), options);
    }

    /** Cells are told apart by identity here, and a row of plain text makes new ones whenever it is asked. */
    private static Grid withLastingCells(Grid grid) {
        List<Row> rows = grid.rows().stream()
                .map(row -> new Row(row.place(), List.copyOf(row.cells()), row.mark()))
                .toList();
        return new Grid(grid.file(), grid.caption(), grid.separation(), rows, grid.doubts());
    }

    private TableRequest request(Scaffold scaffold) {
        TableRequest asked = scaffold.request();
        return new TableRequest(
                asked.site(),
                asked.columns(),
                asked.rules(),
                asked.uniques(),
                asked.corrections(),
                asked.indices(),
                asked.layout(),
                where,
                skip,
                asked.rows(),
                asked.prefix());
    }

    /** A bound row may take cells from above, so it stands for the last printed row that gave it one. */
    private static Set<Cell> cellsOfRows(ReadTable all, Table bound) {
        List<List<Cell>> rows =
                Stream.concat(all.reserved().stream(), all.rows().stream()).toList();
        IdentityHashMap<Cell, Integer> rowOfCell = new IdentityHashMap<>();
        IntStream.range(0, rows.size()).forEach(row -> rows.get(row).forEach(cell -> rowOfCell.put(cell, row)));
        Set<Cell> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        for (TableRow row : bound.rows()) {
            int source = bound.columns().stream()
                    .flatMap(column -> row.values(column).stream())
                    .flatMap(value -> value.cells().stream())
                    .filter(rowOfCell::containsKey)
                    .mapToInt(cell -> requireNonNull(rowOfCell.get(cell)))
                    .max()
                    .orElseThrow(() -> new Refusal(
                            Tag.ROWS,
                            row.place() + " is put together from several rows, so --where and --skip cannot show it."
                                    + " Leave them out, and add them to the interface"));
            kept.addAll(rows.get(source));
        }
        return kept;
    }

    private static Layout only(Set<Cell> kept, Layout all) {
        Predicate<Row> stays = row -> row.cells().stream().anyMatch(kept::contains);
        Set<Cell> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
        all.rows().stream().map(DataRow::row).filter(stays.negate()).forEach(row -> dropped.addAll(row.cells()));
        List<PrintedRow> printed = all.printed().stream()
                .map(line -> line.role() == Role.DATA
                                && !stays.test(line.row())
                                && line.row().cells().stream().anyMatch(dropped::contains)
                        ? new PrintedRow(line.row(), Role.SKIPPED)
                        : line)
                .toList();
        return new Layout(
                all.grid(),
                all.headings(),
                all.rows().stream().filter(line -> stays.test(line.row())).toList(),
                all.reserved(),
                all.body(),
                printed,
                all.header(),
                all.sideBySide(),
                all.doubts(),
                all.notes(),
                all.remarks());
    }
}
