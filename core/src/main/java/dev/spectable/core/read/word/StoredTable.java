package dev.spectable.core.read.word;

import dev.spectable.core.diagnostic.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table as Word stores it, before its cells are placed in columns.
 *
 * @param fault why it cannot be laid out, which matters only to those who ask for it
 */
public record StoredTable(List<StoredRow> rows, @Nullable Refusal fault) implements Block {
    /** A row that a tracked change deletes is kept, since a merged cell may have started in it. */
    public record StoredRow(List<StoredCell> cells, boolean repeatsOnEachPage, boolean isDeleted) {}

    /**
     * A cell between two edges, in twentieths of a point.
     *
     * @param format what the table and the cell say about all text in it
     */
    public record StoredCell(
            List<Block> content, RunFormat format, long left, long right, Joint joint, Borders borders) {
        private static final int CHARACTER_WIDTH = 120;

        public boolean isTooNarrowForText() {
            return right - left < CHARACTER_WIDTH;
        }
    }

    /** A cell's part in a merge. */
    public enum Joint {
        NONE,
        STARTS_COLUMN,
        JOINS_ABOVE,
        JOINS_LEFT
    }

    /** The sides on which a cell prints a line. */
    public record Borders(boolean top, boolean left, boolean bottom, boolean right) {
        static final Borders NONE = new Borders(false, false, false, false);
    }

    List<StoredRow> printedRows() {
        return rows.stream().filter(row -> !row.isDeleted()).toList();
    }

    boolean isOneColumn() {
        return rows.stream().allMatch(row -> row.cells().size() <= 1);
    }

    List<StoredCell> printedCells() {
        return printedRows().stream().flatMap(row -> row.cells().stream()).toList();
    }
}
