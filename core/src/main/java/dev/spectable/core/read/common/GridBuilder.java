package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers a grid's rows within the limits on its size. */
public final class GridBuilder {
    /** Short texts recur from row to row, and this many of them are kept only once. */
    private static final int MAX_SHARED = 1 << 16;

    private static final int SHORT_TEXT = 8;

    private final String file;
    private final Limit cellLimit;
    private final Limit textLimit;
    private final Map<String, String> shared = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private long cellCount;
    private long characters;

    public GridBuilder(String file) {
        this(file, Limit.TABLE_CELLS, Limit.TABLE_TEXT);
    }

    private GridBuilder(String file, Limit cellLimit, Limit textLimit) {
        this.file = file;
        this.cellLimit = cellLimit;
        this.textLimit = textLimit;
    }

    /** For rows of plain texts, which are lean and so may be many more. */
    public static GridBuilder forData(String file) {
        return new GridBuilder(file, Limit.DATA_CELLS, Limit.DATA_FILE_SIZE);
    }

    public void doubt(Tag tag, String message) {
        doubts.add(new Doubt(tag, message));
    }

    public void addTexts(Place place, List<String> texts, Row.Mark mark) {
        Limit.COLUMNS.check(texts.size(), place);
        List<String> cleaned = new ArrayList<>(texts.size());
        for (String text : texts) {
            cleaned.add(share(Text.clean(text)));
        }
        add(Row.of(place, cleaned, mark));
    }

    public void add(Row row) {
        Limit.COLUMNS.check(row.size(), row.place());
        boolean isFilled = false;
        long length = 0;
        for (Cell cell : row.cells()) {
            isFilled |= cell.isFilled();
            length += cell.text().length();
        }
        if (isFilled) {
            cellCount += row.size();
            cellLimit.check(cellCount, row.place());
            characters += length;
            textLimit.check(characters, row.place());
            rows.add(row);
        }
    }

    public Grid build(String caption, Grid.Separation separation) {
        return new Grid(file, caption, separation, List.copyOf(rows), List.copyOf(doubts));
    }

    private String share(String text) {
        if (text.length() > SHORT_TEXT) {
            return text;
        }
        return shared.size() < MAX_SHARED
                ? shared.computeIfAbsent(text, same -> same)
                : shared.getOrDefault(text, text);
    }
}
