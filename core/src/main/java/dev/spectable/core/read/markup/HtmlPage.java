package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Place;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jsoup.nodes.Element;

/** What holds for a whole page: its name and its style sheets. */
final class HtmlPage {
    private static final int MAX_KEPT_LOOKS = 10_000;

    private final Map<Looks, Look> looks = new HashMap<>();
    private final String file;
    private final String prefix;
    private final StyleSheet sheet;
    private final IdentityHashMap<Element, Boolean> figures = new IdentityHashMap<>();

    HtmlPage(String file, Element root) {
        this.file = file;
        this.prefix = file + ":";
        this.sheet = new StyleSheet(file, root);
    }

    String file() {
        return file;
    }

    StyleSheet sheet() {
        return sheet;
    }

    Look look(Element element, Look around) {
        if (looks.size() > MAX_KEPT_LOOKS) {
            looks.clear();
        }
        return looks.computeIfAbsent(Looks.of(element, sheet, around), Looks::look);
    }

    Place place(Element element) {
        // The parser makes up a row for cells that were written without one.
        Element first = element.firstElementChild();
        Element written = element.sourceRange().isTracked() || first == null ? element : first;
        return new Place(prefix, Math.max(1, written.sourceRange().start().lineNumber()));
    }

    boolean holdsOneTable(Element figure) {
        return figures.computeIfAbsent(
                figure, around -> around.getElementsByTag("table").size() == 1);
    }
}
