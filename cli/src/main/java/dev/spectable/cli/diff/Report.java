package dev.spectable.cli.diff;

import dev.spectable.core.diagnostic.Phrases;
import java.util.List;
import java.util.function.Predicate;

/**
 * The result of a comparison.
 *
 * @param tables those with a change or a remark
 * @param compared how many pairs of tables were compared
 */
public record Report(String before, String after, List<TableChanges> tables, int compared) {
    /** The changes of one table, which has the newer side's name if it is there. */
    public record TableChanges(String name, List<Change> changes) {}

    public int differences() {
        return count(Change::counts);
    }

    String summary() {
        int differing = (int) tables.stream()
                .filter(table -> table.changes().stream().anyMatch(Change::counts))
                .count();
        int unknown = count(change -> change.kind() == Change.Kind.NOT_COMPARED);
        return (differences() == 0
                        ? "No differences in " + Phrases.count(compared, "table")
                        : Phrases.count(differences(), "difference") + " in " + Phrases.count(differing, "table"))
                + (unknown == 0 ? "." : "; " + Phrases.count(unknown, "part") + " could not be compared.");
    }

    private int count(Predicate<Change> wanted) {
        return (int) tables.stream()
                .flatMap(table -> table.changes().stream())
                .filter(wanted)
                .count();
    }
}
