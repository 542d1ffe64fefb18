package dev.spectable.core.value;

import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.NumberText;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** The way into this package: reads the cells of one table as values of their columns' types. */
public final class CellParser {
    /** A key cannot be declared absent, as other cells can. */
    static final String KEY_ADVICE = "Fix the cell, or leave the row out with @SpecTable(skip = ...)";

    private static final int DIGITS_OF_DOUBLE = 15;

    private final Numerals numerals;
    private final boolean semicolons;
    private final IdentityHashMap<ColumnRequest, RepeatedTexts> readers = new IdentityHashMap<>();
    private long items;

    /** The cells of the table's columns of single numbers show which decimal mark it uses. */
    public CellParser(Stream<Cell> numericCells, Grid.Separation separation) {
        this.semicolons = separation == Grid.Separation.SEMICOLONS;
        this.numerals = new Numerals(numericCells.map(Cell::text), semicolons);
    }

    /** Whether one value of the column may be printed in all the cells under a heading. */
    public static boolean takesSeveralCells(ColumnRequest column) {
        Reading reading = column.reading();
        return column.isBits()
                || column.type().dimensions() == 1
                || reading.part() == Part.LOW
                || reading.part() == Part.HIGH
                || reading.part() == Part.LENGTH
                || reading.match() == Match.RANGE;
    }

    public static boolean isAbsent(ColumnRequest column, String text) {
        return column.canBeAbsent()
                && column.absent().stream().map(NumberText::marker).anyMatch(NumberText.marker(text)::equals);
    }

    /** Whether a whole number is printed digit for digit, as 6.02e23 is not, and the nearest double is another. */
    public static boolean losesDigits(Value value) {
        return value instanceof Value.Present present && losesDigits(present.content());
    }

    private static boolean losesDigits(Object content) {
        if (content instanceof List<?> items) {
            return items.stream().anyMatch(CellParser::losesDigits);
        }
        return content instanceof Real real
                && real.isDecimal()
                && real.numerator().scale() == 0
                && real.numerator().precision() > DIGITS_OF_DOUBLE
                && real.numerator().stripTrailingZeros().precision() > DIGITS_OF_DOUBLE
                && new BigDecimal(real.toDouble()).compareTo(real.numerator()) != 0;
    }

    /** Only the first row of a table may have a word before its key, as in "Slot 0". */
    public Value parse(ColumnRequest column, List<Cell> cells, boolean firstRow) {
        try {
            if (column.type().isArray()) {
                ValueLimits.TABLE_ITEMS.check(items, ValueLimits.CELL);
            }
            Value value = texts(column).read(cells, firstRow);
            if (value instanceof Value.Present present && present.content() instanceof List<?> list) {
                items += list.size();
            }
            return value;
        } catch (Refusal refusal) {
            return new Value.Unreadable(cells, refusal.tag(), refusal.reason());
        }
    }

    /** The keys that a cell of {@code Match.EACH} opens, in order, or one unreadable value. */
    public List<Value> eachKey(ColumnRequest column, List<Cell> cells) {
        try {
            ValueLimits.TABLE_ITEMS.check(items, ValueLimits.CELL);
            List<Value> keys = texts(column).reader().each(cells);
            items += keys.size();
            return keys;
        } catch (Refusal refusal) {
            return List.of(new Value.Unreadable(cells, refusal.tag(), refusal.reason()));
        }
    }

    /** Given all of a column's values, warns of doubtful readings, and returns the values with the odd ones refused. */
    public List<Value> review(ColumnRequest column, String heading, List<Value> values, Problems problems) {
        DoubtfulReadings.report(column, heading, values, semicolons, problems);
        return ColumnReader.isOnePattern(column) && !column.reading().variableBits()
                ? values.stream().map(BitPatterns.widthCheck(column, values)).toList()
                : values;
    }

    private RepeatedTexts texts(ColumnRequest column) {
        return readers.computeIfAbsent(column, added -> new RepeatedTexts(new ColumnReader(added, numerals)));
    }
}
