package dev.spectable.core.bind;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.Block;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.Text;
import dev.spectable.core.value.CellParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers each row's cells by its key, from however many blocks the table is printed in. */
final class RowAssembler {
    /** A row before its values are parsed. */
    static final class Draft {
        final Place place;
        final RowKey key;
        final Map<String, List<Value>> values = new HashMap<>();
        final Map<Integer, Cell> cells = new HashMap<>();
        boolean misshapen;

        Draft(Place place, RowKey key) {
            this.place = place;
            this.key = key;
        }
    }

    private final Layout layout;
    private final TableRequest request;
    private final List<BoundColumn> keys;
    private final Set<Integer> keySources = new LinkedHashSet<>();
    private final CellParser parser;
    private final Corrections corrections;
    private final Problems problems;
    private final Map<String, String> skips = new LinkedHashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Map<Integer, Cell> keyAbove = new HashMap<>();
    private final Map<List<String>, Draft> byKey = new HashMap<>();
    private final List<Draft> drafts = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    RowAssembler(
            Layout layout,
            TableRequest request,
            List<BoundColumn> columns,
            CellParser parser,
            Corrections corrections,
            Problems problems) {
        this.layout = layout;
        this.request = request;
        this.keys = columns.stream().filter(column -> column.request().isKey()).toList();
        this.parser = parser;
        this.corrections = corrections;
        this.problems = problems;
        keys.forEach(key -> keySources.addAll(key.sources()));
        request.skip().forEach(skip -> skips.put(RowKey.comparable(skip), skip));
    }

    List<Draft> assemble() {
        remarks.addAll(layout.remarks());
        Set<Block> begun = Collections.newSetFromMap(new IdentityHashMap<>());
        for (DataRow line : layout.rows()) {
            add(line, begun.add(line.block()));
        }
        skips.values().stream()
                .filter(skip -> !skipped.contains(skip))
                .forEach(skip -> problems.error(
                        Tag.SKIP,
                        request.site(),
                        layout.grid().title() + " has no row " + Phrases.quote(skip)
                                + " to skip. Remove it from skip, or give the key as printed"));
        skipped.forEach(skip -> remarks.add("Skipped: row " + skip));
        return drafts;
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }

    private void add(DataRow line, boolean firstRow) {
        Map<Integer, Cell> keyCells = keyCells(line);
        Map<String, List<Value>> keyValues = new HashMap<>();
        RowKey printed = key(keyCells, null, firstRow, keyValues);
        Optional<String> skip = skips.isEmpty()
                ? Optional.empty()
                : Stream.concat(
                                printed.spellings().stream(),
                                Stream.of(RowKey.comparable(line.row().text())))
                        .map(skips::get)
                        .filter(Objects::nonNull)
                        .findFirst();
        if (skip.isPresent()) {
            skipped.add(skip.get());
            return;
        }
        RowKey key = request.corrections().isEmpty() ? printed : key(keyCells, printed, firstRow, keyValues);
        boolean readable = keyValues.values().stream().allMatch(values -> values.get(0) instanceof Value.Present);
        Draft draft = draftFor(line, key, readable);
        draft.values.putAll(keyValues);
        if (!line.fits()) {
            problems.error(Tag.SHAPE, request.site(), line.misfit());
            draft.misshapen = true;
        }
        line.block()
                .cellByColumn()
                .forEach((column, index) -> draft.cells.put(column, line.row().cell(index)));
    }

    /** The row that an earlier block began, if this line brings other columns to it; otherwise a new row. */
    private Draft draftFor(DataRow line, RowKey key, boolean readable) {
        Draft earlier = readable ? byKey.get(key.parsed()) : null;
        if (earlier != null) {
            Set<Integer> brought = new HashSet<>(line.block().cellByColumn().keySet());
            brought.removeAll(keySources);
            if (!brought.isEmpty() && Collections.disjoint(brought, earlier.cells.keySet())) {
                return earlier;
            }
            problems.error(
                    Tag.KEY,
                    keys.get(0).request().site(),
                    line.row().place() + ": the key " + key + " is already that of " + earlier.place
                            + ". Fix one of them, or mark more columns @Key");
        }
        Draft draft = new Draft(line.row().place(), key);
        drafts.add(draft);
        if (readable) {
            byKey.putIfAbsent(key.parsed(), draft);
        }
        return draft;
    }

    /** A blank or merged key cell means "as above" only where another part of the key is filled. */
    private Map<Integer, Cell> keyCells(DataRow line) {
        Map<Integer, Cell> cells = new HashMap<>();
        keySources.forEach(source -> cells.put(
                source,
                Objects.requireNonNullElse(
                        line.cell(source), Cell.of("", line.row().place()))));
        if (keys.size() > 1 && cells.values().stream().anyMatch(Cell::isFilled)) {
            cells.replaceAll((source, cell) -> cell.isBlank() ? keyAbove.getOrDefault(source, cell) : cell);
        }
        cells.forEach((source, cell) -> keyAbove.compute(source, (unused, above) -> cell.isBlank() ? above : cell));
        return cells;
    }

    /** Parses the key into {@code values}; when the printed key is given, with its corrections. */
    private RowKey key(
            Map<Integer, Cell> cells, @Nullable RowKey printed, boolean firstRow, Map<String, List<Value>> values) {
        List<String> texts = new ArrayList<>();
        List<String> parsed = new ArrayList<>();
        for (BoundColumn column : keys) {
            List<Cell> own = column.sources().stream()
                    .map(source -> requireNonNull(cells.get(source)))
                    .toList();
            Value value = parser.parse(
                    column.request(), printed == null ? own : corrections.apply(printed, column, 0, own), firstRow);
            values.put(column.name(), List.of(value));
            texts.add(value.printed());
            parsed.add(
                    value instanceof Value.Present present && !column.request().isBits()
                            ? present.canonical()
                            : String.join("", Text.words(value.printed())));
        }
        return new RowKey(printed == null ? texts : printed.printed(), parsed);
    }
}
