package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Tag;

/**
 * Something that a reader had to assume. It reaches the user as a warning, so it names the place and what settles it.
 */
public record Doubt(Tag tag, String message) {}
