package dev.spectable.processor.read;

import dev.spectable.processor.diagnostic.Limit;
import dev.spectable.processor.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;

/** Gathers a grid's rows within the limits on its size. */
final class GridBuilder {
    private final String file;
    private final List<Row> rows = new ArrayList<>();
    private long cellCount;
    private long characters;

    GridBuilder(String file) {
        this.file = file;
    }

    void addTexts(Place place, List<String> texts, boolean markedAsHeader) {
        Limit.COLUMNS.check(texts.size(), place);
        add(Row.of(place, texts, markedAsHeader));
    }

    void add(Row row) {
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

    Grid build(String caption, Grid.Separation separation) {
        return new Grid(file, caption, separation, List.copyOf(rows));
    }
}
