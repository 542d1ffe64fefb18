package dev.spectable.cli.diff;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Pairs the rows of two tables by their key, and compares the cells of each pair. */
final class RowDiff {
    /** A key may repeat in a few rows, as "Reserved" does. */
    private static final double MOSTLY_UNIQUE = 0.9;

    private static final int MAX_KEY_COLUMNS = 6;
    private static final double SAME_ROW = 0.6;

    /** One table, and those of its columns that the other has too. */
    private record Side(Values values, List<Integer> columns) {
        List<Integer> first(int count) {
            return columns.subList(0, count);
        }

        /** A blank at the start of a key of several parts means "as above". */
        List<String> keys(int count) {
            List<String> keys = new ArrayList<>();
            String[] parts = new String[count];
            Arrays.fill(parts, "");
            for (int row = 0; row < values.rowCount(); row++) {
                boolean leading = true;
                for (int part = 0; part < count; part++) {
                    String text = values.column(columns.get(part)).get(row);
                    leading &= text.isEmpty() && part < count - 1;
                    parts[part] = leading ? parts[part] : text;
                }
                keys.add(String.join("\u001F", parts));
            }
            return keys;
        }

        boolean isKeyedBy(int count) {
            return keys(count).stream().distinct().count() >= MOSTLY_UNIQUE * values.rowCount();
        }

        String whole(int row) {
            return "=" + values.joined(row, columns);
        }

        List<String> wholes() {
            return IntStream.range(0, values.rowCount()).mapToObj(this::whole).toList();
        }

        String rest(int row, int keyColumns) {
            String rest = values.joined(row, columns.subList(keyColumns, columns.size()));
            return rest.isBlank() ? "" : rest;
        }

        /** As printed; for a table without a key, the row's number from 0, as the lookups count. */
        String label(int row, int keyColumns) {
            String key = first(keyColumns).stream()
                    .map(column -> printedKey(row, column, keyColumns))
                    .filter(text -> !text.isEmpty())
                    .collect(joining(", "));
            return key.isEmpty() ? "#" + row : key;
        }

        private String printedKey(int row, int column, int keyColumns) {
            int source = row;
            while (source > 0
                    && column != columns.get(keyColumns - 1)
                    && values.cell(source, column).isBlank()) {
                source--;
            }
            return shown(values.cell(source, column));
        }

        String text(int row) {
            return IntStream.range(0, values.columnCount())
                    .mapToObj(column -> values.cell(row, column))
                    .filter(cell -> cell.merge() != Cell.Merge.LEFT)
                    .map(RowDiff::shown)
                    .collect(joining(" | "));
        }
    }

    private final ColumnDiff columns;
    private final Side before;
    private final Side after;
    private final int keyColumns;
    private final List<String> oldKeys;
    private final List<String> newKeys;
    private final List<Change> changes = new ArrayList<>();
    private final boolean sameFormat;
    private int unreadableCells;
    private int halfReadableCells;

    private RowDiff(Values older, Values newer, ColumnDiff columns, boolean sameFormat) {
        this.columns = columns;
        this.sameFormat = sameFormat;
        Pairing pairs = columns.pairs();
        List<Integer> inOldOrder =
                pairs.paired().stream().sorted(comparingInt(pairs::partnerOf)).toList();
        before = new Side(older, inOldOrder.stream().map(pairs::partnerOf).toList());
        after = new Side(newer, inOldOrder);
        keyColumns = IntStream.rangeClosed(1, Math.min(MAX_KEY_COLUMNS, inOldOrder.size() - 1))
                .filter(count -> before.isKeyedBy(count) && after.isKeyedBy(count))
                .findFirst()
                .orElse(0);
        oldKeys = before.keys(keyColumns);
        newKeys = after.keys(keyColumns);
    }

    static List<Change> of(Values before, Values after, ColumnDiff columns, boolean sameFormat) {
        return columns.pairs().paired().isEmpty()
                ? List.of()
                : new RowDiff(before, after, columns, sameFormat).compare();
    }

