package dev.spectable.core.bind;

import static java.util.Objects.requireNonNull;

import dev.spectable.Blank;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the cells of rows into values. */
final class RowValues {
    private final Binding binding;
    private final List<BoundColumn> keys;
    private final boolean inBlocks;
    private final Map<String, List<List<Integer>>> sourcesByValue = new HashMap<>();

    /** Kept so that a blank below a corrected cell repeats the correction. */
    private final Map<List<Object>, List<Cell>> corrected = new HashMap<>();

    RowValues(Binding binding) {
        this.binding = binding;
        this.keys = binding.keys();
        int width = binding.layout().headings().size();
        this.inBlocks = binding.layout().rows().stream()
                .anyMatch(line -> line.block().cellByColumn().size() < width);
        binding.columns().forEach(column -> sourcesByValue.put(column.name(), column.sourcesByValue()));
    }

    List<TableRow> rows(List<Draft> drafts) {
        Map<String, List<Value>> columns = new HashMap<>();
        for (BoundColumn column : binding.columns()) {
            columns.put(column.name(), List.copyOf(wholeColumn(drafts, column)));
        }
        List<TableRow> rows = new ArrayList<>(drafts.size());
        for (Draft draft : drafts) {
            rows.add(new TableRow(draft.place(), draft.key().key(), columns, rows.size()));
        }
        return rows;
    }

    private List<Value> wholeColumn(List<Draft> drafts, BoundColumn column) {
        List<Value> values = new ArrayList<>(drafts.size());
        for (Draft draft : drafts) {
            List<Value> own = read(draft, column, true);
            values.addAll(own);
            if (inBlocks && draft.misfits().isEmpty()) {
                reportLacking(draft, column);
            }
        }
        return binding.parser().review(column.request(), column.heading(), values, binding.problems());
    }

    /** A value for each number of a group, or else one. */
    List<Value> read(Draft draft, BoundColumn column, boolean withCorrections) {
        if (column.request().isKey() && draft.misfits().isEmpty()) {
            return List.of(draft.key().values().get(keys.indexOf(column)));
        }
        List<List<Integer>> all = requireNonNull(sourcesByValue.get(column.name()));
        List<Value> values = new ArrayList<>(all.size());
        for (List<Integer> sources : all) {
            List<Cell> cells = draft.cells(column, sources);
            if (draft.misfits().isEmpty() && cells.isEmpty() && mayLackRow(column)) {
                values.add(new Value.Absent(List.of(Cell.of("", draft.place()))));
            } else if (!draft.misfits().isEmpty() || (cells.size() < sources.size() && !draft.isAssigned(column))) {
                values.add(new Value.Lost(List.of(Cell.of("", draft.place()))));
            } else {
                Optional<List<Cell>> mended = withCorrections
                        ? binding.corrections().apply(draft.key().key(), column, values.size(), cells)
                        : Optional.empty();
                mended.ifPresent(replacement -> corrected.put(identity(column, values.size(), cells), replacement));
                values.add(
                        mended.isPresent()
                                ? parse(column, mended.get())
                                : asPrinted(draft, column, values.size(), cells));
            }
        }
        return values;
    }

    /** A part of a table may have fewer rows than another. In pasted text, a line was more likely lost. */
    private boolean mayLackRow(BoundColumn column) {
        return !keys.isEmpty()
                && column.request().absent().contains("")
                && binding.layout().grid().separation() != Grid.Separation.WORDS;
    }

    private Value asPrinted(Draft draft, BoundColumn column, int position, List<Cell> cells) {
        if (column.request().reading().blank() != Blank.ABOVE || !cells.stream().allMatch(Cell::isBlank)) {
            return parse(column, cells);
        }
        List<Integer> sources =
                requireNonNull(sourcesByValue.get(column.name())).get(position);
        List<Cell> above = draft.isAssigned(column) ? List.of() : draft.above(sources);
        return above.isEmpty()
                ? new Value.Unreadable(
                        cells, Tag.CELL, "a blank cell with none above it to repeat. Fill it in, or add a @Correction")
                : parse(column, corrected.getOrDefault(identity(column, position, above), above));
    }

    private static List<Object> identity(BoundColumn column, int position, List<Cell> cells) {
        return List.of(
                column.name(), position, cells.get(0).place(), cells.get(0).text());
    }

    private Value parse(BoundColumn column, List<Cell> cells) {
        return binding.parser().parse(column.request(), cells, false);
    }

    private void reportLacking(Draft draft, BoundColumn column) {
        List<String> lacking = new ArrayList<>();
        for (int source : column.sources()) {
            if (draft.cell(source) == null) {
                lacking.add(binding.layout().headings().get(source).text());
            }
        }
        if (lacking.isEmpty()) {
            return;
        }
        String start = draft.place() + ", row " + draft.key().key() + ": no block of the table has this row's ";
        boolean wholeValues =
                column.request().isGroup() || lacking.size() == column.sources().size();
        if (mayLackRow(column) && wholeValues) {
            binding.problems()
                    .note(Tag.SHAPE, column.request().site(), start + column.name() + ", so it is read as absent");
            return;
        }
        String fix = keys.isEmpty()
                ? ". Blocks are joined by key, so mark a column @Key"
                : ". Add the row to the block with those columns";
        boolean pasted = binding.layout().grid().separation() == Grid.Separation.WORDS;
        String otherFix = keys.isEmpty() || pasted ? "" : ", or allow that with @Column(absent = \"\")";
        binding.problems()
                .error(Tag.SHAPE, column.request().site(), start + Phrases.quoteAll(lacking) + fix + otherFix);
    }
}
