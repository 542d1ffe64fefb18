package dev.spectable.cli.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How much two lists have in common, in any order. */
final class Overlap {
    private Overlap() {}

    /** From 0 for nothing to 1 for everything. Blanks tell nothing, and are left out. */
    static double of(List<String> one, List<String> other) {
        Map<String, Integer> unused = new HashMap<>();
        one.forEach(text -> unused.merge(text, 1, Integer::sum));
        int size = filled(one) + filled(other);
        int common = 0;
        for (String text : other) {
            if (!text.isEmpty() && unused.merge(text, -1, Integer::sum) >= 0) {
                common++;
            }
        }
        return size == 0 ? 0 : 2.0 * common / size;
    }

    private static int filled(List<String> texts) {
        return (int) texts.stream().filter(text -> !text.isEmpty()).count();
    }
}