    private List<Change> compare() {
        Pairing rows = pairRows();
        rows.removed()
                .forEach(row -> changes.add(Change.of(Change.Kind.ROW_REMOVED, before.text(row), "")
                        .at(before.label(row, keyColumns), "")
                        .countingIf(sameFormat || !before.values().isReserved(row))));
        Set<Integer> moved = keyColumns == 0 ? Set.copyOf(rows.moved()) : Set.of();
        for (int row = 0; row < after.values().rowCount(); row++) {
            if (rows.hasPartner(row)) {
                compare(rows.partnerOf(row), row, moved.contains(row));
            } else {
                changes.add(Change.of(Change.Kind.ROW_ADDED, "", after.text(row))
                        .at(after.label(row, keyColumns), "")
                        .countingIf(sameFormat || !after.values().isReserved(row)));
            }
        }
        if (halfReadableCells > 0) {
            changes.add(Change.of(
                    Change.Kind.NOT_COMPARED,
                    "",
                    Phrases.count(halfReadableCells, "cell") + " that one side cannot read"));
        }
        if (unreadableCells > 0) {
            changes.add(Change.of(
                            Change.Kind.NOT_COMPARED,
                            "",
                            Phrases.count(unreadableCells, "cell") + " that neither side can read")
                    .countingIf(false));
        }
        return changes;
    }

    private Pairing pairRows() {
        Pairing rows = new Pairing(before.values().rowCount(), after.values().rowCount());
        if (keyColumns == 0) {
            return rows.inOrder(before.wholes(), after.wholes())
                    .byUniqueKey(before::whole, after::whole)
                    .byLikeness(this::likeness, SAME_ROW)
                    .byPosition();
        }
        return rows.byKey(row -> oldKeys.get(row) + before.whole(row), row -> newKeys.get(row) + after.whole(row))
                .byKey(oldKeys::get, newKeys::get)
                .byUniqueKey(row -> before.rest(row, keyColumns), row -> after.rest(row, keyColumns));
    }

    private double likeness(int older, int newer) {
        int count = after.columns().size();
        return (double) IntStream.range(0, count)
                        .filter(i -> before.values()
                                .column(before.columns().get(i))
                                .get(older)
                                .equals(after.values()
                                        .column(after.columns().get(i))
                                        .get(newer)))
                        .count()
                / count;
    }

    private void compare(int older, int newer, boolean moved) {
        boolean renumbered = (moved && older != newer) || !oldKeys.get(older).equals(newKeys.get(newer));
        if (renumbered) {
            changes.add(Change.of(
                    Change.Kind.ROW_RENUMBERED, before.label(older, keyColumns), after.label(newer, keyColumns)));
        }
        for (int i = renumbered ? keyColumns : 0; i < after.columns().size(); i++) {
            int oldColumn = before.columns().get(i);
            int column = after.columns().get(i);
            Cell was = before.values().cell(older, oldColumn);
            Cell is = after.values().cell(newer, column);
            if (was.merge() == Cell.Merge.LEFT && is.merge() == Cell.Merge.LEFT) {
                continue;
            }
            boolean repeatsKey = i < keyColumns && (was.isBlank() || is.isBlank());
            boolean isUnreadable = is.whyUnreadable().isPresent();
            // What one format cannot show is not thereby another value.
            if (!sameFormat && was.whyUnreadable().isPresent() != isUnreadable) {
                halfReadableCells++;
            } else if (!repeatsKey && !before.values().same(older, oldColumn, after.values(), newer, column)) {
                changes.add(Change.of(Change.Kind.CELL_CHANGED, shown(was), shown(is))
                        .at(after.label(newer, keyColumns), columns.name(column)));
            } else if (Values.isCutNumber(was) != Values.isCutNumber(is)) {
                halfReadableCells++;
            } else if (is.isFilled() && (isUnreadable || Values.isCutNumber(is))) {
                unreadableCells++;
            }
        }
    }

    private static String shown(Cell cell) {
        return ReadTable.text(cell)
                .replace(
                        String.valueOf(Cell.OBJECT),
                        "<unreadable: " + cell.whyUnreadable().orElse("an object") + ">");
    }
}
