package dev.spectable.core.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;

/** The pieces that messages are made of. */
public final class Phrases {
    private static final int MAX_QUOTED = 100;
    private static final int MAX_LISTED = 60;

    private Phrases() {}

    /** Table text on one line, with nothing that a terminal would act on. */
    public static String show(String text) {
        String cut = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return cut.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    public static String quote(String text) {
        return "\"" + show(text) + "\"";
    }

    public static String quoteAll(Collection<String> texts) {
        return list(texts.stream().map(Phrases::quote).toList());
    }

    public static String list(Collection<?> items) {
        String shown = items.stream().limit(MAX_LISTED).map(String::valueOf).collect(joining(", "));
        return items.size() > MAX_LISTED ? shown + " and " + (items.size() - MAX_LISTED) + " more" : shown;
    }

    public static String count(int amount, String noun) {
        return amount + " " + noun + (amount == 1 ? "" : "s");
    }

    /** Ascending numbers, as {@code 0 to 14} when none is missing. */
    public static String range(List<Integer> numbers) {
        int first = numbers.get(0);
        int last = numbers.get(numbers.size() - 1);
        return numbers.size() > 2 && (long) last - first == numbers.size() - 1 ? first + " to " + last : list(numbers);
    }
}
