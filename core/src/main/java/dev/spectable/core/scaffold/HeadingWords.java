package dev.spectable.core.scaffold;

import dev.spectable.core.text.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Breaks a heading into the ASCII words that a name can be made of. */
final class HeadingWords {
    private static final List<String> GREEK =
            Text.words("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi"
                    + " rho sigma sigma tau upsilon phi chi psi omega");
    private static final Map<Character, String> SIGNS = Map.of(
            '≤', "upto", '≥', "from", '<', "below", '>', "above", '%', "percent", '∆', "delta", '′', "prime", '\'',
            "prime", 'ß', "ss");
    private static final Set<String> FILLERS = Set.of(
            "of", "the", "for", "in", "and", "or", "to", "with", "by", "on", "is", "as", "at", "an", "per", "within");
    private static final Pattern ASIDE = Pattern.compile(
            "(?<=\\S) ++(?:\\([^()]*+\\)|\\[[^\\[\\]]*+])|<[^<>,]*+,[^<>]*+>|(?<=\\p{L}{3})\\[[^\\[\\]]*+]");
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|[^A-Za-z0-9]++");

    private HeadingWords() {}

    /** Without what stands in brackets, such as a unit, unless that is all there is. */
    static List<String> main(String heading) {
        List<String> words = all(ASIDE.matcher(plain(heading)).replaceAll(" ").replaceAll(" a (?=\\p{L}{3})", " "));
        List<String> telling =
                words.stream().filter(word -> !FILLERS.contains(word)).toList();
        return telling.isEmpty() ? all(heading) : telling;
    }

    static List<String> all(String heading) {
        String signed = Text.narrow(plain(heading))
                .replaceAll("(?<![\\w)])-(?=\\d)|(?<=\\w)-$", " minus ")
                .replaceAll("(?<=\\d)\\^(?=(?:st|nd|rd|th)\\b)", "")
                .replaceAll("(?<=\\w)\\+$", " plus ")
                .replaceAll("(?<=\\d)\\.(?=\\d)", "p")
                .replaceAll("(?<=\\w)\\(s\\)|'s\\b", "s")
                .replaceAll("(?i)\\bnumber of\\b|^# of\\b", "num");
        StringBuilder ascii = new StringBuilder();
        for (char c : Normalizer.normalize(signed, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toCharArray()) {
            char lower = Character.toLowerCase(c);
            String spelt = lower >= 'α' && lower <= 'ω' ? GREEK.get(lower - 'α') : SIGNS.get(c);
            ascii.append(spelt == null ? String.valueOf(c) : " " + spelt + " ");
        }
        return WORD_BREAK
                .splitAsStream(ascii)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String plain(String heading) {
        String text = Text.oneLine(Text.withoutMarkup(heading));
        String unmarked = Text.withoutNoteMarks(text).replaceAll("(?<=\\p{L}{3}|\\))\\^\\d++$", "");
        return (unmarked.isEmpty() ? text : unmarked).replace("≠", " not ");
    }
}
