package dev.spectable.core.read.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a page's content into operators and their operands. PDFBox's own parser makes an object of every number, which
 * takes most of the time in a long document. Arrays and dictionaries are flattened into the operands.
 */
final class ContentLexer {
    private static final int MAX_OPERANDS = 1 << 16;
    private static final String DELIMITERS = "()<>[]{}/%";
    private static final boolean[] ENDS_WORD = new boolean[256];

    static {
        (DELIMITERS + " \t\r\n\f\0").chars().forEach(c -> ENDS_WORD[c] = true);
    }

    private final byte[] bytes;
    private int at;
    private double[] numbers = new double[16];
    private @Nullable Object[] objects = new Object[16];
    private int count;
    private byte[] text = new byte[64];

    ContentLexer(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The next operator, or the empty string at the end. */
    String next() {
        count = 0;
        while (at < bytes.length) {
            int c = bytes[at] & 0xFF;
            if ((c >= '0' && c <= '9') || c == '-' || c == '.' || c == '+') {
                push(readNumber(), null);
            } else if (!ENDS_WORD[c]) {
                String word = readWord();
                if (word.equals("ID")) {
                    skipImage();
                }
                if (word.length() < 4) {
                    return word;
                }
            } else {
                at++;
                readAfter(c);
            }
        }
        return "";
    }

    int count() {
        return count;
    }

    /** Zero for an operand that is missing or no number. */
    double number(int index) {
        return index < count ? numbers[index] : 0;
    }

    byte @Nullable [] string(int index) {
        return index >= 0 && index < count && objects[index] instanceof byte[] string ? string : null;
    }

    String name(int index) {
        return index >= 0 && index < count && objects[index] instanceof String name ? name : "";
    }

    Transform transform() {
        return new Transform(number(0), number(1), number(2), number(3), number(4), number(5));
    }

    private void readAfter(int delimiter) {
        if (delimiter == '/') {
            push(0, unescaped(readWord()));
        } else if (delimiter == '(') {
            push(0, readLiteral());
        } else if (delimiter == '<' && peek() == '<') {
            at++;
        } else if (delimiter == '<') {
            push(0, readHex());
        } else if (delimiter == '%') {
            while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
        }
    }

    private void push(double number, @Nullable Object object) {
        if (count == numbers.length) {
            if (count == MAX_OPERANDS) {
                throw new IllegalArgumentException("an operator has too many operands");
            }
            numbers = Arrays.copyOf(numbers, count * 2);
            objects = Arrays.copyOf(objects, count * 2);
        }
        numbers[count] = number;
        objects[count++] = object;
    }

    private int peek() {
        return at < bytes.length ? bytes[at] & 0xFF : -1;
    }

    private double readNumber() {
        boolean negative = false;
        for (; peek() == '-' || peek() == '+'; at++) {
            negative |= peek() == '-';
        }
        double value = 0;
        double divisor = 1;
        boolean inFraction = false;
        for (int c = peek(); (c >= '0' && c <= '9') || c == '.'; c = peek()) {
            at++;
            if (c == '.') {
                inFraction = true;
            } else if (value < 1e15 && divisor < 1e15) {
                value = value * 10 + (c - '0');
                divisor *= inFraction ? 10 : 1;
            }
        }
        return (negative ? -value : value) / divisor;
    }

    private String readWord() {
        int start = at;
        while (at < bytes.length && !ENDS_WORD[bytes[at] & 0xFF]) {
            at++;
        }
        return new String(bytes, start, at - start, ISO_8859_1);
    }

    private static String unescaped(String name) {
        if (name.indexOf('#') < 0) {
            return name;
        }
        return Pattern.compile("#(\\p{XDigit}{2})")
                .matcher(name)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private byte[] readLiteral() {
        int length = 0;
        int depth = 1;
        while (at < bytes.length) {
            int c = bytes[at++] & 0xFF;
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                break;
            }
            int code = c == '\\' ? readEscape() : c;
            if (code >= 0) {
                put(length++, code);
            }
        }
        return Arrays.copyOf(text, length);
    }

    /** Negative where the backslash only continues the line. */
    private int readEscape() {
        int c = peek();
        if (c >= '0' && c <= '7') {
            int code = 0;
            for (int digits = 0; digits < 3 && peek() >= '0' && peek() <= '7'; digits++) {
                code = code * 8 + bytes[at++] - '0';
            }
            return code;
        }
        at++;
        if (c == '\r' && peek() == '\n') {
            at++;
        }
        int letter = "nrtbf".indexOf(c);
        return c == '\r' || c == '\n' ? -1 : letter < 0 ? c : "\n\r\t\b\f".charAt(letter);
    }

    private byte[] readHex() {
        int digits = 0;
        for (; at < bytes.length && bytes[at] != '>'; at++) {
            int digit = Character.digit(bytes[at], 16);
            if (digit >= 0) {
                put(digits / 2, digits % 2 == 0 ? digit << 4 : text[digits / 2] | digit);
                digits++;
            }
        }
        return Arrays.copyOf(text, (digits + 1) / 2);
    }

    private void put(int index, int code) {
        if (index == text.length) {
            text = Arrays.copyOf(text, index * 2);
        }
        text[index] = (byte) code;
    }

    /** An inline image has no stated length. It ends at the first EI that text follows. */
    private void skipImage() {
        for (; at + 1 < bytes.length; at++) {
            if (bytes[at] == 'E' && bytes[at + 1] == 'I' && isTextFrom(at + 2)) {
                at += 2;
                return;
            }
        }
        at = bytes.length;
    }

    private boolean isTextFrom(int start) {
        for (int i = start; i < Math.min(start + 10, bytes.length); i++) {
            if (!Character.isWhitespace(bytes[i] & 0xFF) && (i == start || bytes[i] < ' ')) {
                return false;
            }
        }
        return true;
    }
}
