package dev.spectable.cli.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines up two sequences in which an item is known only by its content and its place. */
final class Alignment {
    /** Bounds the table of the search to 32 MB. */
    private static final long MAX_STEPS = 16_000_000;

    private Alignment() {}

    /** For items of the older sequence, the index of the equal one in the newer: a longest run that keeps its order. */
    static <T> Map<Integer, Integer> of(List<T> before, List<T> after) {
        Map<Integer, Integer> pairs = new HashMap<>();
        int start = 0;
        int oldEnd = before.size();
        int newEnd = after.size();
        for (; start < Math.min(oldEnd, newEnd) && before.get(start).equals(after.get(start)); start++) {
            pairs.put(start, start);
        }
        while (start < Math.min(oldEnd, newEnd) && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
            pairs.put(--oldEnd, --newEnd);
        }
        if ((long) (oldEnd - start) * (newEnd - start) <= MAX_STEPS) {
            int offset = start;
            search(before.subList(start, oldEnd), after.subList(start, newEnd))
                    .forEach((older, newer) -> pairs.put(offset + older, offset + newer));
        }
        return pairs;
    }

    private static <T> Map<Integer, Integer> search(List<T> before, List<T> after) {
        short[][] longest = new short[before.size() + 1][after.size() + 1];
        for (int i = before.size() - 1; i >= 0; i--) {
            for (int j = after.size() - 1; j >= 0; j--) {
                longest[i][j] = (short)
                        (before.get(i).equals(after.get(j))
                                ? longest[i + 1][j + 1] + 1
                                : Math.max(longest[i + 1][j], longest[i][j + 1]));
            }
        }
        Map<Integer, Integer> pairs = new HashMap<>();
        int i = 0;
        int j = 0;
        while (i < before.size() && j < after.size()) {
            if (before.get(i).equals(after.get(j))) {
                pairs.put(i++, j++);
            } else if (longest[i + 1][j] >= longest[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return pairs;
    }
}
