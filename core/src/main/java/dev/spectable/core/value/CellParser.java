package dev.spectable.core.value;

import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads cells as values of a column's type. */
public final class CellParser {
    private static final Set<String> TRUE = Set.of("true", "yes", "y", "1", "x", "\u2713", "\u2714");
    private static final Set<String> FALSE = Set.of("false", "no", "n", "0", "-");
    private static final Pattern WORD_LABEL = Pattern.compile("^\\p{L}{3,30} (?=\\d++$)");

    /** A key cannot be declared absent, as other cells can. */
    private static final String KEY_ADVICE = "Fix the cell, or leave the row out with @SpecTable(skip = ...)";

    private static final String NUMBER_ADVICE =
            "Fix the cell or add a @Correction; if it means \"no value\", list it in @Column(absent = ...); or leave the row out with skip";

    private final Numerals numerals;

    /** The cells of all the table's columns of numbers show which decimal mark it uses. */
    public CellParser(Stream<Cell> numericCells, Grid.Separation separation) {
        this.numerals = new Numerals(numericCells.map(Cell::text), separation == Grid.Separation.SEMICOLONS);
    }

    /** Whether one value of the column may be printed in all the cells under a heading. */
    public static boolean takesSeveralCells(ColumnRequest column) {
        Reading reading = column.reading();
        return column.isBits()
                || column.type().isArray()
                || reading.part() == Part.LOW
                || reading.part() == Part.HIGH
                || reading.match() == Match.RANGE;
    }

    /** The keys that a cell of {@code Match.EACH} opens, in order, or one unreadable value. */
    public List<Value> eachKey(ColumnRequest column, List<Cell> cells) {
        return List.of(parse(column, cells, false));
    }

    /** Given all of a column's values, warns of doubtful readings, and returns the values with the odd ones refused. */
    public List<Value> review(ColumnRequest column, List<Value> values, Problems problems) {
        return column.isBits()
                ? values.stream().map(BitPatterns.widthCheck(column, values)).toList()
                : values;
    }

    public static boolean isAbsent(ColumnRequest column, String text) {
        return column.canBeAbsent()
                && column.absent().stream().map(CellParser::marker).anyMatch(marker(text)::equals);
    }

    private static String marker(String text) {
        return Text.oneLine(Numerals.bare(Text.clean(text))).toLowerCase(Locale.ROOT);
    }

    /** Only the first row of a table may have a word before its key, as in "Slot 0". */
    public Value parse(ColumnRequest column, List<Cell> cells, boolean firstRow) {
        if (cells.stream().allMatch(cell -> isAbsent(column, cell.text()))) {
            return new Value.Absent(cells);
        }
        try {
            cells.forEach(cell -> requireText(column, cell));
            if (column.isBits()) {
                return BitPatterns.parse(column, cells);
            }
            String text = cells.get(0).text();
            boolean labelled = firstRow && column.isKey() && column.type().isNumber();
            return new Value.Present(
                    cells, content(column, labelled ? WORD_LABEL.matcher(text).replaceFirst("") : text), 0);
        } catch (Refusal refusal) {
            return new Value.Unreadable(cells, refusal.tag(), refusal.reason());
        }
    }

    private static void requireText(ColumnRequest column, Cell cell) {
        if (cell.isBlank()) {
            throw new Refusal(
                    Tag.CELL,
                    "a blank cell. "
                            + (column.isKey()
                                    ? KEY_ADVICE
                                    : "Fill it in; if blank means \"no value\", add @Column(absent = \"\"); or leave the row out with skip"));
        }
        if (cell.text().indexOf(Cell.UNDECODABLE) >= 0) {
            throw new Refusal(
                    Tag.ENCODING,
                    "which has bytes that are not UTF-8. Save the file as UTF-8, or name its encoding with @SpecTable(encoding = ...)");
        }
        if (cell.text().indexOf(Cell.OBJECT) >= 0) {
            throw new Refusal(
                    Tag.CELL,
                    "which holds a picture, an equation object, a symbol or a date in place of text. Enter it as text, or add a @Correction");
        }
    }

    private Object content(ColumnRequest column, String text) {
        return switch (column.type().kind()) {
            case INT, LONG -> whole(number(column, text), column.type().bits());
            case DOUBLE -> Real.of(real(number(column, text)));
            case BOOLEAN -> truth(text);
            case CHAR -> character(text);
            case STRING -> string(column, text);
            case ENUM -> constant(column.type().constants(), Numerals.bare(text));
        };
    }

    private BigDecimal number(ColumnRequest column, String text) {
        return numerals.parse(text, column.type().isWhole(), column.isKey() ? KEY_ADVICE : NUMBER_ADVICE);
    }

    private static BigDecimal whole(BigDecimal number, int bits) {
        if (number.stripTrailingZeros().scale() > 0) {
            throw new Refusal(Tag.CELL, "which is not a whole number. Fix the cell, or declare the column as double");
        }
        if (number.toBigInteger().bitLength() >= bits) {
            throw new Refusal(
                    Tag.CELL,
                    "which is too large for "
                            + (bits == Integer.SIZE
                                    ? "an int. Declare the column as long"
                                    : "a long. Declare the column as double or String"));
        }
        return number.setScale(0, RoundingMode.UNNECESSARY);
    }

    private static BigDecimal real(BigDecimal number) {
        double nearest = number.doubleValue();
        if (Double.isInfinite(nearest) || (nearest == 0 && number.signum() != 0)) {
            throw new Refusal(Tag.CELL, "which is out of the range of a double. Declare the column as String");
        }
        return number;
    }

    private static boolean truth(String text) {
        String word = marker(text);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw new Refusal(Tag.CELL, "which is not a boolean. Use true or false, yes or no, 1 or 0, or X or -");
        }
        return TRUE.contains(word);
    }

    private static String character(String text) {
        String bare = text.length() == 1 ? text : Numerals.bare(text);
        if (bare.length() != 1) {
            throw new Refusal(
                    Tag.CELL,
                    "which is not one character. Fix the cell, declare the column as String, or leave the row out with skip");
        }
        return bare;
    }

    /** Text stays as printed, but for the marks of notes, and for what surrounds a key such as "Slot #8A*". */
    private static String string(ColumnRequest column, String text) {
        String unmarked = Text.withoutNoteMarks(text);
        String key = Numerals.withoutMarks(unmarked);
        if (column.isKey() && !key.isEmpty() && Character.isDigit(key.charAt(0))) {
            return Text.narrow(key);
        }
        return unmarked.isEmpty() ? text : unmarked;
    }

    private static String constant(List<String> constants, String text) {
        if (constants.contains(text)) {
            return text;
        }
        // A Java name cannot start with a digit, so 16QAM is also QAM16. A sign is never just punctuation.
        String letters = text.matches("[-+].*|.*[-+]") ? text : Text.letters(text);
        for (String spelling : List.of(letters, letters.replaceFirst("^(\\d+)(\\D+)$", "$2$1"))) {
            List<String> matches = constants.stream()
                    .filter(constant -> Text.letters(constant).equals(spelling))
                    .toList();
            if (matches.size() == 1) {
                return matches.get(0);
            }
        }
        throw new Refusal(
                Tag.CELL,
                "which matches no one constant of the enum." + Suggestions.didYouMean(text, constants)
                        + " Its constants: " + Phrases.list(constants));
    }
}
