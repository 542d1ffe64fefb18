package dev.spectable.core.read.office;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a cell, or a run of its text, is set.
 *
 * @param symbolFont the font's name if it prints symbols, and else empty
 */
record ExcelFont(Span.Kind kind, boolean isBold, String symbolFont) {
    static final ExcelFont PLAIN = new ExcelFont(Span.Kind.TEXT, false, "");

    /** Reads the font of a style, or the properties of a run. */
    static ExcelFont read(Xml xml, SymbolFonts fonts) {
        Map<String, String> values = new HashMap<>();
        xml.forEachChild(name -> {
            switch (name) {
                case "strike", "vertAlign", "b" -> values.put(name, xml.attribute("val"));
                case "name", "rFont" -> values.put("font", fonts.nameIfSymbolic(xml.attribute("val")));
                default -> {}
            }
        });
        Span.Kind kind = switch (values.getOrDefault("vertAlign", "")) {
            case "superscript" -> Span.Kind.RAISED;
            case "subscript" -> Span.Kind.LOWERED;
            default -> Span.Kind.TEXT;
        };
        ExcelFont font = new ExcelFont(
                isOn(values.get("strike")) ? Span.Kind.STRUCK : kind,
                isOn(values.get("b")),
                values.getOrDefault("font", ""));
        return font.equals(PLAIN) ? PLAIN : font;
    }

    private static boolean isOn(@Nullable String value) {
        return value != null && !WordMarkup.isOff(value);
    }

    Span print(String text) {
        Span printed = symbolFont.isEmpty() ? Span.of(kind, text) : SymbolFont.read(symbolFont, text);
        return printed.kind() == Span.Kind.TEXT ? Span.of(kind, printed.text()) : printed;
    }
}
