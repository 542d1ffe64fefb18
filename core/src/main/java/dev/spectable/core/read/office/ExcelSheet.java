package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.Xml;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One worksheet, cut down to the rectangle that has text in it. */
final class ExcelSheet {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6})");
    private static final int LETTERS = 26;
    private static final int LAST_COLUMN = 16_384;

    private record Position(int row, int column) {}

    private final String file;
    private final String name;
    private final ExcelValues values;
    private final ExcelBorders borders = new ExcelBorders();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final NavigableMap<Integer, Map<Integer, Cell>> rows = new TreeMap<>();
    private final Map<Integer, String> prefixes = new HashMap<>();
    private final SortedSet<Integer> usedColumns = new TreeSet<>();
    private @Nullable Place firstStale;
    private int row;
    private int column;
    private long cellCount;
    private long characters;

    ExcelSheet(String file, String name, ExcelValues values) {
        this.file = file;
        this.name = name;
        this.values = values;
    }

    Grid read(Xml xml) {
        xml.forEachChild(root -> xml.forEachChild(section -> {
            if (section.equals("sheetData")) {
                xml.forEach("row", () -> readRow(xml));
            } else if (section.equals("cols")) {
                xml.forEach("col", () -> readHiddenColumns(xml));
            } else {
                xml.forEach("mergeCell", () -> merge(xml.attribute("ref")));
            }
        }));
        List<Row> printed = new ArrayList<>();
        rows.forEach((number, cells) -> {
            Place start = place(number, usedColumns.first());
            Limit.COLUMNS.check(usedColumns.last() - usedColumns.first() + 1L, start);
            Limit.TABLE_CELLS.check((printed.size() + 1L) * (usedColumns.last() - usedColumns.first() + 1), start);
            List<Cell> all = IntStream.rangeClosed(usedColumns.first(), usedColumns.last())
                    .mapToObj(at -> cells.getOrDefault(at, Cell.of("", place(number, at))))
                    .toList();
            printed.add(new Row(start, all, Row.Mark.NONE));
        });
        GridBuilder grid = new GridBuilder(file);
        borders.mergeUnlined(printed, usedColumns.isEmpty() ? 0 : usedColumns.first())
                .forEach(grid::add);
        reportDoubts(grid);
        return grid.build(name, Grid.Separation.EXACT);
    }

    private void readRow(Xml xml) {
        row = xml.attribute("r").isEmpty()
                ? row + 1
                : position("A" + xml.attribute("r")).row();
        column = 0;
        hiddenRows.set(row, ExcelValues.isOn(xml.attribute("hidden")));
        xml.forEach("c", () -> {
            column = position(xml.attribute("r").isEmpty() ? letters(column + 1) + row : xml.attribute("r"))
                    .column();
            borders.add(row, column, values.borders(xml.attribute("s")));
            Cell cell =
                    values.read(xml, place(row, column), stale -> firstStale = firstStale == null ? stale : firstStale);
            if (!cell.isBlank()) {
                put(row, column, cell);
            }
        });
    }

    private void readHiddenColumns(Xml xml) {
        int first = WordMarkup.number(xml.attribute("min"), 0);
        int last = Math.min(WordMarkup.number(xml.attribute("max"), 0), LAST_COLUMN);
        if (ExcelValues.isOn(xml.attribute("hidden")) && first > 0 && first <= last) {
            hiddenColumns.set(first, last + 1);
        }
    }

    /** A filter hides rows as well, so to leave out what is hidden could lose data. */
    private void reportDoubts(GridBuilder grid) {
        String sheet = file + ", sheet " + Phrases.quote(name);
        List<Integer> unseenRows =
                rows.keySet().stream().filter(hiddenRows::get).toList();
        List<String> unseenColumns = usedColumns.stream()
                .filter(hiddenColumns::get)
                .map(ExcelSheet::letters)
                .toList();
        if (!unseenRows.isEmpty()) {
            grid.doubt(
                    Tag.ROWS,
                    sheet + " hides rows that were read all the same: " + Phrases.list(unseenRows)
                            + ". Unhide them, or delete them");
        }
        if (!unseenColumns.isEmpty()) {
            grid.doubt(
                    Tag.COLUMN,
                    sheet + " hides columns that were read all the same: " + Phrases.list(unseenColumns)
                            + ". Unhide them, or delete them");
        }
        if (firstStale != null) {
            grid.doubt(
                    Tag.FILE,
                    firstStale
                            + " has a formula whose saved result may be out of date, since the workbook is waiting to be calculated. Calculate it and save it");
        }
    }

    private void merge(String range) {
        Position first = position(range.replaceFirst(":.*", ""));
        Position last = position(range.substring(range.indexOf(':') + 1));
        Place place = place(first.row(), first.column());
        Limit.SPAN.check(Math.max(last.row() - first.row(), last.column() - first.column()) + 1L, place);
        Cell origin = rows.getOrDefault(first.row(), Map.of()).get(first.column());
        if (origin == null) {
            clear(first, last, place);
            return;
        }
        for (int r = first.row(); r <= last.row(); r++) {
            for (int c = first.column() + (r == first.row() ? 1 : 0); c <= last.column(); c++) {
                put(r, c, origin.continuedTo(place(r, c), r == first.row() ? Cell.Merge.LEFT : Cell.Merge.ABOVE));
            }
        }
    }

    /** Some programs keep the values that a merge covers. Only its first cell shows, even if that is blank. */
    private void clear(Position first, Position last, Place place) {
        if (first.row() > last.row()) {
            return;
        }
        for (Map<Integer, Cell> cells :
                rows.subMap(first.row(), true, last.row(), true).values()) {
            for (int c = first.column(); c <= last.column(); c++) {
                Limit.TABLE_CELLS.check(++cellCount, place);
                cells.remove(c);
            }
        }
    }

    private void put(int atRow, int atColumn, Cell cell) {
        Limit.TABLE_CELLS.check(++cellCount, cell.place());
        characters += cell.text().length();
        Limit.TABLE_TEXT.check(characters, cell.place());
        rows.computeIfAbsent(atRow, empty -> new HashMap<>()).put(atColumn, cell);
        usedColumns.add(atColumn);
    }

    private Position position(String reference) {
        Matcher parts = REFERENCE.matcher(reference);
        if (!parts.matches()) {
            throw new Refusal(
                    Tag.FILE,
                    file + ", sheet " + Phrases.quote(name) + " has the cell address " + Phrases.quote(reference)
                            + ". Save it again from Excel");
        }
        return new Position(
                Integer.parseInt(parts.group(2)),
                parts.group(1).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1));
    }

    private Place place(int atRow, int atColumn) {
        return new Place(
                prefixes.computeIfAbsent(
                        atColumn, at -> file + ", sheet " + Phrases.quote(name) + ", cell " + letters(at)),
                atRow);
    }

    private static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }
}
