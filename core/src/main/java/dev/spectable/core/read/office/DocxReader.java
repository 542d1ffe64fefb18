package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.CaptionTracker;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Word tables, with tracked changes read as accepted. A table's caption is the paragraph above it. */
public final class DocxReader {
    /** A cell as Word stores it, before its merges are laid out. */
    private static final class WordCell {
        final StringBuilder text = new StringBuilder();
        String columns = "1";
        Cell.Merge merge = Cell.Merge.NONE;
        boolean deleted;
    }

    private record WordRow(List<WordCell> cells, boolean markedAsHeader) {}

    private final String file;
    private final Xml xml;
    private final CaptionTracker captions = new CaptionTracker();
    private final List<Candidate> tables = new ArrayList<>();
    private int cellCount;

    private DocxReader(String file, Xml xml) {
        this.file = file;
        this.xml = xml;
    }

    public static List<Candidate> read(SourceFile file) {
        OfficeArchive archive = new OfficeArchive(file, Pattern.compile("word/document2?\\.xml"));
        // Word for the web writes the second name.
        DocxReader reader = new DocxReader(
                file.name(),
                archive.open(archive.has("word/document2.xml") ? "word/document2.xml" : "word/document.xml"));
        reader.readBlocks();
        return reader.tables;
    }

    private void readBlocks() {
        xml.forEachChild(name -> {
            switch (name) {
                case "p" -> captions.paragraph(WordText.read(xml));
                case "tbl" -> readTable();
                default -> readBlocks();
            }
        });
    }

    private void readTable() {
        List<WordRow> rows = new ArrayList<>();
        xml.forEach("tr", () -> readRow(rows));
        // A table that a tracked change deletes leaves its caption to the one that replaces it.
        if (!rows.isEmpty()) {
            String caption = captions.take();
            String prefix = file + ", " + (caption.isEmpty() ? "table " + (tables.size() + 1) : Phrases.quote(caption))
                    + ", table row ";
            tables.add(new Candidate(caption, () -> layOut(rows, prefix).build(caption, Grid.Separation.EXACT)));
        }
    }

    private void readRow(List<WordRow> rows) {
        Limit.DOCUMENT_CELLS.check(++cellCount, file);
        List<WordCell> cells = new ArrayList<>();
        Map<String, String> properties = new HashMap<>();
        xml.forEachChild(name -> {
            switch (name) {
                case "trPr" -> xml.forEachChild(property -> properties.put(property, xml.attribute("val")));
                case "tc" -> cells.add(readCell());
                default -> xml.forEach("tc", () -> cells.add(readCell()));
            }
        });
        cells.removeIf(cell -> cell.deleted);
        gap(properties.get("gridBefore")).ifPresent(gap -> cells.add(0, gap));
        gap(properties.get("gridAfter")).ifPresent(cells::add);
        if (!properties.containsKey("del")) {
            rows.add(new WordRow(cells, properties.containsKey("tblHeader")));
        }
    }

    private static Optional<WordCell> gap(@Nullable String columns) {
        if (columns == null || columns.equals("0")) {
            return Optional.empty();
        }
        WordCell gap = new WordCell();
        gap.columns = columns;
        return Optional.of(gap);
    }

    private WordCell readCell() {
        Limit.DOCUMENT_CELLS.check(++cellCount, file);
        WordCell cell = new WordCell();
        xml.forEachChild(name -> {
            if (name.equals("tcPr")) {
                xml.forEachChild(property -> readProperty(cell, property));
            } else {
                Xml.appendBounded(cell.text, WordText.read(xml) + " ");
            }
        });
        return cell;
    }

    private void readProperty(WordCell cell, String property) {
        String value = xml.attribute("val");
        switch (property) {
            case "gridSpan" -> cell.columns = value;
            case "vMerge" -> cell.merge = value.equals("restart") ? cell.merge : Cell.Merge.ABOVE;
            case "hMerge" -> cell.merge = value.equals("restart") ? cell.merge : Cell.Merge.LEFT;
            case "cellDel" -> cell.deleted = true;
            default -> {}
        }
    }

    private GridBuilder layOut(List<WordRow> rows, String prefix) {
        List<Row> laidOut = new ArrayList<>();
        long positions = 0;
        for (WordRow row : rows) {
            Place place = new Place(prefix, laidOut.size() + 1);
            List<Cell> above = laidOut.isEmpty()
                    ? List.of()
                    : laidOut.get(laidOut.size() - 1).cells();
            List<Cell> cells = new ArrayList<>();
            for (WordCell stored : row.cells()) {
                Cell cell = resolve(stored, place, above, cells);
                cells.add(cell);
                cells.addAll(Collections.nCopies(
                        SpanningGrid.parseSpan(stored.columns, place) - 1, cell.continuedTo(place, Cell.Merge.LEFT)));
                Limit.COLUMNS.check(cells.size(), place);
            }
            positions += cells.size();
            Limit.TABLE_CELLS.check(positions, place);
            laidOut.add(new Row(place, cells, row.markedAsHeader() ? Row.Mark.REPEATED : Row.Mark.NONE));
        }
        GridBuilder grid = new GridBuilder(file);
        withoutSlivers(laidOut).forEach(grid::add);
        return grid;
    }

    private static Cell resolve(WordCell stored, Place place, List<Cell> above, List<Cell> left) {
        if (stored.merge == Cell.Merge.ABOVE && left.size() < above.size()) {
            return above.get(left.size()).continuedTo(place, Cell.Merge.ABOVE);
        }
        if (stored.merge == Cell.Merge.LEFT && !left.isEmpty()) {
            return left.get(left.size() - 1).continuedTo(place, Cell.Merge.LEFT);
        }
        Limit.CELL_LENGTH.check(stored.text.length(), place);
        return Cell.of(Text.oneLine(stored.text.toString()), place);
    }

    /** Drops grid columns in which no cell starts. Word leaves them behind when borders are dragged. */
    private static List<Row> withoutSlivers(List<Row> rows) {
        BitSet starts = new BitSet();
        for (Row row : rows) {
            IntStream.range(0, row.size())
                    .filter(i -> row.cell(i).merge() != Cell.Merge.LEFT)
                    .forEach(starts::set);
        }
        return rows.stream()
                .map(row -> new Row(
                        row.place(),
                        IntStream.range(0, row.size())
                                .filter(starts::get)
                                .mapToObj(row::cell)
                                .toList(),
                        row.mark()))
                .toList();
    }
}
