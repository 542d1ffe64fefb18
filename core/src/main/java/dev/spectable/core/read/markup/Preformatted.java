package dev.spectable.core.read.markup;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** The text of a page's {@code pre} elements, each line where the file has it. */
final class Preformatted {
    private Preformatted() {}

    static String text(HtmlPage page, Element root) {
        Lines lines = new Lines();
        add(page, root, Look.PLAIN, lines);
        return lines.text.toString();
    }

    private static final class Lines {
        final StringBuilder text = new StringBuilder();
        long number = 1;

        void add(String more, int line) {
            for (; number < line; number++) {
                text.append('\n');
            }
            text.append(more);
            number += more.chars().filter(c -> c == '\n').count();
        }
    }

    private static void add(HtmlPage page, Element element, Look around, Lines lines) {
        Look look = page.look(element, around);
        if (look.isGone()) {
            return;
        }
        for (org.jsoup.nodes.Node child : element.childNodes()) {
            if (child instanceof Element inner) {
                add(page, inner, look, lines);
            } else if (child instanceof TextNode text && look.keepsLines() && !look.isInvisible()) {
                boolean isPlain =
                        look.fault().isEmpty() && (look.kind() == Span.Kind.TEXT || look.kind() == Span.Kind.VERBATIM);
                String typed = text.getWholeText();
                lines.add(
                        isPlain ? typed : typed.replaceAll("\\S", String.valueOf(Cell.OBJECT)),
                        text.sourceRange().start().lineNumber());
            }
        }
    }
}
