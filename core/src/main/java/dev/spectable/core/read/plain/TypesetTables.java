package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.read.plain.TextBlocks.Block;
import dev.spectable.core.read.plain.TextBlocks.Kind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the tables of typeset text their captions, which an RFC mostly prints below, after any legend. */
final class TypesetTables {
    private static final Pattern SECTION =
            Pattern.compile("(?:\\d{1,2}|Appendix [A-Z]|[A-Z](?=\\.\\d))(?:\\.\\d{1,2}){0,6}\\.? +\\S.*");
    static final int MAX_LEGEND_PARAGRAPHS = 3;

    private final List<Block> blocks;
    private final boolean areCaptionsAbove;

    private TypesetTables(List<Block> blocks) {
        this.blocks = blocks;
        long above = IntStream.range(0, blocks.size())
                .filter(i -> isCaption(i) && isTable(i + 1) && !isTable(i - 1) && !isCaption(i + 2))
                .count();
        long below = IntStream.range(0, blocks.size())
                .filter(i -> isCaption(i) && isTable(i - 1) && !isTable(i + 1) && !isCaption(i - 2))
                .count();
        this.areCaptionsAbove = above > below;
    }

    static List<Candidate> of(String file, List<Block> blocks) {
        return new TypesetTables(blocks).tables(file);
    }

    private List<Candidate> tables(String file) {
        CaptionedTables found = new CaptionedTables();
        for (int i = 0; i < blocks.size(); i = isTable(i) ? afterLegend(i) : i + 1) {
            Block block = blocks.get(i);
            if (block.kind() == Kind.CAPTION) {
                found.caption(block.text());
            } else if (!block.isTable()) {
                // A caption whose own table was taken for a drawing must not go to the next.
                if (isSection(i) || (isCaption(i - 1) && !areCaptionsAbove)) {
                    found.interruption();
                }
                found.prose(block.text());
            } else if (isFigureCaption(afterLegend(i))) {
                addFigure(found, file, i);
            } else {
                List<Doubt> doubts = IntStream.of(i - 1, afterLegend(i))
                        .filter(this::isCaption)
                        .mapToObj(at -> blocks.get(at).lines().get(0))
                        .filter(TypesetTables::holdsSeveralCaptions)
                        .map(line -> new Doubt(
                                Tag.CAPTION,
                                line.place() + " has captions side by side, and their tables were read as one."
                                        + " Copy the one you need into a file of its own"))
                        .toList();
                found.table(caption -> block.grid(file, caption).withDoubts(doubts));
            }
        }
        return found.tables();
    }

    private static boolean holdsSeveralCaptions(TextLine line) {
        return Stream.of(line.text().split("\\s{3,}+"))
                        .filter(Captions::isNumbered)
                        .count()
                > 1;
    }

    private void addFigure(CaptionedTables found, String file, int index) {
        Block block = blocks.get(index);
        found.captionedTable(blocks.get(afterLegend(index)).text(), List.of(), caption -> block.grid(file, caption));
    }

    /** The caption below a table, if only a legend stands between them; else the block after the table. */
    private int afterLegend(int table) {
        int next = table + 1;
        while (next <= table + MAX_LEGEND_PARAGRAPHS && isProse(next) && !isSection(next) && !isFigureCaption(next)) {
            next++;
        }
        boolean opensNextTable = isTable(next + 1) && !isCaption(afterProse(next + 2));
        boolean hasCaptionAbove = isCaption(table - 1) && areCaptionsAbove;
        boolean isLegend = (isCaption(next) && !areCaptionsAbove && !opensNextTable)
                || (next == table + 2 && isFigureCaption(next) && isShort(table + 1));
        return isLegend && !hasCaptionAbove && IntStream.range(table + 1, next).noneMatch(this::isDrawing)
                ? next
                : table + 1;
    }

    private int afterProse(int from) {
        return isProse(from) ? from + 1 : from;
    }

    private boolean isShort(int index) {
        return blocks.get(index).lines().size() <= 2;
    }

    private boolean isDrawing(int index) {
        return blocks.get(index).lines().stream()
                .anyMatch(line -> line.text().contains("---") || line.text().contains("|"));
    }

    private boolean isSection(int index) {
        Block block = blocks.get(index);
        return block.lines().get(0).indent() == 0
                && isShort(index)
                && SECTION.matcher(block.text()).matches();
    }

    private boolean isFigureCaption(int index) {
        return isProse(index) && TextBlocks.isFigureCaption(blocks.get(index).text());
    }

    private boolean isProse(int index) {
        return has(index) && blocks.get(index).kind() == Kind.PROSE;
    }

    private boolean isCaption(int index) {
        return has(index) && blocks.get(index).kind() == Kind.CAPTION;
    }

    private boolean isTable(int index) {
        return has(index) && blocks.get(index).isTable();
    }

    private boolean has(int index) {
        return index >= 0 && index < blocks.size();
    }
}
