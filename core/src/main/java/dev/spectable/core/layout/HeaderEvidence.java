package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.NumberText;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Weighs whether the row below a header belongs to it. */
final class HeaderEvidence {
    /** The answer, and how sure it is. */
    enum Verdict {
        HEADER,
        LIKELY_HEADER,
        LIKELY_DATA,
        DATA
    }

    private static final Pattern BRACKETED = Pattern.compile("\\(.*\\)|\\[.*]");

    private final List<Row> header;
    private final Row row;
    private final RowProfile below;
    private final Hints hints;

    /** The header so far is the rows from {@code start}, and the row in question is at {@code index}. */
    HeaderEvidence(List<Row> rows, int start, int index, Hints hints) {
        this.header = rows.subList(start, index);
        this.row = rows.get(index);
        this.below = new RowProfile(rows, index + 1);
        this.hints = hints;
    }

    Verdict verdict() {
        if (row.mark() == Row.Mark.RECORD || RowRoles.isNote(row)) {
            return Verdict.DATA;
        }
        if (bothMarked(Row.Mark.HEADER) && standsAlone()) {
            if (hasNumbersOfData()) {
                return Verdict.DATA;
            }
            if (!holdsUnits() && below.wordsIn(row) == 0) {
                return Verdict.LIKELY_HEADER;
            }
        }
        if (sharesCellWithHeader() && standsAlone() && !standsOut() && (hasNumbersOfData() || isPlainBelowBold())) {
            return Verdict.LIKELY_HEADER;
        }
        if (numbersColumns() && mayRiseByChance()) {
            boolean isLikeTheNext = isPlainBelowBold() || below.startsWith(next -> isNumbering(next, this::startsSpan));
            return isLikeTheNext && !below.isNumeric(0) ? Verdict.LIKELY_DATA : Verdict.LIKELY_HEADER;
        }
        if (bothMarked(Row.Mark.HEADER)
                || sharesCellWithHeader()
                || numbersColumns()
                || boldUnderWideHeading()
                || boldAboveNumberedRows()) {
            return Verdict.HEADER;
        }
        if (Rows.filled(header.get(0)) < 2 && !splitsMergedHeading()) {
            return Verdict.DATA;
        }
        if (holdsUnits()) {
            return lacksKey() || below.isNumeric(0) || standsOut() ? Verdict.HEADER : Verdict.LIKELY_HEADER;
        }
        if (Rows.isOneWideCell(row)) {
            return Verdict.DATA;
        }
        if (holdsValues()) {
            return mostlyWordsAboveNumbers() ? Verdict.LIKELY_DATA : Verdict.DATA;
        }
        if (namesParts()
                || standsAboveParts()
                || (wordsAboveNumbers() && (lacksKey() || standsOut() || subdivides()))) {
            return Verdict.HEADER;
        }
        if (wordsAboveNumbers()) {
            return Rows.isStyled(header.get(0)) ? Verdict.DATA : Verdict.LIKELY_HEADER;
        }
        if (standsOut() && Rows.filled(row) > 1 && row.cell(0).merge() == Cell.Merge.NONE) {
            // Two rows that repeat on each page, with words above numbers, are a header by both signs.
            boolean flagged = bothMarked(Row.Mark.REPEATED) && !Rows.isStyled(header.get(0)) && below.wordsIn(row) > 0;
            return lacksKey() ? Verdict.HEADER : flagged ? Verdict.LIKELY_HEADER : Verdict.LIKELY_DATA;
        }
        return Verdict.DATA;
    }

    /** It has a key of its own, and divides no heading, so only its markup makes it a part of the header. */
    private boolean standsAlone() {
        return row.cell(0).isFilled() && Rows.filled(row) > 1 && !subdivides() && !Rows.hasMerge(row, Cell.Merge.LEFT);
    }

    private boolean isPlainBelowBold() {
        return Rows.isStyled(header.get(0))
                && row.cells().stream().filter(Cell::isFilled).noneMatch(Cell::hasHeadingStyle);
    }

    /** "Alpha | 1 | 2" above "Beta | 3 | 4": its label could be a key, and nothing asks for numbered columns. */
    private boolean mayRiseByChance() {
        boolean labelCouldBeKey = !below.isNumeric(0)
                || hints.columns().stream()
                        .anyMatch(column -> column.isKey() && !column.type().isNumber());
        return row.cell(0).isFilled()
                && labelCouldBeKey
                && !standsOut()
                && !bothMarked(Row.Mark.HEADER)
                && !Rows.hasMerge(row, Cell.Merge.ABOVE)
                && hints.columns().stream().noneMatch(ColumnRequest::isGroup);
    }

    /** "1 | 5" above "2 | 6". */
    private boolean hasNumbersOfData() {
        return below.numericColumns() > 0 && below.numbersIn(row) == below.numericColumns();
    }

    private boolean bothMarked(Row.Mark mark) {
        return row.mark() == mark && header.get(0).mark() == mark;
    }

    /** Bold, or set to repeat on each page, where the rows below are not. */
    private boolean standsOut() {
        boolean repeats = bothMarked(Row.Mark.REPEATED) && below.anyRow(other -> other.mark() == Row.Mark.NONE);
        return below.setsApart(row) || (repeats && !Rows.isStyled(header.get(0)));
    }

