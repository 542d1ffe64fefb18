package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.Captions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * Writes a Markdown file as HTML, line for line, with an empty table standing in for each of its own. Captions,
 * figures, style sheets and hidden parts are then found as on any page.
 */
final class MarkdownPage {
    private static final Pattern PANDOC_CAPTION = Pattern.compile("(?:[Tt]able:|: ) *+(\\S.*)");
    private static final Pattern ATTRIBUTE_LINE = Pattern.compile("\\{:?[ #].*}|\\{:.*}");
    private static final Pattern TITLE = Pattern.compile("\\btitle=(?:\"([^\"]*+)\"|'([^']*+)')");
    private static final Pattern ID = Pattern.compile("[{: ]#([\\w:.-]++)");
    private static final Pattern TRAILING_ATTRIBUTES = Pattern.compile(" \\{[#.][^{}]*+}$");
    private static final Pattern TABLE_TAG = Pattern.compile("(?i)<(/?)table\\b");
    private static final Pattern NOTHING_TO_READ =
            Pattern.compile("[-=*_ ]*+|(?:```|~~~|:::).*|\\{[:#].*}|\\[[^\\]]++]: .*");
    private static final Pattern HEADING_MARKS = Pattern.compile("^#{1,6}+ ?| #++$");
    private static final int MAX_PARAGRAPH = 390;
    private static final int MAX_CAPTION = 10_000;

    private final List<MarkdownLine> lines;
    private final boolean readsCode;
    private final MarkdownCells cells;
    private final PipeTables pipes;
    private final PandocTables pandoc;
    private final List<Function<String, Grid>> standIns = new ArrayList<>();
    private final StringBuilder html = new StringBuilder();
    private int lineNumber = 1;
    private int openTables;
    private String captionAbove = "";

    private MarkdownPage(String file, List<MarkdownLine> lines, Set<String> linkLabels, boolean readsCode) {
        this.lines = lines;
        this.readsCode = readsCode;
        this.cells = new MarkdownCells(file, linkLabels);
        this.pipes = new PipeTables(file, lines, cells);
        this.pandoc = new PandocTables(file, lines, cells);
    }

    static List<Candidate> tables(String file, List<MarkdownLine> lines, Set<String> linkLabels, boolean readsCode) {
        MarkdownPage writer = new MarkdownPage(file, lines, linkLabels, readsCode);
        for (int line = 0; line < lines.size(); ) {
            line = writer.write(line);
        }
        Element root = HtmlReader.parse(file, writer.html.toString());
        HtmlPage page = new HtmlPage(file, root);
        writer.cells.printOn(page);
        return HtmlReader.tables(page, root, writer.standIns);
    }

    /** Writes what starts at this line, and returns the index of the line after it. */
    private int write(int index) {
        MarkdownLine line = lines.get(index);
        html.append("\n".repeat(line.place().number() - lineNumber));
        lineNumber = line.place().number();
        if (line.isBlank() || (line.kind() == MarkdownLine.Kind.FENCED && !readsCode)) {
            return index + 1;
        }
        Optional<MarkdownTable> table = tableAt(index);
        if (table.isPresent()) {
            captionAbove = captionAbove.isEmpty() ? captionInFirstRow(index) : captionAbove;
            return writeTable(table.get());
        }
        boolean isCode = line.kind() == MarkdownLine.Kind.FENCED || line.kind() == MarkdownLine.Kind.INDENTED;
        boolean opensTable = (readsCode || !isCode) && opensHtmlTable(line.content());
        if (openTables > 0 || opensTable || line.kind() == MarkdownLine.Kind.HTML) {
            writeHtml(line);
            return index + 1;
        }
        return NOTHING_TO_READ.matcher(line.content()).matches() ? index + 1 : writeParagraph(index);
    }

    /** A numbered caption that is alone in the first row of a pipe or grid table, or empty. */
    private String captionInFirstRow(int index) {
        String row = text(text(index).startsWith("+") ? index + 1 : index);
        List<String> filled =
                Stream.of(row.split("\\|", -1)).filter(cell -> !cell.isBlank()).toList();
        return filled.size() == 1 && Captions.isNumbered(filled.get(0))
                ? filled.get(0).strip()
                : "";
    }

    private Optional<MarkdownTable> tableAt(int index) {
        MarkdownLine line = lines.get(index);
        if (openTables > 0 && line.kind() != MarkdownLine.Kind.TEXT) {
            return Optional.empty();
        }
        // Pandoc indents a centred heading, so a dashed table may start like code.
        return line.kind() == MarkdownLine.Kind.INDENTED && !readsCode
                ? pandoc.dashedAt(index)
                : pandoc.gridAt(index).or(() -> pipes.at(index)).or(() -> pandoc.dashedAt(index));
    }

    private static boolean opensHtmlTable(String text) {
        Matcher tag = TABLE_TAG.matcher(text);
        return tag.find()
                && tag.group(1).isEmpty()
                && (tag.start() == 0 || (!text.contains("`") && text.contains("<tr")));
    }

