package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Set;

/** Reads the values that are one of a few words: booleans, characters and the constants of an enum. */
final class Words {
    private static final Set<String> TRUE = Set.of("true", "yes", "y", "1", "x", "\u2713", "\u2714");
    private static final Set<String> FALSE = Set.of("false", "no", "n", "0", "-", "\u2717", "\u2718");

    private Words() {}

    static boolean truth(String text) {
        String word = NumberText.marker(text);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw new Refusal(Tag.CELL, "which is not a boolean. Use true or false, yes or no, 1 or 0, or X or -");
        }
        return TRUE.contains(word);
    }

    static String character(String text) {
        String bare = text.length() == 1 ? text : NumberText.bare(text);
        if (bare.length() != 1) {
            throw new Refusal(
                    Tag.CELL,
                    "which is not one character. Fix the cell, declare the column as String, or leave the"
                            + " row out with skip");
        }
        return bare;
    }

    static String constant(List<String> constants, String text) {
        if (constants.contains(text)) {
            return text;
        }
        // A Java name cannot start with a digit, so 16QAM is also QAM16. A sign is never just punctuation.
        String letters = text.matches("[-+].*|.*[-+]") ? text : Text.letters(text);
        for (String spelling : List.of(letters, letters.replaceFirst("^(\\d+)(\\D+)$", "$2$1"))) {
            List<String> matches = constants.stream()
                    .filter(constant -> Text.letters(constant).equals(spelling))
                    .toList();
            if (matches.size() == 1) {
                return matches.get(0);
            }
        }
        throw new Refusal(
                Tag.CELL,
                "which matches no one constant of the enum." + Suggestions.didYouMean(text, constants)
                        + " Its constants: " + Phrases.list(constants));
    }
}
