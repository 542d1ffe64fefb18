package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import java.util.ArrayList;
import java.util.List;

/** What the user is told about a layout. */
final class Findings {
    private final List<Doubt> doubts;
    private final List<Doubt> notes = new ArrayList<>();

    Findings(List<Doubt> ofReader) {
        this.doubts = new ArrayList<>(ofReader);
    }

    void doubt(Tag tag, String message) {
        doubts.add(new Doubt(tag, message));
    }

    void note(Tag tag, String message) {
        notes.add(new Doubt(tag, message));
    }

    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    List<Doubt> notes() {
        return List.copyOf(notes);
    }
}
