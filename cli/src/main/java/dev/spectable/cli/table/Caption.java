package dev.spectable.cli.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A caption in its two parts.
 *
 * @param number such as "Table 5.1-2a", or empty
 */
public record Caption(String number, String title) {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?s)((?i:table|tab\\.|figure) ?(?:[A-Z]{0,2}[.-]?\\d(?:[\\w.\\u2010-\\u2013-]*\\w)?|[IVX]{1,6}\\b))[\\s.:\\u2010-\\u2015-]*(.*)");

    public static Caption of(String text) {
        Matcher parts = NUMBERED.matcher(text);
        return parts.matches() ? new Caption(parts.group(1), parts.group(2)) : new Caption("", text);
    }
}
