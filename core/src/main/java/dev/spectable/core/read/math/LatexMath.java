package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;

public final class LatexMath {
    private LatexMath() {}

    public static Span read(String source) {
        return Span.unreadable("an equation");
    }
}
