package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a row of plain texts. They are made on demand, which halves the memory that a long data file takes. */
final class PlainCells extends AbstractList<Cell> implements RandomAccess {
    private final List<String> texts;
    private final Place place;
    private final boolean verbatim;

    PlainCells(List<String> texts, Place place, boolean verbatim) {
        texts.forEach(text -> Limit.CELL_LENGTH.check(text.length(), place));
        this.texts = List.copyOf(texts);
        this.place = place;
        this.verbatim = verbatim;
    }

    @Override
    public Cell get(int index) {
        return verbatim ? Cell.verbatim(texts.get(index), place) : Cell.of(texts.get(index), place);
    }

    @Override
    public int size() {
        return texts.size();
    }
}
