package dev.spectable.core.layout;

import dev.spectable.core.layout.HeaderEvidence.Verdict;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the header among titles and data, where cells stand above their columns. */
final class HeaderFinder {
    private static final int MAX_TITLE_ROWS = 30;
    private static final int MAX_DEPTH = 8;

    private final List<Row> rows;
    private final Hints hints;
    private final int width;

    HeaderFinder(List<Row> rows, Hints hints) {
        this.rows = rows;
        this.hints = hints;
        this.width = Rows.usualWidth(rows);
    }

    Header find() {
        if (rows.get(0).mark() == Row.Mark.RECORD) {
            return Header.none(width, 0);
        }
        Header shaped = byShape();
        return byNames()
                .filter(named -> !addsOnlyTitles(named, shaped))
                .filter(named -> shaped.isEmpty() || !headsLaterPart(shaped.start(), named.start()))
                .orElse(shaped);
    }

    /** "Field | Width B" below "Field | Width A" and its rows, which are no titles. */
    private boolean headsLaterPart(int start, int later) {
        Cell label = rows.get(later).cell(0);
        return later > start + 1
                && filled(start) > 1
                && label.isFilled()
                && label.text().equals(rows.get(start).cell(0).text());
    }

    private boolean addsOnlyTitles(Header named, Header shaped) {
        return named.start() < shaped.start()
                && named.end() == shaped.end()
                && hints.mentionedIn(named.headings()) == hints.mentionedIn(shaped.headings());
    }

    /** The header that starts at this row. */
    Header at(int start) {
        int end = start + 1;
        while (end < rows.size() && end - start < MAX_DEPTH && continues(start, end)) {
            end++;
        }
        return Header.of(rows, start, end);
    }

    /** The first rows, as many as the user says. A title among them is no heading. */
    Header stated(int depth) {
        if (depth == 0) {
            return Header.none(width, 0);
        }
        Header found = find();
        // Whoever counts the rows of a header may well leave out the titles above it.
        boolean countedWithoutTitles = found.end() - found.start() == depth && isCertain(found);
        if (!found.isEmpty() && (found.end() == depth || countedWithoutTitles)) {
            return found;
        }
        int start = 0;
        while (start < depth - 1 && (isTitle(start) || (start < found.start() && !found.isEmpty()))) {
            start++;
        }
        return Header.of(rows, start, depth);
    }

    private boolean isCertain(Header header) {
        return IntStream.range(header.start() + 1, header.end())
                        .allMatch(index -> verdict(header.start(), index) == Verdict.HEADER)
                && rows.subList(0, header.start()).stream().allMatch(row -> Rows.filled(row) < header.width());
    }

    private Verdict verdict(int start, int index) {
        return new HeaderEvidence(rows, start, index, hints).verdict();
    }

    private boolean isTitle(int index) {
        return width > 1 && filled(index) == 1 && rows.get(index).cell(0).isFilled();
    }

    private boolean continues(int start, int index) {
        Verdict verdict = verdict(start, index);
        return verdict == Verdict.HEADER || verdict == Verdict.LIKELY_HEADER;
    }

