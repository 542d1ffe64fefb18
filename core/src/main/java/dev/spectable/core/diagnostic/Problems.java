package dev.spectable.core.diagnostic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the messages about one interface, so that a single run reports them all. */
public final class Problems {
    /** Half of what javac prints in all, which leaves room for a second interface. */
    private static final int MAX_SHOWN = 50;

    private final List<Problem> errors = new ArrayList<>();
    private final Set<Problem> notes = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private int errorCount;

    public void error(Tag tag, Site site, String message) {
        if (errorCount++ < MAX_SHOWN) {
            errors.add(new Problem(tag, site, message));
        }
    }

    public void error(Site site, Refusal refusal) {
        error(refusal.tag(), site, refusal.reason());
    }

    public void note(Tag tag, Site site, String message) {
        notes.add(new Problem(tag, site, message));
    }

    public int errorCount() {
        return errorCount;
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    /** The first errors, then a count of the rest. */
    public List<Problem> errors() {
        List<Problem> shown = new ArrayList<>(errors);
        if (errorCount > MAX_SHOWN) {
            shown.add(new Problem(
                    Tag.MORE,
                    errors.get(0).site(),
                    "and " + Phrases.count(errorCount - MAX_SHOWN, "more problem")
                            + ". Fix those above to see the rest"));
        }
        return List.copyOf(shown);
    }

    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** For a reading that is doubtful but stands. The message names what settles it. */
    public void warning(Tag tag, Site site, String message) {
        if (warnings.size() < MAX_SHOWN) {
            warnings.add(new Problem(tag, site, message));
        }
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
