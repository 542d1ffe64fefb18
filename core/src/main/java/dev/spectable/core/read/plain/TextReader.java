package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.read.plain.TextBlocks.Block;
import dev.spectable.core.read.plain.TextBlocks.Kind;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plain text of three kinds. A data file is one table. In typeset text, such as an RFC, the layout shows where tables
 * are. In text pasted from a PDF, a table runs from its caption to the prose or caption that follows.
 */
public final class TextReader implements Document {
    private final String file;
    private final List<TextLine> lines;
    private final List<Block> blocks;
    private final List<Integer> captions;
    private final boolean isTypeset;
    private final List<Candidate> tables;

    private TextReader(SourceFile source) {
        file = source.name();
        lines = lines(source);
        blocks = TextBlocks.of(lines);
        captions = IntStream.range(0, lines.size())
                .filter(i -> Captions.isNumbered(lines.get(i).text()))
                .boxed()
                .toList();
        isTypeset = Pages.isRfc(lines) || hasCaptionsBelow() || (captions.isEmpty() && isAllBoxed(blocks));
        boolean hasSeveralUncaptioned =
                captions.isEmpty() && blocks.stream().filter(Block::isTable).count() > 1;
        tables = isTypeset || hasSeveralUncaptioned ? TypesetTables.of(file, blocks) : pastedTables();
    }

    public static Document read(SourceFile file) {
        return DataFile.read(file).orElseGet(() -> new TextReader(file));
    }

    /** Text that is known to be typeset, and so holds no table but those that its layout shows. */
    public static Document readTypeset(SourceFile file) {
        List<Candidate> tables = TypesetTables.of(file.name(), TextBlocks.of(lines(file)));
        return () -> tables;
    }

    /** The tables in a figure of fixed-width text. Each is given its caption. */
    public static List<Function<String, Grid>> tablesIn(String file, List<TextLine> figure) {
        return TextBlocks.of(figure.stream().map(Boxes::inAscii).toList()).stream()
                .filter(Block::isTable)
                .<Function<String, Grid>>map(block -> caption -> block.grid(file, caption))
                .toList();
    }

    /** Reads a file that is all one table, but for any caption. */
    public static Grid readWhole(SourceFile file) {
        return DataFile.read(file)
                .map(data -> data.tablesWithoutCaption().get(0).grid().get())
                .orElseGet(() -> {
                    List<TextLine> lines = lines(file).stream()
                            .filter(line ->
                                    !Captions.isNumbered(line.text()) && !TextBlocks.isFigureCaption(line.text()))
                            .toList();
                    List<Block> blocks = TextBlocks.of(lines);
                    boolean isOneBox = isAllBoxed(blocks)
                            && blocks.stream().filter(Block::isTable).count() == 1;
                    return isOneBox ? firstBox(blocks).grid(file.name(), "") : TextTable.read(file.name(), "", lines);
                });
    }

    @Override
    public List<Candidate> tables() {
        return tables;
    }

    @Override
    public List<Candidate> tablesWithoutCaption() {
        return isTypeset ? tables : pastedTables();
    }

    private static List<TextLine> lines(SourceFile file) {
        List<TextLine> lines = file.lines();
        lines.forEach(line -> Limit.LINE_LENGTH.check(line.text().length(), line.place()));
        return Pages.withoutFurniture(lines).stream().map(Boxes::inAscii).toList();
    }

    /** A table stands above the first caption, with at most a legend between, and none below the last. */
    private boolean hasCaptionsBelow() {
        int[] at = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).kind() == Kind.CAPTION)
                .toArray();
        if (at.length == 0 || at[0] == 0) {
            return false;
        }
        int last = at[at.length - 1];
        if (!blocks.get(at[0] - 1).isTable()) {
            return blocks.subList(Math.max(0, at[0] - 1 - TypesetTables.MAX_LEGEND_PARAGRAPHS), at[0]).stream()
                            .anyMatch(Block::isTable)
                    && blocks.stream().skip(last + 1L).noneMatch(TextReader::holdsRows);
        }
        boolean isBoxed = blocks.get(at[0] - 1).kind() == Kind.BOX && isAllBoxed(blocks);
        return isBoxed || blocks.stream().skip(last + 1L).limit(2).noneMatch(TextReader::holdsRows);
    }

    private static boolean holdsRows(Block block) {
        List<TextLine> lines = block.lines();
        return block.isTable()
                || Text.words(lines.get(0).text()).stream()
                                .filter(Wrapping::isNumber)
                                .count()
                        > 1
                || IntStream.range(1, lines.size()).anyMatch(i -> TextTable.areRows(lines.get(i - 1), lines.get(i)));
    }

    /** There is a box, and no barred row stands outside one, as it does after a pasted page footer. */
    private static boolean isAllBoxed(List<Block> blocks) {
        return blocks.stream().anyMatch(block -> block.kind() == Kind.BOX)
                && blocks.stream()
                        .filter(block -> block.kind() != Kind.BOX
                                && !Boxes.isBorder(block.lines().get(0)))
                        .noneMatch(block -> block.lines().stream().anyMatch(Boxes::isDrawn));
    }

    private static Block firstBox(List<Block> blocks) {
        return blocks.stream()
                .filter(block -> block.kind() == Kind.BOX)
                .findFirst()
                .orElseThrow();
    }

    private List<Candidate> pastedTables() {
        if (captions.isEmpty()) {
            return List.of(new Candidate("", () -> TextTable.readToProse(file, "", lines)));
        }
        List<Candidate> found = new ArrayList<>();
        for (int i = 0; i < captions.size(); i++) {
            String caption = Captions.tidy(lines.get(captions.get(i)).text());
            List<TextLine> section =
                    lines.subList(captions.get(i) + 1, i + 1 < captions.size() ? captions.get(i + 1) : lines.size());
            found.add(new Candidate(caption, () -> below(caption, section)));
        }
        return found;
    }

    private Grid below(String caption, List<TextLine> section) {
        List<Block> parts = TextBlocks.of(section);
        boolean opensWithBox = isAllBoxed(parts)
                && parts.stream().takeWhile(part -> part.kind() != Kind.BOX).noneMatch(TextReader::holdsRows)
                && parts.stream()
                        .filter(part -> part.kind() == Kind.BOX)
                        .skip(1)
                        .noneMatch(part -> part.lines()
                                .get(0)
                                .text()
                                .equals(firstBox(parts).lines().get(0).text()));
        return opensWithBox ? firstBox(parts).grid(file, caption) : TextTable.readToProse(file, caption, section);
    }
}
