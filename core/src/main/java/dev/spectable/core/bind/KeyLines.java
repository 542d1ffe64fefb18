package dev.spectable.core.bind;

import dev.spectable.Match;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.Text;
import dev.spectable.core.value.CellParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** {@code Match.EACH}: a range of keys opens a line of cells, and each cell is the row of one key. */
final class KeyLines {
    private static final Pattern FILLER = Pattern.compile("-*+|(?i:n/?a)");

    private final Binding binding;
    private final List<BoundColumn> keys;
    private final int part;
    private final List<BoundColumn> spread;

    KeyLines(Binding binding) {
        this.binding = binding;
        this.keys = binding.keys();
        List<BoundColumn> opening = binding.keys(Match.EACH);
        if (opening.size() > 1) {
            throw new Refusal(
                    Tag.DECLARATION, "only one key can open a line of cells. Remove Match.EACH from the rest");
        }
        this.part = opening.isEmpty() ? -1 : keys.indexOf(opening.get(0));
        List<BoundColumn> single = binding.nonKeys().stream()
                .filter(column -> !column.request().isGroup())
                .toList();
        List<BoundColumn> wide =
                single.stream().filter(column -> column.sources().size() > 1).toList();
        // Beside a line of cells, a column of one cell holds what all of its keys share.
        this.spread = wide.isEmpty() ? single : wide;
    }

    static boolean opensLine(ColumnRequest column) {
        return column.reading().match() == Match.EACH;
    }

    boolean applies() {
        return part >= 0;
    }

    /** A row for each of the line's keys. */
    List<Draft> open(DataRow line, LineKey key) {
        Value range = key.values().get(part);
        List<Value> numbers = binding.parser().eachKey(keys.get(part).request(), range.cells());
        List<Draft> drafts = new ArrayList<>();
        for (Value number : numbers) {
            List<String> printed = new ArrayList<>(key.key().printed());
            LineKey own = key.with(keys, part, number);
            printed.set(part, own.key().parsed().get(part));
            drafts.add(new Draft(line, LineKey.of(keys, printed, own.values())));
        }
        if (numbers.get(0) instanceof Value.Present) {
            for (BoundColumn column : spread) {
                String misfit = deal(cellsOf(line, column), column, drafts);
                if (!misfit.isEmpty()) {
                    drafts.get(0).misfit(line.place() + ": " + Phrases.quote(range.printed()) + misfit);
                    return drafts.subList(0, 1);
                }
            }
        }
        return drafts;
    }

    /** Gives each row its cell, or says why that cannot be done. One "N/A" may stand for the whole line. */
    private static String deal(List<Cell> cells, BoundColumn column, List<Draft> drafts) {
        if (cells.size() == 1
                && CellParser.isAbsent(column.request(), cells.get(0).text())) {
            drafts.forEach(draft -> draft.assign(column, cells.get(0)));
            return "";
        }
        int used = cells.size();
        while (used > drafts.size() && isFiller(column, cells.get(used - 1))) {
            used--;
        }
        if (used != drafts.size()) {
            return " is " + Phrases.count(drafts.size(), "key") + ", but the line has " + Phrases.count(used, "cell")
                    + " for " + column.name() + ". Mend the line; or, if its keys share a value, use Match.RANGE";
        }
        for (int i = 0; i < used; i++) {
            drafts.get(i).assign(column, cells.get(i));
        }
        return "";
    }

    private static List<Cell> cellsOf(DataRow line, BoundColumn column) {
        return column.sources().stream()
                .map(line::cell)
                .filter(Objects::nonNull)
                .filter(cell -> cell.merge() != Cell.Merge.LEFT)
                .toList();
    }

    /** What pads the last line of a table. */
    private static boolean isFiller(BoundColumn column, Cell cell) {
        return FILLER.matcher(Text.narrow(cell.text())).matches() || CellParser.isAbsent(column.request(), cell.text());
    }
}
