package dev.spectable.core.model.document;

import java.util.List;
import java.util.function.Supplier;

/**
 * A table found in a document. Its cells are read on demand, so that a fault in another table does not matter.
 *
 * @param aliases other names that pick it, such as an id beside a title
 */
public record Candidate(String caption, List<String> aliases, Supplier<Grid> grid) {
    public Candidate(String caption, Supplier<Grid> grid) {
        this(caption, List.of(), grid);
    }
}
