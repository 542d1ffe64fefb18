package dev.spectable.core.value;

import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.NumberText;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of a column whose reading stands, though its cells suggest another. Each warning names what settles it. */
final class DoubtfulReadings {
    private static final Pattern LIKE_HEX = Pattern.compile("\\d++[eE]\\d++");
    private static final Pattern BINARY = Pattern.compile("[01]++");
    private static final Pattern PAIR = Pattern.compile("(\\d{1,2}),([1-9]\\d?)");
    private static final Pattern GROUPS = Pattern.compile("\\d{1,3}(?:,\\d{3}){2,}+");
    private static final Pattern GROUP_OF_A_NUMBER = Pattern.compile(",0\\d\\d|,\\d{3}\\.");
    private static final Pattern RAISED_AT_END = Pattern.compile("(?s).*\\w(?:\\^\\d++|[⁰¹²³⁴-⁹]++)");

    private final ColumnRequest column;
    private final List<Cell> cells;
    private final Problems problems;

    private DoubtfulReadings(ColumnRequest column, List<Cell> cells, Problems problems) {
        this.column = column;
        this.cells = cells;
        this.problems = problems;
    }

    static void report(
            ColumnRequest column, String heading, List<Value> values, boolean decimalCommas, Problems problems) {
        Reading reading = column.reading();
        if (column.type().dimensions() == 1 && column.type().kind() == ValueType.Kind.DOUBLE) {
            wholePairs(column, values, problems);
        }
        if (CellParser.takesSeveralCells(column) || !reading.pattern().isEmpty()) {
            return;
        }
        List<Cell> cells = values.stream()
                .filter(Value.Present.class::isInstance)
                .map(value -> value.cells().get(0))
                .toList();
        DoubtfulReadings doubts = new DoubtfulReadings(column, cells, problems);
        if (column.type().isWhole() && reading.radix() == 0) {
            doubts.otherRadix(HeadingRadix.of(heading));
            doubts.groups();
        } else if (column.type().kind() == ValueType.Kind.DOUBLE) {
            doubts.rounded(values);
            if (reading.radix() == 0 && !decimalCommas) {
                doubts.pairs();
                doubts.groups();
            }
        } else if (column.type().kind() == ValueType.Kind.STRING) {
            doubts.guessedSpace();
            doubts.raisedInKey();
        }
    }

    /** A list of doubles in which no item has a fraction may have had its decimal commas taken for separators. */
    private static void wholePairs(ColumnRequest column, List<Value> values, Problems problems) {
        boolean allWhole = values.stream()
                .flatMap(value -> value instanceof Value.Present present && present.content() instanceof List<?> items
                        ? items.stream()
                        : Stream.of())
                .allMatch(item -> item instanceof Real real && real.isWhole());
        List<Cell> cells =
                values.stream().flatMap(value -> value.cells().stream()).toList();
        if (allWhole
                && column.reading().part() == Part.WHOLE
                && cells.stream().noneMatch(cell -> cell.text().matches("(?s).*,.*,.*|.*, .*"))) {
            new DoubtfulReadings(column, cells, problems)
                    .warnOfFirst(
                            cell -> cell.text().matches("-?\\d++,\\d++"),
                            "is read as two items, but may be one decimal number. If it is two, declare the column as int[]");
        }
    }

    /** {@code 2E01}, {@code 0660}, or {@code 00, 01, 10, 11}; but not the months {@code 01} to {@code 12}. */
    private void otherRadix(int named) {
        if (named != 0 && cells.stream().allMatch(cell -> HeadingRadix.spells(named, cell.text()))) {
            warnOfFirst(
                    cell -> cell.text().length() > 1,
                    "is read as a decimal number, but its heading names another base."
                            + " Say which it is with @Column(radix = " + named + "), or radix = 10");
            return;
        }
        boolean binary =
                cells.stream().allMatch(cell -> BINARY.matcher(cell.text()).matches());
        warnOfFirst(
                cell -> NumberText.isDigits(cell.text())
                        ? cell.text().startsWith("0") && cell.text().length() > (binary ? 1 : 2)
                        : LIKE_HEX.matcher(cell.text()).matches(),
                "is read as a decimal number, but looks like a code."
                        + " Say which it is with @Column(radix = 10), or radix = " + (binary ? "2" : "16 or 8"));
    }

    /** {@code 0,1} and {@code 2,3} rise as lists do, and are not the halves and quarters that decimals often are. */
    private void pairs() {
        List<String> withComma = cells.stream()
                .map(Cell::text)
                .filter(text -> text.contains(","))
                .toList();
        boolean allRise = withComma.stream()
                .map(PAIR::matcher)
                .allMatch(pair -> pair.matches() && Integer.parseInt(pair.group(1)) < Integer.parseInt(pair.group(2)));
        if (allRise && !withComma.stream().allMatch(text -> text.matches(".*,[27]?5"))) {
            warnOfFirst(
                    cell -> cell.text().contains(","),
                    "is read as a decimal number, but may be a list."
                            + " Declare the column as int[], or confirm it with @Column(radix = 10)");
        }
    }

    /** {@code 100,200,400}, where no cell has a group such as {@code 024}, which only a number has. */
    private void groups() {
        if (cells.stream()
                .noneMatch(cell -> GROUP_OF_A_NUMBER.matcher(cell.text()).find())) {
            warnOfFirst(
                    cell -> hasRisingGroups(cell.text()),
                    "is read as one number, but may be a list."
                            + " Declare the column as int[], or confirm it with @Column(radix = 10)");
        }
    }

    private void rounded(List<Value> values) {
        values.stream()
                .filter(CellParser::losesDigits)
                .findFirst()
                .ifPresent(value -> warn(
                        value.cells().get(0),
                        "is a whole number that a double holds only roughly. Declare the column as long or String"));
    }

    private static boolean hasRisingGroups(String text) {
        if (!GROUPS.matcher(text).matches()) {
            return false;
        }
        List<Integer> groups =
                Pattern.compile(",").splitAsStream(text).map(Integer::valueOf).toList();
        return IntStream.range(1, groups.size()).allMatch(i -> groups.get(i - 1) < groups.get(i));
    }

    private void guessedSpace() {
        cells.stream()
                .filter(CellText::hasGuessedSpace)
                .forEach(cell -> warn(
                        cell,
                        "has its lines joined with a space, but may be broken inside a word."
                                + " If it is, or to confirm it, add a @Correction"));
    }

    private void raisedInKey() {
        if (column.isKey() && column.reading().superscript() == Superscript.UNDECLARED) {
            warnOfFirst(
                    cell -> RAISED_AT_END.matcher(cell.text()).matches()
                            && !cell.has(Span.Kind.EQUATION)
                            && !cell.isVerbatim(),
                    "keeps its superscript, which may be the mark of a note."
                            + " Say which, with @Column(superscript = Superscript.NOTE) or POWER");
        }
    }

    private void warnOfFirst(Predicate<Cell> doubtful, String doubt) {
        cells.stream().filter(doubtful).findFirst().ifPresent(cell -> warn(cell, doubt));
    }

    private void warn(Cell cell, String doubt) {
        problems.warning(
                Tag.CELL,
                column.site(),
                cell.place() + ": " + column.name() + " " + Phrases.quote(cell.text()) + " " + doubt);
    }
}
