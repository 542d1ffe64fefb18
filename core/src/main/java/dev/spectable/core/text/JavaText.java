package dev.spectable.core.text;

import java.util.Locale;

/** Table text inside Java source. It is ASCII, so it survives any terminal and any source encoding. */
public final class JavaText {
    private JavaText() {}

    public static String comment(String text) {
        // Java reads a backslash and a u as an escape even in a comment.
        return "// " + ascii(text.replace("\\", "\\\\"));
    }

    public static String literal(String text) {
        return "\"" + ascii(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
    }

    private static String ascii(String text) {
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean endsLine = c == '\n' || c == '\r';
            ascii.append(
                    endsLine
                            ? " "
                            : c >= ' ' && c <= '~'
                                    ? String.valueOf(c)
                                    : String.format(Locale.ROOT, "\\u%04X", (int) c));
        }
        return ascii.toString();
    }
}
