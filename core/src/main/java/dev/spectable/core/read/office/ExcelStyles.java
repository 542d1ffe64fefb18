package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The number formats, fonts and borders of a workbook's cells. */
final class ExcelStyles {
    record Style(NumberFormatCode format, ExcelFont font, int borders) {}

    private static final Style PLAIN = new Style(new NumberFormatCode("General"), ExcelFont.PLAIN, 0);
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
    private static final Pattern BUILT_IN_TWO_DECIMALS = Pattern.compile("[2478]|39|4[034]");

    private final Map<String, NumberFormatCode> formats = new HashMap<>();
    private final Map<String, ExcelFont> fonts = new HashMap<>();
    private final Map<String, Integer> borders = new HashMap<>();
    private final Map<String, Style> styles = new HashMap<>();

    void read(Xml xml, String file, SymbolFonts symbolFonts) {
        xml.forEachChild(root -> xml.forEachChild(section -> {
            switch (section) {
                case "numFmts" ->
                    xml.forEach("numFmt", () -> {
                        Limit.DEFINITIONS.check(formats.size(), file);
                        formats.put(xml.attribute("numFmtId"), new NumberFormatCode(xml.attribute("formatCode")));
                    });
                case "fonts" -> readList(xml, file, fonts, () -> ExcelFont.read(xml, symbolFonts));
                case "borders" -> readList(xml, file, borders, () -> ExcelBorders.readSides(xml));
                case "cellXfs" -> readList(xml, file, styles, () -> readStyle(xml));
                default -> {}
            }
        }));
    }

    Style get(String index) {
        return styles.getOrDefault(index.isEmpty() ? "0" : index, PLAIN);
    }

    /** Cells refer to the items by their position. */
    private static <T> void readList(Xml xml, String file, Map<String, T> items, Supplier<T> item) {
        WordMarkup.forEachContent(xml, name -> {
            Limit.DEFINITIONS.check(items.size(), file);
            items.put(String.valueOf(items.size()), item.get());
        });
    }

    private Style readStyle(Xml xml) {
        return new Style(
                formats.computeIfAbsent(xml.attribute("numFmtId"), id -> new NumberFormatCode(builtIn(id))),
                fonts.getOrDefault(xml.attribute("fontId"), ExcelFont.PLAIN),
                borders.getOrDefault(xml.attribute("borderId"), 0));
    }

    private static String builtIn(String id) {
        if (BUILT_IN_DATE.matcher(id).matches()) {
            return "d";
        }
        return switch (id) {
            case "9" -> "0%";
            case "10" -> "0.00%";
            default -> BUILT_IN_TWO_DECIMALS.matcher(id).matches() ? "0.00" : "General";
        };
    }
}
