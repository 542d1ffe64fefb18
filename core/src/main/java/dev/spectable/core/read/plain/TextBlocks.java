package dev.spectable.core.read.plain;

import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parts typeset text, such as an RFC, into paragraphs, captions and tables. */
final class TextBlocks {
    enum Kind {
        PROSE,
        CAPTION,
        BOX,
        COLUMNS
    }

    record Block(Kind kind, List<TextLine> lines) {
        boolean isTable() {
            return kind == Kind.BOX || kind == Kind.COLUMNS;
        }

        String text() {
            return Text.oneLine(
                    lines.stream().limit(MAX_TEXT_LINES).map(TextLine::text).collect(Collectors.joining(" ")));
        }

        Grid grid(String file, String caption) {
            return kind == Kind.BOX ? Boxes.read(file, caption, lines) : TextTable.read(file, caption, lines);
        }
    }

    private static final int MAX_TEXT_LINES = 6;
    private static final int MIN_ALIGNED_LINES = 3;

    /** Two spaces also follow a sentence, a term's colon and a clause's number. */
    private static final Pattern GAP = Pattern.compile("[^\\s.:?!](?<![.?!][\")])  +\\S|\\S   +\\S|\\S\\t+\\S");

    /** A bullet, a reference, a numbered clause or a rule of a grammar. */
    private static final Pattern LIST_ITEM = Pattern.compile("\\s*+(?:[o*+-]  \\S|\\[[\\w./-]++] |(?:\\d{1,2}"
            + "|[A-Z])\\.(?:\\d{1,2}\\.){0,6} +\\p{L}|\\d{1,2}\\) +\\p{L}|[\\w-]++ +=/? )");

    private static final Pattern NUMBER_FIRST = Pattern.compile("\\s*+(?:\\d++|0[xX]\\p{XDigit}++)(?:-\\w++)?\\s");
    private static final Pattern ASIDE = Pattern.compile("\\s*+\\|[^|]*+");
    private static final Pattern ARROWS = Pattern.compile("[\\s|]*+(?:[\\^]|(?<=\\|\\s{1,80})[Vv])[\\s|^Vv]*+");
    private static final Pattern FIGURE =
            Pattern.compile("\\s*+Fig(?:ure|\\.) [A-Z]?\\.?\\d++[\\d.-]*+(?::.*| \\p{Lu}.*)?");

    private final List<TextLine> lines;
    private final List<Block> blocks = new ArrayList<>();

    private TextBlocks(List<TextLine> lines) {
        this.lines = lines;
    }

    static List<Block> of(List<TextLine> lines) {
        TextBlocks text = new TextBlocks(lines);
        for (int at = text.nextPrinted(0); at < lines.size(); ) {
            at = text.nextPrinted(text.readBlock(at));
        }
        return text.blocks;
    }

    static boolean hasGap(TextLine line) {
        return GAP.matcher(line.text()).find();
    }

    static boolean isFigureCaption(String text) {
        return FIGURE.matcher(text).matches();
    }

    private int readBlock(int start) {
        if (Boxes.isBorder(lines.get(start))) {
            int end = Boxes.end(lines, start);
            boolean isDrawing = Boxes.hasLabels(lines.subList(start, end)) && !isAtCaption(end);
            return add(Boxes.isTable(lines, start, end) && !isDrawing ? Kind.BOX : Kind.PROSE, start, end);
        }
        if (isCaption(start)) {
            return add(Kind.CAPTION, start, captionEnd(start));
        }
        int end = paragraphEnd(start);
        if (isNoTable(start, end)) {
            return add(Kind.PROSE, start, end);
        }
        if (OpenBoxes.closed(lines.subList(start, end)).isPresent()) {
            return add(Kind.COLUMNS, start, openBoxEnd(end));
        }
        if (!looksAligned(start, end)) {
            return add(standsAboveCaption(start, end) ? Kind.COLUMNS : Kind.PROSE, start, end);
        }
        for (int next = nextPrinted(end); next < lines.size() && goesOn(start, next); next = nextPrinted(end)) {
            end = paragraphEnd(next);
        }
        return add(isColumnTable(start, end) ? Kind.COLUMNS : Kind.PROSE, start, end);
    }

    /** The head of an RFC, a table of contents, a quoted aside, the arrows of a drawing, or the legend below a box. */
    private boolean isNoTable(int start, int end) {
        List<TextLine> block = lines.subList(start, end);
        boolean isLegend =
                follows(Kind.BOX) && isAtCaption(end) && block.stream().noneMatch(ColumnTable::isRule);
        return isLegend
                || Pages.isRfc(block)
                || block.stream().allMatch(line -> ASIDE.matcher(line.text()).matches())
                || block.stream().anyMatch(line -> ARROWS.matcher(line.text()).matches())
                || block.stream()
                                        .filter(line -> line.text().contains(". . . .")
                                                || line.text().contains("........"))
                                        .count()
                                * 2
                        > block.size();
    }

    /** Barred rows go on after a page break. */
    private int openBoxEnd(int first) {
        int end = first;
        while (end + 1 < lines.size()
                && lines.get(end).text().equals(Pages.BREAK)
                && lines.get(end + 1).text().contains("|")) {
            end = paragraphEnd(end + 1);
        }
        return end;
    }

    private boolean follows(Kind kind) {
        return !blocks.isEmpty() && blocks.get(blocks.size() - 1).kind() == kind;
    }

