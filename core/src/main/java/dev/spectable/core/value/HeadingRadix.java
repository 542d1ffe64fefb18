package dev.spectable.core.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The base that a heading names for the digits below it. */
public final class HeadingRadix {
    /** "Number of octal digits" counts in decimal. */
    private static final Pattern NAMED = Pattern.compile(
            "(?i)\\b(?:(?<hex>hex|hexadecimal|base[ -]16)|(?<octal>octal|(?<=[(\\[])oct(?=[)\\]])|base[ -]8)"
                    + "|binary|(?<=[(\\[])bin(?=[)\\]])|base[ -]2)\\b(?![ -](?:digit|char|symbol|length|size))");

    private static final Pattern DECIMAL = Pattern.compile("(?i)\\b(?:dec|decimal)\\b");

    private HeadingRadix() {}

    /** 2, 8 or 16; or 0 where it names none, or decimal too. */
    public static int of(String heading) {
        Matcher named = NAMED.matcher(heading);
        if (!named.find() || DECIMAL.matcher(heading).find()) {
            return 0;
        }
        return named.group("hex") != null ? 16 : named.group("octal") != null ? 8 : 2;
    }

    /** Whether a text is nothing but digits of the radix. */
    public static boolean spells(int radix, String text) {
        return !text.isEmpty() && text.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
    }
}
