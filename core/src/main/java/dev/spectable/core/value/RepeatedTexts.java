package dev.spectable.core.value;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.table.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads each text of a column only once, since most columns of a long table repeat a few. */
final class RepeatedTexts {
    private static final int MAX_KEPT = 1 << 10;

    private final ColumnReader reader;
    private final Map<String, Value> kept = new HashMap<>();

    RepeatedTexts(ColumnReader reader) {
        this.reader = reader;
    }

    ColumnReader reader() {
        return reader;
    }

    Value read(List<Cell> cells, boolean firstRow) {
        if (firstRow || cells.size() != 1 || !cells.get(0).isPlain()) {
            return reader.read(cells, firstRow);
        }
        Cell cell = cells.get(0);
        Value earlier = kept.get(cell.text());
        if (earlier != null && earlier.cells().get(0).isVerbatim() == cell.isVerbatim()) {
            if (earlier instanceof Value.Present present) {
                return new Value.Present(cells, present.content(), present.bitCount());
            } else if (earlier instanceof Value.Absent) {
                return new Value.Absent(cells);
            }
        }
        Value value = reader.read(cells, false);
        if (kept.size() < MAX_KEPT) {
            kept.put(cell.text(), value);
        }
        return value;
    }
}
