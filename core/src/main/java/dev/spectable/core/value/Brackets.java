package dev.spectable.core.value;

import java.util.ArrayList;
import java.util.List;

/** Finds its way among the brackets of a text. */
final class Brackets {
    private static final String OPENING = "([{⌊⌈⟨" + Notation.OPEN;
    private static final String CLOSING = ")]}⌋⌉⟩" + Notation.CLOSE;

    private Brackets() {}

    /** Parts a text at any of the separators that stands outside all brackets. Empty parts are kept. */
    static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += step(text.charAt(i));
            if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** Where the bracket opens that closes at {@code end}, or -1. */
    static int opening(String text, int end) {
        int kind = end < 0 ? -1 : CLOSING.indexOf(text.charAt(end));
        int depth = 0;
        for (int i = end; kind >= 0 && i >= 0; i--) {
            depth += step(text.charAt(i));
            if (depth == 0) {
                return text.charAt(i) == OPENING.charAt(kind) ? i : -1;
            }
        }
        return -1;
    }

    /** Whether one pair of round, square or curly brackets holds all of the text. */
    static boolean enclose(String text) {
        return opening(text, text.length() - 1) == 0 && "([{".indexOf(text.charAt(0)) >= 0;
    }

    /** Whether each bracket that opens is closed, and no other. */
    static boolean pairUp(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += step(text.charAt(i));
        }
        return depth == 0;
    }

    static String inside(String text) {
        return enclose(text) ? text.substring(1, text.length() - 1).strip() : text;
    }

    private static int step(char c) {
        return OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
    }
}
