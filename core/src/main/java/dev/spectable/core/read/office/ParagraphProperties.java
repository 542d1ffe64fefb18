package dev.spectable.core.read.office;

import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code pPr} of a paragraph or a style. What it leaves open is null. */
final class ParagraphProperties {
    private static final Set<String> HARMLESS = WordMarkup.names("keepNext keepLines pageBreakBefore framePr"
            + " widowControl suppressLineNumbers pBdr tabs suppressAutoHyphens kinsoku wordWrap overflowPunct"
            + " topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid spacing ind contextualSpacing"
            + " mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap divId cnfStyle sectPr"
            + " pPrChange collapsed");

    private static final int BODY_TEXT_LEVEL = 9;

    String style = "";
    RunProperties mark = new RunProperties();

    /** What the paragraph says about all text in it. */
    RunFormat format = RunFormat.NONE;

    @Nullable
    String list;

    @Nullable
    Integer listLevel;

    @Nullable
    Boolean isHeading;

    static ParagraphProperties read(Xml xml, SymbolFonts fonts) {
        ParagraphProperties properties = new ParagraphProperties();
        xml.forEachChild(name -> properties.add(name, xml, fonts));
        return properties;
    }

    /** Takes what is still open from a style. */
    void inherit(ParagraphProperties base) {
        format = format.over(base.format);
        list = list == null ? base.list : list;
        listLevel = listLevel == null ? base.listLevel : listLevel;
        isHeading = isHeading == null ? base.isHeading : isHeading;
    }

    private void add(String name, Xml xml, SymbolFonts fonts) {
        switch (name) {
            case "pStyle" -> style = WordMarkup.value(xml);
            case "rPr" -> mark = RunProperties.read(xml, fonts);
            case "outlineLvl" -> isHeading = WordMarkup.number(WordMarkup.value(xml), 0) < BODY_TEXT_LEVEL;
            case "shd" -> format = WordMarkup.isShaded(xml) ? format.with(RunFormat.Flag.SHADED, true) : format;
            case "numPr" ->
                xml.forEachChild(part -> {
                    if (part.equals("numId")) {
                        list = WordMarkup.value(xml);
                    } else if (part.equals("ilvl")) {
                        listLevel = WordMarkup.number(WordMarkup.value(xml), 0);
                    }
                });
            default -> format = HARMLESS.contains(name) ? format : format.withUnknown(WordMarkup.unknown(name));
        }
    }
}
