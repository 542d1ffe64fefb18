package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;

public final class Omml {
    private Omml() {}

    public static Span read(Xml xml) {
        return Span.unreadable("an equation");
    }
}
