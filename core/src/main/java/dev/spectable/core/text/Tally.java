package dev.spectable.core.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Finds what is usual among counts. */
public final class Tally {
    private Tally() {}

    /** The most frequent number, the larger one in a tie, or 0 when there is none. */
    public static int commonest(Collection<Integer> numbers) {
        Map<Integer, Integer> counts = new HashMap<>();
        numbers.forEach(number -> counts.merge(number, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
