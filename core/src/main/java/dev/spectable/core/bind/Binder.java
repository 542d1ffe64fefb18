package dev.spectable.core.bind;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.bind.RowAssembler.Draft;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.value.CellParser;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The way into the bind stage. It goes on after a problem wherever it can, so that one run reports them all. */
public final class Binder {
    private final Layout layout;
    private final TableRequest request;
    private final Problems problems;
    private final List<BoundColumn> columns = new ArrayList<>();
    private final Corrections corrections;

    private Binder(Layout layout, TableRequest request, Problems problems) {
        this.layout = layout;
        this.request = request;
        this.problems = problems;
        this.corrections = new Corrections(request.corrections(), problems);
    }

    /** Empty when a key column is missing, since rows cannot be told apart then. */
    public static Optional<Table> bind(Grid grid, TableRequest request, Problems problems) {
        return bind(Layouts.of(grid, request), request, problems);
    }

    /** For a caller that has chosen its columns by looking at the layout's headings. */
    public static Optional<Table> bind(Layout layout, TableRequest request, Problems problems) {
        layout.doubts().forEach(doubt -> problems.warning(doubt.tag(), request.site(), doubt.message()));
        layout.notes().forEach(note -> problems.note(note.tag(), request.site(), note.message()));
        Binder binder = new Binder(layout, request, problems);
        return binder.matchColumns() ? Optional.of(binder.table()) : Optional.empty();
    }

    private boolean matchColumns() {
        ColumnMatcher matcher = new ColumnMatcher(layout.headings());
        boolean keysFound = true;
        for (ColumnRequest column : request.columns()) {
            try {
                if (!column.traits().contains(Trait.OPTIONAL) || matcher.mentions(column)) {
                    columns.add(matcher.match(column));
                }
            } catch (Refusal refusal) {
                boolean unplaced =
                        !layout.header().looseLines().isEmpty() && column.at() == 0 && !matcher.mentions(column);
                problems.error(
                        refusal.tag(),
                        column.site(),
                        layout.header().place() + " " + (unplaced ? pastedHeaderReason(column) : refusal.reason()));
                keysFound &= !column.isKey();
            }
        }
        return keysFound;
    }

    private String pastedHeaderReason(ColumnRequest column) {
        return "has a pasted header, "
                + Phrases.quote(String.join(" ", layout.header().looseLines()))
                + ", that does not show which of its " + layout.headings().size() + " columns is "
                + Phrases.quote(column.headings().get(0))
                + ". Use @Column(at = ...), or name every column by whole words of its heading";
    }

    private Table table() {
        int errorsBefore = problems.errorCount();
        CellParser parser = new CellParser(numericCells(), layout.grid().separation());
        RowAssembler assembler = new RowAssembler(layout, request, columns, parser, corrections, problems);
        List<Draft> drafts = assembler.assemble();
        if (drafts.isEmpty()) {
            throw new Refusal(
                    Tag.ROWS,
                    layout.grid().title() + " has no rows below its header at "
                            + layout.header().place());
        }
        Limit.TABLE_CELLS.check(
                (long) drafts.size()
                        * columns.stream()
                                .mapToInt(column -> column.sources().size())
                                .sum(),
                layout.grid().title());
        for (BoundColumn column : columns) {
            drafts.forEach(draft -> parse(draft, column, parser));
            Iterator<Value> reviewed = parser.review(
                            column.request(),
                            drafts.stream()
                                    .flatMap(draft -> requireNonNull(draft.values.get(column.name())).stream())
                                    .toList(),
                            problems)
                    .iterator();
            drafts.forEach(draft -> draft.values.computeIfPresent(
                    column.name(),
                    (name, values) ->
                            values.stream().map(value -> reviewed.next()).toList()));
        }
        boolean whole = problems.errorCount() == errorsBefore
                && columns.size() == request.columns().size();
        List<String> remarks = Stream.concat(corrections.finish(request, whole).stream(), assembler.remarks().stream())
                .toList();
        List<TableRow> rows = drafts.stream()
                .map(draft -> new TableRow(draft.place, draft.key, Map.copyOf(draft.values)))
                .toList();
        return new Table(request, layout.grid().title(), List.copyOf(columns), rows, remarks);
    }

    private Stream<Cell> numericCells() {
        Set<Integer> sources = columns.stream()
                .filter(column ->
                        column.request().type().isNumber() && !column.request().isBits())
                .flatMap(column -> column.sources().stream())
                .collect(Collectors.toSet());
        return layout.rows().stream()
                .filter(DataRow::fits)
                .flatMap(line -> line.block().cellByColumn().entrySet().stream()
                        .filter(entry -> sources.contains(entry.getKey()))
                        .map(entry -> line.row().cell(entry.getValue())));
    }

    private void parse(Draft draft, BoundColumn column, CellParser parser) {
        List<Value> values = new ArrayList<>();
        List<Integer> lacking = column.sources().stream()
                .filter(source -> !draft.cells.containsKey(source))
                .toList();
        if (!lacking.isEmpty() && !draft.misshapen) {
            problems.error(
                    Tag.SHAPE,
                    column.request().site(),
                    draft.place + ", row " + draft.key + ": no block of the table has this row's "
                            + Phrases.quoteAll(lacking.stream()
                                    .map(source -> layout.headings().get(source).text())
                                    .toList())
                            + ". Add the row to the block with those columns");
        }
        if (column.request().isKey() && !draft.misshapen) {
            return;
        }
        for (List<Integer> sources : column.sourcesByValue()) {
            List<Cell> cells = sources.stream()
                    .map(draft.cells::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (draft.misshapen || cells.size() < sources.size()) {
                values.add(new Value.Lost(List.of(Cell.of("", draft.place))));
            } else {
                values.add(parser.parse(
                        column.request(), corrections.apply(draft.key, column, values.size(), cells), false));
            }
        }
        draft.values.put(column.name(), List.copyOf(values));
    }
}
