package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads lines that are known to hold one table without a box: aligned in columns, or pasted with its cells run on. */
final class TextTable {
    /** A drawn border, with nothing in it to read. */
    private static final Pattern BORDER = Pattern.compile("[\\s|+:]*+[-=_]{3}[-=_\\s|+:]*+");

    private TextTable() {}

    /** All of the lines belong to the table. */
    static Grid read(String file, String caption, List<TextLine> lines) {
        List<TextLine> printed = printed(lines);
        return OpenBoxes.closed(printed)
                .map(box -> Boxes.read(file, caption, box))
                .orElseGet(() -> unboxed(file, caption, printed));
    }

    /** Where lines are aligned below dashes, cutting them at every space could move a value to the next column. */
    private static Grid unboxed(String file, String caption, List<TextLine> printed) {
        Grid grid = read(file, caption, printed, splitter(withoutBorders(printed)));
        boolean isAligned = printed.stream().anyMatch(ColumnTable::isUnderline)
                && withoutBorders(printed).stream().anyMatch(TextBlocks::hasGap);
        boolean hasPhrases = grid.rows().stream()
                .skip(1)
                .anyMatch(row -> row.size() != grid.rows().get(1).size()
                        || row.cells().stream()
                                        .filter(cell -> cell.text().matches("\\p{L}++"))
                                        .count()
                                > 1);
        if (isAligned && grid.separation() == Grid.Separation.WORDS && hasPhrases) {
            throw new Refusal(
                    Tag.SHAPE,
                    printed.get(0).place()
                            + " opens a table whose cells do not line up below its headings. Part them by two"
                            + " spaces, or pick fewer lines with #L");
        }
        return grid;
    }

    /** The table starts at the first line, and gives way to prose somewhere. */
    static Grid readToProse(String file, String caption, List<TextLine> lines) {
        List<TextLine> printed = printed(lines);
        List<TextLine> rows = withoutBorders(printed);
        LineSplitter splitter = splitter(rows);
        int length = TextTableEnd.length(rows, splitter);
        int end = length == rows.size() ? printed.size() : printed.indexOf(rows.get(length));
        return read(file, caption, printed.subList(0, end), splitter);
    }

    /** Whether two neighbouring lines look like rows, and not like prose. */
    static boolean areRows(TextLine first, TextLine second) {
        List<String> above = Text.words(first.text());
        List<String> below = Text.words(second.text());
        boolean isAlike = above.size() > 1 && above.size() == below.size() && !TextTableEnd.isSentence(below);
        return Boxes.isDrawn(second)
                || ColumnTable.isRule(second)
                || isAlike
                || (TextBlocks.hasGap(first) && TextBlocks.hasGap(second));
    }

    private static Grid read(String file, String caption, List<TextLine> printed, LineSplitter splitter) {
        List<TextLine> rows = withoutBorders(printed);
        boolean alignmentTellsMore = printed.stream().anyMatch(ColumnTable::isUnderline)
                || ColumnTable.hasRepeatedHeadings(printed)
                || !splitsEvenly(rows, splitter);
        Optional<ColumnTable> aligned =
                alignmentTellsMore && !isBarred(rows, splitter) ? ColumnTable.of(printed) : Optional.empty();
        return aligned.map(table -> table.grid(file, caption)).orElseGet(() -> pasted(file, caption, rows, splitter));
    }

    private static boolean splitsEvenly(List<TextLine> rows, LineSplitter splitter) {
        // Split at every space, a heading of several words is several cells.
        return rows.stream()
                        .skip(splitter == LineSplitter.WORDS ? 1 : 0)
                        .map(line -> splitter.split(line.text()).size())
                        .distinct()
                        .count()
                <= 1;
    }

    /** Bars that part the headings part the cells; those of a listing such as "|1111|01" are a part of a cell. */
    private static boolean isBarred(List<TextLine> rows, LineSplitter splitter) {
        return rows.stream().anyMatch(line -> line.text().contains(" | "))
                || (splitter == LineSplitter.BARS
                        && rows.get(0).text().contains("|")
                        && !TextBlocks.hasGap(rows.get(0)));
    }

    private static Grid pasted(String file, String caption, List<TextLine> rows, LineSplitter splitter) {
        GridBuilder grid = new GridBuilder(file);
        rows.forEach(line -> grid.addTexts(line.place(), splitter.split(line.text()), Row.Mark.NONE));
        return grid.build(caption, splitter == LineSplitter.WORDS ? Grid.Separation.WORDS : Grid.Separation.EXACT);
    }

    private static LineSplitter splitter(List<TextLine> rows) {
        return LineSplitter.choose(rows.stream()
                .limit(LineSplitter.SAMPLE_LINES)
                .map(TextLine::text)
                .toList());
    }

    private static List<TextLine> printed(List<TextLine> lines) {
        return lines.stream().filter(line -> !Text.clean(line.text()).isEmpty()).toList();
    }

    private static List<TextLine> withoutBorders(List<TextLine> lines) {
        return lines.stream()
                .filter(line -> !BORDER.matcher(line.text()).matches())
                .toList();
    }
}
