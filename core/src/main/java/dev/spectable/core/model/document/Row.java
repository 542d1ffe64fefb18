package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One row of a grid, with just the cells that the file gives it. */
public record Row(Place place, List<Cell> cells, Mark mark) {
    /** What the file says about a row. */
    public enum Mark {
        NONE,
        /** It repeats on each page. That hints at a header, but writers set it on whole tables too. */
        REPEATED,
        /** It is in the header: a {@code thead}, above a header's rule, or the names of a record's fields. */
        HEADER,
        /** It is a record, and so no title, header, note or section, whatever it reads. */
        RECORD
    }

    public static Row of(Place place, List<String> texts, Mark mark) {
        return new Row(place, new PlainCells(texts, place, mark == Mark.RECORD), mark);
    }

    public boolean markedAsHeader() {
        return mark == Mark.HEADER || mark == Mark.REPEATED;
    }

    public int size() {
        return cells.size();
    }

    /** The cell at an index; past the row's end, a blank one. */
    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.of("", place);
    }

    public List<String> filledTexts() {
        List<String> texts = new ArrayList<>();
        for (Cell cell : cells) {
            if (cell.isFilled()) {
                texts.add(cell.text());
            }
        }
        return Collections.unmodifiableList(texts);
    }

    public String text() {
        return String.join(" ", filledTexts());
    }

    public Row slice(int from, int to) {
        return new Row(place, cells.subList(Math.min(from, size()), Math.min(to, size())), mark);
    }
}
