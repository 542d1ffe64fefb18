package dev.spectable.core.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text as people write it in tables: invisible characters, kinds of dash, markup and footnote marks. */
public final class Text {
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212\\uFE63\\uFF0D]");
    private static final Pattern TAG =
            Pattern.compile("(?i)</?(?:b|i|u|p|em|strong|span|code|sub|small|br)(?:\\s[^<>]{0,200})?/?>");
    private static final Pattern LATEX_STYLE =
            Pattern.compile("\\\\(?:text[a-z]{0,6}|math[a-z]{0,6}|operatorname|left|right|rm|bf|it)\\b");
    private static final Pattern EMPHASIS =
            Pattern.compile("(?<![\\w*\\\\])(\\*{1,3}|_{1,3}|`)(?=[^\\s*_/])(.{0,200}?[^\\s*_\\\\])\\1(?![\\w*])");
    private static final Pattern NOTE_MARK = Pattern.compile(
            "(?i)[(\\[] ?(?:see )?notes?[ \\d,*]{0,20}(?:and \\d{1,3})?[)\\]]|\\(\\*{1,3}\\d{0,2}\\)|(?<=\\S )(?:see )?note ?\\d{1,3}$");
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br ?/?>");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Text() {}

    /** Removes differences that cannot be seen. */
    public static String clean(String text) {
        return visible(text).strip();
    }

    /** As {@link #clean}, but with the spaces at either end. */
    public static String visible(String text) {
        if (isAscii(text)) {
            return text;
        }
        String visible =
                INVISIBLE.matcher(ODD_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
        return Normalizer.normalize(visible, Normalizer.Form.NFC);
    }

    /** With ASCII for dashes and full-width characters. Unlike NFKC, it does not turn 10² into 102. */
    public static String narrow(String text) {
        if (isAscii(text)) {
            return text;
        }
        char[] chars = DASH.matcher(text).replaceAll("-").toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 0xFF01 && chars[i] <= 0xFF5E) {
                chars[i] = (char) (chars[i] - 0xFF01 + '!');
            }
        }
        return new String(chars);
    }

    public static String oneLine(String text) {
        boolean spaced = text.contains("  ") || hasAny(text, "\t\n\u000B\f\r");
        return (spaced ? SPACES.matcher(text).replaceAll(" ") : text).strip();
    }

    public static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(SPACES.split(text.strip(), -1));
    }

    public static String withoutMarkup(String text) {
        if (!hasAny(text, "<\\*_`")) {
            return text.strip();
        }
        String untagged = hasAny(text, "<")
                ? TAG.matcher(LINE_BREAK.matcher(text).replaceAll(" ")).replaceAll("")
                : text;
        String unstyled = hasAny(untagged, "\\") ? LATEX_STYLE.matcher(untagged).replaceAll("") : untagged;
        return EMPHASIS.matcher(unstyled).replaceAll("$2").strip();
    }

    public static String withoutNoteMarks(String text) {
        boolean mayHaveMark =
                text.contains("(*") || text.toLowerCase(Locale.ROOT).contains("note");
        return (mayHaveMark ? NOTE_MARK.matcher(text).replaceAll("") : text).strip();
    }

    /** Just the letters and digits, in lower case: the form in which headings are compared. */
    public static String letters(String text) {
        String unmarked = withoutNoteMarks(withoutMarkup(text));
        String plain = isAscii(unmarked) ? unmarked : Normalizer.normalize(unmarked, Normalizer.Form.NFKC);
        return NOT_ALPHANUMERIC.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A superscript. Unless it is plainly a footnote mark it keeps a caret, so that 2^10 never reads as 210. */
    public static String superscript(String text) {
        String mark = clean(text);
        if (mark.matches("(?i)note.{0,9}|\\d{1,2}\\)|\\(\\d{1,2}\\)")) {
            return " (NOTE " + mark.replaceAll("\\D", "") + ")";
        }
        return mark.matches("[*\\u2020\\u2021]*|(?i)\\(note.{0,9}\\)") ? text : "^" + text;
    }

    /** Most cells have no markup at all, and this spares them the patterns. */
    static boolean hasAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
