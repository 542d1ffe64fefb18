package dev.spectable.core.value;

import dev.spectable.Part;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Tally;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads {@code @Bits} columns, whose patterns have one width unless they are declared variable. */
public final class BitPatterns {
    private static final Pattern DECORATION = Pattern.compile("^0b|(?<=[01])(?:['’]B|b)$|[‘’“”]|[\\s,_|'\"<>()\\[\\]]");
    private static final String EATEN =
            "A spreadsheet drops the leading zeros of a number: format such cells as text, and enter them again";

    private BitPatterns() {}

    /** A cell's text without the marks, quotes and separators that may surround its bits. */
    public static String digits(String text) {
        return DECORATION.matcher(NumberText.bare(text)).replaceAll("");
    }

    /** The pattern in the cells, or its length. The notations are those of the cells, each merged one once. */
    static Value.Present parse(ColumnRequest column, List<Cell> cells, List<Notation> notations) {
        String bits = notations.stream().map(each -> digits(each.text())).collect(Collectors.joining());
        boolean length = column.reading().part() == Part.LENGTH;
        if (length && column.reading().radix() == 16 && bits.matches("(?:0[xX])?\\p{XDigit}++")) {
            return new Value.Present(
                    cells,
                    BigDecimal.valueOf(4L * bits.replaceFirst("^0[xX]", "").length()),
                    0);
        }
        if (!bits.matches("[01]++")) {
            throw new Refusal(Tag.BITS, "which is not a pattern of 0 and 1. Fix the cell, or add a @Correction");
        }
        if (length) {
            return new Value.Present(cells, BigDecimal.valueOf(bits.length()), 0);
        }
        if (bits.length() > column.type().bits()) {
            throw new Refusal(Tag.BITS, "which has " + bits.length() + " bits. An int holds 32, and a long 64");
        }
        return new Value.Present(cells, new BigDecimal(new BigInteger(bits, 2)), bits.length());
    }

    /** Given all of a column's values, returns what marks those of another width as unreadable. */
    static UnaryOperator<Value> widthCheck(ColumnRequest column, List<Value> values) {
        List<Value> read =
                values.stream().filter(Value.Present.class::isInstance).toList();
        List<String> allParts =
                read.stream().flatMap(value -> parts(value.cells()).stream()).toList();
        // Where no pattern starts with a zero, the short ones have probably lost theirs.
        boolean zerosSurvive = allParts.stream().anyMatch(part -> part.length() > 1 && part.startsWith("0"));
        int partWidth = expected(allParts.stream().map(String::length).toList(), zerosSurvive);
        int width = column.bitWidth() > 0
                ? column.bitWidth()
                : expected(
                        read.stream()
                                .map(value -> ((Value.Present) value).bitCount())
                                .toList(),
                        zerosSurvive);
        return value -> {
            if (!(value instanceof Value.Present present)) {
                return value;
            }
            if (present.bitCount() != width) {
                String cause = present.bitCount() < width ? EATEN : "Fix the cell, or add a @Correction";
                return new Value.Unreadable(
                        value.cells(),
                        Tag.BITS,
                        "which has " + Phrases.count(present.bitCount(), "bit") + ", but the column's width is " + width
                                + ". " + cause);
            }
            List<String> parts = parts(value.cells());
            if (column.bitWidth() == 0
                    && column.reading().pattern().isEmpty()
                    && parts.size() > 1
                    && parts.stream().anyMatch(part -> part.length() != partWidth)) {
                return new Value.Unreadable(
                        value.cells(),
                        Tag.BITS,
                        "whose cells differ in width. " + EATEN
                                + ". If the widths are right, state the total with @Bits(width = ...)");
            }
            return value;
        };
    }

    private static int expected(List<Integer> widths, boolean zerosSurvive) {
        return zerosSurvive
                ? Tally.commonest(widths)
                : widths.stream().mapToInt(Integer::intValue).max().orElse(0);
    }

    private static List<String> parts(List<Cell> cells) {
        return IntStream.range(0, cells.size())
                .filter(i -> i == 0 || cells.get(i).merge() != Cell.Merge.LEFT)
                .mapToObj(i -> digits(cells.get(i).text()))
                .toList();
    }
}
