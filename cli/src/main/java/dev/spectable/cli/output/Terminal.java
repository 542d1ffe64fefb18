package dev.spectable.cli.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Standard output and standard error.
 *
 * @param colour whether the output is a terminal
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean colour) {
    /** What a terminal would act on: controls, and the marks that reorder text or break lines. */
    private static final Pattern ACTIVE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

    /** A style of text. */
    public enum Colour {
        BOLD(1),
        RED(31),
        GREEN(32),
        YELLOW(33);

        private final int code;

        Colour(int code) {
            this.code = code;
        }
    }

    /** The text with each active character spelled out. Newlines and tabs stay. */
    public static String inert(String text) {
        return ACTIVE.matcher(text.replace("\r\n", "\n"))
                .replaceAll(active -> String.format(
                        Locale.ROOT, "<U+%04X>", (int) active.group().charAt(0)));
    }

    /** As {@link #inert}, on one line. */
    public static String visible(String text) {
        return inert(text).replace("\n", "\\n").replace("\t", "\\t");
    }

    /** The text on one line, in colour where there is any. */
    public String paint(Colour style, String text) {
        return colour ? "\u001B[" + style.code + "m" + visible(text) + "\u001B[0m" : visible(text);
    }

    public void error(String message) {
        tell("error: " + message);
    }

    public void warning(String message) {
        tell("warning: " + message);
    }

    public void note(String message) {
        tell("note: " + message);
    }

    public void progress(String message) {
        tell(message);
    }

    private void tell(String line) {
        out.flush();
        err.println(inert(line));
        err.flush();
    }
}
