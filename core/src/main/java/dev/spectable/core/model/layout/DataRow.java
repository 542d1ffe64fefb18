package dev.spectable.core.model.layout;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import org.jspecify.annotations.Nullable;

/**
 * One row of one block.
 *
 * @param misfit the message for a row that has other cells than its header calls for, or empty
 */
public record DataRow(Row row, Block block, String misfit, Role role) {
    public DataRow(Row row, Block block, String misfit) {
        this(row, block, misfit, Role.DATA);
    }

    /** Null when the row's block lacks that column. */
    public @Nullable Cell cell(int column) {
        Integer index = block.cellByColumn().get(column);
        return index == null ? null : row.cell(index);
    }

    public Place place() {
        return row.place();
    }

    public boolean fits() {
        return misfit.isEmpty();
    }

    public DataRow as(Role other) {
        return other == role ? this : new DataRow(row, block, misfit, other);
    }
}
