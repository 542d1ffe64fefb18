package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Place;
import java.util.List;

/**
 * One row of a grid, with just the cells that the file gives it.
 *
 * @param markedAsHeader whether the file's format says that this is a header row
 */
public record Row(Place place, List<Cell> cells, boolean markedAsHeader) {
    public static Row of(Place place, List<String> texts, boolean markedAsHeader) {
        return new Row(place, texts.stream().map(text -> Cell.of(text, place)).toList(), markedAsHeader);
    }

    public int size() {
        return cells.size();
    }

    /** The cell at an index; past the row's end, a blank one. */
    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : new Cell("", place, Cell.Merge.NONE);
    }

    public List<String> filledTexts() {
        return cells.stream().filter(Cell::isFilled).map(Cell::text).toList();
    }

    public String text() {
        return String.join(" ", filledTexts());
    }

    public Row slice(int from, int to) {
        return new Row(place, cells.subList(Math.min(from, size()), Math.min(to, size())), markedAsHeader);
    }
}
