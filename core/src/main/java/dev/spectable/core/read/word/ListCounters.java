package dev.spectable.core.read.word;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Counts numbered paragraphs through a document, to print the numbers that Word prints and does not store. */
public final class ListCounters {
    public static final int LEVELS = 9;

    private static final int LETTERS = 26;
    private static final int MAX_SPELLED = 780;
    private static final int MAX_TEMPLATE = 255;
    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");
    private static final int[] ROMAN_VALUES = {500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final List<String> ROMAN = List.of("D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");

    /**
     * One level of a list.
     *
     * @param style how it counts, by the name that a .docx gives it, such as {@code lowerRoman}
     * @param template such as {@code "%1.%2 "}, with what parts the number from the text
     * @param restartedBy how many of the levels above start it again
     * @param isAllDecimal whether it shows the levels above in digits, whatever their style
     */
    public record Level(
            int start, String style, String template, int restartedBy, boolean isAllDecimal, RunFormat format) {}

    private final Map<String, @Nullable Integer[]> countsByList = new HashMap<>();
    private final Set<String> restartsDone = new HashSet<>();

    /** Makes the next paragraph of a level take its first number, unless this {@code use} of the list did so before. */
    public void restartOnce(String list, String use, int depth) {
        if (restartsDone.add(use + "/" + depth)) {
            counts(list)[depth] = null;
        }
    }

    /** Counts a paragraph and prints its number. A bullet is no part of the text, and is left out. */
    public void number(String list, List<Level> levels, int depth, RunFormat mark, Story story) {
        @Nullable Integer[] counts = counts(list);
        for (int i = 0; i < LEVELS; i++) {
            Integer count = counts[i];
            if (i <= depth) {
                counts[i] = count == null ? levels.get(i).start() : count + (i == depth ? 1 : 0);
            } else if (depth < levels.get(i).restartedBy()) {
                counts[i] = null;
            }
        }
        Level level = levels.get(depth);
        if (!level.style().equals("bullet")) {
            story.span(level.format().over(mark), label(levels, level, counts));
        } else if (Text.narrow(level.template()).strip().equals("-")) {
            story.dashBullet();
        }
    }

    private static Span label(List<Level> levels, Level level, @Nullable Integer[] counts) {
        if (level.template().length() > MAX_TEMPLATE) {
            return Span.unreadable("a list number of more than " + MAX_TEMPLATE + " characters");
        }
        StringBuilder label = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(level.template());
        while (placeholder.find()) {
            int depth = Integer.parseInt(placeholder.group(1)) - 1;
            String style = levels.get(depth).style();
            boolean inDigits = level.isAllDecimal() && !style.equals("decimalZero");
            int count =
                    Objects.requireNonNullElse(counts[depth], levels.get(depth).start());
            Optional<String> number = spell(count, inDigits ? "decimal" : style);
            if (number.isEmpty()) {
                return Span.unreadable("a list number in the style " + Phrases.quote(style));
            }
            placeholder.appendReplacement(label, number.get());
        }
        return SymbolFont.read(
                Objects.requireNonNullElse(level.format().font(), ""),
                placeholder.appendTail(label).toString());
    }

    private static Optional<String> spell(int count, String style) {
        boolean canSpell = count > 0 && count <= MAX_SPELLED;
        return Optional.ofNullable(
                switch (style) {
                    case "decimal" -> String.valueOf(count);
                    case "decimalZero" -> (count < 10 ? "0" : "") + count;
                    case "none" -> "";
                    case "upperLetter" -> canSpell ? letters(count) : null;
                    case "lowerLetter" -> canSpell ? letters(count).toLowerCase(Locale.ROOT) : null;
                    case "upperRoman" -> canSpell ? roman(count) : null;
                    case "lowerRoman" -> canSpell ? roman(count).toLowerCase(Locale.ROOT) : null;
                    default -> null;
                });
    }

    /** After Z come AA and BB. */
    private static String letters(int count) {
        return Character.toString('A' + (count - 1) % LETTERS).repeat((count - 1) / LETTERS + 1);
    }

    private static String roman(int count) {
        StringBuilder roman = new StringBuilder();
        int rest = count;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            roman.append(ROMAN.get(i).repeat(rest / ROMAN_VALUES[i]));
            rest %= ROMAN_VALUES[i];
        }
        return roman.toString();
    }

    private @Nullable Integer[] counts(String list) {
        return countsByList.computeIfAbsent(list, first -> new Integer[LEVELS]);
    }
}
