package dev.spectable.core.value;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bounds that are printed in words. */
public final class Bounds {
    private record Wording(String sign, Pattern words) {
        Wording(String sign, String words) {
            this(sign, Pattern.compile(words, Pattern.CASE_INSENSITIVE));
        }
    }

    private static final String MORE = "(?:more|greater|larger|higher)";
    private static final String LESS = "(?:less|fewer|smaller|lower)";
    private static final List<Wording> WORDINGS = List.of(
            new Wording("≤", "(.+?) (?:or|and) (?:" + LESS + "|below|under)"),
            new Wording("≥", "(.+?) ?(?:\\+|(?:or|and) (?:" + MORE + "|above|over))"),
            new Wording("≤", "(?:up to(?: and including)?|at most|no more than|" + LESS + " than or equal to) (.+)"),
            new Wording("≥", "(?:at least|no less than|" + MORE + " than or equal to) (.+)"),
            new Wording("<", "(?:below|under|" + LESS + " than) (.+)"),
            new Wording(">", "(?:above|over|" + MORE + " than) (.+)"));

    private Bounds() {}

    /** {@code 8 or more} as {@code ≥8}, and {@code less than 8} as {@code <8}. Other text stays. */
    public static String withSigns(String text) {
        for (Wording wording : WORDINGS) {
            Matcher words = wording.words().matcher(text);
            if (words.matches()) {
                return wording.sign() + words.group(1);
            }
        }
        return text;
    }
}
