package dev.spectable.cli.table;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.LayoutOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One table of a whole file.
 *
 * @param position from 1, as {@code #[3]} counts
 * @param grid null if the reader refuses the table
 * @param read null if the reader or the layout does
 */
public record Entry(
        int position,
        String caption,
        @Nullable Grid grid,
        @Nullable ReadTable read,
        @Nullable Refusal refusal) {
    static Entry read(int position, String caption, Grid grid, LayoutOptions layout) {
        try {
            if (grid.rows().isEmpty()) {
                throw new Refusal(Tag.FILE, grid.title() + " has no rows");
            }
            return new Entry(position, caption, grid, ReadTable.of(grid, layout), null);
        } catch (Refusal refusal) {
            return new Entry(position, caption, grid, null, refusal);
        }
    }

    public String name() {
        return caption.isEmpty() ? "[" + position + "]" : caption;
    }

    public Optional<ReadTable> table() {
        return Optional.ofNullable(read);
    }

    public ReadTable required() {
        return table().orElseThrow(() -> requireNonNull(refusal));
    }

    /** The first reason why some or all of the table cannot be read. */
    public Optional<String> trouble() {
        return read == null
                ? Optional.of(requireNonNull(refusal).tag() + " " + refusal.reason())
                : read.misfits().stream().findFirst().or(read::unreadableSummary);
    }
}
