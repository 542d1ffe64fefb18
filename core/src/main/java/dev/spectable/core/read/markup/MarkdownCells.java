package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** What a piece of Markdown prints, under the style sheets of its file. */
final class MarkdownCells {
    private static final Pattern BOLD_OR_CODE =
            Pattern.compile("\\*\\*(\\p{Alnum}[\\p{Alnum}.-]*+)\\*\\*|`([^`\\s]++)`");

    private final MarkdownInline inline;
    private HtmlPage page;

    MarkdownCells(String file, Set<String> linkLabels) {
        this.inline = new MarkdownInline(linkLabels);
        this.page = new HtmlPage(file, new Element("html"));
    }

    /** The page is known only once the tables have been found, and before any is read. */
    void printOn(HtmlPage whole) {
        page = whole;
    }

    Cell cell(String markdown, Place place) {
        if (MarkdownInline.isPlain(markdown)) {
            return Cell.of(markdown, place);
        }
        // Whole columns are set in bold or as code, and need no parser.
        Matcher wrapped = BOLD_OR_CODE.matcher(markdown);
        if (wrapped.matches()) {
            return wrapped.group(1) == null
                    ? Cell.verbatim(wrapped.group(2), place)
                    : Cell.of(wrapped.group(1), place).inHeadingStyle();
        }
        return HtmlCell.read(page, body(markdown, place), Look.PLAIN, place);
    }

    Cell cell(List<String> lines, Place place) {
        return cell(String.join("\n", lines).strip(), place);
    }

    /** A paragraph or a caption, as escaped HTML. */
    String prose(String markdown, Place place) {
        return MarkdownInline.escape(
                MarkdownInline.isPlain(markdown) ? markdown : HtmlCell.line(page, body(markdown, place)));
    }

    /** Markdown between the tags of an HTML table. */
    String html(String markdown, Place place) {
        return inline.html(markdown, place);
    }

    private Element body(String markdown, Place place) {
        Element body = Jsoup.parseBodyFragment(inline.html(markdown, place)).body();
        body.traverse((node, depth) -> Limit.NESTING.check(depth, place));
        return body;
    }
}
