package dev.spectable.core.model.document;

import java.util.function.Supplier;

/** A table found in a document. Its cells are read on demand, so that a fault in another table does not matter. */
public record Candidate(String caption, Supplier<Grid> grid) {}
