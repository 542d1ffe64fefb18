package dev.spectable.core.layout;

import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.NumberText;
import java.util.BitSet;
import java.util.List;

/** Which columns hold numbers in the rows below some point. A row with words in those columns is not data. */
final class RowProfile {
    private static final int SAMPLE_ROWS = 20;

    private final BitSet numeric = new BitSet();

    RowProfile(List<Row> rows, int from) {
        List<Row> sample = rows.subList(Math.min(from, rows.size()), Math.min(from + SAMPLE_ROWS, rows.size()));
        int width = sample.stream().mapToInt(Row::size).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int numbers = 0;
            int filled = 0;
            for (Row row : sample) {
                filled += row.cell(column).isFilled() ? 1 : 0;
                numbers += NumberText.looksLikeOne(row.cell(column).text()) ? 1 : 0;
            }
            numeric.set(column, numbers > 0 && numbers * 2 >= filled);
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
                .filter(column -> NumberText.looksLikeOne(row.cell(column).text()))
                .count();
    }

    /** How many of the numeric columns hold other text in this row. */
    long wordsIn(Row row) {
        return numeric.stream().filter(column -> row.cell(column).isFilled()).count() - numbersIn(row);
    }
}
