package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.HeaderEvidence.Verdict;
import dev.spectable.core.model.document.Row;
import java.util.List;

/** Says so wherever a row at the top of a table might have another role than it was given. */
record HeaderDoubts(List<Row> rows, Hints hints, Findings findings) {
    void report(Header header) {
        reportTitles(header);
        if (header.isEmpty()) {
            reportFirstRow(header);
            return;
        }
        Row top = rows.get(header.start());
        if (hints.onlyByPosition() && !top.markedAsHeader() && !Rows.isStyled(top)) {
            findings.note(Tag.COLUMN, top.place() + " is read as the header, and not as a row");
        }
        if (header.looseLines().isEmpty()) {
            reportDepth(header);
        }
    }

    private void reportTitles(Header header) {
        RowProfile data = new RowProfile(rows, header.end());
        for (Row row : rows.subList(0, header.start())) {
            if (row.size() != header.width() || Rows.isOneWideCell(row)) {
                continue;
            }
            if ((data.isNumeric(0) || data.numericColumns() > 1) && data.numbersIn(row) == data.numericColumns()) {
                throw new Refusal(
                        Tag.SHAPE,
                        row.place() + " looks like a row of the table, but stands above its header at "
                                + rows.get(header.start()).place() + ". Move it, or remove it");
            }
            boolean full = header.width() > 1 && Rows.filled(row) == header.width();
            boolean sparseRow = header.isEmpty() && (data.numbersIn(row) > 0 || !data.isNumeric(0));
            if ((full && data.wordsIn(row) == 0 && !Rows.isStyled(row)) || sparseRow) {
                findings.doubt(
                        Tag.ROWS,
                        quoted(row) + " is read as a title, and not as a row. State the header with headerRows");
            } else if (Rows.filled(row) > 1) {
                findings.note(Tag.ROWS, quoted(row) + " is read as a title, and not as a row");
            }
        }
    }

    /** In a table of words, nothing tells a header from a row. Nor does it where "0x0 | 0x1" has a blank corner. */
    private void reportFirstRow(Header header) {
        Row first = rows.get(header.start());
        boolean onlyWords = first.cells().stream().map(CellKind::of).noneMatch(CellKind.FIGURES::equals);
        boolean hasBlankCorner = first.cell(0).isBlank()
                && Rows.filled(first) == header.width() - 1
                && rows.stream()
                        .skip(header.start() + 1L)
                        .allMatch(row -> row.cell(0).isFilled());
        if ((onlyWords || hasBlankCorner) && first.mark() != Row.Mark.RECORD) {
            findings.doubt(
                    Tag.ROWS,
                    quoted(first) + " is read as a row, but may be the header. Say which with headerRows = "
                            + (header.start() + 1) + " or headerRows = 0");
        }
    }

    private void reportDepth(Header header) {
        for (int index = header.start() + 1; index <= header.end() && index < rows.size(); index++) {
            Verdict verdict = new HeaderEvidence(rows, header.start(), index, hints).verdict();
            String choice = ". Say which with headerRows = " + index + " or headerRows = " + (index + 1);
            if (verdict == Verdict.LIKELY_DATA) {
                findings.doubt(Tag.ROWS, quoted(rows.get(index)) + " is read as a row, but set like a header" + choice);
            } else if (verdict == Verdict.LIKELY_HEADER) {
                String message = quoted(rows.get(index)) + " is read as part of the header, and not as a row" + choice;
                if (hints.columns().stream()
                        .anyMatch(column -> column.isKey() && column.type().isNumber())) {
                    findings.note(Tag.ROWS, message);
                } else {
                    findings.doubt(Tag.ROWS, message);
                }
            }
        }
    }

    private static String quoted(Row row) {
        return row.place() + ", " + Phrases.quote(row.text()) + ",";
    }
}