    /** "Field" is merged down beside "Bit width" and "Rank 1". A heading merged into "0 | 4 | 1" is a slip. */
    private boolean sharesCellWithHeader() {
        boolean keyedByNumber = row.cell(0).isFilled() && CellKind.of(row.cell(0)) == CellKind.FIGURES;
        // With no line above it, the first row's plain label reaches up into a bold header's blank corner.
        boolean labelReachesUp = header.get(0).cell(0).hasHeadingStyle()
                && !row.cell(0).hasHeadingStyle()
                && !row.cell(0).isBlank()
                && !row.cell(0).text().equals(header.get(0).cell(0).text());
        Row shared = labelReachesUp ? row.slice(1, row.size()) : row;
        return Rows.hasMerge(shared, Cell.Merge.ABOVE) && (!keyedByNumber || below.setsApart(row));
    }

    /** " | 0 | 1 | 2" or "Symbol | 0 | 1 | 2" under one heading. */
    private boolean numbersColumns() {
        boolean labelled = CellKind.of(row.cell(0)) != CellKind.FIGURES
                && (below.isNumeric(0)
                        || (header.get(0).cell(0).isBlank()
                                && hints.columns().stream().noneMatch(ColumnRequest::isBits)));
        return subdivides() && (lacksKey() || labelled) && isNumbering(row, this::startsSpan);
    }

    /** A bold "SCS | 5 MHz | 10 MHz" under a merged "Bandwidth". */
    private boolean boldUnderWideHeading() {
        Row parts = row.slice(1, row.size());
        boolean labelGoesOnBelow = below.startsWith(next -> next.cell(0).merge() == Cell.Merge.ABOVE)
                && Rows.isStyled(parts)
                && parts.cells().stream().allMatch(cell -> cell.isPlain() && CellKind.of(cell) == CellKind.WORDS);
        return splitsMergedHeading()
                && (below.setsApart(row) || (labelGoesOnBelow && below.numericColumns() > 0))
                && CellKind.of(row.cell(0)) != CellKind.FIGURES;
    }

    /** A bold "Number | antennas | 100" below "Test | Number of | Bandwidth", and above "1 | 2 | 0.6". */
    private boolean boldAboveNumberedRows() {
        return below.setsApart(row) && CellKind.of(row.cell(0)) == CellKind.WORDS && wordsAboveNumbers();
    }

    /** " | (kg) | (kg/s)", unless the next row is in brackets too. */
    private boolean holdsUnits() {
        return isBracketed(row)
                && row.filledTexts().stream().noneMatch(hints::meansAbsent)
                && below.startsWith(next -> !isBracketed(next));
    }

    private static boolean isBracketed(Row row) {
        return row.filledTexts().stream().allMatch(BRACKETED.asMatchPredicate());
    }

    private boolean holdsValues() {
        return row.cells().stream()
                .filter(Cell::isFilled)
                .anyMatch(cell -> hints.meansAbsent(cell.text())
                        || (CellKind.of(cell) == CellKind.FIGURES && !(lacksKey() && standsOut())));
    }

    /** " | Low | High" under "Band | Uplink | ". */
    private boolean namesParts() {
        return lacksKey() && subdivides() && Rows.filled(row) > 1;
    }

    /** "no. | kbit/s" above "1 | 64". */
    private boolean wordsAboveNumbers() {
        return lacksKey() ? below.wordsIn(row) >= 1 : below.isNumeric(0) && below.wordsIn(row) >= 2;
    }

    /** "Number | antennas | prefix | 100" above "1 | 2 | 4 | 0.6". */
    private boolean mostlyWordsAboveNumbers() {
        return below.isNumeric(0)
                && CellKind.of(row.cell(0)) == CellKind.WORDS
                && below.wordsIn(row) > 2 * below.numbersIn(row)
                && row.filledTexts().stream().noneMatch(hints::meansAbsent);
    }

    /** " | Position | | Position | " above " | early | late | early | late". */
    private boolean standsAboveParts() {
        return lacksKey()
                && below.startsWith(next -> next.cell(0).isBlank()
                        && Rows.filled(next) > Rows.filled(row)
                        && next.cells().stream().map(CellKind::of).noneMatch(CellKind.FIGURES::equals))
                && below.isNumeric(0);
    }

    private boolean lacksKey() {
        return row.cell(0).isBlank();
    }

    /** Whether the row has a cell where no heading starts. */
    private boolean subdivides() {
        return IntStream.range(1, row.size())
                .anyMatch(column -> row.cell(column).isFilled() && !startsSpan(column));
    }

    private boolean splitsMergedHeading() {
        Row last = header.get(header.size() - 1);
        return IntStream.range(1, row.size())
                .anyMatch(column ->
                        row.cell(column).isFilled() && last.cell(column).merge() == Cell.Merge.LEFT);
    }

    private boolean startsSpan(int column) {
        return header.stream()
                .anyMatch(above -> above.cell(column).isFilled()
                        && !above.cell(column)
                                .text()
                                .equals(above.cell(column - 1).text()));
    }

    /** Whether the cells of each span are numbers that rise, or that count down as an octet's bits do. */
    static boolean isNumbering(Row row, IntPredicate startsSpan) {
        int steps = 0;
        for (int column = 2; column < row.size(); column++) {
            if (row.cell(column).isFilled()
                    && !startsSpan.test(column)
                    && row.cell(column - 1).isFilled()) {
                OptionalInt left = NumberText.index(row.cell(column - 1).text());
                OptionalInt right = NumberText.index(row.cell(column).text());
                if (left.isEmpty()
                        || right.isEmpty()
                        || (left.getAsInt() >= right.getAsInt() && left.getAsInt() != right.getAsInt() + 1)) {
                    return false;
                }
                steps++;
            }
        }
        return steps > 0;
    }
}
