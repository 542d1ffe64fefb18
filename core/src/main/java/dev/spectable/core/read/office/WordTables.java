package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.Block;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.StoredTable;
import dev.spectable.core.read.word.StoredTable.Joint;
import dev.spectable.core.read.word.StoredTable.StoredCell;
import dev.spectable.core.read.word.StoredTable.StoredRow;
import dev.spectable.core.read.word.Story;
import dev.spectable.core.read.word.WordLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the tables of a .docx as Word stores them. */
final class WordTables {
    private static final Set<String> HARMLESS = WordMarkup.names("cnfStyle tcW noWrap tcMar textDirection tcFitText"
            + " vAlign hideMark headers cellIns tcPrChange divId wBefore wAfter gridAfter cantSplit trHeight"
            + " tblCellSpacing jc ins moveTo trPrChange");

    private static final class CellMarkup {
        List<Block> content = List.of();
        TableLook look = TableLook.NONE;
        String columns = "1";
        Joint joint = Joint.NONE;
        boolean isDeleted;
    }

    private static final class RowMarkup {
        final List<CellMarkup> cells = new ArrayList<>(1);
        TableLook exceptions = TableLook.NONE;
        String columnsBefore = "0";
        boolean repeats;
        boolean isDeleted;

        void doubt(String reason) {
            exceptions = exceptions.with(RunFormat.NONE.withUnknown(reason));
        }
    }

    private final String file;
    private final Xml xml;
    private final WordStyles styles;
    private final WordParagraphs paragraphs;
    private final WordLimits limits;
    private final Shared<RunFormat> formats = new Shared<>();
    private final Shared<StoredTable.Borders> borders = new Shared<>();
    private final Shared<TableLook> looks = new Shared<>();

    WordTables(String file, Xml xml, WordStyles styles, WordParagraphs paragraphs, WordLimits limits) {
        this.limits = limits;
        this.file = file;
        this.xml = xml;
        this.styles = styles;
        this.paragraphs = paragraphs;
    }

    StoredTable read() {
        limits.countTable();
        TableFormat format = new TableFormat(styles);
        List<RowMarkup> rows = new ArrayList<>();
        WordMarkup.forEachContent(xml, name -> {
            switch (name) {
                case "tblPr" -> format.readProperties(xml);
                case "tblGrid" -> format.readGrid(xml);
                case "tr" -> rows.add(readRow());
                default ->
                    xml.forEach("tr", () -> {
                        rows.add(readRow());
                        rows.get(rows.size() - 1).doubt(WordMarkup.unknown(name));
                    });
            }
        });
        List<StoredRow> stored = new ArrayList<>();
        try {
            RowMarkup placed = new RowMarkup();
            for (int i = 0; i < rows.size(); i++) {
                // Each row's markup is let go at once, so that a long table is not held twice.
                stored.add(place(rows.set(i, placed), format, i, rows.size()));
            }
            return new StoredTable(List.copyOf(stored), null);
        } catch (Refusal fault) {
            return new StoredTable(List.of(new StoredRow(List.of(), false, false)), fault);
        }
    }

    private StoredRow place(RowMarkup row, TableFormat format, int index, int rowCount) {
        long column = row.columnsBefore.equals("0") ? 0 : span(row.columnsBefore, index);
        List<StoredCell> cells = new ArrayList<>(row.cells.size());
        for (CellMarkup cell : row.cells) {
            TableLook look =
                    cell.look.over(format.look(row.exceptions, index, rowCount, cells.size(), row.cells.size()));
            long left = format.edge(column);
            column += span(cell.columns, index);
            cells.add(new StoredCell(
                    cell.content,
                    formats.of(look.format()),
                    left,
                    format.edge(column),
                    cell.joint,
                    borders.of(look.borders())));
        }
        return new StoredRow(List.copyOf(cells), row.repeats, row.isDeleted);
    }

    private int span(String value, int row) {
        return value.equals("1") ? 1 : SpanningGrid.parseSpan(value, new Place(file + ", table row ", row + 1));
    }

    private RowMarkup readRow() {
        limits.countRow();
        RowMarkup row = new RowMarkup();
        WordMarkup.forEachContent(xml, name -> {
            switch (name) {
                case "trPr" -> xml.forEachChild(property -> readProperty(row, property));
                case "tblPrEx" -> xml.forEachChild(property -> row.exceptions = row.exceptions.with(property, xml));
                case "tc" -> row.cells.add(readCell());
                default -> {
                    row.doubt(WordMarkup.unknown(name));
                    xml.forEach("tc", () -> row.cells.add(readCell()));
                }
            }
        });
        row.cells.removeIf(cell -> cell.isDeleted);
        return row;
    }

    private void readProperty(RowMarkup row, String property) {
        switch (property) {
            case "gridBefore" -> row.columnsBefore = WordMarkup.value(xml);
            case "tblHeader" -> row.repeats = WordMarkup.isOn(xml);
            case "del", "moveFrom" -> row.isDeleted = true;
            case "hidden" -> {
                if (WordMarkup.isOn(xml)) {
                    row.doubt("text in a row that is marked as hidden");
                }
            }
            default -> {
                if (!HARMLESS.contains(property)) {
                    row.doubt(WordMarkup.unknown(property));
                }
            }
        }
    }

    private CellMarkup readCell() {
        CellMarkup cell = new CellMarkup();
        Story story = new Story();
        WordMarkup.forEachContent(xml, name -> {
            switch (name) {
                case "tcPr" -> xml.forEachChild(property -> readProperty(cell, property));
                case "p" -> paragraphs.read(story, () -> {});
                case "tbl" -> story.table(read());
                default -> story.unreadable(WordMarkup.unknown(name));
            }
        });
        cell.content = story.finish();
        cell.look = looks.of(cell.look);
        limits.countCell(story);
        return cell;
    }

    private void readProperty(CellMarkup cell, String property) {
        switch (property) {
            case "gridSpan" -> cell.columns = WordMarkup.value(xml);
            case "vMerge" ->
                join(cell, WordMarkup.value(xml).equals("restart") ? Joint.STARTS_COLUMN : Joint.JOINS_ABOVE);
            case "cellMerge" ->
                join(cell, xml.attribute("vMerge").equals("cont") ? Joint.JOINS_ABOVE : Joint.STARTS_COLUMN);
            case "hMerge" -> cell.joint = WordMarkup.value(xml).equals("restart") ? cell.joint : Joint.JOINS_LEFT;
            case "cellDel" -> cell.isDeleted = true;
            case "tcBorders", "shd" -> cell.look = cell.look.with(property, xml);
            default -> {
                if (!HARMLESS.contains(property)) {
                    cell.look = cell.look.with(RunFormat.NONE.withUnknown(WordMarkup.unknown(property)));
                }
            }
        }
    }

    private static void join(CellMarkup cell, Joint joint) {
        cell.joint = cell.joint == Joint.JOINS_LEFT ? cell.joint : joint;
    }
}
