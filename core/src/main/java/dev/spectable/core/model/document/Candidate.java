package dev.spectable.core.model.document;

import java.util.List;
import java.util.function.Supplier;

/**
 * A table found in a document. Its cells are read on demand, so that a fault in another table does not matter.
 *
 * @param aliases other names that pick it, such as an id beside a title
 * @param captionDoubts why the caption may be another table's, which matters only to those who pick by it
 */
public record Candidate(String caption, List<String> aliases, Supplier<Grid> grid, List<Doubt> captionDoubts) {
    public Candidate(String caption, List<String> aliases, Supplier<Grid> grid) {
        this(caption, aliases, grid, List.of());
    }

    public Candidate(String caption, Supplier<Grid> grid) {
        this(caption, List.of(), grid);
    }

    public Candidate withGrid(Supplier<Grid> other) {
        return new Candidate(caption, aliases, other, captionDoubts);
    }
}
