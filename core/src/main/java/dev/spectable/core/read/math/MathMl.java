package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;
import org.jsoup.nodes.Element;

public final class MathMl {
    private MathMl() {}

    public static Span read(Element math) {
        return Span.unreadable("an equation");
    }
}
