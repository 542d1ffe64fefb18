package dev.spectable.core.read.doc;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.word.Block;
import dev.spectable.core.read.word.StoredTable;
import dev.spectable.core.read.word.StoredTable.StoredRow;
import dev.spectable.core.read.word.Story;
import dev.spectable.core.read.word.WordBody;
import dev.spectable.core.read.word.WordLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds tables from the flat list of paragraphs in which a .doc keeps them. */
final class DocTables {
    private static final class OpenTable {
        final List<StoredRow> rows = new ArrayList<>();
        final List<List<Block>> cells = new ArrayList<>();
        Story cell = new Story();

        @Nullable
        Refusal fault;
    }

    private final String file;
    private final WordBody body;
    private final Deque<OpenTable> open = new ArrayDeque<>();
    private final WordLimits limits;

    DocTables(String file, WordBody body, WordLimits limits) {
        this.limits = limits;
        this.file = file;
        this.body = body;
    }

    /** Opens or ends tables until this many are open. */
    void setDepth(int depth) {
        Limit.NESTING.check(depth, file);
        while (open.size() > Math.max(0, depth)) {
            OpenTable table = open.element();
            if (!table.cells.isEmpty() || !table.cell.finish().isEmpty()) {
                endRow(new RowDefinition(List.of()), false);
                table.fault = broken(table);
            }
            open.pop();
            StoredTable stored = new StoredTable(table.rows, table.fault);
            if (open.isEmpty()) {
                body.add(stored);
            } else {
                cell().table(stored);
            }
        }
        while (open.size() < depth) {
            limits.countTable();
            open.push(new OpenTable());
        }
    }

    Story cell() {
        return open.element().cell;
    }

    void endCell() {
        OpenTable table = open.element();
        table.cells.add(table.cell.finish());
        limits.countCell(table.cell);
        table.cell = new Story();
    }

    void endRow(RowDefinition definition, boolean isDeleted) {
        limits.countRow();
        OpenTable table = open.element();
        boolean fits = table.cells.size() <= definition.size();
        table.rows.add(definition.row(fits ? table.cells : List.of(), isDeleted));
        if (!fits && table.fault == null) {
            table.fault = broken(table);
        }
        table.cells.clear();
    }

    private Refusal broken(OpenTable table) {
        return new Refusal(
                Tag.FILE,
                file + " is damaged: row " + table.rows.size()
                        + " of this table has cells that it does not define. Open it in Word, and save it as .docx");
    }
}
