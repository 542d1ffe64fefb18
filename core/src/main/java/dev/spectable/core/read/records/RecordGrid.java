package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lays a list out as a table: a row for each record, and a column for each field that any of them has. */
final class RecordGrid {
    private static final String KEY = "key";
    private static final String INDEX = "index";

    private final String file;
    private final String prefix;
    private final Set<String> headings = new LinkedHashSet<>();
    private final Map<String, String> attributes = new HashMap<>();
    private final List<RecordCells> records = new ArrayList<>();

    private RecordGrid(String file) {
        this.file = file;
        this.prefix = file + ":";
    }

    static Grid ofList(String file, String caption, Data.Items list) {
        RecordGrid grid = new RecordGrid(file);
        List<Data> items = list.items();
        if (items.isEmpty()) {
            throw new Refusal(Tag.FILE, grid.place(list) + ": the list " + Phrases.quote(caption) + " is empty");
        }
        if (items.stream().allMatch(Data.Items.class::isInstance)) {
            return grid.ofRows(caption, items);
        }
        boolean hasRecords = items.stream().anyMatch(Data.Fields.class::isInstance);
        for (Data item : items) {
            RecordCells record = new RecordCells(grid.place(item), grid.attributes);
            if (!hasRecords) {
                record.put(INDEX, new Data.Scalar(String.valueOf(grid.records.size()), item.line()));
            } else if (!(item instanceof Data.Fields)) {
                throw grid.noRecord(item);
            }
            grid.add(record, item);
        }
        return grid.build(caption, list);
    }

    /** The names of the fields make the first column. */
    static Grid ofKeyed(String file, String caption, Data.Fields owner) {
        RecordGrid grid = new RecordGrid(file);
        boolean isKeyTaken = owner.fields().stream()
                .anyMatch(entry -> entry.value() instanceof Data.Fields record
                        && record.fields().stream()
                                .anyMatch(field -> field.name().equalsIgnoreCase(KEY)));
        for (Data.Field entry : owner.fields()) {
            RecordCells record = new RecordCells(grid.place(entry.value()), grid.attributes);
            record.put(
                    isKeyTaken ? "entry key" : KEY,
                    new Data.Scalar(entry.name(), entry.value().line()));
            grid.add(record, entry.value());
        }
        return grid.build(caption, owner);
    }

    private void add(RecordCells record, Data content) {
        record.put("", content);
        records.add(record);
        headings.addAll(record.headings());
        Limit.COLUMNS.check(headings.size(), record.place());
        Limit.TABLE_CELLS.check((long) headings.size() * records.size(), record.place());
    }

    private Grid build(String caption, Data list) {
        GridBuilder grid = new GridBuilder(file);
        grid.addTexts(place(list), shownHeadings(), Row.Mark.HEADER);
        for (RecordCells record : records) {
            add(
                    grid,
                    new Row(record.place(), headings.stream().map(record::cell).toList(), Row.Mark.RECORD));
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    /** An attribute goes by its own name, unless another column has that too. */
    private List<String> shownHeadings() {
        Map<String, Long> uses = headings.stream()
                .collect(Collectors.groupingBy(
                        heading -> Text.letters(attributes.getOrDefault(heading, heading)), Collectors.counting()));
        return headings.stream()
                .map(heading -> {
                    String own = attributes.getOrDefault(heading, heading);
                    return uses.getOrDefault(Text.letters(own), 0L) == 1 ? own : heading;
                })
                .toList();
    }

    /** In a list of lists, only the look of the first tells whether it is a header. */
    private Grid ofRows(String caption, List<Data> rows) {
        GridBuilder grid = new GridBuilder(file);
        Row.Mark mark = Row.Mark.NONE;
        for (Data row : rows) {
            List<Cell> cells = ((Data.Items) row)
                    .items().stream()
                            .map(item -> RecordCells.cellOf(item, place(item)))
                            .toList();
            add(grid, new Row(place(row), cells, mark));
            mark = Row.Mark.RECORD;
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private static void add(GridBuilder grid, Row row) {
        if (row.cells().stream().allMatch(Cell::isBlank)) {
            grid.doubt(Tag.SHAPE, row.place() + " is a record without values, and was left out. Fill or remove it");
        }
        grid.add(row);
    }

    private Refusal noRecord(Data item) {
        String what = item instanceof Data.Unreadable unreadable ? unreadable.reason() : "a value without fields";
        return new Refusal(
                Tag.SHAPE,
                place(item) + " holds " + what + " among the records. Write it out as a record, or remove it");
    }

    private Place place(Data value) {
        return new Place(prefix, value.line());
    }
}
