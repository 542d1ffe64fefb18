package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.LatexMath;
import dev.spectable.core.read.math.MathMl;
import dev.spectable.core.read.math.SymbolFont;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** What an element prints, as a cell. Markup that is not known to be harmless makes it unreadable. */
final class HtmlCell {
    /** The attribute that holds an equation's LaTeX, where the source was Markdown. */
    static final String LATEX = "data-latex";

    private static final Pattern DELIMITED_LATEX = Pattern.compile("(?s)\\\\[(\\[](.*)\\\\[)\\]]|\\$\\$?(.*?)\\$\\$?");
    private static final Pattern NOTE_LABEL = Pattern.compile("\\[?(?i:note )?\\w{1,3}[\\])]?");
    private static final Pattern NO_DESCRIPTION =
            Pattern.compile("(?i)|(?:image|picture|figure|equation|formula|object|icon)\\W?\\d*|.*\\.\\w{3,4}");
    private static final Pattern CSS_STRING = Pattern.compile("\"([^\"\\\\]*+)\"|'([^'\\\\]*+)'");

    private final HtmlPage page;
    private final CellBuilder cell = new CellBuilder();
    private boolean isAllBold = true;
    private boolean endsInDigit;
    private boolean isAtUncertainEdge;
    private Look last = Look.PLAIN;

    private HtmlCell(HtmlPage page) {
        this.page = page;
    }

    static Cell read(HtmlPage page, Element element, Look look, Place place) {
        HtmlCell reader = of(page, element, look);
        Cell cell = reader.cell.build(place);
        return reader.isAllBold && !cell.isBlank() ? cell.inHeadingStyle() : cell;
    }

    static String line(HtmlPage page, Element element) {
        return of(page, element, Look.PLAIN).cell.oneLine();
    }

    private static HtmlCell of(HtmlPage page, Element element, Look look) {
        HtmlCell reader = new HtmlCell(page);
        if (!look.isGone()) {
            reader.addContent(element, look);
        }
        return reader;
    }

    private void addContent(Element element, Look look) {
        addGenerated(element, "before", look);
        ListMarkers markers =
                element.nameIs("ol") ? new ListMarkers(element, page.sheet().of(element)) : null;
        for (Node node : element.childNodes()) {
            if (node instanceof TextNode text) {
                addText(text.getWholeText(), look);
            } else if (node instanceof Element child) {
                Look inner = page.look(child, look);
                if (!inner.isGone()) {
                    cross(inner.edge());
                    if (markers != null && child.nameIs("li")) {
                        addSpan(markers.next(child));
                    }
                    addElement(child, inner);
                    cross(inner.edge());
                }
            }
        }
        addGenerated(element, "after", look);
    }

    private void addElement(Element element, Look look) {
        Optional<Span> equation = equation(element);
        if (equation.isPresent()) {
            boolean isPlain = look.kind() == Span.Kind.TEXT && look.fault().isEmpty() && !look.isInvisible();
            addSpan(isPlain ? equation.get() : Span.unreadable("an equation that is struck, raised or hidden"));
        } else if (!Looks.isKnown(element.normalName())) {
            addSpan(Span.unreadable(
                    element.nameIs("svg") ? "a picture" : "the element <" + Phrases.show(element.normalName()) + ">"));
        } else if (element.nameIs("img")) {
            addPicture(element, look);
        } else if (isNoteMark(element, look)) {
            addSpan(Span.of(Span.Kind.NOTE_MARK, element.text()));
        } else if (element.nameIs("q")) {
            addText("\u201C", look);
            addContent(element, look);
            addText("\u201D", look);
        } else if (!isPermalink(element)) {
            addContent(element, look);
        }
    }

    /** KaTeX, MathJax and MediaWiki put the MathML beside a rendering of it, and pandoc leaves the LaTeX. */
    private static Optional<Span> equation(Element element) {
        if (element.hasAttr(LATEX)) {
            return Optional.of(LatexMath.read(element.attr(LATEX)));
        }
        if (element.nameIs("math")
                || element.nameIs("mjx-container")
                || element.hasClass("katex")
                || element.hasClass("mwe-math-element")) {
            Element math = element.selectFirst("math");
            return Optional.of(math == null ? Span.unreadable("an equation without its MathML") : MathMl.read(math));
        }
        if (!element.hasClass("math") && !element.hasClass("arithmatex")) {
            return Optional.empty();
        }
        Matcher latex = DELIMITED_LATEX.matcher(element.text());
        return latex.matches()
                ? Optional.of(LatexMath.read(latex.group(latex.group(1) == null ? 2 : 1)))
                : Optional.empty();
    }

