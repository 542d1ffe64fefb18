package dev.spectable.core.bind;

import dev.spectable.core.text.Text;
import dev.spectable.core.value.Numerals;
import java.util.OptionalInt;

/**
 * What the header says about one grid column.
 *
 * @param title the heading, which may span several columns
 * @param detail what stands below the title for this column alone, such as its number or unit, or empty
 * @param span the same for all the columns under one title
 */
public record Heading(String title, String detail, int span) {
    public String text() {
        return Text.oneLine(title + " " + detail);
    }

    /** The column's number in a group. */
    public OptionalInt number() {
        return Numerals.index(detail.isEmpty() ? title : detail);
    }
}
