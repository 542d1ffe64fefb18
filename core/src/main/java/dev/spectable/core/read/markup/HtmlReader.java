package dev.spectable.core.read.markup;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.CaptionTracker;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** HTML tables. A table's caption is its {@code <caption>}, or else the paragraph or heading above it. */
public final class HtmlReader {
    private static final Pattern DECLARED_CHARSET =
            Pattern.compile("(?i)(?:charset|encoding)\\s*+=\\s*+[\"']?([\\w-]++)");
    private static final Pattern OPENING_TAG = Pattern.compile("<[^/]");
    private static final Set<String> UNSEEN = Set.of("head", "script", "style", "template", "del");
    private static final int HEAD_LENGTH = 4096;

    private final String file;
    private final String linePrefix;
    private final int lineOffset;
    private final CaptionTracker captions;
    private final StringBuilder paragraph = new StringBuilder();
    private final List<Candidate> tables = new ArrayList<>();

    private HtmlReader(String file, int lineOffset, CaptionTracker captions) {
        this.file = file;
        this.linePrefix = file + ":";
        this.lineOffset = lineOffset;
        this.captions = captions;
    }

    public static List<Candidate> read(SourceFile file) {
        String head =
                new String(file.bytes(), 0, Math.min(file.bytes().length, HEAD_LENGTH), StandardCharsets.ISO_8859_1);
        Matcher declared = DECLARED_CHARSET.matcher(head);
        return read(file.name(), file.text(declared.find() ? declared.group(1) : ""), 0, new CaptionTracker());
    }

    /** Reads HTML that starts {@code lineOffset} lines into the file. */
    public static List<Candidate> read(String file, String html, int lineOffset, CaptionTracker captions) {
        Limit.HTML_ELEMENTS.check(OPENING_TAG.matcher(html).results().count(), file);
        HtmlReader reader = new HtmlReader(file, lineOffset, captions);
        reader.findTables(Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true)), 0);
        return reader.tables;
    }

    private void findTables(Node node, int depth) {
        if (node instanceof TextNode text) {
            paragraph.append(text.text());
        } else if (node instanceof Element element && !UNSEEN.contains(element.normalName())) {
            Limit.NESTING.check(depth, file);
            endParagraphAt(element);
            if (element.nameIs("table") && !isPageLayout(element)) {
                Element own = element.selectFirst("> caption");
                String above = captions.take();
                String caption = own == null ? above : Captions.tidy(own.text());
                tables.add(new Candidate(caption, () -> grid(element, caption)));
                checkDepth(element, depth);
            } else {
                element.childNodes().forEach(child -> findTables(child, depth + 1));
            }
            endParagraphAt(element);
        }
    }

    /** A table around other tables, with neither caption nor headings of its own. */
    private static boolean isPageLayout(Element table) {
        return table.children().stream().anyMatch(child -> child.selectFirst("table") != null)
                && table.selectFirst("> caption") == null
                && rows(table).stream().flatMap(row -> row.children().stream()).noneMatch(cell -> cell.nameIs("th"));
    }

    /** The parser puts every row in a head, body or foot. */
    private static List<Element> rows(Element table) {
        return table.children().stream()
                .flatMap(section -> section.children().stream())
                .filter(row -> row.nameIs("tr"))
                .toList();
    }

    private void checkDepth(Element element, int depth) {
        Limit.NESTING.check(depth, file);
        for (Element child = element.firstElementChild(); child != null; child = child.nextElementSibling()) {
            checkDepth(child, depth + 1);
        }
    }

    private void endParagraphAt(Element element) {
        if (element.isBlock()) {
            captions.paragraph(paragraph.toString());
            paragraph.setLength(0);
        }
    }

    private Grid grid(Element table, String caption) {
        SpanningGrid grid = new SpanningGrid(file);
        for (Element row : rows(table)) {
            List<Element> cells = row.children().stream()
                    .filter(cell -> cell.nameIs("td") || cell.nameIs("th"))
                    .toList();
            grid.startRow(place(row));
            for (Element cell : cells) {
                grid.addCell(
                        Cell.of(Text.oneLine(text(cell)), place(cell)), span(cell, "colspan"), span(cell, "rowspan"));
            }
            grid.endRow(row.closest("thead") != null || cells.stream().allMatch(cell -> cell.nameIs("th")));
        }
        return grid.build(caption);
    }

    private int span(Element cell, String attribute) {
        String value = cell.attr(attribute).strip();
        return value.isEmpty() ? 1 : SpanningGrid.parseSpan(value, place(cell));
    }

    private Place place(Element element) {
        return new Place(
                linePrefix,
                lineOffset + Math.max(1, element.sourceRange().start().lineNumber()));
    }

    private static String text(Node node) {
        if (node instanceof TextNode text) {
            return text.getWholeText();
        }
        if (!(node instanceof Element element) || UNSEEN.contains(element.normalName())) {
            return "";
        }
        String inside = element.childNodes().stream().map(HtmlReader::text).collect(joining());
        return switch (element.normalName()) {
            case "sup" -> Text.superscript(inside);
            case "s", "strike" -> "~~" + inside + "~~";
            case "img" -> element.attr("alt").isBlank() ? String.valueOf(Cell.OBJECT) : element.attr("alt");
            case "br", "p", "div", "li", "td", "th" -> " " + inside + " ";
            default -> inside;
        };
    }
}
