package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the rows below some point are like. A row with words in their columns of numbers is not one of them. */
final class RowProfile {
    private static final int SAMPLE_ROWS = 20;

    /** How a constant starts: "0x", "TAG_" or the "cms" of "cmsRed". */
    private static final Pattern STEM = Pattern.compile("0[xX](?=\\p{XDigit})|[A-Z]{2,}+_(?=\\w)|[a-z]{2,}+(?=[A-Z])");

    private final List<Row> sample;
    private final BitSet numeric = new BitSet();

    RowProfile(List<Row> rows, int from) {
        sample = rows.subList(Math.min(from, rows.size()), Math.min(from + SAMPLE_ROWS, rows.size())).stream()
                .filter(row -> !Rows.isOneWideCell(row))
                .toList();
        int width = sample.stream().mapToInt(Row::size).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int numbers = 0;
            int telling = 0;
            for (Row row : sample) {
                CellKind kind = CellKind.of(row.cell(column));
                telling += row.cell(column).isFilled() && kind != CellKind.MARK ? 1 : 0;
                numbers += kind == CellKind.FIGURES ? 1 : 0;
            }
            numeric.set(column, numbers > 0 && numbers * 2 >= telling);
        }
    }

    boolean isNumeric(int column) {
        return numeric.get(column);
    }

    int numericColumns() {
        return numeric.cardinality();
    }

    /** How many of the numeric columns hold a number in this row. */
    long numbersIn(Row row) {
        return numeric.stream()
                .filter(column -> CellKind.of(row.cell(column)) == CellKind.FIGURES)
                .count();
    }

    /** How many of the numeric columns hold a cell of this row's own that is neither a number nor stands for none. */
    long wordsIn(Row row) {
        return numeric.stream()
                .mapToObj(row::cell)
                .filter(Cell::isFilled)
                .map(CellKind::of)
                .filter(kind -> kind == CellKind.WORDS || kind == CellKind.OPAQUE)
                .count();
    }

    /** Whether bold sets a row apart from these. It does not in a table that is bold throughout. */
    boolean setsApart(Row row) {
        return Rows.isStyled(row) && sample.stream().anyMatch(other -> !Rows.isStyled(other));
    }

    /** "TAG_RED" above "TAG_BLUE" and "TAG_GREY", or "0x63 'c'" above "0x64 'd'": it opens as a column's constants do. */
    boolean sharesStemWith(Row row) {
        return sample.size() > 1
                && wordsIn(row) == 0
                && !setsApart(row)
                && !numbersItsColumns(row)
                && IntStream.range(0, row.size()).anyMatch(column -> isUsualStem(stem(row.cell(column)), column));
    }

    private boolean isUsualStem(String stem, int column) {
        return !stem.isEmpty()
                && sample.stream()
                                        .filter(row -> stem(row.cell(column)).equals(stem))
                                        .count()
                                * 3
                        >= sample.size() * 2L;
    }

    /** "0 | 1" above words. */
    private boolean numbersItsColumns(Row row) {
        return IntStream.range(1, row.size())
                .filter(column -> CellKind.of(row.cell(column)) == CellKind.FIGURES)
                .anyMatch(column -> !isNumeric(column));
    }

    private static String stem(Cell cell) {
        Matcher stem = STEM.matcher(cell.text());
        return stem.lookingAt() ? stem.group() : "";
    }

    boolean startsWith(Predicate<Row> test) {
        return !sample.isEmpty() && test.test(sample.get(0));
    }

    boolean anyRow(Predicate<Row> test) {
        return sample.stream().anyMatch(test);
    }
}
