package dev.spectable.core.model.document;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.text.Text;
import java.util.List;

/** Writes a cell's spans as one text, in which the digits of two spans or lines stay apart. */
final class ShownText {
    private ShownText() {}

    static String of(List<Line> lines) {
        return lines.stream().map(ShownText::line).collect(joining("\n"));
    }

    private static String line(Line line) {
        StringBuilder text = new StringBuilder();
        List<Span> spans = line.spans();
        for (int i = 0; i < spans.size(); i++) {
            boolean digitBefore = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
            boolean digitAfter = i + 1 < spans.size() && needsParting(spans.get(i), spans.get(i + 1));
            text.append(span(spans.get(i), digitBefore, digitAfter));
        }
        return text.toString().strip();
    }

    /** The caret of a raised digit already parts it from a subscript, as in "NID^0". */
    private static boolean needsParting(Span span, Span next) {
        return startsWithDigit(next.text()) && !(span.kind() == Span.Kind.LOWERED && next.kind() == Span.Kind.RAISED);
    }

    private static String span(Span span, boolean digitBefore, boolean digitAfter) {
        String text = span.text();
        String enclosed = digitAfter ? "(" + text + ")" : text;
        return switch (span.kind()) {
            case TEXT, VERBATIM -> text;
            case RAISED -> Text.superscript(enclosed);
            case LOWERED -> digitBefore || digitAfter ? "_" + enclosed : text;
            case STRUCK -> "~~" + text + "~~";
            case NOTE_MARK -> " (NOTE " + text.replaceAll("\\D", "") + ")";
            case EQUATION -> (digitBefore && startsWithDigit(text)) || digitAfter ? "(" + text + ")" : text;
            case UNREADABLE -> String.valueOf(Cell.OBJECT);
        };
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }
}
