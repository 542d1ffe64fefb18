package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Tally;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the header among titles and data, where cells stand above their columns. */
final class HeaderFinder {
    private static final int MAX_TITLE_ROWS = 30;
    private static final int MAX_DEPTH = 4;
    private static final Pattern BRACKETED = Pattern.compile("\\(.*\\)|\\[.*]");

    private final List<Row> rows;
    private final List<ColumnRequest> columns;

    HeaderFinder(List<Row> rows, List<ColumnRequest> columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** The header is the first that has the most of the requested headings, without any title above it. */
    Header find() {
        long named = columns.stream().filter(column -> column.at() == 0).count();
        Header best = null;
        long bestScore = 0;
        for (int start = 0; start < Math.min(rows.size(), MAX_TITLE_ROWS) && named > 0; start++) {
            // What was found so far may begin with a title, or be no more than one.
            boolean mayReplace = best != null
                    && (start < best.end()
                            || (best.end() == best.start() + 1 && filled(best.start()) == 1 && filled(start) > 1));
            if (bestScore == named && !mayReplace) {
                break;
            }
            Header header = at(start);
            HeadingIndex matcher = new HeadingIndex(header.headings());
            long score = columns.stream().filter(matcher::mentions).count();
            if (score > bestScore || (score == bestScore && best != null && mayReplace && header.end() >= best.end())) {
                best = header;
                bestScore = score;
            }
        }
        Header header = best == null ? byShape(named > 0 || columns.isEmpty()) : best;
        requireNoDataAbove(header);
        return header;
    }

    Header at(int start) {
        int end = start + 1;
        while (end < rows.size()
                && end - start < MAX_DEPTH
                && continues(rows.subList(start, end), rows.get(end), new RowProfile(rows, end + 1))) {
            end++;
        }
        return Header.of(rows, start, end);
    }

    private Header byShape(boolean expectsHeadings) {
        int width = Tally.commonest(rows.stream().map(Row::size).toList());
        int start = IntStream.range(0, rows.size())
                .filter(i -> filled(i) >= Math.min(2, width))
                .findFirst()
                .orElse(0);
        // Lines such as "Source, 3GPP" may come first.
        for (int next = start + 1; next < Math.min(rows.size(), MAX_TITLE_ROWS) && filled(start) < width; next++) {
            if (filled(next) > filled(start)) {
                if (!isHeadingRow(next) || rows.get(next).cell(0).isBlank()) {
                    break;
                }
                start = at(start).end() > next && !rows.get(start).cell(2).isBlank() ? start : next;
            }
        }
        boolean hasNumbers = new RowProfile(rows, start + 1).numericColumns() > 0;
        return isHeadingRow(start) || (expectsHeadings && !hasNumbers) ? at(start) : Header.none(width, start);
    }

    private int filled(int index) {
        return rows.get(index).filledTexts().size();
    }

    private boolean isHeadingRow(int index) {
        Row row = rows.get(index);
        RowProfile below = new RowProfile(rows, index + 1);
        boolean labelsNumbers = below.isNumeric(0)
                && !NumberText.looksLikeOne(row.cell(0).text())
                && row.size() > 2
                && isNumbering(row, column -> column == 1);
        return row.markedAsHeader() || labelsNumbers || (below.numbersIn(row) == 0 && below.wordsIn(row) > 0);
    }

    private boolean continues(List<Row> header, Row row, RowProfile below) {
        if (row.cells().stream().anyMatch(cell -> cell.merge() == Cell.Merge.ABOVE)
                || (row.markedAsHeader() && header.get(0).markedAsHeader())) {
            return true;
        }
        IntPredicate startsSpan = column -> header.stream()
                .anyMatch(above -> above.cell(column).isFilled()
                        && !above.cell(column)
                                .text()
                                .equals(above.cell(column - 1).text()));
        boolean subdivides = IntStream.range(1, row.size())
                .anyMatch(column -> row.cell(column).isFilled() && !startsSpan.test(column));
        boolean noKey = row.cell(0).isBlank();
        boolean label = !NumberText.looksLikeOne(row.cell(0).text())
                && (below.isNumeric(0)
                        || (header.get(0).cell(0).isBlank() && columns.stream().noneMatch(ColumnRequest::isBits)));
        if (subdivides && (noKey || label) && isNumbering(row, startsSpan)) {
            return true;
        }
        if (row.filledTexts().stream().anyMatch(this::isValue)
                || header.get(0).filledTexts().size() < 2) {
            return false;
        }
        boolean namesParts = noKey && subdivides && row.filledTexts().size() > 1;
        boolean wordsAboveNumbers = noKey ? below.wordsIn(row) >= 1 : below.isNumeric(0) && below.wordsIn(row) >= 2;
        return namesParts || wordsAboveNumbers || row.filledTexts().stream().allMatch(BRACKETED.asMatchPredicate());
    }

    private boolean isValue(String text) {
        return NumberText.looksLikeOne(text) || columns.stream().anyMatch(column -> Hints.isAbsent(column, text));
    }

    /** Whether the cells of each span are numbers that rise, or that count down as an octet's bits do. */
    private static boolean isNumbering(Row row, IntPredicate startsSpan) {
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

    private void requireNoDataAbove(Header header) {
        RowProfile data = new RowProfile(rows, header.end());
        for (Row row : rows.subList(0, header.start())) {
            if ((data.isNumeric(0) || data.numericColumns() > 1)
                    && row.size() == header.width()
                    && data.numbersIn(row) == data.numericColumns()) {
                throw new Refusal(
                        Tag.SHAPE,
                        row.place() + " looks like a row of the table, but stands above its header at "
                                + rows.get(header.start()).place() + ". Move it, or remove it");
            }
        }
    }
}
