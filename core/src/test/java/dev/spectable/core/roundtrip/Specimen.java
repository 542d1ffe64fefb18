package dev.spectable.core.roundtrip;

import dev.spectable.core.model.request.ValueType;
import java.util.List;
import java.util.function.Function;

/**
 * A table to print, and what it means to one who reads the page.
 *
 * @param headings of each column, its lowest heading
 * @param values of each data row, its values; {@link #NO_VALUE} where the page shows no single number
 */
record Specimen(
        int number,
        String name,
        List<List<Slot>> rows,
        int headerRows,
        List<String> headings,
        List<ValueType> types,
        List<List<String>> values) {
    static final String NO_VALUE = "(no value)";

    String caption() {
        return "Table " + number + ": " + name;
    }

    int width() {
        return headings.size();
    }

    boolean isHeader(int row) {
        return rows.get(row).equals(rows.get(0)) || row < headerRows;
    }

    /** Whether the cell at a position is one with the cell below it. */
    boolean goesOnBelow(int row, int column) {
        return row + 1 < rows.size() && rows.get(row + 1).get(column).cover() == Slot.Cover.FROM_ABOVE;
    }

    boolean hasMerges() {
        return rows.stream().flatMap(List::stream).anyMatch(Slot::isCovered);
    }

    int longestLine(int column, Function<Slot, String> written) {
        return rows.stream()
                .map(row -> row.get(column))
                .flatMap(slot -> written.apply(slot).lines())
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
