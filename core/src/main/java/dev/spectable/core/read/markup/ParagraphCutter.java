package dev.spectable.core.read.markup;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** Ends a paragraph of very many lines, as a long table is to commonmark, which copies it all for each new line. */
final class ParagraphCutter implements BlockParserFactory {
    private static final int MAX_LINES = 500;

    private int lines;

    private static final class OneLine extends AbstractBlockParser {
        private final Block block = new CustomBlock() {};

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            return BlockContinue.none();
        }
    }

    @Override
    public BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        lines = matched.getMatchedBlockParser().getBlock() instanceof Paragraph ? lines + 1 : 0;
        String line = state.getLine().getContent().toString();
        boolean isRow = line.contains("|");
        // A line without a bar may open a fence or a comment, and is cut only if no row comes.
        if (lines < (isRow ? MAX_LINES : 2 * MAX_LINES) || line.contains("```") || line.contains("~~~")) {
            return BlockStart.none();
        }
        lines = 0;
        return BlockStart.of(new OneLine()).atIndex(state.getIndex());
    }
}
