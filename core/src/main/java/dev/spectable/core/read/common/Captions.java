package dev.spectable.core.read.common;

import dev.spectable.core.text.Text;
import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises captions. */
public final class Captions {
    private static final int MAX_LENGTH = 400;

    /** Some captions list every condition under which their table applies. */
    private static final int MAX_NUMBERED_LENGTH = 1_000;

    /** "Table 5.1-2a", "Tab. 3", "TABLE IV" or "Table 1/G.711", with any title after a sign or a capital. */
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i:table|tab\\.|tableau|tabel(?:l?[ae]|l)?|tabla)(?: ?[A-Z]{0,2}[.-]?\\d[\\w.-]*+(?:/[A-Z]\\.[\\w.]++)?"
                    + "| [IVX]{1,6}\\.?)(?: ?[:(].*| -.*| \\p{Lu}.*)?");

    private static final Pattern DASH_BEFORE_TITLE = Pattern.compile("(?<=\\w)\\u2014(?=\\p{L})");
    private static final Pattern HEADING_MARK = Pattern.compile("^#+\\s");

    private Captions() {}

    /** Whether a line is a numbered caption, as opposed to prose such as "Table 3 shows". */
    public static boolean isNumbered(String line) {
        return line.length() < MAX_NUMBERED_LENGTH
                && line.toLowerCase(Locale.ROOT).contains("tab")
                && NUMBERED.matcher(Text.narrow(withTitleApart(tidy(line)))).matches();
    }

    /** Whether anything is left of a paragraph without its markup and invisible characters. */
    static boolean hasText(String text) {
        String start = text.stripLeading();
        return !start.isEmpty()
                && (Character.isLetterOrDigit(start.charAt(0)) || !tidy(start).isEmpty());
    }

    public static String tidy(String line) {
        String start = line.substring(0, Math.min(line.length(), MAX_LENGTH));
        return Text.oneLine(
                Text.withoutMarkup(HEADING_MARK.matcher(Text.clean(start)).replaceFirst("")));
    }

    /** IEEE and ISO join number and title with a long dash, which must not pass for a part of the number. */
    public static String withTitleApart(String caption) {
        return DASH_BEFORE_TITLE.matcher(caption).replaceAll(" - ");
    }
}
