package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.Optional;

/** A part that opens a page, and has the columns of the table that ended the page before. */
record Join(Part first, Part previous, Part next) {
    /** A table that ends less than this below where pages start has left more than half of its page blank. */
    private static final double UPPER_PART = 200;

    /** A taller row may be moved to the next page whole. */
    private static final double TALLEST_ROW = 100;

    /** What speaks against reading the two as one table. */
    Optional<Doubt> doubt(String file, boolean hasSameCaption) {
        return objection(hasSameCaption)
                .map(objection -> new Doubt(
                        Tag.SHAPE,
                        file + ", page " + next.page() + " was read as the rest of this table, although " + objection
                                + ". If it is another table, leave its rows out with @SpecTable(skip)"));
    }

    private Optional<String> objection(boolean hasSameCaption) {
        if (hasSameCaption) {
            return Optional.of("its caption does not say so");
        }
        if (next.page() > previous.page() + 1) {
            return Optional.of("a blank page comes between");
        }
        if (first.fault() != null || next.fault() != null || first.text(0).equals(next.text(0))) {
            return Optional.empty();
        }
        if (first.hasBoldHeadings() && next.hasBoldHeadings()) {
            return Optional.of("it has other headings");
        }
        return wouldHaveFitted() ? Optional.of("the page before has room for its rows") : Optional.empty();
    }

    private boolean wouldHaveFitted() {
        return next.page() > previous.page()
                && previous.box().bottom() < next.box().top() + UPPER_PART
                && next.rowsByLine().get(0).stream()
                        .allMatch(piece -> piece.box().height() < TALLEST_ROW);
    }
}
