package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Place;

/** One line of a text file. */
public record TextLine(Place place, String text) {
    public boolean isBlank() {
        return text.isBlank();
    }

    public int indent() {
        return text.length() - text.stripLeading().length();
    }

    public TextLine with(String other) {
        return new TextLine(place, other);
    }
}
