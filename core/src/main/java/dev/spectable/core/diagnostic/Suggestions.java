package dev.spectable.core.diagnostic;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    private static final int MAX_COMPARED = 80;

    private Suggestions() {}

    /** A sentence with a leading space, or nothing when no choice is close. */
    public static String didYouMean(String wanted, Collection<String> choices) {
        return nearest(wanted, choices, 1).stream()
                .filter(choice -> distance(wanted, choice) <= Math.max(1, wanted.length() / 3))
                .map(choice -> " Did you mean " + Phrases.quote(choice) + "?")
                .findFirst()
                .orElse("");
    }

    public static List<String> nearest(String wanted, Collection<String> choices, int count) {
        return choices.stream()
                .distinct()
                .map(choice -> Map.entry(choice, distance(wanted, choice)))
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The edits that make {@code wanted} a part of {@code choice}, since people write only a part of long headings. */
    private static int distance(String wanted, String choice) {
        String part = comparable(wanted);
        String whole = comparable(choice);
        int[] above = new int[whole.length() + 1];
        for (int i = 0; i < part.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i + 1;
            for (int j = 0; j < whole.length(); j++) {
                int replace = above[j] + (part.charAt(i) == whole.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replace, Math.min(row[j], above[j + 1]) + 1);
            }
            above = row;
        }
        return Arrays.stream(above).min().orElseThrow();
    }

    private static String comparable(String text) {
        return text.substring(0, Math.min(text.length(), MAX_COMPARED))
                .toLowerCase(Locale.ROOT)
                .replace(" ", "");
    }
}
