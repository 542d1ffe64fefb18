package dev.spectable.core.read.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text files. Bytes that cannot be decoded with confidence become U+FFFD, which is refused in any cell that is
 * used, so that stray bytes in a title or an unused column do no harm.
 */
final class Decoder {
    record Decoded(String text, boolean assumedWestern) {}

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern UTF8_SEQUENCE =
            Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}");

    /** Western text has few accented letters in a row; other scripts read as windows-1252 give runs of them. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\x81-\\x84\\x88\\x8B\\x8D\\x8F\\x90\\x98\\x9B\\x9D]|[\\xA1-\\xFF]{3}"
                    + "|(?<![A-Za-z])[\\xA1-\\xFF]{2}(?![A-Za-z])|[\\x80-\\x9F][\\xA1-\\xFF]");

    private Decoder() {}

    static Decoded decode(String name, byte[] bytes, String chosen, String declared) {
        Charset charset = unicodeMark(bytes);
        if (charset == null && !chosen.isEmpty()) {
            charset = forName(chosen)
                    .orElseThrow(() -> new Refusal(
                            Tag.ENCODING,
                            Phrases.quote(chosen)
                                    + " is not a character set. Use a name such as \"windows-1252\" or \"Shift_JIS\""));
        }
        if (charset == null) {
            charset = believed(declared, isUtf8(bytes));
        }
        return charset == null ? legacy(name, bytes) : new Decoded(plainText(name, new String(bytes, charset)), false);
    }

    /** Editors save a page as UTF-8 and leave its old Western or UTF-16 declaration behind. Others are meant. */
    private static @Nullable Charset believed(String declared, boolean isUtf8) {
        Charset named = forName(declared)
                .filter(charset -> !charset.name().startsWith("UTF-16"))
                .orElse(null);
        if (named == null) {
            return isUtf8 ? UTF_8 : null;
        }
        boolean western = Set.of(WESTERN, StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII)
                .contains(named);
        return !western ? named : isUtf8 ? UTF_8 : WESTERN;
    }

    private static Decoded legacy(String name, byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (NOT_WESTERN.matcher(raw).find()) {
            return new Decoded(plainText(name, new String(bytes, StandardCharsets.US_ASCII)), false);
        }
        boolean western = !UTF8_SEQUENCE.matcher(raw).find();
        return new Decoded(plainText(name, new String(bytes, western ? WESTERN : UTF_8)), western);
    }

    private static String plainText(String name, String text) {
        if (text.startsWith("PK\3\4")
                || text.startsWith("%PDF")
                || text.chars().limit(1000).filter(c -> c == 0).count() > 8) {
            throw new Refusal(
                    Tag.FILE,
                    name + " is not a text file. Give it the extension of its real format, or save it as text");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** From a byte-order mark, or from the zero bytes that UTF-16 gives ASCII characters. */
    private static @Nullable Charset unicodeMark(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        if (start.startsWith("fffe") || start.matches("(?!00)..00(?!00)..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("feff") || start.matches("00(?!00)..00(?!00)..") ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isUtf8(byte[] bytes) {
        return !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    private static Optional<Charset> forName(String name) {
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
