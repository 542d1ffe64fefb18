package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table that is waiting for its caption. */
final class PrintedTable {
    private final String paragraphAbove;
    private final List<String> aliases;
    private final Function<String, Grid> grid;
    private String caption = "";
    private boolean isCaptionBelow;
    private String doubt = "";
    private boolean isCaptionInMarkup;

    /** The tables that are printed before and after this one with no text between. */
    private @Nullable PrintedTable previous;

    private @Nullable PrintedTable next;

    /** The table that only notes or a label part from this one. */
    private @Nullable PrintedTable closeBelow;

    PrintedTable(String paragraphAbove, List<String> aliases, Function<String, Grid> grid) {
        this.paragraphAbove = paragraphAbove;
        this.aliases = aliases;
        this.grid = grid;
    }

    void setCaption(String text) {
        caption = text;
        isCaptionBelow = false;
    }

    /** A caption that the markup ties to this table alone. */
    void setOwnCaption(String text) {
        caption = text;
        isCaptionInMarkup = true;
    }

    void follow(PrintedTable other) {
        previous = other;
        other.next = this;
    }

    void followClosely(PrintedTable other) {
        other.closeBelow = this;
    }

    /** The paragraph above then still picks the table. */
    void setCaptionBelow(String text) {
        caption = text;
        isCaptionBelow = true;
    }

    /** {@code side} is where this table stands, seen from its caption. */
    void doubtCaption(String side) {
        doubt("Nothing shows whether captions stand above or below their tables here. " + Phrases.quote(name())
                + " was taken for the caption of the table " + side + " it");
    }

    void doubt(String message) {
        doubt = message;
    }

    boolean hasCaption() {
        return !caption.isEmpty();
    }

    boolean isCaptionBelow() {
        return isCaptionBelow;
    }

    /** What the table goes by. */
    String name() {
        return caption.isEmpty() ? paragraphAbove : caption;
    }

    Candidate candidate() {
        String shown = name();
        List<String> names = new ArrayList<>(aliases);
        if (isCaptionBelow && !paragraphAbove.isEmpty()) {
            names.add(paragraphAbove);
        }
        List<Doubt> doubts = doubt.isEmpty() ? List.of() : List.of(new Doubt(Tag.CAPTION, doubt));
        return new Candidate(shown, List.copyOf(names), () -> withNeighbours(grid.apply(shown)), doubts);
    }

    /** A caption covers the tables that adjoin its own on the far side, as when a long one is set in several blocks. */
    private Grid withNeighbours(Grid own) {
        TableParts parts = new TableParts(own, isCaptionBelow);
        PrintedTable other = caption.isEmpty() || isCaptionInMarkup ? null : isCaptionBelow ? previous : next;
        PrintedTable last = this;
        while (other != null && other.caption.isEmpty() && parts.add(other.grid)) {
            last = other;
            other = isCaptionBelow ? other.previous : other.next;
        }
        PrintedTable near = caption.isEmpty() || isCaptionInMarkup || isCaptionBelow ? null : last.closeBelow;
        if (near != null && near.caption.isEmpty()) {
            parts.doubtIfAlike(near.grid, near.paragraphAbove);
        }
        return parts.joined();
    }
}
