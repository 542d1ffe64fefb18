package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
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
import dev.spectable.core.rule.Condition;
import dev.spectable.core.value.CellParser;
import java.util.ArrayList;
import java.util.List;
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

    private Binder(Layout layout, TableRequest request, Problems problems) {
        this.layout = layout;
        this.request = request;
        this.problems = problems;
    }

    /** Empty when a column of the key or of {@code where} is missing, since the rows are unknown then. */
    public static Optional<Table> bind(Grid grid, TableRequest request, Problems problems) {
        return bind(Layouts.of(grid, request), request, problems);
    }

    /** For a caller that has chosen its columns by looking at the layout's headings. */
    public static Optional<Table> bind(Layout layout, TableRequest request, Problems problems) {
        layout.doubts().forEach(doubt -> problems.warning(doubt.tag(), request.site(), doubt.message()));
        layout.notes().forEach(note -> problems.note(note.tag(), request.site(), note.message()));
        return new Binder(layout, request, problems).table();
    }

    private boolean matchColumns(Set<ColumnRequest> conditional) {
        ColumnMatcher matcher =
                new ColumnMatcher(layout.headings(), request.columns().stream().anyMatch(KeyLines::opensLine));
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
                keysFound &= !column.isKey() && !conditional.contains(column);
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

    private Optional<Table> table() {
        Condition where = request.where().isBlank() ? null : new Condition(request);
        if (!matchColumns(where == null ? Set.of() : where.columns())) {
            return Optional.empty();
        }
        int errorsBefore = problems.errorCount();
        CellParser parser = new CellParser(numericCells(), layout.grid().separation());
        Corrections corrections = new Corrections(request.corrections(), columns, problems);
        Binding binding = new Binding(layout, request, List.copyOf(columns), where, parser, corrections, problems);
        LeftOut leftOut = new LeftOut(binding);
        RowValues values = new RowValues(binding);
        List<Draft> drafts =
                new RowFilter(binding, values, leftOut).keep(new RowAssembler(binding, leftOut).assemble());
        KeyChecks.run(binding, drafts);
        HeadingsAmongRows.report(binding, drafts);
        List<TableRow> rows = values.rows(drafts);
        boolean whole = problems.errorCount() == errorsBefore
                && columns.size() == request.columns().size();
        List<String> remarks = Stream.concat(corrections.finish(request, whole).stream(), leftOut.remarks().stream())
                .toList();
        return Optional.of(new Table(request, layout.grid().title(), binding.columns(), rows, remarks));
    }

    /** The cells that show the table's decimal mark. In a list or a range, a comma shows nothing. */
    private Stream<Cell> numericCells() {
        Set<Integer> sources = columns.stream()
                .filter(column -> column.request().type().isNumber() && !CellParser.takesSeveralCells(column.request()))
                .filter(column -> column.request().reading().pattern().isEmpty())
                .flatMap(column -> column.sources().stream())
                .collect(Collectors.toSet());
        return layout.rows().stream()
                .filter(DataRow::fits)
                .flatMap(line -> line.block().cellByColumn().entrySet().stream()
                        .filter(entry -> sources.contains(entry.getKey()))
                        .map(entry -> line.row().cell(entry.getValue())));
    }
}
