package dev.spectable.core.model.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the header says about one column.
 *
 * @param path the header's cells above the column from the top down, each merged cell once, and no blank ones
 * @param title the heading, which may span several columns
 * @param detail what stands below the title for this column alone, such as its number or unit, or empty
 * @param span the same for all the columns under one title
 * @param copy whether it is no column to the eye: a gap, or merged in every row with the one on its left
 */
public record Heading(List<Cell> path, String title, String detail, int span, boolean copy) {
    public Heading(List<Cell> path, String title, String detail, int span) {
        this(path, title, detail, span, false);
    }

    public String text() {
        return Text.oneLine(title + " " + detail);
    }

    public boolean hasEquation() {
        return path.stream().anyMatch(cell -> cell.has(Span.Kind.EQUATION));
    }

    /** The column's number in a group. */
    public OptionalInt number() {
        return NumberText.index(detail.isEmpty() ? title : detail);
    }
}
