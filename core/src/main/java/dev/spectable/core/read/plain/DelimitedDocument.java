package dev.spectable.core.read.plain;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import java.util.ArrayList;
import java.util.List;

/** A CSV file. It is one table, unless a caption asks for a part of it that a row of one cell opens or closes. */
record DelimitedDocument(Grid whole) implements Document {
    @Override
    public List<Candidate> tables() {
        List<Candidate> parts = splitAtCaptions();
        return parts.size() > 1 ? parts : tablesWithoutCaption();
    }

    @Override
    public List<Candidate> tablesNear(String caption) {
        return splitAtCaptions();
    }

    @Override
    public List<Candidate> tablesWithoutCaption() {
        return List.of(new Candidate("", () -> whole));
    }

    /** The file starts with a row of several cells, and ends with a caption. */
    private boolean hasCaptionsBelow() {
        List<Row> rows = whole.rows();
        return !rows.isEmpty() && rows.get(0).filledTexts().size() > 1 && isCaption(rows.get(rows.size() - 1));
    }

    private static boolean isCaption(Row row) {
        return row.filledTexts().size() == 1 && Captions.isNumbered(row.text());
    }

    private List<Candidate> splitAtCaptions() {
        return hasCaptionsBelow() ? partsAboveCaptions() : partsBelowCaptions();
    }

    private List<Candidate> partsAboveCaptions() {
        List<Candidate> tables = new ArrayList<>();
        for (int first = 0, i = 0; i < whole.rows().size(); i++) {
            Row row = whole.rows().get(i);
            if (isCaption(row)) {
                Grid table = new Grid(
                        whole.file(),
                        Captions.tidy(row.text()),
                        whole.separation(),
                        whole.rows().subList(first, i));
                tables.add(new Candidate(table.caption(), () -> table));
                first = i + 1;
            }
        }
        return tables;
    }

    private List<Candidate> partsBelowCaptions() {
        List<Candidate> tables = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        boolean isFirst = true;
        for (Row row : whole.rows()) {
            if (row.filledTexts().size() == 1 && (isFirst || Captions.isNumbered(row.text()))) {
                rows = new ArrayList<>();
                Grid table = new Grid(whole.file(), Captions.tidy(row.text()), whole.separation(), rows);
                tables.add(new Candidate(table.caption(), () -> table));
            } else {
                rows.add(row);
            }
            isFirst = false;
        }
        return tables;
    }
}
