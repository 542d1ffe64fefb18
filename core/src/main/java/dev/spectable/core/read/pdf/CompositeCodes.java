package dev.spectable.core.read.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.*;
import org.jspecify.annotations.Nullable;

/** The codes of a Type 0 font: one to four bytes each, which stand for the number of a glyph. */
final class CompositeCodes implements Typeface.Codes {
    private static final Set<String> COLLECTIONS = Set.of("Japan1", "GB1", "CNS1", "Korea1");

    private record Widths(int last, double width) {}

    /** Null where each two bytes are the glyph's number. */
    private final @Nullable CMap encoding;

    private final String collection;
    private final double defaultWidth;
    private final NavigableMap<Integer, Widths> widths = new TreeMap<>();
    private @Nullable CMap collectionText;

    CompositeCodes(COSDictionary font, Streams streams) throws IOException {
        COSBase map = font.getDictionaryObject(COSName.ENCODING);
        if (map instanceof COSName name) {
            encoding = name.getName().startsWith("Identity") ? null : predefined(name.getName());
        } else {
            encoding = Typeface.parse(streams.unpack(map));
        }
        List<COSBase> descendants = Streams.itemsOf(font.getDictionaryObject(COSName.DESCENDANT_FONTS));
        if (descendants.isEmpty() || !(descendants.get(0) instanceof COSDictionary glyphs)) {
            throw new IOException("a font is missing");
        }
        collection = Streams.child(glyphs, "CIDSystemInfo").getString(COSName.ORDERING, "");
        defaultWidth = glyphs.getFloat(COSName.DW, 1000);
        readWidths(Streams.itemsOf(glyphs.getDictionaryObject(COSName.W)));
    }

    @Override
    public int length(byte[] string, int at) {
        int left = string.length - at;
        if (encoding == null) {
            return Math.min(2, left);
        }
        ByteArrayInputStream rest = new ByteArrayInputStream(string, at, left);
        try {
            encoding.readCode(rest);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Math.max(1, left - rest.available());
    }

    @Override
    public double width(int code, int length) {
        int glyph = glyph(code, length);
        Map.Entry<Integer, Widths> entry = widths.floorEntry(glyph);
        return (entry != null && glyph <= entry.getValue().last()
                        ? entry.getValue().width()
                        : defaultWidth)
                / 1000;
    }

    @Override
    public @Nullable String text(int code, int length) {
        if (collectionText == null && COLLECTIONS.contains(collection)) {
            collectionText = predefined("Adobe-" + collection + "-UCS2");
        }
        return collectionText == null ? null : collectionText.toUnicode(glyph(code, length), 2);
    }

    private int glyph(int code, int length) {
        return encoding == null ? code : encoding.toCID(code, length);
    }

    private void readWidths(List<COSBase> items) {
        int at = 0;
        while (at + 1 < items.size() && items.get(at) instanceof COSNumber first) {
            if (items.get(at + 1) instanceof COSNumber last && at + 2 < items.size()) {
                widths.put(first.intValue(), new Widths(last.intValue(), Streams.numbersOf(items.get(at + 2))[0]));
                at += 3;
            } else {
                int glyph = first.intValue();
                for (double width : Streams.numbersOf(items.get(at + 1))) {
                    widths.put(glyph, new Widths(glyph, width));
                    glyph++;
                }
                at += 2;
            }
        }
    }

    private static @Nullable CMap predefined(String name) {
        try {
            return name.matches("[\\w-]+") ? new CMapParser().parsePredefined(name) : null;
        } catch (IOException unknown) {
            return null;
        }
    }
}
