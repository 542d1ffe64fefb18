package dev.spectable.processor.corpus;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.w3c.dom.Element;

/** What a part of a Word document prints, in a notation of the test's own. */
final class PageText {
    /** An embedded object or picture, whose content this parse cannot see. */
    static final String OBJECT = "\uFFFC";

    static final String RAISED = "\u2E22";
    static final String LOWERED = "\u2E24";
    static final String LEVEL = "\u2E25";
    static final String EQUATION = "\u2063";

    private static final Map<String, String> ACCENTS = Map.of("\u0305", "bar", "\u0304", "bar", "\u0303", "tilde");

    private static final Map<String, String> SYMBOLS =
            Map.of("F0A3", "\u2264", "F0B3", "\u2265", "F044", "\u0394", "F0B1", "\u00B1", "F0B4", "\u00D7");

    private PageText() {}

    static String of(Element element) {
        String name = element.getLocalName();
        return switch (name) {
            case "del", "moveFrom", "instrText", "Fallback" -> "";
            case "t" -> element.getTextContent();
            case "object", "drawing", "pict" -> OBJECT;
            case "sym" -> SYMBOLS.getOrDefault(Dom.attribute(element, "char"), OBJECT);
            case "tab" -> " ";
            case "br", "cr" -> "\n";
            case "noBreakHyphen" -> "-";
            case "p" -> parts(element, "") + "\n";
            case "r" -> run(element);
            case "oMath" -> EQUATION + parts(element, "");
            case "f" ->
                "(" + part(element, "num") + (Dom.value(element, "fPr/type").equals(Optional.of("noBar")) ? ";" : ")/(")
                        + part(element, "den") + ")";
            case "bar" -> "bar(" + parts(element, "") + ")";
            case "acc" ->
                ACCENTS.getOrDefault(Dom.value(element, "accPr/chr").orElse(""), "hat") + "(" + parts(element, "")
                        + ")";
            case "nary" ->
                (Dom.value(element, "naryPr/chr").equals(Optional.of("\u2211")) ? "sum" : "?") + parts(element, "");
            case "rad" -> "sqrt(" + part(element, "e") + ")";
            case "sup" -> "^(" + parts(element, "") + ")";
            case "sub" -> "_(" + parts(element, "") + ")";
            case "d" -> fenced(element);
            case "m" -> "[" + parts(element, ";") + "]";
            case "mr" -> parts(element, ",");
            case "eqArr" -> parts(element, ";");
            default -> name.endsWith("Pr") ? "" : parts(element, "");
        };
    }

    /** One script for each stretch of runs that are set alike. */
    static String tidy(String text) {
        String joined = text.replaceAll("[\\u00AD\\u200B\\u200E\\u200F\\uFEFF]", "")
                .replaceAll("[\\p{Zs}\\t]+", " ")
                .replaceAll("[\\u2010-\\u2015\\u2212]", "-");
        for (String start : List.of(RAISED, LOWERED)) {
            String pair = "(" + start + "[^" + LEVEL + "]*)" + LEVEL + start;
            for (String last = ""; !last.equals(joined); ) {
                last = joined;
                joined = joined.replaceAll(pair, "$1");
            }
        }
        return joined.replaceAll(" ?\n[ \n]*", "\n").strip();
    }

    private static String run(Element run) {
        if (Dom.isOn(run, "rPr/vanish")) {
            return "";
        }
        String text = parts(run, "")
                .chars()
                .mapToObj(c -> SYMBOLS.getOrDefault(String.format("%04X", c), Character.toString(c)))
                .collect(joining());
        boolean inSymbolFont = Dom.find(run, "rPr/rFonts")
                .filter(fonts -> Dom.attribute(fonts, "ascii").equals("Symbol"))
                .isPresent();
        if (text.chars().anyMatch(c -> (c >= 0xF020 && c <= 0xF0FF) || (inSymbolFont && Character.isLetter(c)))) {
            return OBJECT;
        }
        String position = text.isBlank() || text.contains(OBJECT)
                ? ""
                : Dom.value(run, "rPr/vertAlign").orElse("");
        return switch (position) {
            case "superscript" -> RAISED + text + LEVEL;
            case "subscript" -> LOWERED + text + LEVEL;
            default -> text;
        };
    }

    private static String fenced(Element fence) {
        String open = Dom.value(fence, "dPr/begChr").orElse("(");
        String inside = parts(fence, Dom.value(fence, "dPr/sepChr").orElse("|"));
        return switch (open) {
            case "\u230A" -> "floor(" + inside + ")";
            case "\u2308" -> "ceil(" + inside + ")";
            default -> open + inside + Dom.value(fence, "dPr/endChr").orElse(")");
        };
    }

    private static String part(Element parent, String name) {
        return Dom.find(parent, name).map(PageText::of).orElse("");
    }

    private static String parts(Element parent, String separator) {
        return Dom.children(parent).stream()
                .filter(child -> !child.getLocalName().endsWith("Pr"))
                .map(PageText::of)
                .collect(joining(separator));
    }
}
