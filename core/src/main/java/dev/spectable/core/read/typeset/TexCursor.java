package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over LaTeX from which {@link TexSource} has taken the comments. It counts the lines that it passes. */
final class TexCursor {
    /** Stands where a line ended without leaving a space, as after a comment. */
    static final char JOINED_LINE = '\u0001';

    private final String text;
    private final String prefix;
    private int position;
    private int counted;
    private int line;

    TexCursor(String text, Place start) {
        this.text = text;
        this.prefix = start.prefix();
        this.line = start.number();
    }

    Place place() {
        for (; counted < position; counted++) {
            line += isLineEnd(text.charAt(counted)) ? 1 : 0;
        }
        return new Place(prefix, line);
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == JOINED_LINE;
    }

    int position() {
        return position;
    }

    String between(int from, int to) {
        return text.substring(from, to);
    }

    boolean atEnd() {
        return position >= text.length();
    }

    /** A command with its backslash, or one character; at the end, the empty string. */
    String peek() {
        int end = position;
        if (!atEnd()) {
            end += Character.charCount(text.codePointAt(position));
            if (text.charAt(position) == '\\' && end < text.length() && isLetter(text.charAt(end++))) {
                while (end < text.length() && isLetter(text.charAt(end))) {
                    end++;
                }
            }
        }
        return text.substring(position, end);
    }

    String next() {
        String token = peek();
        position += token.length();
        return token;
    }

    /** Whether a token is a command of letters, after which spaces do not count. */
    static boolean isWord(String token) {
        return token.length() > 1 && token.charAt(0) == '\\' && isLetter(token.charAt(1));
    }

    void skipSpaces() {
        position = pastSpaces();
    }

    /** Passes over a character, and any spaces before it, if it comes next. */
    boolean accept(char c) {
        int at = pastSpaces();
        boolean found = at < text.length() && text.charAt(at) == c;
        position = found ? at + 1 : position;
        return found;
    }

    /** Passes over what the pattern matches here. */
    void skip(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        position = matcher.lookingAt() ? matcher.end() : position;
    }

    /** A group without its braces, or one token. */
    String argument() {
        skipSpaces();
        return accept('{') ? upTo("}") : next();
    }

    Optional<String> option() {
        return accept('[') ? Optional.of(upTo("]")) : Optional.empty();
    }

    /** Passes over arguments: a star, an option in brackets or in parentheses for each of {@code *[(}, else a group. */
    void skipArguments(String signature) {
        for (int i = 0; i < signature.length(); i++) {
            char kind = signature.charAt(i);
            if (kind == '{') {
                argument();
            } else if (accept(kind) && kind != '*') {
                upTo(kind == '[' ? "]" : ")");
            }
        }
    }

    /** The text up to a token outside all braces, which is passed over. */
    String upTo(String end) {
        int start = position;
        Place place = place();
        for (int depth = 0; !atEnd(); ) {
            String token = next();
            if (depth == 0 && token.equals(end)) {
                return text.substring(start, position - end.length());
            }
            depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
        }
        throw unclosed(place, end);
    }

    /** The rest of an environment that has begun, without its end. */
    String environmentBody(String name) {
        int start = position;
        Place place = place();
        for (int depth = 1; !atEnd(); ) {
            int before = position;
            String token = next();
            if ((token.equals("\\begin") || token.equals("\\end")) && argument().equals(name)) {
                depth += token.equals("\\end") ? -1 : 1;
                if (depth == 0) {
                    return text.substring(start, before);
                }
            }
        }
        throw unclosed(place, "\\end{" + name + "}");
    }

    private static Refusal unclosed(Place place, String end) {
        return new Refusal(
                Tag.SHAPE, place + " opens something that is never closed. Add the missing " + Phrases.show(end));
    }

    private int pastSpaces() {
        int at = position;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == JOINED_LINE)) {
            at++;
        }
        return at;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
