package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Has commonmark find the blocks of a Markdown file, and tells for each line which it is in. */
final class MarkdownBlocks {

    private static final Pattern CONTAINER_MARK = Pattern.compile("\\G\\s*+(?:>|(?:[-+*]|\\d{1,9}[.)])\\s)");
    private static final Pattern CODE_OR_COMMENT = Pattern.compile("\\\\.|`[^`]*+`|<!--");
    private static final Limit BLOCKS = new Limit(
            1_000_000, "blocks", "marks of lists and quotes", "Save just the table you need in a file of its own");

    private final List<TextLine> source;
    private final MarkdownLine[] lines;
    private final Set<String> linkLabels = new HashSet<>();

    MarkdownBlocks(SourceFile file) {
        source = file.lines();
        long marks = 0;
        for (TextLine line : source) {
            long depth = CONTAINER_MARK.matcher(line.text()).results().count();
            Limit.NESTING.check(depth, line.place());
            marks += depth;
        }
        BLOCKS.check(marks, file.name());
        lines = source.stream()
                .map(line -> new MarkdownLine(line, 0, MarkdownLine.Kind.TEXT))
                .toArray(MarkdownLine[]::new);
        // Inline markup is parsed later, and only where it is needed.
        Parser parser = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .customBlockParserFactory(new ParagraphCutter())
                .inlineParserFactory(context -> (text, node) -> {})
                .build();
        classify(parser.parse(file.text()), 0, 0);
    }

    /** The labels that {@code [text][label]} may refer to, in lower case. */
    Set<String> linkLabels() {
        return linkLabels;
    }

    /** A line that is all comment is left out, so that the table around it goes on. */
    List<MarkdownLine> lines() {
        List<MarkdownLine> kept = new ArrayList<>();
        int lastClose = lines.length - 1;
        while (lastClose >= 0 && !lines[lastClose].typed().text().contains("-->")) {
            lastClose--;
        }
        boolean inComment = false;
        for (int i = 0; i < lines.length; i++) {
            MarkdownLine line = lines[i];
            String text = line.typed().text();
            boolean isCode = line.kind() == MarkdownLine.Kind.FENCED || line.kind() == MarkdownLine.Kind.INDENTED;
            if (!inComment && (isCode || !text.contains("<!--"))) {
                kept.add(line);
                continue;
            }
            StringBuilder printed = new StringBuilder();
            inComment = appendPrinted(text, inComment, i < lastClose || line.kind() == MarkdownLine.Kind.HTML, printed);
            if (!printed.toString().isBlank()) {
                kept.add(new MarkdownLine(line.typed().with(printed.toString()), 0, line.kind()));
            }
        }
        return kept;
    }

    /** Tells whether the line ends inside a comment. */
    private static boolean appendPrinted(String text, boolean startsInComment, boolean mayGoOn, StringBuilder printed) {
        Matcher token = CODE_OR_COMMENT.matcher(text);
        int at = 0;
        for (boolean inComment = startsInComment; ; inComment = token.group().equals("<!--")) {
            if (inComment) {
                int close = text.indexOf("-->", at);
                if (close < 0) {
                    printed.append(mayGoOn || startsInComment ? "" : "<!--" + text.substring(at));
                    return mayGoOn || startsInComment;
                }
                at = close + "-->".length();
            }
            if (!token.find(at)) {
                printed.append(text, at, text.length());
                return false;
            }
            printed.append(text, at, token.group().equals("<!--") ? token.start() : token.end());
            at = token.end();
        }
    }

    private void classify(Node parent, int quotes, int depth) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof LinkReferenceDefinition definition) {
                linkLabels.add(definition.getLabel().toLowerCase(Locale.ROOT));
            }
            if (node instanceof BlockQuote || node instanceof ListBlock || node instanceof ListItem) {
                Limit.NESTING.check(depth / 2, source.get(0).place());
                int inner = quotes + (node instanceof BlockQuote ? 1 : 0);
                if (node instanceof BlockQuote) {
                    node.getSourceSpans().forEach(span -> mark(span, inner, MarkdownLine.Kind.TEXT));
                }
                classify(node, inner, depth + 1);
            } else if (node instanceof Block) {
                MarkdownLine.Kind kind = kind(node);
                node.getSourceSpans().forEach(span -> mark(span, quotes, kind));
            }
        }
    }

    private void mark(SourceSpan span, int quotes, MarkdownLine.Kind kind) {
        TextLine line = source.get(span.getLineIndex());
        String text = line.text();
        int cut = 0;
        Matcher marks = CONTAINER_MARK.matcher(text);
        for (int seen = 0; seen < quotes && marks.find(); ) {
            if (marks.group().endsWith(">")) {
                seen++;
                cut = marks.end();
            }
        }
        // "> 5 | high" among the rows of a table is a row, though commonmark opens a quote for it.
        MarkdownLine above = span.getLineIndex() == 0 ? null : lines[span.getLineIndex() - 1];
        if (cut > 0
                && above != null
                && above.text().contains("|")
                && isUncut(span.getLineIndex() - 1)
                && text.contains("|")
                && !text.substring(cut).strip().startsWith("|")) {
            cut = 0;
        }
        lines[span.getLineIndex()] =
                new MarkdownLine(line.with(text.substring(cut)), Math.max(0, span.getColumnIndex() - cut), kind);
    }

    private boolean isUncut(int line) {
        return lines[line].typed().text().length() == source.get(line).text().length();
    }

    private static MarkdownLine.Kind kind(Node block) {
        if (block instanceof FencedCodeBlock) {
            return MarkdownLine.Kind.FENCED;
        }
        if (block instanceof IndentedCodeBlock) {
            return MarkdownLine.Kind.INDENTED;
        }
        if (block instanceof HtmlBlock) {
            return MarkdownLine.Kind.HTML;
        }
        return block instanceof Heading ? MarkdownLine.Kind.HEADING : MarkdownLine.Kind.TEXT;
    }
}
