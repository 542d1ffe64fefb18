package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;

/** Markup costs more to read than plain text, and a little of it can stand for much. */
final class TypesetLimits {
    /** Counted after cells are repeated and commands are expanded. */
    static final Limit MARKUP = new Limit(
            1_000_000,
            "markup",
            "characters in a table of AsciiDoc or LaTeX",
            "Split the table or save it as .csv, or look for a command that uses itself");

    private TypesetLimits() {}
}
