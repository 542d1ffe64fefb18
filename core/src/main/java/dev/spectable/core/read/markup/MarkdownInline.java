package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Turns the Markdown of a cell or a paragraph into HTML, with pandoc's raised and lowered text, spans and equations.
 */
final class MarkdownInline {
    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of())
            .extensions(List.of(
                    StrikethroughExtension.builder().requireTwoTildes(true).build()))
            .build();

    /** What commonmark does not know, after what must be passed over to find it. */
    private static final Pattern EXTENSION =
            Pattern.compile("(?s)\\\\.|(?<ticks>`++).{1,500}?\\k<ticks>|</?[A-Za-z][^<>]{0,500}+>"
                    + "|]\\([^()\\s]{0,500}+\\)|~~"
                    + "|\\$\\$(?<display>[^$]++)\\$\\$|\\$`(?<quoted>[^`]++)`\\$"
                    + "|\\$(?<inline>[^\\s$][^$]*+)(?<![\\s\\\\])\\$(?!\\d)"
                    + "|\\[\\^(?<note>[\\w-]{1,40}+)]"
                    + "|\\[(?<span>[^\\[\\]]{0,500}+)]\\{(?<attributes>[.#][^{}]{0,200}+)}"
                    + "|\\^(?<raised>(?:[^\\s^\\\\]|\\\\.){1,40}+)\\^(?![\\d({])"
                    + "|(?<!~)~(?<lowered>(?:[^\\s~\\\\]|\\\\.){1,40}+)~(?![~\\d])");

    private static final Pattern HARMLESS_SPAN =
            Pattern.compile("#.*|\\.(?:underline|ul|mark|smallcaps|anchor|nowrap)");
    private static final Pattern LABEL = Pattern.compile("\\[([^\\[\\]]{1,200}+)]");
    private static final Pattern TAG_NAME = Pattern.compile("<([A-Za-z][\\w:-]*+)");
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*~^$<&\\[\\n]|(?<![^\\W_])_|_(?![^\\W_])");

    private final Set<String> linkLabels;

    MarkdownInline(Set<String> linkLabels) {
        this.linkLabels = linkLabels;
    }

    static boolean isPlain(String markdown) {
        return !MARKUP.matcher(markdown).find();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    String html(String markdown, Place place) {
        Limit.CELL_LENGTH.check(markdown.length(), place);
        String source = withExtensionsAsHtml(markdown);
        // A cell that reads "[a]: b" is no definition of a link.
        String guarded = source.replaceAll("(?m)^\\[", "<wbr>[");
        StringBuilder html = new StringBuilder();
        append(PARSER.parse(guarded + definitions(source)), source, html, 0, place);
        return html.toString();
    }

    private String definitions(String source) {
        return LABEL.matcher(source)
                .results()
                .filter(label -> linkLabels.contains(label.group(1).toLowerCase(Locale.ROOT)))
                .map(label -> "\n\n" + label.group() + ": x")
                .collect(Collectors.joining());
    }

    private static String withExtensionsAsHtml(String markdown) {
        Matcher found = EXTENSION.matcher(markdown);
        StringBuilder source = new StringBuilder();
        while (found.find()) {
            boolean isAttached = found.start() > 0 && !Character.isWhitespace(markdown.charAt(found.start() - 1));
            found.appendReplacement(source, Matcher.quoteReplacement(extension(found, isAttached)));
        }
        return found.appendTail(source).toString();
    }

    private static String extension(Matcher found, boolean isAttached) {
        for (String group : List.of("display", "quoted", "inline")) {
            if (found.group(group) != null) {
                return "<span " + HtmlCell.LATEX + "=\""
                        + escape(found.group(group)).replace('\n', ' ') + "\"></span>";
            }
        }
        if (found.group("note") != null) {
            return "<sup><a href=\"#\">"
                    + found.group("note").replaceAll("\\D", "").replaceFirst("^$|.{4,}", "1") + "</a></sup>";
        }
        if (found.group("span") != null) {
            String tag = HARMLESS_SPAN.matcher(found.group("attributes")).matches() ? "span" : "styled-span";
            return "<" + tag + ">" + withExtensionsAsHtml(found.group("span")) + "</" + tag + ">";
        }
        if (found.group("raised") != null) {
            return "<sup>" + found.group("raised").replace("\\ ", " ") + "</sup>";
        }
        // Between single tildes, pandoc lowers text and GitHub strikes it. Only what follows a letter or digit is an
        // index.
        String tag = isAttached ? "sub" : "s";
        return found.group("lowered") == null
                ? found.group()
                : "<" + tag + ">" + found.group("lowered").replace("\\ ", " ") + "</" + tag + ">";
    }

    private static void append(Node parent, String source, StringBuilder html, int depth, Place place) {
        Limit.NESTING.check(depth, place);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Text text) {
                html.append(escape(text.getLiteral()));
            } else if (node instanceof Code code) {
                html.append("<code>").append(escape(code.getLiteral())).append("</code>");
            } else if (node instanceof HtmlInline tag) {
                html.append(isPlaceholder(tag.getLiteral(), source) ? escape(tag.getLiteral()) : tag.getLiteral());
            } else if (node instanceof SoftLineBreak) {
                // With a space, 64 above 128 would pass for 64 128.
                html.append(
                        Character.isDigit(edge(node.getPrevious(), false))
                                        && Character.isDigit(edge(node.getNext(), true))
                                ? "<br>"
                                : " ");
            } else if (node instanceof HardLineBreak) {
                html.append("<br>");
            } else if (node instanceof Image) {
                html.append("<img>");
            } else if (node instanceof Delimited marked && isArithmetic(node)) {
                append(node, source, html.append(marked.getOpeningDelimiter()), depth + 1, place);
                html.append(marked.getClosingDelimiter());
            } else {
                String tag = tag(node);
                boolean isInPage =
                        node instanceof Link link && link.getDestination().startsWith("#");
                append(
                        node,
                        source,
                        html.append('<').append(tag).append(isInPage ? " href=\"#\">" : ">"),
                        depth + 1,
                        place);
                html.append("</").append(tag).append('>');
            }
        }
    }

    private static String tag(Node node) {
        if (node instanceof Paragraph) {
            return "p";
        }
        if (node instanceof Link) {
            return "a";
        }
        return node instanceof Strikethrough ? "s" : node instanceof StrongEmphasis ? "b" : "span";
    }

    /** As in {@code List<String>}: no element has this name, and nothing closes it. */
    private static boolean isPlaceholder(String tag, String source) {
        Matcher name = TAG_NAME.matcher(tag);
        return name.lookingAt()
                && !org.jsoup.parser.Tag.isKnownTag(name.group(1).toLowerCase(Locale.ROOT))
                && !tag.endsWith("/>")
                && !source.contains("</" + name.group(1));
    }

    /** The stars of {@code 2*3*4} and {@code 2**3**4} are signs. Read as emphasis, they would leave 234. */
    private static boolean isArithmetic(Node node) {
        char before = edge(node.getPrevious(), false);
        char after = edge(node.getNext(), true);
        boolean fusesDigits = (Character.isDigit(before) && Character.isDigit(edge(node, true)))
                || (Character.isDigit(edge(node, false)) && Character.isDigit(after));
        boolean isBetweenFactors = (Character.isLetterOrDigit(before) || before == ')')
                && (Character.isLetterOrDigit(after) || after == '(');
        return node instanceof Emphasis
                ? fusesDigits || isBetweenFactors
                : node instanceof StrongEmphasis && fusesDigits;
    }

    /** The first or last character of a node, or a space if it has none. */
    private static char edge(@Nullable Node node, boolean first) {
        Node leaf = node;
        while (leaf != null && leaf.getFirstChild() != null) {
            leaf = first ? leaf.getFirstChild() : leaf.getLastChild();
        }
        String text = leaf instanceof Text literal
                ? literal.getLiteral()
                : leaf instanceof Code code ? code.getLiteral() : "";
        return text.isEmpty() ? ' ' : text.charAt(first ? 0 : text.length() - 1);
    }
}
