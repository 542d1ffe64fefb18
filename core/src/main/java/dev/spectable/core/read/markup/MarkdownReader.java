package dev.spectable.core.read.markup;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.CaptionTracker;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Markdown with pipe, pandoc grid or HTML tables. Pipe tables are split here, because Markdown parsers pad short rows
 * and drop surplus cells, as their specification tells them to.
 */
public final class MarkdownReader {
    private static final Pattern DELIMITER_ROW = Pattern.compile("(?=.*\\|)(?=.*-)[\\s|:+-]++");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern SUPERSCRIPT = Pattern.compile("(?i)<sup>(.{0,40}?)</sup>|\\^([^\\s^]{1,40})\\^");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

    private final SourceFile file;
    private final List<TextLine> lines;
    private final List<Candidate> tables = new ArrayList<>();
    private final CaptionTracker captions = new CaptionTracker();

    private MarkdownReader(SourceFile file) {
        this.file = file;
        this.lines = file.lines();
    }

    public static List<Candidate> read(SourceFile file) {
        MarkdownReader reader = new MarkdownReader(file);
        for (int line = 0; line < reader.lines.size(); ) {
            line = reader.readBlock(line);
        }
        return reader.tables;
    }

    /** A cell's text as a Markdown viewer shows it. */
    public static String plain(String cell) {
        if (cell.length() > Limit.CELL_LENGTH.max()) {
            return cell;
        }
        String text = SUPERSCRIPT
                .matcher(cell)
                .replaceAll(raised ->
                        Matcher.quoteReplacement(Text.superscript(raised.group(raised.group(1) == null ? 2 : 1))));
        text = ESCAPE.matcher(Text.withoutMarkup(text)).replaceAll("$1");
        return ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), false)));
    }

    /** Reads what starts at this line, and returns the index of the line after it. */
    private int readBlock(int start) {
        String line = text(start);
        if (line.startsWith("+-") || line.startsWith("+=") || line.startsWith("+:")) {
            int end = endOf(start, text -> text.startsWith("+") || text.startsWith("|"));
            return add(end, caption -> GridTableParser.parse(file.name(), caption, lines.subList(start, end)));
        }
        if (startsPipeTable(start)) {
            int end = pipeTableEnd(start);
            return add(end, caption -> pipeTable(caption, start, end));
        }
        if (line.regionMatches(true, 0, "<table", 0, "<table".length())) {
            int end = Math.min(
                    lines.size(),
                    endOf(start, text -> !text.toLowerCase(Locale.ROOT).contains("</table")) + 1);
            String html = lines.subList(start, end).stream().map(TextLine::text).collect(joining("\n"));
            tables.addAll(HtmlReader.read(file.name(), html, start, captions));
            return end;
        }
        if (!line.matches("[-=`~]*+|```.*")) {
            captions.paragraph(line);
        }
        return start + 1;
    }

    private int add(int end, Function<String, Grid> grid) {
        // Pandoc writes the caption below the table, after a colon.
        String below = text(end + 1);
        boolean isBelow = text(end).isEmpty() && (below.startsWith(": ") || below.startsWith("Table: "));
        String above = captions.take();
        String caption = isBelow ? Captions.tidy(below.substring(below.indexOf(':') + 1)) : above;
        tables.add(new Candidate(caption, () -> grid.apply(caption)));
        return isBelow ? end + 2 : end;
    }

    private boolean startsPipeTable(int line) {
        return text(line).contains("|") && DELIMITER_ROW.matcher(text(line + 1)).matches();
    }

    /** Rows after a blank line still count, as long as they start no table of their own. */
    private int pipeTableEnd(int start) {
        int end = endOf(start, text -> text.contains("|"));
        for (int next = endOf(end, String::isEmpty);
                text(next).startsWith("|") && !startsPipeTable(next);
                next = endOf(end, String::isEmpty)) {
            end = endOf(next, text -> text.contains("|"));
        }
        return end;
    }

    private Grid pipeTable(String caption, int start, int end) {
        GridBuilder grid = new GridBuilder(file.name());
        for (int line = start; line < end; line++) {
            if (line != start + 1) {
                String inner = text(line).replaceFirst("^\\|", "").replaceFirst("(?<!\\\\)\\|$", "");
                List<String> cells = Arrays.stream(BAR.split(inner, Limit.COLUMNS.max() + 1))
                        .map(MarkdownReader::plain)
                        .toList();
                grid.addTexts(lines.get(line).place(), cells, line == start ? Row.Mark.HEADER : Row.Mark.NONE);
            }
        }
        if (!text(end).isEmpty() && text(end + 1).startsWith("|") && !startsPipeTable(end + 1)) {
            throw new Refusal(
                    Tag.SHAPE,
                    lines.get(end).place()
                            + " has no bars, but the table goes on below it. Make it a row, or remove it");
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private int endOf(int start, Predicate<String> belongs) {
        int end = start;
        while (end < lines.size() && belongs.test(text(end))) {
            end++;
        }
        return end;
    }

    private String text(int line) {
        return line < lines.size() ? lines.get(line).text().strip() : "";
    }
}
