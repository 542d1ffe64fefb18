package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.Optional;

/** A part that opens a page, and has the columns of the table that ended the page before. */
record Join(Part first, Part previous, Part next) {
    /** No page has a lower body, not even one that is turned. */
    static final double BODY_HEIGHT = 400;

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
        if (first.fault() != null || next.fault() != null || first.hasFirstRowOf(next)) {
            return Optional.empty();
        }
        if (first.hasBoldHeadings() && next.hasBoldHeadings()) {
            return Optional.of("it has other headings");
        }
        return wouldHaveFitted() ? Optional.of("the page before has room for its rows") : Optional.empty();
    }

    /** Rows that must stay together leave a page early too, but only if they do not all fit. */
    private boolean wouldHaveFitted() {
        return next.page() > previous.page()
                && previous.box().bottom() + next.box().height() < next.box().top() + BODY_HEIGHT;
    }
}
