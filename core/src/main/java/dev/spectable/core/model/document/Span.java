package dev.spectable.core.model.document;

import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.LinearText;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a line that is printed in one way.
 *
 * @param text what is printed; for an equation its linear text, and for an unreadable span the reason
 */
public record Span(Kind kind, String text, @Nullable Equation equation) {
    /** How a span is printed. */
    public enum Kind {
        TEXT,
        /** Code or a field of a record, in which nothing is markup or the mark of a note. */
        VERBATIM,
        RAISED,
        LOWERED,
        STRUCK,
        /** What the file itself says is the reference to a footnote. */
        NOTE_MARK,
        EQUATION,
        UNREADABLE
    }

    public static Span of(Kind kind, String text) {
        return new Span(kind, text, null);
    }

    public static Span of(Equation equation) {
        return new Span(Kind.EQUATION, LinearText.of(equation), equation);
    }

    /** The reason names a thing, to follow "which holds": {@code "a picture"}. */
    public static Span unreadable(String reason) {
        return of(Kind.UNREADABLE, reason);
    }
}
