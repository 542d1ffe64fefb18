package dev.spectable.cli.table;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.LayoutOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One table of a whole file. It is laid out when that is first needed. */
public final class Entry {
    private final int position;
    private final String caption;
    private final @Nullable Grid grid;
    private final LayoutOptions layout;
    private @Nullable ReadTable read;
    private @Nullable Refusal refusal;

    private Entry(int position, String caption, @Nullable Grid grid, LayoutOptions layout, @Nullable Refusal refusal) {
        this.position = position;
        this.caption = caption;
        this.grid = grid;
        this.layout = layout;
        this.refusal = refusal;
    }

    static Entry read(int position, String caption, Grid grid, LayoutOptions layout) {
        Refusal empty = grid.rows().isEmpty() ? new Refusal(Tag.FILE, grid.title() + " has no rows") : null;
        return new Entry(position, caption, grid, layout, empty);
    }

    static Entry refused(int position, String caption, Refusal refusal) {
        return new Entry(position, caption, null, LayoutOptions.NONE, refusal);
    }

    /** From 1, as {@code #[3]} counts. */
    public int position() {
        return position;
    }

    public String caption() {
        return caption;
    }

    /** Empty if the reader refuses the table. */
    public Optional<Grid> grid() {
        return Optional.ofNullable(grid);
    }

    public String name() {
        return caption.isEmpty() ? "[" + position + "]" : caption;
    }

    /** Empty if the reader or the layout refuses the table. */
    public Optional<ReadTable> table() {
        if (read == null && refusal == null) {
            try {
                read = ReadTable.of(requireNonNull(grid), layout);
            } catch (Refusal refused) {
                refusal = refused;
            }
        }
        return Optional.ofNullable(read);
    }

    public ReadTable required() {
        return table().orElseThrow(() -> requireNonNull(refusal));
    }

    /** The first reason why some or all of the table cannot be read. */
    public Optional<String> trouble() {
        return table().isEmpty()
                ? Optional.of(requireNonNull(refusal).tag() + " " + refusal.reason())
                : required().misfits().stream().findFirst().or(required()::unreadableSummary);
    }
}
