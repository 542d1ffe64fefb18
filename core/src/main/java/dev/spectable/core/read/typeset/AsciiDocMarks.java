package dev.spectable.core.read.typeset;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.document.Span.Kind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pairs AsciiDoc's marks of formatting, and puts a private-use character for where each style starts and ends. */
final class AsciiDocMarks {
    private static final char FIRST_CODE = '\uE000';

    private static final List<Kind> STYLES = List.of(Kind.values());

    /** The longer marks come first. Those of one character, but for the last two, work only around whole words. */
    private static final List<String> MARKS = List.of("**", "*", "``", "`", "__", "_", "##", "#", "^", "~");

    private static final Pattern CURVED_QUOTES = Pattern.compile("(?<![\\w`])\"`([^`]++)`\"(?!\\w)");
    private static final Pattern ROLE = Pattern.compile("\\[([^\\[\\]]++)]$");
    private static final Pattern HARMLESS_ROLE = Pattern.compile("(?:\\.?(?:underline|small|big|nowrap|nobreak"
            + "|red|green|blue|gray|black|navy|maroon|purple|teal)|#[\\w:-]++)++");

    private AsciiDocMarks() {}

    static String paired(String source) {
        String text = CURVED_QUOTES.matcher(source).replaceAll("“$1”");
        for (String mark : MARKS) {
            text = text.contains(mark) ? paired(text, mark) : text;
        }
        return text;
    }

    /** Starts or ends the style that a character stands for, and tells whether it stands for one. */
    static boolean apply(char c, StyledText text) {
        int code = c - FIRST_CODE;
        if (code < 0 || code >= 2 * STYLES.size()) {
            return false;
        }
        Kind kind = STYLES.get(code / 2);
        if (kind == Kind.UNREADABLE) {
            text.add(Span.unreadable("formatting that may hide or join text"));
        } else if (code % 2 == 0) {
            text.start(kind);
        } else {
            text.end(kind);
        }
        return true;
    }

    private static String paired(String text, String mark) {
        StringBuilder marked = new StringBuilder();
        int from = 0;
        int close = -1;
        for (int open = text.indexOf(mark); open >= 0; open = text.indexOf(mark, Math.max(from, open + 1))) {
            if (!opens(text, open, mark)) {
                continue;
            }
            close = close > open + mark.length() ? close : closing(text, open + mark.length() + 1, mark);
            if (close < 0) {
                break;
            }
            String inside = text.substring(open + mark.length(), close);
            if (!isScript(mark) || !inside.contains(" ")) {
                String before = text.substring(from, open);
                from = close + mark.length();
                // The powers in 2**3 + 2**4 would print as 23 + 24.
                boolean joinsDigits = !isScript(mark)
                        && ((isDigit(text, open - 1) && isDigit(inside, 0))
                                || (isDigit(inside, inside.length() - 1) && isDigit(text, from)));
                marked.append(styled(before, mark, inside, joinsDigits ? Kind.UNREADABLE : kind(mark)));
            }
        }
        return marked.append(text, from, text.length()).toString();
    }

    private static String styled(String before, String mark, String inside, Kind usual) {
        if (before.endsWith("\\")) {
            return before.substring(0, before.length() - 1) + mark + inside + mark;
        }
        Matcher role = ROLE.matcher(before);
        if (!before.endsWith("]") || !role.find()) {
            return before + enclosed(inside, usual);
        }
        // In x[1]^2^ the brackets are meant to print, though AsciiDoc takes them for a role.
        Kind ofRole = role.group(1).matches("\\.?line-through")
                ? Kind.STRUCK
                : HARMLESS_ROLE.matcher(role.group(1)).matches() ? Kind.TEXT : Kind.UNREADABLE;
        return before.substring(0, role.start()) + enclosed(enclosed(inside, usual), ofRole);
    }

    private static String enclosed(String text, Kind kind) {
        char start = (char) (FIRST_CODE + 2 * STYLES.indexOf(kind));
        return start + text + (char) (start + 1);
    }

    private static Kind kind(String mark) {
        return switch (mark.charAt(0)) {
            case '`' -> Kind.VERBATIM;
            case '^' -> Kind.RAISED;
            case '~' -> Kind.LOWERED;
            default -> Kind.TEXT;
        };
    }

    private static boolean opens(String text, int at, String mark) {
        if (!needsWholeWords(mark)) {
            return true;
        }
        boolean afterWord = at > 0 && (isWord(text.charAt(at - 1)) || ";:}<>&".indexOf(text.charAt(at - 1)) >= 0);
        return !afterWord && at + 1 < text.length() && text.charAt(at + 1) != ' ';
    }

    private static int closing(String text, int from, String mark) {
        int at = text.indexOf(mark, from);
        while (at >= 0
                && needsWholeWords(mark)
                && (text.charAt(at - 1) == ' ' || (at + 1 < text.length() && isWord(text.charAt(at + 1))))) {
            at = text.indexOf(mark, at + 1);
        }
        return at;
    }

    private static boolean needsWholeWords(String mark) {
        return mark.length() == 1 && !isScript(mark);
    }

    private static boolean isScript(String mark) {
        return mark.equals("^") || mark.equals("~");
    }

    private static boolean isWord(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && Character.isDigit(text.charAt(at));
    }
}
