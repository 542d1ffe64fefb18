package dev.spectable.core.bind;

import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.Block;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers each row's cells by its key, from however many blocks the table is printed in. */
final class RowAssembler {
    private final Binding binding;
    private final LeftOut leftOut;
    private final KeyReader keyReader;
    private final KeyLines keyLines;
    private final RangeKeys rangeKeys;
    private final CellsAbove cellsAbove;
    private final Continuations continuations;
    private final Set<Integer> keySources = new HashSet<>();
    private final boolean readsRanges;
    private final int cellsInRow;
    private final Set<Block> begun = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<List<String>, Draft> byKey = new HashMap<>();
    private final List<Draft> drafts = new ArrayList<>();
    private int printedRows;

    RowAssembler(Binding binding, LeftOut leftOut) {
        this.binding = binding;
        this.leftOut = leftOut;
        this.keyReader = new KeyReader(binding);
        this.keyLines = new KeyLines(binding);
        this.rangeKeys = new RangeKeys(binding);
        this.cellsAbove = new CellsAbove(binding.nonKeys());
        this.continuations = new Continuations(binding);
        binding.keys().forEach(key -> keySources.addAll(key.sources()));
        this.readsRanges = binding.keys().stream()
                        .map(key -> key.request().reading())
                        .anyMatch(
                                key -> key.match() == Match.RANGE || key.part() == Part.LOW || key.part() == Part.HIGH)
                || keySources.isEmpty();
        this.cellsInRow = binding.columns().stream()
                .mapToInt(column -> keyLines.applies() && !column.request().isGroup()
                        ? 1
                        : column.sources().size())
                .sum();
    }

    /** The rows in reading order, with reserved ranges among them where the key can be a range. */
    List<Draft> assemble() {
        for (DataRow line : binding.layout().body()) {
            if (line.role() == Role.DATA || (line.role() == Role.RESERVED && readsRanges)) {
                Map<Integer, Cell> above = cellsAbove.next(line);
                draftsOf(line).forEach(draft -> add(draft, line, above));
            } else {
                if (line.role() == Role.RESERVED) {
                    cellsAbove.next(line);
                }
                leftOut.passOver(line);
            }
        }
        leftOut.reportIdleSkips();
        return drafts;
    }

    private List<Draft> draftsOf(DataRow line) {
        if (keySources.isEmpty()) {
            int number = line.role() == Role.DATA ? printedRows++ : printedRows;
            return leftOut.skipsNumbered(line, number) ? List.of() : List.of(new Draft(line, LineKey.numbered(number)));
        }
        boolean firstRow = begun.add(line.block());
        List<List<Cell>> cells = keyReader.cells(line);
        LineKey printed = keyReader.asPrinted(cells, firstRow);
        boolean skipped = leftOut.skips(line, printed.key());
        LineKey own = skipped ? printed : keyReader.corrected(printed, cells, firstRow);
        boolean asAbove = continuations.hasMergedKey(line) && !drafts.isEmpty() && !keyLines.applies();
        if (asAbove && !skipped) {
            Draft last = drafts.get(drafts.size() - 1);
            if (last.key().key().printed().equals(own.key().printed()) && continuations.extend(last, line)) {
                return List.of();
            }
        }
        LineKey key = rangeKeys.chain(own);
        if (skipped) {
            return List.of();
        }
        return keyLines.applies()
                ? keyLines.open(line, key).stream()
                        .filter(draft -> !leftOut.skips(line, draft.key().key())
                                || !draft.misfits().isEmpty())
                        .toList()
                : List.of(new Draft(line, key));
    }

    private void add(Draft draft, DataRow line, Map<Integer, Cell> above) {
        Draft earlier = draft.key().isReadable() && !keyLines.applies()
                ? byKey.putIfAbsent(draft.key().key().parsed(), draft)
                : null;
        Draft row = draft;
        if (earlier != null && bringsOtherColumns(line, earlier)) {
            earlier.join(line);
            row = earlier;
        } else {
            drafts.add(draft);
            Limit.TABLE_CELLS.check((long) drafts.size() * cellsInRow, binding.title());
        }
        row.inherit(above);
        row.misfit(line.misfit());
    }

    private boolean bringsOtherColumns(DataRow line, Draft earlier) {
        List<Integer> brought = line.block().cellByColumn().keySet().stream()
                .filter(source -> !keySources.contains(source) && !repeats(line.cell(source), earlier.cell(source)))
                .toList();
        return !brought.isEmpty() && brought.stream().allMatch(source -> earlier.cell(source) == null);
    }

    /** Each block may print again a column that is no part of the key. */
    private static boolean repeats(@Nullable Cell cell, @Nullable Cell earlier) {
        return cell != null
                && earlier != null
                && cell.whyUnreadable().isEmpty()
                && cell.text().equals(earlier.text());
    }
}