    private void writeHtml(MarkdownLine line) {
        String text = line.content();
        boolean isMarkdown = line.kind() == MarkdownLine.Kind.TEXT
                && !text.startsWith("<")
                && !TABLE_TAG.matcher(text).find();
        boolean isBareText = openTables == 0 && !text.contains("<") && Captions.isNumbered(text);
        html.append(isMarkdown || isBareText ? cells.html(line.text(), line.place()) : text);
        TABLE_TAG
                .matcher(text)
                .results()
                .forEach(tag ->
                        openTables = Math.max(0, openTables + (tag.group(1).isEmpty() ? 1 : -1)));
    }

    /** As in pandoc, a table takes the caption below it only if it has none above. */
    private int writeTable(MarkdownTable table) {
        int end = table.end();
        String caption = captionAbove;
        String attributes = "";
        if (ATTRIBUTE_LINE.matcher(text(end)).matches()) {
            attributes = text(end++);
            Matcher title = TITLE.matcher(attributes);
            caption = title.find() ? title.group(title.group(1) == null ? 2 : 1) : caption;
        }
        int below = afterBlanks(end);
        Matcher marked = PANDOC_CAPTION.matcher(text(below));
        if (caption.isEmpty() && marked.matches()) {
            end = paragraphEnd(below);
            caption = joined(below, end).substring(marked.start(1));
        }
        Matcher id = ID.matcher(attributes
                + caption.substring(Math.max(0, caption.lastIndexOf('{'))).replaceFirst("^[^{].*", ""));
        html.append("<table " + HtmlReader.STAND_IN + "=" + standIns.size())
                .append(id.find() ? " id=\"" + id.group(1) + "\"" : "")
                .append("><caption>")
                .append(prose(caption, lines.get(table.end() - 1).place()))
                .append("</caption></table>");
        // A table in a cell of an HTML table must not pass for a blank.
        html.append(openTables > 0 ? "<markdown-table></markdown-table>" : "");
        standIns.add(table.grid());
        captionAbove = "";
        return end;
    }

    private int writeParagraph(int start) {
        MarkdownLine line = lines.get(start);
        int end = paragraphEnd(start);
        String text = joined(start, end);
        Matcher marked = PANDOC_CAPTION.matcher(text);
        int next = afterBlanks(end);
        if (marked.matches() && next < lines.size() && tableAt(next).isPresent()) {
            captionAbove = marked.group(1);
        } else {
            String tag = line.kind() == MarkdownLine.Kind.HEADING ? "h1" : "p";
            // The markup of a paragraph among paragraphs does not matter, as it names no table.
            boolean isAmidProse = opensWithLetter(start)
                    && opensWithLetter(next)
                    && !text.toLowerCase(Locale.ROOT).contains("tab")
                    && tableAt(next).isEmpty();
            String words = isAmidProse
                    ? MarkdownInline.escape(text)
                    : prose(HEADING_MARKS.matcher(text).replaceAll(""), line.place());
            html.append("<" + tag + ">" + words + "</" + tag + ">");
        }
        return end;
    }

    private boolean opensWithLetter(int line) {
        return !text(line).isEmpty() && Character.isLetter(text(line).charAt(0));
    }

    private String prose(String text, Place place) {
        String start = text.substring(0, Math.min(text.length(), MAX_PARAGRAPH));
        try {
            return cells.prose(TRAILING_ATTRIBUTES.matcher(start).replaceFirst(""), place);
        } catch (Refusal tooDeep) {
            return MarkdownInline.escape(start);
        }
    }

    /** Long prose is taken in pieces, so that its last words can pick the table below. A caption stays in one. */
    private int paragraphEnd(int start) {
        boolean isCaption = Captions.isNumbered(text(start));
        if (text(start).startsWith("#") || (isCaption && !Captions.isNumbered(text(start) + " " + text(start + 1)))) {
            return start + 1;
        }
        int end = start + 1;
        for (long length = text(start).length(); goesOn(start, end); end++) {
            length += text(end).length() + 1;
            if (length > (isCaption ? MAX_CAPTION : MAX_PARAGRAPH)) {
                break;
            }
        }
        return end;
    }

    /** Converters leave no blank line around a caption. But "Table 3." may also end a wrapped sentence. */
    private boolean goesOn(int start, int next) {
        String text = text(next);
        if (text.isEmpty()
                || text.startsWith("#")
                || NOTHING_TO_READ.matcher(text).matches()) {
            return false;
        }
        MarkdownLine line = lines.get(next);
        boolean isSameBlock = line.kind() == lines.get(start).kind() || line.kind() == MarkdownLine.Kind.INDENTED;
        boolean opensListItem = !text.equals(line.text());
        boolean isCaption =
                PANDOC_CAPTION.matcher(text).matches() || (Captions.isNumbered(text) && !endsSentence(next));
        return isSameBlock
                && !opensListItem
                && !isCaption
                && !opensHtmlTable(text)
                && tableAt(next).isEmpty();
    }

    private boolean endsSentence(int line) {
        return text(line - 1).matches(".*\\p{Ll}") && text(line).matches("\\S+ \\S+\\.(?: .*)?");
    }

    private String joined(int start, int end) {
        return IntStream.range(start, end).mapToObj(this::text).collect(Collectors.joining(" "));
    }

    private int afterBlanks(int from) {
        int at = from;
        while (at < lines.size() && lines.get(at).isBlank()) {
            at++;
        }
        return at;
    }

    private String text(int line) {
        return line < lines.size() ? lines.get(line).content() : "";
    }
}
