package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;

public final class Metafile {
    private Metafile() {}

    public static Span read(byte[] picture) {
        return Span.unreadable("a picture");
    }
}
