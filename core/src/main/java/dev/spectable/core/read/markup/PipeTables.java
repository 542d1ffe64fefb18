package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tables of bars. Their rows are cut here, because Markdown parsers pad short rows and drop surplus cells. */
final class PipeTables {
    private static final Pattern DELIMITER_ROW = Pattern.compile("(?=.*\\|)(?=.*-)[\\s|:+=-]++");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern OTHER_BLOCK =
            Pattern.compile("(?:#{1,6} |[-+*>] |<|\\{|:|Table:|```|~~~|\\[.*]:).*|[-=_* ]{3,}+");
    private static final int MAX_HEADER_LINES = 3;
    private static final int MAX_KEY_WORDS = 2;

    private final String file;
    private final List<MarkdownLine> lines;
    private final MarkdownCells cells;

    PipeTables(String file, List<MarkdownLine> lines, MarkdownCells cells) {
        this.file = file;
        this.lines = lines;
        this.cells = cells;
    }

    Optional<MarkdownTable> at(int start) {
        int delimiter = delimiter(start);
        if (delimiter < 0) {
            return Optional.empty();
        }
        int end = end(delimiter + 1);
        return Optional.of(new MarkdownTable(end, caption -> grid(caption, start, delimiter, end)));
    }

    /** The line of dashes below a header that starts here, or -1. Several lines of headings each open with a bar. */
    private int delimiter(int start) {
        for (int line = start; line < start + MAX_HEADER_LINES && text(line).contains("|"); line++) {
            if (line > start && !(text(line).startsWith("|") && text(start).startsWith("|"))) {
                break;
            }
            if (DELIMITER_ROW.matcher(text(line + 1)).matches()) {
                return line + 1;
            }
        }
        return -1;
    }

    /** Rows after a blank line still count, as long as they start no table of their own. */
    private int end(int body) {
        int end = rowsEnd(body);
        for (int next = afterBlanks(end);
                next > end && text(next).startsWith("|") && delimiter(next) < 0;
                next = afterBlanks(end)) {
            end = rowsEnd(next + 1);
        }
        return end;
    }

    private int rowsEnd(int first) {
        int end = first;
        while (isRow(end)) {
            end++;
        }
        return end;
    }

    /**
     * A viewer prints a line without bars as a row too. Only a caption, a sentence or another block is taken to end the
     * table.
     */
    private boolean isRow(int line) {
        String text = text(line);
        if (text.isEmpty() || Captions.isNumbered(text)) {
            return false;
        }
        if (text.contains("|")) {
            return true;
        }
        List<String> words = Text.words(text);
        boolean couldBeKey =
                Character.isDigit(text.charAt(0)) || (words.size() <= MAX_KEY_WORDS && !text.matches(".*[.:]"));
        return couldBeKey && !OTHER_BLOCK.matcher(text).matches() && delimiter(line + 1) < 0;
    }

    private int afterBlanks(int from) {
        int at = from;
        while (at < lines.size() && lines.get(at).isBlank()) {
            at++;
        }
        return at;
    }

    private Grid grid(String caption, int start, int delimiter, int end) {
        if (!text(end).isEmpty() && text(end + 1).startsWith("|") && delimiter(end + 1) < 0) {
            throw new Refusal(
                    Tag.SHAPE,
                    lines.get(end).place()
                            + " has no bars, but the table goes on below it. Make it a row, or remove it");
        }
        GridBuilder grid = new GridBuilder(file);
        boolean opensListItem =
                !text(start).startsWith("|") && lines.get(start).content().startsWith("|");
        for (int line = start; line < end; line++) {
            Place place = lines.get(line).place();
            List<String> texts =
                    split(line == start && opensListItem ? lines.get(line).content() : text(line));
            Row.Mark mark = line < delimiter ? Row.Mark.HEADER : Row.Mark.NONE;
            if (line != delimiter && texts.stream().allMatch(MarkdownInline::isPlain)) {
                grid.addTexts(place, texts, mark);
            } else if (line != delimiter) {
                grid.add(new Row(
                        place,
                        texts.stream().map(text -> cells.cell(text, place)).toList(),
                        mark));
            }
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private static List<String> split(String row) {
        int from = row.startsWith("|") ? 1 : 0;
        int to = row.length() > from && row.endsWith("|") && !row.endsWith("\\|") ? row.length() - 1 : row.length();
        return Arrays.stream(BAR.split(row.substring(from, to), Limit.COLUMNS.max() + 1))
                .map(text -> text.replace("\\|", "|").strip())
                .toList();
    }

    private String text(int line) {
        return line < lines.size() ? lines.get(line).text() : "";
    }
}
