package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Tag;

/**
 * Something that a reader had to assume. It reaches the user as a warning, so it names the place and what settles it.
 *
 * @param isAboutNeighbour whether it concerns another table under the caption, which a pick by position does not ask for
 */
public record Doubt(Tag tag, String message, boolean isAboutNeighbour) {
    public Doubt(Tag tag, String message) {
        this(tag, message, false);
    }
}
