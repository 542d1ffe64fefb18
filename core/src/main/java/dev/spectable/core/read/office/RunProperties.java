package dev.spectable.core.read.office;

import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.RunFormat.Flag;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code rPr} of a run, a style or a paragraph's mark. */
final class RunProperties {
    private static final Set<String> HARMLESS = WordMarkup.names("lang noProof i iCs bCs szCs kern spacing w"
            + " smallCaps outline shadow emboss imprint snapToGrid webHidden specVanish effect bdr fitText rtl cs"
            + " oMath ins moveTo rPrChange glow reflection textOutline scene3d props3d ligatures numForm"
            + " numSpacing stylisticSets cntxtAlts");

    RunFormat format = RunFormat.NONE;
    String style = "";
    boolean isDeleted;

    static RunProperties read(Xml xml, SymbolFonts fonts) {
        RunProperties properties = new RunProperties();
        xml.forEachChild(name -> properties.format = properties.with(name, xml, fonts));
        return properties;
    }

    private RunFormat with(String name, Xml xml, SymbolFonts fonts) {
        if (HARMLESS.contains(name)) {
            return format;
        }
        String value = WordMarkup.value(xml);
        boolean isOn = !WordMarkup.isOff(value);
        return switch (name) {
            case "b" -> format.with(Flag.BOLD, isOn);
            case "u" -> format.with(Flag.UNDERLINED, isOn && !value.equals("none"));
            case "caps" -> format.with(Flag.CAPS, isOn);
            case "strike" -> format.with(Flag.STRUCK, isOn);
            case "dstrike" -> format.with(Flag.DOUBLY_STRUCK, isOn);
            case "vanish" -> format.with(Flag.HIDDEN, isOn);
            case "vertAlign" ->
                format.with(Flag.RAISED, value.equals("superscript")).with(Flag.LOWERED, value.equals("subscript"));
            case "position" -> format.withPosition(WordMarkup.number(value, Short.MAX_VALUE));
            case "sz" -> format.withSize(WordMarkup.number(value, 0));
            case "color" -> format.with(Flag.WHITE, value.equalsIgnoreCase("FFFFFF"));
            case "textFill" -> {
                boolean[] isHollow = {false};
                xml.forEach("noFill", () -> isHollow[0] = true);
                yield isHollow[0] ? format.withUnknown("text with no fill, which the page may not show") : format;
            }
            case "shd" -> WordMarkup.isShaded(xml) ? format.with(Flag.SHADED, true) : format;
            case "highlight" -> value.equals("none") || value.equals("white") ? format : format.with(Flag.SHADED, true);
            case "rFonts" ->
                format.withFonts(font(xml, "ascii", "asciiTheme", fonts), font(xml, "hAnsi", "hAnsiTheme", fonts));
            case "em" -> value.equals("none") ? format : format.withUnknown(RunFormat.DOTTED);
            case "eastAsianLayout" ->
                xml.attribute("combine").isEmpty() ? format : format.withUnknown(RunFormat.STACKED);
            case "rStyle" -> {
                style = value;
                yield format;
            }
            case "del", "moveFrom" -> {
                isDeleted = true;
                yield format;
            }
            default -> format.withUnknown(WordMarkup.unknown(name));
        };
    }

    private static @Nullable String font(Xml xml, String named, String themed, SymbolFonts fonts) {
        if (!xml.attribute(themed).isEmpty()) {
            return "";
        }
        String font = xml.attribute(named);
        return font.isEmpty() ? null : fonts.nameIfSymbolic(font);
    }
}
