package dev.spectable.core.read.math;

import dev.spectable.core.diagnostic.Phrases;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the runs of text in a Word equation. */
final class OmmlRun {
    /** Properties that change how characters look, but not which they are or where they stand. */
    private static final Set<String> HARMLESS = Set.of(
            "sty",
            "nor",
            "scr",
            "lit",
            "aln",
            "brk",
            "rFonts",
            "b",
            "bCs",
            "i",
            "iCs",
            "u",
            "sz",
            "szCs",
            "color",
            "shd",
            "highlight",
            "lang",
            "noProof",
            "kern",
            "spacing",
            "w",
            "snapToGrid",
            "webHidden",
            "cs",
            "ins",
            "moveTo",
            "rPrChange",
            "oMath",
            "ligatures",
            "bdr",
            "em",
            "effect",
            "shadow",
            "textOutline",
            "textFill");

    private static final Set<String> OFF = Set.of("0", "off", "false", "baseline", "none");

    private final Predicate<String> isPlainStyle;

    OmmlRun(Predicate<String> isPlainStyle) {
        this.isPlainStyle = isPlainStyle;
    }

    /**
     * Adds a run's characters.
     *
     * @param slot the element that holds the run, such as {@code sub}
     * @param aligned whether it is in an array, where an ampersand marks a point of alignment
     */
    void add(OmmlElement run, String slot, boolean aligned, EquationBuilder line) {
        OmmlElement format = new OmmlElement(
                "rPr",
                "",
                run.all("rPr").stream()
                        .flatMap(each -> each.children().stream())
                        .toList());
        if (format.isOn("vanish") || format.has("del") || format.has("moveFrom")) {
            return;
        }
        for (OmmlElement child : run.children()) {
            switch (child.name()) {
                case "t" -> text(child.value(), format, slot, aligned, line);
                case "sym" -> text(symbol(child), format, slot, false, line);
                case "br", "cr" -> line.breakLine();
                case "tab" -> line.symbols(" ");
                case "noBreakHyphen" -> line.symbols("-");
                case "ins", "moveTo" -> add(child, slot, aligned, line);
                case "rPr", "del", "moveFrom", "softHyphen", "lastRenderedPageBreak", "commentReference" -> {}
                default -> throw NotUnderstood.unknown("element", child.name());
            }
        }
    }

    private void text(String typed, OmmlElement format, String slot, boolean aligned, EquationBuilder line) {
        if (!typed.isBlank()) {
            format.children().forEach(property -> check(property, slot, typed));
        }
        String text = Glyphs.inFont(format.valueOf("rFonts", ""), typed);
        boolean upright = format.isOn("nor") || Set.of("p", "b").contains(format.valueOf("sty", "i"));
        for (String piece : aligned && !format.isOn("lit") ? text.split("(?=&)|(?<=&)", -1) : new String[] {text}) {
            if (aligned && !format.isOn("lit") && piece.equals("&")) {
                line.gap();
            } else {
                line.text(piece, upright);
            }
        }
    }

    private void check(OmmlElement property, String slot, String text) {
        String name = property.name();
        if (HARMLESS.contains(name) || OFF.contains(property.value())) {
            return;
        }
        switch (name) {
            case "strike", "dstrike" -> throw NotUnderstood.with("struck-out text");
            case "vertAlign", "position" -> {
                // Text pasted into a subscript often keeps the lowering that it had outside.
                boolean repeatsSlot = (slot.equals("sub") || slot.equals("sup"))
                        && property.value().startsWith(slot);
                boolean lowersLetters =
                        property.value().equals("subscript") && text.chars().allMatch(Character::isLetter);
                if (!repeatsSlot && !lowersLetters) {
                    throw NotUnderstood.with("text that its format raises or lowers");
                }
            }
            case "rStyle" -> {
                if (!isPlainStyle.test(property.value())) {
                    throw NotUnderstood.with("text in the style " + Phrases.quote(property.value()));
                }
            }
            default -> throw NotUnderstood.unknown("format", name);
        }
    }

    private static String symbol(OmmlElement symbol) {
        String code = symbol.valueOf("char", "");
        if (!code.matches("\\p{XDigit}{1,4}")) {
            throw NotUnderstood.unknown("character", code);
        }
        return Glyphs.inFont(symbol.value(), Character.toString(Integer.parseInt(code, 16)));
    }
}