    /** A raised link to a place on the same page. */
    private static boolean isNoteMark(Element element, Look look) {
        boolean isRaisedLink = element.nameIs("a")
                ? element.attr("href").startsWith("#")
                        && (look.kind() == Span.Kind.RAISED || isWrapperOf(element, "sup"))
                : look.kind() == Span.Kind.RAISED && isWrapperOf(element, "a[href^=#]");
        return isRaisedLink && NOTE_LABEL.matcher(element.text()).matches();
    }

    private static boolean isWrapperOf(Element element, String selector) {
        return element.childNodeSize() == 1 && element.childNode(0) instanceof Element only && only.is(selector);
    }

    /** The sign that appears beside a paragraph under the pointer. */
    private static boolean isPermalink(Element element) {
        return element.nameIs("a")
                && element.attr("href").startsWith("#")
                && element.text().equals("\u00B6");
    }

    /** A description stands for its picture, as "Yes" for a tick. It is kept apart from the digits around it. */
    private void addPicture(Element picture, Look look) {
        String description = picture.attr("alt").strip();
        if (NO_DESCRIPTION.matcher(description).matches()) {
            addSpan(Span.unreadable("a picture"));
        } else {
            cross(Look.Edge.UNCERTAIN);
            addText(description, look);
            cross(Look.Edge.UNCERTAIN);
        }
    }

    private void addGenerated(Element element, String side, Look look) {
        Map<String, String> style = page.sheet().generated(element, side);
        String content = style.getOrDefault("content", "none");
        if (content.equals("none") || content.equals("normal") || "none".equals(style.get("display"))) {
            return;
        }
        Matcher string = CSS_STRING.matcher(content);
        if (string.matches()) {
            cross(Look.Edge.UNCERTAIN);
            addText(string.group(string.group(1) == null ? 2 : 1), look);
            cross(Look.Edge.UNCERTAIN);
        } else {
            addSpan(Span.unreadable("text that a style sheet adds"));
        }
    }

    private void addText(String text, Look look) {
        if (text.isEmpty()) {
            return;
        }
        if (look.isInvisible()) {
            cross(Look.Edge.UNCERTAIN);
            return;
        }
        if (!text.isBlank()) {
            isAllBold &= look.isBold();
            if (!look.fault().isEmpty()) {
                addSpan(Span.unreadable(look.fault()));
                return;
            }
        }
        boolean printsItself = look.font().isEmpty()
                && text.codePoints().noneMatch(c -> Character.getType(c) == Character.PRIVATE_USE);
        Span printed = printsItself ? Span.of(Span.Kind.TEXT, text) : SymbolFont.read(look.font(), text);
        if (printed.kind() == Span.Kind.UNREADABLE) {
            addSpan(printed);
        } else {
            addPrinted(printed.text(), look);
        }
    }

    private void addPrinted(String text, Look look) {
        boolean digitsMeet = endsInDigit && Character.isDigit(text.charAt(0)) && look.kind() == last.kind();
        if (digitsMeet && (isAtUncertainEdge || !look.size().equals(last.size()))) {
            cell.add(Span.unreadable("digits that are set differently, and may not be one number"));
        }
        List<String> lines = look.keepsLines() ? List.of(text.split("\n", -1)) : List.of(text);
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                cell.breakLine(Line.Start.PARAGRAPH);
            }
            boolean isCode = look.kind() == Span.Kind.VERBATIM;
            cell.add(look.kind(), isCode ? lines.get(i).replaceAll("\\s++", " ") : lines.get(i));
        }
        endsInDigit = Character.isDigit(text.charAt(text.length() - 1));
        last = look;
        isAtUncertainEdge = false;
    }

    private void addSpan(Span span) {
        cell.add(span);
        endsInDigit = false;
    }

    private void cross(Look.Edge edge) {
        isAtUncertainEdge |= edge == Look.Edge.UNCERTAIN;
        if (edge == Look.Edge.LINE_BREAK) {
            cell.breakLine(Line.Start.PARAGRAPH);
            endsInDigit = false;
        }
    }
}
