package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.text.Text;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a row of plain texts. They are made on demand, which halves the memory that a long data file takes. */
final class PlainCells extends AbstractList<Cell> implements RandomAccess {
    private final String[] texts;
    private final Place place;
    private final boolean verbatim;

    PlainCells(List<String> texts, Place place, boolean verbatim) {
        this.texts = new String[texts.size()];
        for (int i = 0; i < texts.size(); i++) {
            Limit.CELL_LENGTH.check(texts.get(i).length(), place);
            this.texts[i] = Text.clean(texts.get(i));
        }
        this.place = place;
        this.verbatim = verbatim;
    }

    @Override
    public Cell get(int index) {
        return Cell.cleaned(verbatim ? Span.Kind.VERBATIM : Span.Kind.TEXT, texts[index], place);
    }

    @Override
    public int size() {
        return texts.length;
    }
}
