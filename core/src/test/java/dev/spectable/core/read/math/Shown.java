package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;

/** What the tests of every notation compare. */
final class Shown {
    private Shown() {}

    /** The linear text, or the reason after an exclamation mark. */
    static String of(Span span) {
        return (span.kind() == Span.Kind.UNREADABLE ? "!" : "") + span.text();
    }
}
