package dev.spectable.core.read.word;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.word.StoredTable.StoredCell;
import java.util.List;

/** The paragraphs and tables of a Word document in their printed order, from which each table gets its caption. */
public final class WordBody {
    private final String file;

    private final CaptionedTables tables = new CaptionedTables();

    public WordBody(String file) {
        this.file = file;
    }

    public void add(List<Block> blocks, RunFormat base, boolean isHeading) {
        for (Block block : blocks) {
            if (block instanceof StoredTable table) {
                add(table);
            } else {
                addParagraph(CellText.oneLine(List.of(block), base), isHeading);
            }
        }
    }

    /** A table that a tracked change deletes leaves its caption to the one that replaces it. */
    public void add(StoredTable table) {
        if (table.printedRows().isEmpty()) {
            return;
        }
        if (isFrame(table)) {
            table.printedCells().forEach(cell -> add(cell.content(), cell.format(), false));
            return;
        }
        int number = tables.count() + 1;
        tables.table(onlyTextOfFirstRow(table), caption -> {
            String name = caption.isEmpty() ? "table " + number : Phrases.quote(caption);
            return TableGrid.of(table, file, caption, file + ", " + name + ", table row ");
        });
    }

    /** A text box counts only if it holds a table. */
    public void addFloating(List<Block> blocks, RunFormat base) {
        if (blocks.stream().anyMatch(StoredTable.class::isInstance)) {
            add(blocks, base, false);
        }
    }

    /** Content that cannot be read stands here, and may hold tables or captions. */
    public void interruption() {
        tables.interruption();
    }

    public List<Candidate> tables() {
        return tables.tables();
    }

    private void addParagraph(String text, boolean isHeading) {

        if (isHeading) {
            tables.heading(text);
        } else {
            tables.paragraph(text);
        }
    }

    /** A table of one column or one row that only keeps other tables and their captions in place. */
    private static boolean isFrame(StoredTable table) {
        return (table.isOneColumn() || table.rows().size() == 1)
                && table.printedCells().stream()
                        .flatMap(cell -> cell.content().stream())
                        .anyMatch(block -> block instanceof StoredTable inner && !inner.isOneColumn());
    }

    private static String onlyTextOfFirstRow(StoredTable table) {
        List<StoredCell> filled = table.printedRows().get(0).cells().stream()
                .filter(cell -> !cell.content().isEmpty())
                .toList();
        return filled.size() == 1
                ? CellText.oneLine(filled.get(0).content(), filled.get(0).format())
                : "";
    }
}
