package dev.spectable.core.read.pdf;

import dev.spectable.core.read.pdf.Block.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the blocks of columns that one table prints in frames of their own, each under the same headings. */
final class SideBySide {
    private static final Pattern TWO_CAPTIONS =
            Pattern.compile("(?i)tab(?:le|\\.) ?\\S*\\d.* tab(?:le|\\.) ?\\S*\\d\\S*[:.]");

    private SideBySide() {}

    static List<Block> joined(List<Block> blocks) {
        List<Block> joined = new ArrayList<>();
        boolean mayJoin = true;
        for (Block block : blocks) {
            int last = joined.size() - 1;
            if (mayJoin
                    && last >= 0
                    && joined.get(last) instanceof Part left
                    && block instanceof Part right
                    && areBlocks(left, right)) {
                List<List<Piece>> rows = beside(left.rows(), right.rows());
                joined.set(
                        last,
                        new Part(
                                left.page(),
                                left.box().union(right.box()),
                                rows,
                                beside(left.rowsByLine(), right.rowsByLine()),
                                left.evidence(),
                                null));
            } else {
                joined.add(block);
                mayJoin = block instanceof Block.Paragraph above
                        ? !(above.isCaption()
                                && TWO_CAPTIONS.matcher(above.text()).lookingAt())
                        : mayJoin;
            }
        }
        return joined;
    }

    private static boolean areBlocks(Part left, Part right) {
        return left.evidence() == Part.Evidence.GRID
                && right.evidence() == Part.Evidence.GRID
                && left.box().right() < right.box().left()
                && Math.abs(left.box().top() - right.box().top()) < Lattice.NEAR
                && right.rows().size() <= left.rows().size()
                && right.rowsByLine().size() <= left.rowsByLine().size()
                && !right.text(0).isEmpty()
                && left.text(0).endsWith(right.text(0));
    }

    private static List<List<Piece>> beside(List<List<Piece>> left, List<List<Piece>> right) {
        return IntStream.range(0, left.size())
                .mapToObj(row -> row < right.size()
                        ? Stream.concat(left.get(row).stream(), right.get(row).stream())
                                .toList()
                        : left.get(row))
                .toList();
    }
}
