package dev.spectable.cli.diff;

import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Finds which column of one table is which of the other: by heading, then by content, then by position. */
final class ColumnDiff {
    private static final double SAME_CONTENT = 0.6;

    private final Values before;
    private final Values after;
    private final List<String> oldHeadings;
    private final List<String> newHeadings;
    private final Pairing columns;

    ColumnDiff(Values before, Values after) {
        this.before = before;
        this.after = after;
        oldHeadings = before.table().headings();
        newHeadings = after.table().headings();
        columns = new Pairing(oldHeadings.size(), newHeadings.size())
                .byKey(
                        column -> Spelling.plain(oldHeadings.get(column)),
                        column -> Spelling.plain(newHeadings.get(column)))
                .byUniqueKey(
                        column -> Text.letters(oldHeadings.get(column)),
                        column -> Text.letters(newHeadings.get(column)))
                .byLikeness(this::likeness, SAME_CONTENT)
                .byPosition();
    }

    Pairing pairs() {
        return columns;
    }

    /** A copy in another format has its own headings and order, so there those are only remarks. */
    List<Change> changes(boolean wordingCounts) {
        List<Change> changes = new ArrayList<>();
        columns.removed()
                .forEach(column -> changes.add(Change.of(Change.Kind.COLUMN_REMOVED, name(oldHeadings, column), "")));
        columns.added()
                .forEach(column -> changes.add(Change.of(Change.Kind.COLUMN_ADDED, "", name(newHeadings, column))));
        for (int column : columns.paired()) {
            String old = oldHeadings.get(columns.partnerOf(column));
            if (!Spelling.plain(old).equals(Spelling.plain(newHeadings.get(column)))) {
                changes.add(Change.of(Change.Kind.COLUMN_RENAMED, old, newHeadings.get(column))
                        .countingIf(wordingCounts || Spelling.headOtherValues(old, newHeadings.get(column))));
            }
        }
        for (int column : columns.moved()) {
            changes.add(Change.of(
                            Change.Kind.COLUMN_RENUMBERED,
                            String.valueOf(columns.partnerOf(column) + 1),
                            String.valueOf(column + 1))
                    .at("", name(newHeadings, column))
                    .countingIf(wordingCounts));
        }
        // A heading that spans columns is renamed once.
        return changes.stream().distinct().toList();
    }

    /** For a column of the newer side. */
    String name(int column) {
        return name(newHeadings, column);
    }

    private double likeness(int older, int newer) {
        return Overlap.of(before.column(older), after.column(newer));
    }

    private static String name(List<String> headings, int column) {
        String heading = headings.get(column);
        return heading.isEmpty()
                ? "column " + (column + 1)
                : headings.indexOf(heading) == headings.lastIndexOf(heading)
                        ? heading
                        : heading + " (column " + (column + 1) + ")";
    }
}
