package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.pdf.Block.Paragraph;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of rows near a table that were not joined to it, but may be its start or its rest. */
final class StrayRows {
    private static final int MOST_BLOCKS_BETWEEN = 3;

    /** "1 Since version 3", but not the heading "1.3 Cranes". */
    private static final Pattern FOOTNOTE = Pattern.compile("(?:\\d{1,3}|[*†‡]+) ?\\p{L}.*");

    private final String file;
    private final BlockSequence blocks;

    /** For a block that may be the rest of an earlier part, that part. A caption below would name the rest alone. */
    private final Map<Integer, Part> possibleStarts = new HashMap<>();

    StrayRows(String file, BlockSequence blocks) {
        this.file = file;
        this.blocks = blocks;
    }

    /** The part at {@code next} opens a page, but does not fit the table that ended the page before. */
    Optional<Doubt> afterBreak(Part first, Part previous, int next) {
        Part part = (Part) blocks.get(next);
        if (part.standsAlone()
                || part.isRuled()
                || (!first.isRuled() && part.rows().size() > 1)) {
            remember(first, previous, next);
            return Optional.of(doubt(
                    part, "opens with a table that has other columns and no caption. It was not joined to this one"));
        }
        return isRowWithoutRules(previous, part)
                ? Optional.of(doubt(part, "opens with text in this table's columns. It was not joined to this table"))
                : Optional.empty();
    }

    Optional<Doubt> beside(int last) {
        return blocks.get(last + 1) instanceof Part other
                        && other.standsAlone()
                        && blocks.column(last) == blocks.column(last + 1)
                        && other.box().top() < blocks.get(last).box().centreY()
                ? Optional.of(doubt(other, "has another table beside this one, which was not read with it"))
                : Optional.empty();
    }

    /** Rows that only a little parts from the table that starts with {@code first} and ends at {@code last}. */
    Optional<Doubt> after(Part first, int last, boolean hasCaption) {
        Part table = (Part) blocks.get(last);
        int next = nextRows(last);
        if (table.fault() != null || next == 0) {
            return Optional.empty();
        }
        Part rest = (Part) blocks.get(next);
        Gap gap = new Gap(
                first,
                table,
                IntStream.range(last + 1, next).mapToObj(blocks::get).toList(),
                rest);
        boolean mayBelong = gap.mayBeInOneTable() || (hasCaption && gap.opensPageWithSameHeadings());
        if (!mayBelong || !PartColumns.fit(table, table, rest)) {
            return Optional.empty();
        }
        remember(first, table, next);
        return Optional.of(doubt(
                rest, "has more rows in the same columns, a little further on. They were not joined to this table"));
    }

    /** Rows that are too few to be a table may still be where one starts, at the foot of their page. */
    void passOver(int at) {
        int next = nextRows(at);
        if (next > 0 && blocks.page(next) > blocks.page(at)) {
            after((Part) blocks.get(at), at, false);
        }
    }

    /** {@code followsUncaptioned} tells that the caption of the table before may be the one that is still to come. */
    Optional<Doubt> before(int start, boolean followsUncaptioned) {
        Part table = (Part) blocks.get(start);
        boolean mayBeRest = followsUncaptioned
                && table.fault() == null
                && start > 1
                && blocks.page(start - 1) < table.page()
                && !blocks.isCaption(start - 1);
        if (mayBeRest
                && blocks.get(start - 2) instanceof Part part
                && part.fault() == null
                && part.hasFirstRowOf(table)) {
            return Optional.of(
                    doubt(part, "ends with a table that has the same headings. It was not joined to this one"));
        }
        return Optional.ofNullable(possibleStarts.get(start))
                .map(part -> doubt(part, "has rows that may be the start of this table. They were not joined to it"));
    }

    private void remember(Part first, Part previous, int next) {
        Part rest = (Part) blocks.get(next);
        if (first.fault() == null && (!rest.hasBoldHeadings() || rest.hasFirstRowOf(first))) {
            possibleStarts.put(next, previous);
        }
    }

    /** The next part with rows, if it is near and has no caption; else 0. */
    private int nextRows(int last) {
        for (int at = last + 1; at <= last + 1 + MOST_BLOCKS_BETWEEN && !blocks.isCaption(at); at++) {
            if (blocks.get(at) instanceof Part rest
                    && (rest.isRuled() || rest.rows().size() > 1 || isLastRowOf(last, at))) {
                return at;
            }
        }
        return 0;
    }

    private boolean isLastRowOf(int last, int at) {
        return blocks.page(at) > blocks.page(at - 1)
                && blocks.get(last) instanceof Part table
                && !table.isRuled()
                && isRowWithoutRules(table, (Part) blocks.get(at));
    }

