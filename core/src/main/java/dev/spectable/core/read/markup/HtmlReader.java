package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.plain.TextReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Finds the tables that an HTML page prints, and their captions. */
public final class HtmlReader {
    /** The attribute by which an empty table stands for one that was written in Markdown. */
    static final String STAND_IN = "data-markdown-table";

    private static final Pattern DECLARED_CHARSET =
            Pattern.compile("(?i)(?:charset|encoding)\\s*+=\\s*+[\"']?([\\w-]++)");
    private static final Pattern OPENING_TAG = Pattern.compile("<[^/]");
    private static final Pattern HEADING = Pattern.compile("h[1-6]");
    private static final int HEAD_LENGTH = 4096;

    private final HtmlPage page;
    private final List<Function<String, Grid>> standIns;
    private final CaptionedTables found = new CaptionedTables();
    private CellBuilder paragraph = new CellBuilder();

    private HtmlReader(HtmlPage page, List<Function<String, Grid>> standIns) {
        this.page = page;
        this.standIns = standIns;
    }

    public static Document read(SourceFile file) {
        String head =
                new String(file.bytes(), 0, Math.min(file.bytes().length, HEAD_LENGTH), StandardCharsets.ISO_8859_1);
        Matcher declared = DECLARED_CHARSET.matcher(head);
        String html = file.text(declared.find() ? declared.group(1) : "");
        Element root = parse(file.name(), html);
        HtmlPage page = new HtmlPage(file.name(), root);
        List<Candidate> tables = tables(page, root, List.of());
        if (tables.isEmpty() && root.selectFirst("pre") != null) {
            // As an RFC is served.
            return TextReader.readTypeset(file.withText(Preformatted.text(page, root)));
        }
        return () -> tables;
    }

    static Element parse(String file, String html) {
        Limit.HTML_ELEMENTS.check(OPENING_TAG.matcher(html).results().count(), file);
        Element root = Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true));
        root.traverse((node, depth) -> Limit.NESTING.check(node instanceof Element ? depth : 0, file));
        return root;
    }

    static List<Candidate> tables(HtmlPage page, Element root, List<Function<String, Grid>> standIns) {
        HtmlReader reader = new HtmlReader(page, standIns);
        reader.search(root, Look.PLAIN);
        return reader.found.tables();
    }

    private void search(Element element, Look around) {
        Look look = page.look(element, around);
        if (look.isGone() || (element.nameIs("figcaption") && isTiedToATable(element))) {
            return;
        }
        boolean isBlock = element.isBlock() || element.nameIs("center");
        if (isBlock) {
            found.paragraph(takeParagraph());
        }
        if (element.nameIs("table") && !isPageLayout(element)) {
            if (!look.isInvisible()) {
                addTable(element, look);
            }
            return;
        }
        for (Node child : element.childNodes()) {
            if (child instanceof Element inner) {
                search(inner, look);
            } else if (child instanceof TextNode text && !look.isInvisible()) {
                paragraph.add(look.kind(), text.getWholeText());
            }
        }
        if (element.nameIs("br")) {
            breakLine();
        } else if (HEADING.matcher(element.normalName()).matches()) {
            found.heading(takeParagraph());
        } else if (isBlock) {
            found.paragraph(takeParagraph());
        }
    }

    /** A caption may follow a break in a paragraph, and its title may follow its number after one. */
    private void breakLine() {
        String above = takeParagraph();
        if (Captions.isNumbered(above)) {
            paragraph.text(above + " ");
        } else {
            found.prose(above);
        }
    }

    private String takeParagraph() {
        if (paragraph.isEmpty()) {
            return "";
        }
        String text = paragraph.oneLine();
        paragraph = new CellBuilder();
        return text;
    }

    private void addTable(Element table, Look look) {
        HtmlTable own = new HtmlTable(page, table, look);
        String number = table.attr(STAND_IN);
        boolean isStandIn = number.matches("\\d{1,9}") && Integer.parseInt(number) < standIns.size();
        Function<String, Grid> grid = isStandIn ? standIns.get(Integer.parseInt(number)) : own::grid;
        Optional<Element> caption =
                child(table, "caption").or(() -> figure(table).flatMap(f -> child(f, "figcaption")));
        // A caption that only screen readers get still names its table.
        String title = caption.map(element -> HtmlCell.line(page, element)).orElse("");
        String firstRow = title.isEmpty() ? own.titleRow() : "";
        if (Captions.isNumbered(firstRow)) {
            found.table(firstRow, grid);
        } else {
            found.captionedTable(title, table.id().isEmpty() ? List.of() : List.of(table.id()), grid);
        }
    }

    private static Optional<Element> child(Element parent, String name) {
        return parent.children().stream().filter(child -> child.nameIs(name)).findFirst();
    }

    /** The figure that holds this table and no other. */
    private Optional<Element> figure(Element table) {
        return table.parents().stream()
                .filter(parent -> parent.nameIs("figure"))
                .findFirst()
                .filter(page::holdsOneTable);
    }

    private boolean isTiedToATable(Element caption) {
        Element figure = caption.parent();
        return figure != null && figure.nameIs("figure") && page.holdsOneTable(figure);
    }

    /**
     * A table around other tables, with neither caption nor headings of its own. One that has rows of plain cells
     * beside a table in a cell is a table of data.
     */
    private static boolean isPageLayout(Element table) {
        List<Element> rows = HtmlTable.rows(table);
        List<Element> plain =
                rows.stream().filter(row -> row.selectFirst("table") == null).toList();
        boolean hasDataRows =
                plain.stream().filter(row -> row.childrenSize() > 1).count() > 1
                        && rows.stream()
                                .allMatch(
                                        row -> row.childrenSize() == rows.get(0).childrenSize());
        return plain.size() < rows.size()
                && !hasDataRows
                && child(table, "caption").isEmpty()
                && rows.stream().flatMap(row -> row.children().stream()).noneMatch(cell -> cell.nameIs("th"));
    }
}
