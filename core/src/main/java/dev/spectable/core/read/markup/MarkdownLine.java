package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.read.common.TextLine;

/**
 * A line of Markdown with the block that it is in.
 *
 * @param typed the line without its comments and the marks of block quotes
 * @param start where its content starts in that, after any marks of lists
 */
record MarkdownLine(TextLine typed, int start, Kind kind) {
    enum Kind {
        TEXT,
        HEADING,
        HTML,
        INDENTED,
        FENCED
    }

    String content() {
        return typed.text().substring(Math.min(start, typed.text().length())).strip();
    }

    String text() {
        return typed.text().strip();
    }

    Place place() {
        return typed.place();
    }

    boolean isBlank() {
        return typed.isBlank();
    }
}
