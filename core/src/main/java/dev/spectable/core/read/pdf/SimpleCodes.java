package dev.spectable.core.read.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.cff.CFFType1Font;
import org.apache.pdfbox.cos.*;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.*;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.jspecify.annotations.Nullable;

/** The codes of a Type 1, TrueType or Type 3 font: one byte each, which stands for the name of a glyph. */
final class SimpleCodes implements Typeface.Codes {
    private static final Pattern TYPE_1_ENTRY = Pattern.compile("dup (\\d{1,3}) ?/([\\w.]{1,60}) put");
    private static final int SYMBOLIC_FLAG = 4;

    private final COSDictionary font;
    private final COSDictionary descriptor;
    private final String name;
    private final Streams streams;
    private final double[] widths;
    private final double unit;
    private final double em;
    private final boolean isType3;
    private @Nullable Map<Integer, String> glyphNames;

    SimpleCodes(COSDictionary font, String name, Streams streams) {
        this.font = font;
        this.name = name;
        this.streams = streams;
        descriptor = Streams.child(font, "FontDescriptor");
        widths = Streams.numbersOf(font.getDictionaryObject(COSName.WIDTHS));
        double[] matrix = Streams.numbersOf(font.getDictionaryObject(COSName.FONT_MATRIX));
        isType3 = COSName.TYPE3.equals(font.getCOSName(COSName.SUBTYPE));
        unit = isType3 && matrix.length > 0 ? matrix[0] : 0.001;
        double usual = Math.abs(unit)
                * Arrays.stream(widths).filter(width -> width > 0).average().orElse(0);
        em = isType3 && usual > 0 && (usual < 0.15 || usual > 1.3) ? usual / 0.55 : 1;
    }

    @Override
    public int length(byte[] string, int at) {
        return 1;
    }

    @Override
    public double em() {
        return em;
    }

    @Override
    public double width(int code, int length) {
        int index = code - font.getInt(COSName.FIRST_CHAR, 0);
        if (index >= 0 && index < widths.length) {
            return widths[index] * unit;
        }
        FontMetrics standard = widths.length == 0 ? Standard14Fonts.getAFM(name) : null;
        if (standard == null) {
            return descriptor.getFloat(COSName.MISSING_WIDTH, 0) * unit;
        }
        String glyph = glyphNames().getOrDefault(code, "");
        return standard.getCharacterWidth(
                        glyph.equals("nbspace") ? "space" : glyph.equals("sfthyphen") ? "hyphen" : glyph)
                * unit;
    }

    @Override
    public @Nullable String text(int code, int length) {
        String glyph = glyphNames().get(code);
        if (glyph == null) {
            return null;
        }
        return name.contains("Dingbats")
                ? GlyphList.getZapfDingbats().toUnicode(glyph)
                : GlyphList.getAdobeGlyphList().toUnicode(glyph);
    }

    private Map<Integer, String> glyphNames() {
        if (glyphNames == null) {
            COSDictionary changes = Streams.child(font, "Encoding");
            COSName base = font.getDictionaryObject(COSName.ENCODING) instanceof COSName named
                    ? named
                    : changes.getCOSName(COSName.BASE_ENCODING);
            Encoding known = base == null ? null : Encoding.getInstance(base);
            boolean isStandardSymbol = name.equals("Symbol") || name.equals("ZapfDingbats");
            glyphNames = new HashMap<>(known == null || isStandardSymbol ? builtIn() : known.getCodeToNameMap());
            int code = 0;
            for (COSBase item : Streams.itemsOf(changes.getDictionaryObject(COSName.DIFFERENCES))) {
                if (item instanceof COSNumber number) {
                    code = number.intValue();
                } else if (item instanceof COSName glyph) {
                    glyphNames.put(code++, glyph.getName());
                }
            }
        }
        return glyphNames;
    }

    private Map<Integer, String> builtIn() {
        try {
            if (descriptor.containsKey(COSName.FONT_FILE)) {
                return ofType1(
                        new String(streams.unpack(descriptor.getDictionaryObject(COSName.FONT_FILE)), ISO_8859_1));
            }
            if (descriptor.containsKey(COSName.FONT_FILE3)) {
                byte[] program = streams.unpack(descriptor.getDictionaryObject(COSName.FONT_FILE3));
                return new CFFParser()
                                        .parse(new RandomAccessReadBuffer(program))
                                        .get(0)
                                instanceof CFFType1Font compact
                        ? compact.getEncoding().getCodeToNameMap()
                        : Map.of();
            }
        } catch (IOException unreadableProgram) {
            return Map.of();
        }
        if (isType3 || descriptor.containsKey(COSName.FONT_FILE2)) {
            return Map.of();
        }
        if (name.startsWith("Symbol")) {
            return SymbolEncoding.INSTANCE.getCodeToNameMap();
        }
        if (name.equals("ZapfDingbats")) {
            return ZapfDingbatsEncoding.INSTANCE.getCodeToNameMap();
        }
        boolean isSymbolic = (descriptor.getInt(COSName.FLAGS, 0) & SYMBOLIC_FLAG) != 0;
        return isSymbolic ? Map.of() : StandardEncoding.INSTANCE.getCodeToNameMap();
    }

    private static Map<Integer, String> ofType1(String program) {
        if (program.contains("/Encoding StandardEncoding")) {
            return StandardEncoding.INSTANCE.getCodeToNameMap();
        }
        Map<Integer, String> names = new HashMap<>();
        TYPE_1_ENTRY
                .matcher(program)
                .results()
                .forEach(entry -> names.put(Integer.valueOf(entry.group(1)), entry.group(2)));
        return names;
    }
}
