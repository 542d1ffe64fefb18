package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.text.Text;

/**
 * One position of a grid. Every position that a merged cell covers holds its text.
 *
 * @param merge whether this position continues a merged cell
 */
public record Cell(String text, Place place, Merge merge) {
    /** Stands for a picture, an equation object or a symbol-font character, none of which has text. */
    public static final char OBJECT = '\uFFFC';

    /** Stands for bytes that are not text in the file's encoding. */
    public static final char UNDECODABLE = '\uFFFD';

    /** Where the merged cell that covers a position starts. */
    public enum Merge {
        NONE,
        LEFT,
        ABOVE
    }

    public static Cell of(String text, Place place) {
        Limit.CELL_LENGTH.check(text.length(), place);
        return new Cell(Text.clean(text), place, Merge.NONE);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether the cell has text of its own. */
    public boolean isFilled() {
        return !text.isEmpty() && merge == Merge.NONE;
    }

    public Cell continuedTo(Place place, Merge merge) {
        return new Cell(text, place, merge);
    }
}
