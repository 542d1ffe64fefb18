package dev.spectable.core.read;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The ways in which the words after {@code #} can name a table. */
final class CaptionMatch {
    /** "Table 1" is not the start of "Table 14", "Table 1a", "Table 1.2-1" or "Table 1-A". */
    private static final String WORD_END = "(?![\\p{L}\\p{N}]|[.-]\\p{N}|(?<=\\d)[.-]\\p{L}(?!\\p{L}))";

    private static final String WORD_START = "(?<![\\p{L}\\p{N}.-])";

    /** Each pick compares every caption of its document, so each is normalised only once. */
    private final Map<String, String> comparables = new ConcurrentHashMap<>();

    /**
     * From the best to the worst: whole captions win over their starts, starts over parts, and captions over aliases.
     */
    List<Predicate<Candidate>> tests(String wanted) {
        String words = Pattern.quote(comparable(wanted)) + WORD_END;
        Predicate<String> whole = comparable(wanted)::equals;
        Predicate<String> start = Pattern.compile("^(?:table )?" + words).asPredicate();
        Predicate<String> part = Pattern.compile(WORD_START + words).asPredicate();
        Predicate<Candidate> numbered = table -> Captions.isNumbered(table.caption());
        if (Captions.isNumbered(wanted)) {
            // Inside a caption, "table 1" is a part of the title or a reference. "Table 1 shows" is the last resort.
            return List.of(
                    caption(whole),
                    alias(whole),
                    caption(start).and(numbered),
                    table -> table.aliases().stream()
                            .anyMatch(alias -> Captions.isNumbered(alias) && start.test(comparable(alias))),
                    caption(start));
        }
        return List.of(caption(whole), alias(whole), caption(start), caption(part), alias(start), alias(part));
    }

    static String comparable(String caption) {
        return Text.narrow(Captions.withTitleApart(Captions.tidy(caption))).toLowerCase(Locale.ROOT);
    }

    private String known(String caption) {
        return comparables.computeIfAbsent(caption, CaptionMatch::comparable);
    }

    private Predicate<Candidate> caption(Predicate<String> test) {
        return table -> test.test(known(table.caption()));
    }

    private Predicate<Candidate> alias(Predicate<String> test) {
        return table -> table.aliases().stream().map(this::known).anyMatch(test);
    }
}
