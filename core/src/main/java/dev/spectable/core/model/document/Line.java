package dev.spectable.core.model.document;

import java.util.List;

/** One printed line of a cell. */
public record Line(Start start, List<Span> spans) {
    /** Why the line starts, which decides how it joins the one above in a {@code String}. */
    public enum Start {
        /** The first line, a new paragraph or a break in the markup. It joins with a space. */
        PARAGRAPH,
        /** A newline typed into a field or a spreadsheet's cell. It stays a newline. */
        NEWLINE,
        /** The line above may have run out of room. It joins with a space; after a slash or a hyphen, without. */
        WRAPPED,
        /** As wrapped, but one word fills the line above, so the break may be inside that word. */
        CUT
    }
}
