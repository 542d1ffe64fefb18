package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;

public final class EquationObject {
    private EquationObject() {}

    public static Span read(byte[] container) {
        return Span.unreadable("an equation");
    }

    public static Span readNative(byte[] stream) {
        return Span.unreadable("an equation");
    }
}