    /** The first header that has the most of the requested headings, without any title above it. */
    private Optional<Header> byNames() {
        Header best = null;
        long bestScore = 0;
        long named = hints.named();
        for (int start = 0; start < Math.min(rows.size(), MAX_TITLE_ROWS) && named > 0; start++) {
            boolean mayReplace = best != null && beginsWithTitle(best, start);
            boolean surelyData = rows.get(start).mark() == Row.Mark.RECORD;
            if (surelyData || (bestScore == named && !mayReplace)) {
                break;
            }
            Header header = at(start);
            long score = hints.mentionedIn(header.headings());
            if (score > bestScore || (score == bestScore && best != null && mayReplace && header.end() >= best.end())) {
                best = header;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** What was found so far may begin with a title, or be no more than one. Merged headings are none. */
    private boolean beginsWithTitle(Header found, int next) {
        Row top = rows.get(found.start());
        boolean onlyTitle = found.end() == found.start() + 1 && filled(found.start()) == 1 && filled(next) > 1;
        boolean spansColumns = Rows.hasMerge(top, Cell.Merge.LEFT) && !Rows.isOneWideCell(top);
        return onlyTitle || (next < found.end() && !spansColumns && !Rows.hasMerge(rows.get(next), Cell.Merge.ABOVE));
    }

    private Header byShape() {
        int start = IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
                .filter(i -> filled(i) >= Math.min(2, width) || hasBlankCorner(i) || isMergedDown(i) || isSparseRow(i))
                .findFirst()
                .orElse(0);
        // Lines such as "Source, 3GPP" may come first.
        for (int next = start + 1; next < Math.min(rows.size(), MAX_TITLE_ROWS) && filled(start) < width; next++) {
            if (filled(next) > filled(start)) {
                if (!isHeadingRow(next)
                        || !rows.get(next).cell(0).isFilled()
                        || isSetAsHeader(start)
                        || headsLaterPart(start, next)) {
                    break;
                }
                start = at(start).end() > next && !rows.get(start).cell(2).isBlank() ? start : next;
            }
        }
        RowProfile below = new RowProfile(rows, start + 1);
        boolean wordsThroughout = below.numericColumns() == 0 && !hints.onlyByPosition();
        if (isHeadingRow(start) || hasBlankCorner(start) || wordsThroughout) {
            Header header = at(start);
            boolean mayBeData = hints.named() == 0 && rows.get(start).mark() != Row.Mark.HEADER;
            if (!mayBeData
                    || (header.end() < rows.size()
                            && !below.sharesStemWith(rows.get(start))
                            && !isFirstOfSeries(start)
                            && !labelsGroup(header))) {
                return header;
            }
        }
        return start > 0 && headsFirstColumnOnly(start - 1)
                ? Header.of(rows, start - 1, start)
                : Header.none(width, start);
    }

    /** "Rank 1 | …" above "Rank 2 | …": the first cells differ only in their digits. */
    private boolean isFirstOfSeries(int index) {
        String own = rows.get(index).cell(0).text();
        Cell next = rows.get(index + 1).cell(0);
        return next.isFilled()
                && !own.equals(next.text())
                && CellKind.of(next) == CellKind.WORDS
                && !(Rows.isStyled(rows.get(index)) && !next.hasHeadingStyle())
                && seriesName(own).equals(seriesName(next.text()));
    }

    /** A plain "Part 2" merged down beside many single fields. A deep header would have a wide heading to divide. */
    private boolean labelsGroup(Header header) {
        List<Row> levels = rows.subList(header.start(), header.end());
        return levels.size() > 2
                && levels.stream().noneMatch(row -> Rows.isStyled(row) || Rows.hasMerge(row, Cell.Merge.LEFT))
                && levels.stream().skip(1).allMatch(row -> row.cell(0).merge() == Cell.Merge.ABOVE);
    }

    /** The text with no difference of digits, up to any colon that ends a label. */
    private static String seriesName(String text) {
        return text.replaceAll("\\d++", "0").replaceFirst("(?s)(?<=0):.*", "");
    }

    /** A bold "Layers | " directly above the rows. */
    private boolean headsFirstColumnOnly(int index) {
        Row row = rows.get(index);
        return row.size() == width && Rows.isStyled(row) && !Rows.isOneWideCell(row);
    }

    /** " | Frame kind" above "Lamp | all ones". Above "Index | Rate" it is a title that happens to be indented. */
    private boolean hasBlankCorner(int index) {
        Row row = rows.get(index);
        boolean coversTheRest = row.cell(0).isBlank()
                && row.size() == width
                && filled(index) == 1
                && !row.cell(width - 1).isBlank()
                && row.cells().stream().noneMatch(cell -> CellKind.of(cell) == CellKind.FIGURES)
                && (width == 2 || row.cell(width - 1).merge() == Cell.Merge.LEFT);
        return coversTheRest && index + 1 < rows.size() && (continues(index, index + 1) || !isHeadingRow(index + 1));
    }

    /** No title shares a cell with the row below it. */
    private boolean isMergedDown(int index) {
        return index + 1 < rows.size()
                && filled(index) == 1
                && Rows.hasMerge(rows.get(index + 1), Cell.Merge.ABOVE)
                && filled(index + 1) > 0;
    }

    /** "7 | | " has a key and no values. */
    private boolean isSparseRow(int index) {
        Row row = rows.get(index);
        return row.size() == width
                && !Rows.isOneWideCell(row)
                && NumberText.isDigits(row.cell(0).text());
    }

    private int filled(int index) {
        return Rows.filled(rows.get(index));
    }

    /** Merged with the next row; or bold or marked, and with a merged heading or a blank corner to explain its few cells. */
    private boolean isSetAsHeader(int index) {
        Row row = rows.get(index);
        boolean mergedHeading = Rows.hasMerge(row, Cell.Merge.LEFT);
        boolean mergedDown = Rows.hasMerge(rows.get(index + 1), Cell.Merge.ABOVE);
        boolean standsOut = row.markedAsHeader() || Rows.isStyled(row);
        return mergedDown || (standsOut && (mergedHeading || row.cell(0).isBlank()));
    }

    private boolean isHeadingRow(int index) {
        Row row = rows.get(index);
        RowProfile below = new RowProfile(rows, index + 1);
        boolean startsWithFigures = CellKind.of(row.cell(0)) == CellKind.FIGURES;
        // "Index | 0 | 1 | 2" above numbered rows.
        boolean labelsNumbers = below.isNumeric(0)
                && !startsWithFigures
                && row.size() > 2
                && HeaderEvidence.isNumbering(row, column -> column == 1);
        boolean wordsAboveNumbers = below.numbersIn(row) == 0 && below.wordsIn(row) > 0;
        boolean repeatsOnEachPage = row.mark() == Row.Mark.REPEATED
                && (!startsWithFigures || below.anyRow(other -> other.mark() == Row.Mark.NONE));
        boolean mergedDownOverHeadings = index + 1 < rows.size()
                && !startsWithFigures
                && below.numbersIn(row) == 0
                && Rows.hasMerge(row, Cell.Merge.LEFT)
                && Rows.hasMerge(rows.get(index + 1), Cell.Merge.ABOVE);
        return row.mark() == Row.Mark.HEADER
                || Rows.numbersBits(rows, index)
                || repeatsOnEachPage
                || (below.setsApart(row) && !(startsWithFigures && below.isNumeric(0)))
                || labelsNumbers
                || wordsAboveNumbers
                || mergedDownOverHeadings;
    }
}
