package dev.spectable.cli.diff;

import java.util.Locale;

/**
 * One thing that differs, or that could not be compared. Parts that do not apply are empty.
 *
 * @param row the row's key
 * @param counts false for a remark, which leaves the exit status alone
 */
public record Change(Kind kind, String row, String column, String before, String after, boolean counts) {
    /** What happened. */
    public enum Kind {
        TABLE_ADDED,
        TABLE_REMOVED,
        TABLE_RENUMBERED,
        CAPTION_CHANGED,
        COLUMN_ADDED,
        COLUMN_REMOVED,
        COLUMN_RENUMBERED,
        COLUMN_RENAMED,
        ROW_ADDED,
        ROW_REMOVED,
        ROW_RENUMBERED,
        CELL_CHANGED,
        NOTE_ADDED,
        NOTE_REMOVED,
        NOTE_CHANGED,
        NOT_COMPARED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static Change of(Kind kind, String before, String after) {
        return new Change(kind, "", "", before, after, true);
    }

    Change at(String key, String heading) {
        return new Change(kind, key, heading, before, after, counts);
    }

    Change countingIf(boolean condition) {
        return new Change(kind, row, column, before, after, condition);
    }

    /** Such as "row 17, Modulation order". */
    String place() {
        return (row.isEmpty() ? "" : "row " + row) + (row.isEmpty() || column.isEmpty() ? "" : ", ") + column;
    }
}
