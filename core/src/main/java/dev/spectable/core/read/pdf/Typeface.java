package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.text.Text;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.*;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What the codes of one font print, and how wide. It is read from the font's dictionary, because PDFBox's font classes
 * load outlines, and search the system's fonts for those that are not embedded.
 */
final class Typeface {
    /** How the reason for a glyph of unknown meaning ends. */
    static final String UNMAPPED = "that has no Unicode map";

    private static final Pattern BOLD = Pattern.compile("(?i)bold|black|heavy|demi|cmbx|sfbx|-medi$");

    /** The codes of a kind of font. Widths are in units of the font's size. */
    interface Codes {
        /** How many bytes the code that starts here has. */
        int length(byte[] string, int at);

        double width(int code, int length);

        /** What the font's encoding says, which counts where there is no Unicode map. */
        @Nullable
        String text(int code, int length);

        /** The height of the letters in units of the font's size, which a Type 3 font may choose freely. */
        default double em() {
            return 1;
        }
    }

    /** What one code prints. */
    record Letter(Span span, double width) {}

    private final String name;
    private final boolean bold;
    private final Codes codes;
    private final @Nullable CMap toUnicode;
    private final Map<Integer, Letter> letters = new HashMap<>();

    Typeface(COSDictionary font, Streams streams) throws IOException {
        name = font.getNameAsString(COSName.BASE_FONT, "").replaceFirst("^[A-Z]{6}\\+", "");
        bold = BOLD.matcher(name).find();
        codes = COSName.TYPE0.equals(font.getCOSName(COSName.SUBTYPE))
                ? new CompositeCodes(font, streams)
                : new SimpleCodes(font, name, streams);
        toUnicode = font.getDictionaryObject(COSName.TO_UNICODE) instanceof COSStream map
                ? parse(streams.unpack(map))
                : null;
    }

    static @Nullable CMap parse(byte[] map) {
        try {
            return new CMapParser().parse(new RandomAccessReadBuffer(map));
        } catch (IOException malformed) {
            return null;
        }
    }

    boolean isBold() {
        return bold;
    }

    Codes codes() {
        return codes;
    }

    Letter letter(int code, int length) {
        Letter letter = letters.get(code);
        if (letter == null) {
            letter = new Letter(printed(code, length), codes.width(code, length));
            letters.put(code, letter);
        }
        return letter;
    }

    private Span printed(int code, int length) {
        String text = toUnicode == null ? null : toUnicode.toUnicode(code, length);
        if (text == null && toUnicode != null && length == 1) {
            text = toUnicode.toUnicode(code, 2);
        }
        if (text == null || isMeaningless(text)) {
            text = codes.text(code, length);
        }
        if (text == null || isMeaningless(text)) {
            return Span.unreadable(
                    "a character of a font " + (name.isEmpty() ? "" : "(" + Phrases.show(name) + ") ") + UNMAPPED);
        }
        if (Text.visible(text).replace('\t', ' ').equals(" ")) {
            return Span.of(Span.Kind.TEXT, " ");
        }
        char first = text.charAt(0);
        if (name.equals("OpenSymbol")) {
            return standIn(text, codes.width(code, length));
        }
        // The map of a symbol font often gives the code back: m for μ, or ü for a tick.
        boolean isOwnCode = name.contains("Symbol") ? first < 0x80 && Character.isLetter(first) : first < 0x100;
        if (isOwnCode || Character.getType(text.codePointAt(0)) == Character.PRIVATE_USE) {
            // A soft hyphen that is painted can be seen.
            return SymbolFont.read(name, text.replace((char) 0xAD, '-'));
        }
        boolean isLigature = first >= 0xFB00 && first <= 0xFB06;
        return Span.of(Span.Kind.TEXT, isLigature ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text);
    }

    /**
     * LibreOffice draws Symbol and Wingdings with OpenSymbol, and maps a glyph to the code that it stands in for. Where
     * both fonts use a code, a narrow glyph is Symbol's letter.
     */
    private static Span standIn(String text, double width) {
        char first = text.charAt(0);
        boolean isCode = (first < 0x100 && "×÷·".indexOf(first) < 0) || (first & 0xFF00) == 0xF000;
        boolean mayBeWingdings =
                isCode && SymbolFont.character("Wingdings", first).isPresent();
        boolean isLetter = (first & 0xFF) < 0x80 && width < 0.7;
        if (mayBeWingdings && !isLetter) {
            return SymbolFont.read(
                    (first & 0xFF) >= 0xFB ? "Wingdings" : "OpenSymbol", Character.toString(first | 0xF000));
        }
        return SymbolFont.read(isCode ? "Symbol" : "OpenSymbol", text);
    }

    private static boolean isMeaningless(String text) {
        return text.isEmpty() || text.chars().anyMatch(c -> (Character.isISOControl(c) && c != '\t') || c >= 0xFFFD);
    }
}
