package dev.spectable.core.read.markup;

import dev.spectable.core.model.document.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;

/** The numbers that an ordered list prints before its items. */
final class ListMarkers {
    private static final int LETTERS = 26;
    private static final List<String> ROMAN_UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
    private static final int MAX_ROMAN = 39;

    private final String type;
    private final int step;
    private long number;

    ListMarkers(Element list, Map<String, String> style) {
        String styled = style.getOrDefault("list-style-type", style.getOrDefault("list-style", ""));
        type = styled.isEmpty() ? list.attr("type") : styled.replaceAll(" ?(?:in|out)side ?", "");
        step = list.hasAttr("reversed") ? -1 : 1;
        number = attribute(list, "start", step < 0 ? list.childrenSize() : 1);
    }

    Span next(Element item) {
        long value = attribute(item, "value", number);
        number = value + step;
        return switch (type) {
            case "none", "disc", "circle", "square" -> Span.of(Span.Kind.TEXT, "");
            case "", "1", "decimal" -> marker(String.valueOf(value));
            case "a", "lower-alpha", "lower-latin" -> marker(letter(value));
            case "A", "upper-alpha", "upper-latin" -> marker(letter(value).toUpperCase(Locale.ROOT));
            case "i", "lower-roman" -> marker(roman(value));
            case "I", "upper-roman" -> marker(roman(value).toUpperCase(Locale.ROOT));
            default -> marker("");
        };
    }

    private static Span marker(String label) {
        return label.isEmpty()
                ? Span.unreadable("a list whose numbering is not understood")
                : Span.of(Span.Kind.TEXT, label + ". ");
    }

    private static String letter(long value) {
        return value < 1 || value > LETTERS ? "" : Character.toString((int) ('a' + value - 1));
    }

    private static String roman(long value) {
        return value < 1 || value > MAX_ROMAN ? "" : "x".repeat((int) value / 10) + ROMAN_UNITS.get((int) value % 10);
    }

    private static long attribute(Element element, String name, long otherwise) {
        String value = element.attr(name).strip();
        return value.matches("[-+]?\\d{1,9}") ? Long.parseLong(value) : otherwise;
    }
}