    private boolean isAtCaption(int from) {
        int next = nextPrinted(from);
        return next < lines.size() && isCaption(next);
    }

    private boolean isColumnTable(int start, int end) {
        List<TextLine> printed = lines.subList(start, end).stream()
                .filter(line -> !line.isBlank())
                .toList();

        boolean isDrawing = printed.stream()
                .anyMatch(line -> line.text().contains("->") || line.text().contains("<-"));
        return standsAboveCaption(start, end)
                || (printed.size() >= MIN_ALIGNED_LINES
                        && !isDrawing
                        && (follows(Kind.CAPTION)
                                || printed.stream().anyMatch(ColumnTable::isUnderline)
                                || ColumnTable.of(printed).isPresent()));
    }

    private boolean standsAboveCaption(int start, int end) {
        return end - start > 1
                && isAtCaption(end)
                && (looksAligned(start, end) || TextTable.areRows(lines.get(end - 2), lines.get(end - 1)));
    }

    private boolean looksAligned(int start, int end) {
        List<TextLine> block = lines.subList(start, end);
        long gapped = block.stream().filter(TextBlocks::hasGap).count();
        return block.stream().anyMatch(ColumnTable::isUnderline)
                || (!LIST_ITEM.matcher(lines.get(start).text()).lookingAt()
                        && (hasGap(lines.get(start)) || gapped * 2 >= block.size()));
    }

    /** After a blank line or a page break, more rows may follow, or the rest of a wrapped cell. */
    private boolean goesOn(int start, int next) {
        if (isCaption(next)
                || Boxes.isBorder(lines.get(next))
                || isFigureCaption(lines.get(next).text())) {
            return false;
        }
        int end = paragraphEnd(next);
        if (lines.subList(next, end).stream().anyMatch(ColumnTable::isUnderline)
                && !ColumnTable.isRule(lines.get(next))) {
            boolean isLastRule = ColumnTable.isRule(lines.get(end - 1));
            return isLastRule || lines.get(next).text().equals(lines.get(start).text());
        }
        boolean isRestOfCell = lines.get(next - 1).text().equals(Pages.BREAK)
                && lines.get(next).indent() > lines.get(start).indent() + MAX_TEXT_LINES;
        boolean isRowOfWords = Text.words(lines.get(next).text()).stream()
                                .filter(Wrapping::isNumber)
                                .count()
                        * 2
                > Text.words(lines.get(next).text()).size();
        return looksAligned(next, end)
                || isNextKey(start, next)
                || isGroupHeading(start, next, end)
                || isRestOfCell
                || isRowOfWords
                || ColumnTable.isRule(lines.get(next));
    }

    /** "12 Long name" below "11   Name": a row that is too full for a gap, at the margin of the row above. */
    private boolean isNextKey(int start, int next) {
        int above = next - 1;
        while (above > start && lines.get(above).isBlank()) {
            above--;
        }
        return startsWithNumber(above)
                && startsWithNumber(next)
                && lines.get(next).indent() > 0
                && Math.abs(lines.get(next).indent() - lines.get(above).indent()) <= 1;
    }

    /** A few words that are no sentence, between rows and more rows. */
    private boolean isGroupHeading(int start, int next, int end) {
        int after = nextPrinted(end);
        return end == next + 1
                && after < lines.size()
                && lines.get(next).indent() >= lines.get(start).indent()
                && lines.get(next).indent() > 0
                && !lines.get(next).text().stripTrailing().matches(".*[.:]")
                && startsWithNumber(after)
                && hasGap(lines.get(after));
    }

    private boolean startsWithNumber(int line) {
        return NUMBER_FIRST.matcher(lines.get(line).text()).lookingAt();
    }

    /** A wrapped sentence may start or end a line with "Table 3." or "Table 3 (below)". */
    private boolean isCaption(int at) {
        String text = lines.get(at).text().strip();
        boolean endsSentence = at > 0
                && !lines.get(at - 1).isBlank()
                && TextTableEnd.isSentence(List.of(lines.get(at - 1).text()))
                && !lines.get(at - 1).text().stripTrailing().matches(".*[.:]");
        boolean endsList = at > 0 && lines.get(at - 1).text().endsWith(";") && text.matches("\\S++ \\S++");
        return Captions.isNumbered(text) && !endsSentence && !endsList;
    }

    /** A long caption wraps to a centred line, which a blank one follows. */
    private int captionEnd(int start) {
        int end = paragraphEnd(start);
        boolean wraps = end - start <= MIN_ALIGNED_LINES
                && lines.subList(start + 1, end).stream()
                        .allMatch(line -> line.indent() > 0
                                && line.indent() >= lines.get(start).indent()
                                && !hasGap(line));
        return wraps ? end : start + 1;
    }

    private int paragraphEnd(int start) {
        int end = start + 1;
        while (end < lines.size() && !lines.get(end).isBlank() && !Boxes.isBorder(lines.get(end)) && !isCaption(end)) {
            end++;
        }
        return end;
    }

    private int nextPrinted(int from) {
        int at = from;
        while (at < lines.size() && lines.get(at).isBlank()) {
            at++;
        }
        return at;
    }

    private int add(Kind kind, int start, int end) {
        blocks.add(new Block(kind, lines.subList(start, end)));
        return end;
    }
}
