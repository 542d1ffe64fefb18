package dev.spectable.core.layout;

import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the header of text that was split at every space. Its words do not line up with the columns, so only a row of
 * column numbers tells how they are grouped.
 */
final class PastedHeaderFinder {
    private static final int SAMPLE_ROWS = 12;

    private final List<Row> rows;
    private final boolean wantsGroups;
    private final boolean wantsSpans;

    PastedHeaderFinder(List<Row> rows, List<ColumnRequest> columns) {
        this.rows = rows;
        this.wantsGroups = columns.stream().anyMatch(ColumnRequest::isGroup);
        this.wantsSpans = wantsGroups || columns.isEmpty() || columns.stream().anyMatch(ColumnRequest::isBits);
    }

    /** Empty when no line of headings starts here, or the table has no numbers to tell its rows by. */
    Optional<Header> at(int start) {
        int width = widthBelow(start);
        List<String> lines = new ArrayList<>();
        int end = start;
        for (; end < rows.size() && isHeadingLine(rows.get(end), width, end == start); end++) {
            lines.add(rows.get(end).text());
        }
        if (lines.isEmpty() || width == 0 || end == rows.size()) {
            return Optional.empty();
        }
        List<Integer> numbers = numbering(rows.get(end), width);
        if (!numbers.isEmpty()) {
            end++;
            // The number row's label may wrap: "Symbol", then "#".
            end += end < rows.size() && rows.get(end).text().equals("#") ? 1 : 0;
        }
        return Optional.of(new Header(headings(width, numbers), start, end, lines));
    }

    private int widthBelow(int start) {
        String first = rows.get(start).text();
        List<Row> sample = rows.subList(start + 1, rows.size()).stream()
                .takeWhile(row -> !row.text().equals(first))
                .filter(row -> numbers(row) > 0)
                .limit(SAMPLE_ROWS)
                .toList();
        List<Integer> sizes = new ArrayList<>(sample.stream().map(Row::size).toList());
        // A row of column numbers has none for the key.
        int numbered = sample.isEmpty()
                ? 0
                : numbering(sample.get(0), Integer.MAX_VALUE).size();
        if (numbered > 0 && sizes.contains(numbered + 1)) {
            sizes.set(0, numbered + 1);
        }
        return Tally.commonest(sizes);
    }

    private static boolean isHeadingLine(Row row, int width, boolean first) {
        long numbers = numbers(row);
        boolean nearlyFits = first ? row.size() == width : Math.abs(row.size() - width) <= 1;
        return !NumberText.looksLikeOne(row.cell(0).text())
                && numbers * 2 < row.size()
                && (numbers == 0 || !nearlyFits || row.text().contains("="));
    }

    /** The numbers of a row such as "Symbol 0 0 1 0 1 2 3", or nothing if it could be a row of data. */
    private List<Integer> numbering(Row row, int width) {
        List<OptionalInt> read = row.cells().stream()
                .map(cell -> NumberText.index(cell.text()))
                .dropWhile(OptionalInt::isEmpty)
                .toList();
        if (!wantsSpans
                || read.size() < 2
                || read.size() >= width
                || read.stream().anyMatch(OptionalInt::isEmpty)) {
            return List.of();
        }
        List<Integer> numbers = read.stream().map(OptionalInt::getAsInt).toList();
        // A group cannot do without its numbers, so they may leap. Elsewhere, leaping numbers are a row of data.
        IntPredicate follows =
                i -> wantsGroups ? numbers.get(i) > numbers.get(i - 1) : numbers.get(i) == numbers.get(i - 1) + 1;
        boolean rises = IntStream.range(1, numbers.size())
                .allMatch(i -> follows.test(i) || numbers.get(i).equals(numbers.get(0)));
        return rises ? numbers : List.of();
    }

    private static List<Heading> headings(int width, List<Integer> numbers) {
        List<Heading> headings =
                new ArrayList<>(Header.none(width - numbers.size(), 0).headings());
        for (int i = 0; i < numbers.size(); i++) {
            boolean continues = i > 0 && numbers.get(i) > numbers.get(i - 1);
            headings.add(new Heading(
                    List.of(),
                    "",
                    numbers.get(i).toString(),
                    continues ? headings.get(headings.size() - 1).span() : headings.size()));
        }
        return headings;
    }

    private static long numbers(Row row) {
        return row.cells().stream()
                .filter(cell -> NumberText.looksLikeOne(cell.text()))
                .count();
    }
}
