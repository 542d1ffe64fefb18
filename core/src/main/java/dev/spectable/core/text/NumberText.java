package dev.spectable.core.text;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The look of numbers. It tells rows from headings, and never gives a cell's value. */
public final class NumberText {
    private static final int MAX_LENGTH = 400;
    private static final Pattern LABEL = Pattern.compile("^[\\p{L} ]{0,30}# ?(?=\\d)");
    private static final Pattern TRAILING_MARK = Pattern.compile("(?<=[^\\s*^]) ?\\^?[*\\u2020\\u2021]{1,3}$");
    private static final Pattern LOOSE = Pattern.compile(
            "[-+]? ?(?:\\d[\\d.,]{0,60}+|\\.\\d{1,60}+)(?:[eE][-+]?\\d{1,3})?|[-+]?0[xX]\\p{XDigit}{1,32}");
    private static final Pattern SEVERAL_NOTES = Pattern.compile(
            "(?i)(?<=\\S)\\s?\\((?:see )?note ?\\d{1,3}(?:(?:,| and|, and|;)\\s?note ?\\d{1,3}){1,9}\\)$");
    private static final Pattern INDEX = Pattern.compile("[-+]?\\d{1,9}");

    private NumberText() {}

    /** A cell without markup, footnote marks or a label such as "Slot #". */
    public static String bare(String text) {
        if (isDigits(text)) {
            return text;
        }
        String unmarked = Text.withoutNoteMarks(Text.withoutMarkup(Text.narrow(text)));
        String plain = unmarked.endsWith(")") ? SEVERAL_NOTES.matcher(unmarked).replaceFirst("") : unmarked;
        boolean inMath = plain.length() > 2 && plain.startsWith("$") && plain.endsWith("$");
        return withoutMarks(inMath ? plain.substring(1, plain.length() - 1) : plain);
    }

    public static String withoutMarks(String text) {
        if (!Text.hasAny(text, "#*\u2020\u2021")) {
            return text;
        }
        return LABEL.matcher(TRAILING_MARK.matcher(text).replaceFirst("")).replaceFirst("");
    }

    public static boolean looksLikeOne(String text) {
        return isDigits(text)
                || (text.length() < MAX_LENGTH && LOOSE.matcher(bare(text)).matches());
    }

    /** The number of a column in a group, or of a row. */
    public static OptionalInt index(String text) {
        String bare = bare(text);
        return INDEX.matcher(bare).matches() ? OptionalInt.of(Integer.parseInt(bare)) : OptionalInt.empty();
    }

    /** The form in which a mark such as "N/A" is compared. */
    public static String marker(String text) {
        return Text.oneLine(bare(Text.clean(text))).toLowerCase(Locale.ROOT);
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
