package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The styles of a .docx, each with what it inherits. */
final class WordStyles {
    static final String WHOLE_TABLE = "wholeTable";

    private static final Set<String> REGIONS = WordMarkup.names(
            "wholeTable firstRow lastRow firstCol lastCol band1Horz band2Horz band1Vert band2Vert nwCell neCell swCell seCell");

    /** A paragraph, character or table style. */
    static final class Style {
        RunFormat format = RunFormat.NONE;
        ParagraphProperties paragraph = new ParagraphProperties();

        /** By the name of a region, such as {@code firstRow}. */
        final Map<String, TableLook> regions = new HashMap<>(0);

        private String basedOn = "";
        private boolean hasInherited;

        TableLook region(String name) {
            return regions.getOrDefault(name, TableLook.NONE);
        }
    }

    private final String file;
    private final SymbolFonts fonts;
    private final Map<String, Style> styles = new HashMap<>();
    private final Map<String, String> defaultsByType = new HashMap<>();
    private final Style none = new Style();
    private RunFormat defaults = RunFormat.NONE;

    WordStyles(String file, SymbolFonts fonts) {
        this.file = file;
        this.fonts = fonts;
    }

    void read(Xml xml) {
        xml.forEachChild(root -> xml.forEachChild(name -> {
            if (name.equals("style")) {
                readStyle(xml);
            } else if (name.equals("docDefaults")) {
                xml.forEach("rPr", () -> defaults = RunProperties.read(xml, fonts).format);
            }
        }));
    }

    /** The level below every style. */
    RunFormat defaults() {
        return defaults;
    }

    /** A style that is not defined is the default one of its type. */
    Style get(String type, String id) {
        Style style = styles.get(id);
        return inherited(style != null ? style : styles.getOrDefault(defaultsByType.getOrDefault(type, ""), none), 0);
    }

    /** Whether a character style leaves text shown, on its line and not struck out. */
    boolean isPlain(String id) {
        return get("character", id).format.isPlain();
    }

    private Style inherited(Style style, int depth) {
        if (!style.hasInherited) {
            Limit.NESTING.check(depth, file);
            style.hasInherited = true;
            Style base = inherited(styles.getOrDefault(style.basedOn, none), depth + 1);
            style.format = style.format.over(base.format);
            style.paragraph.inherit(base.paragraph);
            Map.copyOf(base.regions)
                    .forEach((name, look) ->
                            style.regions.put(name, style.region(name).over(look)));
        }
        return style;
    }

    private void readStyle(Xml xml) {
        Limit.DEFINITIONS.check(styles.size(), file);
        Style style = new Style();
        String id = xml.attribute("styleId");
        if (id.isEmpty()) {
            return;
        }
        styles.put(id, style);
        String isDefault = xml.attribute("default");
        if (!isDefault.isEmpty() && !WordMarkup.isOff(isDefault)) {
            defaultsByType.put(xml.attribute("type"), id);
        }
        xml.forEachChild(name -> {
            switch (name) {
                case "name" -> style.format = style.format.inStyleNamed(WordMarkup.value(xml));
                case "basedOn" -> style.basedOn = WordMarkup.value(xml);
                case "rPr" ->
                    style.format = RunProperties.read(xml, fonts).format.over(style.format);
                case "pPr" -> style.paragraph = ParagraphProperties.read(xml, fonts);
                case "tblStylePr" -> {
                    String region = xml.attribute("type");
                    if (REGIONS.contains(region)) {
                        xml.forEachChild(part -> readRegion(style, region, part, xml));
                    }
                }
                default -> readRegion(style, WHOLE_TABLE, name, xml);
            }
        });
    }

    private void readRegion(Style style, String region, String part, Xml xml) {
        if (part.equals("rPr")) {
            style.regions.put(region, style.region(region).with(RunProperties.read(xml, fonts).format));
        } else if (part.equals("tblPr") || part.equals("tcPr")) {
            xml.forEachChild(
                    property -> style.regions.put(region, style.region(region).with(property, xml)));
        }
    }
}
