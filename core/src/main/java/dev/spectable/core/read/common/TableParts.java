package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Joins the tables that share one caption and repeat one row of headings. */
final class TableParts {
    private static final String BY_POSITION = "pick each of the two by its position, as \"#[3]\"";

    private final Grid captioned;
    private final boolean growsUpwards;
    private final Deque<Grid> parts = new ArrayDeque<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private long cells;

    TableParts(Grid captioned, boolean growsUpwards) {
        this.captioned = captioned;
        this.growsUpwards = growsUpwards;
        parts.add(captioned);
    }

    /** Takes the next table if it is a part, and tells whether it was. */
    boolean add(Function<String, Grid> neighbour) {
        Grid other;
        try {
            other = neighbour.apply(captioned.caption());
        } catch (Refusal fault) {
            doubts.add(new Doubt(
                    Tag.CAPTION,
                    captioned.title() + " adjoins a table that may be a part of it, but was not read: "
                            + fault.reason()));
            return false;
        }
        if (captioned.rows().isEmpty() || other.rows().isEmpty()) {
            return false;
        }
        Row headings = captioned.rows().get(0);
        Row first = other.rows().get(0);
        if (headings.filledTexts().size() > 1 && headings.filledTexts().equals(first.filledTexts())) {
            cells += (long) other.rows().size() * first.size();
            Limit.TABLE_CELLS.check(cells, first.place());
            if (growsUpwards) {
                parts.addFirst(other);
            } else {
                parts.addLast(other);
            }
            return true;
        }
        boolean mayHoldMoreRows = first.size() == headings.size();
        boolean isUnderSameNumber =
                Captions.isNumbered(captioned.caption()) && other.rows().size() > 1 && first.size() > 1;
        if (mayHoldMoreRows || isUnderSameNumber) {
            doubts.add(new Doubt(
                    Tag.CAPTION,
                    captioned.title() + " adjoins a table with no caption, which starts with "
                            + Phrases.quote(first.text()) + " and was not read. If it is a part, repeat the headings"
                            + " in it; if not, " + (mayHoldMoreRows ? "give it a caption" : BY_POSITION),
                    !mayHoldMoreRows));
        }
        return false;
    }

    /** Text between two tables may end the first, or may only head its next part. */
    void doubtIfAlike(Function<String, Grid> neighbour, String between) {
        List<Row> other;
        try {
            other = neighbour.apply(captioned.caption()).rows();
        } catch (Refusal unrelated) {
            return;
        }
        List<String> headings =
                captioned.rows().isEmpty() ? List.of() : captioned.rows().get(0).filledTexts();
        if (headings.size() > 1
                && !other.isEmpty()
                && headings.equals(other.get(0).filledTexts())) {
            doubts.add(new Doubt(
                    Tag.CAPTION,
                    captioned.title() + " is followed by " + Phrases.quote(between) + " and a table with the same"
                            + " headings and no caption, which was not read. If it is a part, remove the text between"
                            + " them; if not, " + BY_POSITION,
                    true));
        }
    }

    Grid joined() {
        if (parts.size() == 1) {
            return doubts.isEmpty() ? captioned : captioned.withDoubts(doubts);
        }
        GridBuilder joined = new GridBuilder(captioned.file());
        for (Grid part : parts) {
            part.rows().forEach(joined::add);
            doubts.addAll(part.doubts());
        }
        return joined.build(captioned.caption(), captioned.separation()).withDoubts(doubts);
    }
}
