package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import java.util.ArrayList;
import java.util.List;

/** Gathers a grid's rows within the limits on its size. */
public final class GridBuilder {
    private final String file;
    private final List<Row> rows = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private long cellCount;
    private long characters;

    public GridBuilder(String file) {
        this.file = file;
    }

    public void doubt(Tag tag, String message) {
        doubts.add(new Doubt(tag, message));
    }

    public void addTexts(Place place, List<String> texts, Row.Mark mark) {
        Limit.COLUMNS.check(texts.size(), place);
        add(Row.of(place, texts, mark));
    }

    public void add(Row row) {
        Limit.COLUMNS.check(row.size(), row.place());
        if (!row.filledTexts().isEmpty()) {
            cellCount += row.size();
            Limit.TABLE_CELLS.check(cellCount, row.place());
            characters +=
                    row.cells().stream().mapToLong(cell -> cell.text().length()).sum();
            Limit.TABLE_TEXT.check(characters, row.place());
            rows.add(row);
        }
    }

    public Grid build(String caption, Grid.Separation separation) {
        return new Grid(file, caption, separation, List.copyOf(rows), List.copyOf(doubts));
    }
}
