package dev.spectable.core.read.pdf;

import dev.spectable.core.read.pdf.Block.Paragraph;
import java.util.ArrayList;
import java.util.List;

/** The blocks of consecutive pages, in reading order. */
final class BlockSequence {
    private record Placed(Block block, int page, int column) {}

    private final List<Placed> blocks = new ArrayList<>();

    void add(int page, List<List<Block>> columns) {
        for (List<Block> column : columns) {
            int number = blocks.size();
            column.forEach(block -> blocks.add(new Placed(block, page, number)));
        }
    }

    int size() {
        return blocks.size();
    }

    /** Before the first block and after the last there is only blank paper. */
    Block get(int at) {
        return at >= 0 && at < blocks.size() ? blocks.get(at).block() : new Paragraph(new Box(0, 0, 0, 0), "", 0);
    }

    int page(int at) {
        return blocks.get(at).page();
    }

    /** A number that no other column of any page has. */
    int column(int at) {
        return blocks.get(at).column();
    }

    boolean isCaption(int at) {
        return get(at) instanceof Paragraph paragraph && paragraph.isCaption();
    }
}
