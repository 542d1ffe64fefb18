package dev.spectable.core.read.doc;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.model.StyleDescription;
import org.apache.poi.hwpf.model.StyleSheet;

/** The styles and fonts of a .doc, each style with what it inherits. */
final class DocStyles {
    private record Style(RunFormat format, ParagraphMark paragraph) {}

    private static final Style NONE = new Style(RunFormat.NONE, new ParagraphMark());

    private final String file;
    private final StyleSheet sheet;
    private final List<String> fonts;
    private final SymbolFonts symbolFonts = new SymbolFonts();
    private final Map<Integer, Style> styles = new HashMap<>();
    private int depth;

    DocStyles(String file, HWPFDocument document) {
        this.file = file;
        this.sheet = document.getStyleSheet();
        this.fonts = Arrays.stream(document.getFontTable().getFontNames())
                .map(font -> font.getMainFontName())
                .toList();
    }

    RunFormat format(int style) {
        return style(style).format();
    }

    ParagraphMark paragraph(int style) {
        return style(style).paragraph().inherited();
    }

    String font(int number) {
        return number < fonts.size() ? fonts.get(number) : "";
    }

    String symbolicFont(int number) {
        return symbolFonts.nameIfSymbolic(font(number));
    }

    private Style style(int number) {
        Style known = styles.get(number);
        StyleDescription stored =
                known != null || number >= sheet.numStyles() ? null : sheet.getStyleDescription(number);
        if (stored == null) {
            return known != null ? known : NONE;
        }
        Limit.NESTING.check(++depth, file);
        styles.put(number, NONE);
        Style base = style(stored.getBaseStyle());
        RunFormat format = new CharacterProperties(Property.list(stored.getCHPX(), 0), base.format(), this).format;
        ParagraphMark paragraph = base.paragraph().inherited();
        Property.list(stored.getPAPX(), Short.BYTES).forEach(paragraph::apply);
        Style style = new Style(format.inStyleNamed(stored.getName()), paragraph);
        styles.put(number, style);
        depth--;
        return style;
    }
}