    /** A table without an outer border may draw no rule at all for a last row that is alone on its page. */
    private static boolean isRowWithoutRules(Part table, Part text) {
        if (table.fault() != null || text.fault() != null || Math.abs(table.textSize() - text.textSize()) > 1) {
            return false;
        }
        List<Piece> above = table.rows().get(table.rows().size() - 1);
        List<Piece> row = text.rows().get(0);
        if (!table.isRuled()) {
            return row.stream().flatMap(piece -> piece.lines().stream()).allMatch(line -> isBelowOneCell(line, above));
        }
        return row.size() == above.size()
                && IntStream.range(0, row.size())
                        .allMatch(column -> row.get(column).lines().stream()
                                .allMatch(line -> line.box().left()
                                                > above.get(column).box().left()
                                        && line.box().right()
                                                < above.get(column).box().right()));
    }

    private static boolean isBelowOneCell(CellLine line, List<Piece> above) {
        return above.stream()
                        .flatMap(piece -> piece.lines().stream().limit(1))
                        .map(CellLine::box)
                        .filter(cell ->
                                cell.left() < line.box().right() && line.box().left() < cell.right())
                        .count()
                == 1;
    }

    private Doubt doubt(Part other, String what) {
        return new Doubt(
                Tag.SHAPE,
                file + ", page " + other.page() + " " + what
                        + ". If its rows belong to the table, read it too, by its position");
    }

    /** What stands between the last part of a table and the next rows. */
    private record Gap(Part first, Part table, List<Block> between, Part rest) {
        boolean mayBeInOneTable() {
            return isJustBelow()
                    || (!between.isEmpty()
                            && (isRunningHead()
                                    || isFootnotes()
                                    || isSmallPrint()
                                    || leavesRestWithoutHeadings()
                                    || isWrappedCell()));
        }

        /** A double rule, or "Optional fields" in a row that has no lines at its sides. */
        private boolean isJustBelow() {
            boolean isSectionRow = between.size() == 1 && isOneLine(between.get(0)) && !rest.hasBoldHeadings();
            return table.isRuled()
                    && rest.page() == table.page()
                    && Math.abs(rest.box().top() - table.box().bottom()) < (isSectionRow ? 3.2 : 2.2) * table.textSize()
                    && !rest.hasFirstRowOf(table);
        }

        /** "Draft 7" or a logo, which was not recognised as the page's furniture. */
        private boolean isRunningHead() {
            return rest.page() > table.page()
                    && table.box().bottom() > rest.box().top() + Join.BODY_HEIGHT
                    && between.stream()
                            .allMatch(block -> block instanceof Block.Picture || (isOneLine(block) && !isProse(block)));
        }

        /** Notes at the foot of the page, in larger type than the table's. */
        private boolean isFootnotes() {
            return rest.page() > table.page()
                    && !rest.hasBoldHeadings()
                    && between.get(0) instanceof Paragraph note
                    && FOOTNOTE.matcher(note.text()).matches()
                    && between.stream()
                            .allMatch(block -> block.box().top() > table.box().bottom());
        }

        /** "a Dry timber only." or a line of copyright, at the foot of the page. */
        private boolean isSmallPrint() {
            return restOpensNextPage()
                    && (!rest.hasBoldHeadings() || repeatsHeadings())
                    && between.stream()
                            .allMatch(block -> block instanceof Paragraph note && note.size() < table.textSize() - 0.5);
        }

        /** Where tables have captions, a new one would have its own, or a heading, or words that lead up to it. */
        boolean opensPageWithSameHeadings() {
            return restOpensNextPage()
                    && repeatsHeadings()
                    && between.stream()
                            .noneMatch(block -> block instanceof Paragraph text
                                    && (text.text().endsWith(":") || text.size() > table.textSize() * 1.3));
        }

        private boolean restOpensNextPage() {
            return rest.page() == table.page() + 1
                    && between.stream()
                            .allMatch(block -> block.box().top() > table.box().bottom() - 2
                                    && block.box().top() > rest.box().top() + Join.BODY_HEIGHT);
        }

        private boolean repeatsHeadings() {
            return first.fault() == null && rest.fault() == null && first.hasFirstRowOf(rest);
        }

        /** "Id | Load" in bold on one page, and on the next "7 | 20" with no headings. */
        private boolean leavesRestWithoutHeadings() {
            return rest.page() == table.page() + 1
                    && rest.isRuled()
                    && first.hasBoldHeadings()
                    && !rest.hasBoldHeadings();
        }

        /** "up to 20 tonnes" on a line of its own, in a table without lines. */
        private boolean isWrappedCell() {
            return !table.isRuled() && rest.fault() == null && !rest.hasFirstRowOf(table);
        }

        private boolean isOneLine(Block block) {
            return block.box().height() < 1.3 * table.textSize();
        }

        private boolean isProse(Block block) {
            return block instanceof Paragraph text
                    && (text.text().matches(".*[.:]") || text.size() > table.textSize() * 1.15);
        }
    }
}
