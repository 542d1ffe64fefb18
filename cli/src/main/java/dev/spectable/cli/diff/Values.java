package dev.spectable.cli.diff;

import static java.util.stream.Collectors.joining;

import dev.spectable.cli.show.CsvTable;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.value.CellParser;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's cells in a form that is equal for all spellings of one value, and for no two values. */
final class Values {
    private static final ColumnRequest NUMBER = column(ValueType.of(ValueType.Kind.DOUBLE));
    private static final ColumnRequest LIST =
            column(ValueType.of(ValueType.Kind.DOUBLE).withDimensions(1));
    private static final Pattern MAY_BE_A_NUMBER = Pattern.compile("(?s)(?=.*\\p{N})(?:.{0,3}[^\\p{L} ].{0,200})");
    private static final Pattern CLAUSE = Pattern.compile("\\w+\\.\\d+\\.\\d{1,2}(?:\\.\\w+)*");
    private static final Pattern BARE_HEX =
            Pattern.compile("(?=.*\\d)(?=.*[A-DFa-df])(?!0[bB][01]+$)\\p{XDigit}{2,64}");
    private static final Pattern LIKE_AN_EXPONENT = Pattern.compile("\\d+[eE]\\d+");
    private static final Pattern CUT_DIGITS = Pattern.compile("\\d++\\n[\\d\\n]++");
    private static final Pattern OPEN_INTERVAL = Pattern.compile("\\([^,]*,[^,]*\\)");
    private static final Pattern NO_DECIMAL_COMMA = Pattern.compile("[-+]?\\d++(?:, ?[-+]?\\d++){2,}+");

    private final ReadTable table;
    private final List<List<Cell>> cells;
    private final List<List<String>> columns;
    private final List<Boolean> commasSeparate;
    private final CellParser parser = new CellParser(Stream.of(), Grid.Separation.EXACT);

    Values(ReadTable table) {
        this.table = table;
        this.cells =
                Stream.concat(table.rows().stream(), table.reserved().stream()).toList();
        this.columns = IntStream.range(0, table.headings().size())
                .mapToObj(this::canonicalColumn)
                .toList();
        this.commasSeparate = IntStream.range(0, columns.size())
                .mapToObj(column -> holds(column, NO_DECIMAL_COMMA))
                .toList();
    }

    ReadTable table() {
        return table;
    }

    int rowCount() {
        return cells.size();
    }

    /** Whether the row only sets a range of keys aside. */
    boolean isReserved(int row) {
        return row >= table.rows().size();
    }

    int columnCount() {
        return columns.size();
    }

    Cell cell(int row, int column) {
        return cells.get(row).get(column);
    }

    List<String> column(int column) {
        return columns.get(column);
    }

    /** One text for these cells of a row. */
    String joined(int row, List<Integer> chosen) {
        return chosen.stream().map(column -> columns.get(column).get(row)).collect(joining("\u001F"));
    }

    /** Every row as one text. */
    List<String> rows() {
        List<Integer> all = IntStream.range(0, columnCount()).boxed().toList();
        return IntStream.range(0, rowCount()).mapToObj(row -> joined(row, all)).toList();
    }

    boolean same(int row, int column, Values other, int otherRow, int otherColumn) {
        Cell one = cell(row, column);
        Cell two = other.cell(otherRow, otherColumn);
        if (one.isPlain() && two.isPlain() && one.text().equals(two.text())) {
            return true;
        }
        String mine = ReadTable.text(one);
        String theirs = ReadTable.text(two);
        boolean sameText = Spelling.plain(mine).equals(Spelling.plain(theirs));
        if (sameText && one.isVerbatim() && two.isVerbatim()) {
            return mine.equals(theirs);
        }
        if (showsScripts(one) && showsScripts(two)) {
            if (Spelling.withScripts(one).equals(Spelling.withScripts(two))) {
                return true;
            } else if (sameText && one.has(Span.Kind.RAISED) && two.has(Span.Kind.RAISED)) {
                return false;
            }
        }
        // Beside 0,1,2, the cell 0,1 is a list, and 0.1 a slip.
        boolean commaMayBeDecimal = !commasSeparate.get(column) && !other.commasSeparate.get(otherColumn);
        boolean sameDecimal = Spelling.isWithDecimalComma(mine, theirs) || Spelling.isWithDecimalComma(theirs, mine);
        return !Spelling.differInBits(uncut(one, mine), uncut(two, theirs))
                && (sameText
                        || column(column)
                                .get(row)
                                .equals(other.column(otherColumn).get(otherRow))
                        || (commaMayBeDecimal && sameDecimal));
    }

    /** In a narrow column of a PDF, "1" above "0" may be ten or two numbers. Rows are paired as if it were ten. */
    static boolean isCutNumber(Cell cell) {
        return !cell.isPlain()
                && CUT_DIGITS.matcher(cell.text()).matches()
                && cell.lines().stream().skip(1).allMatch(line -> line.start() == Line.Start.CUT);
    }

    private static String uncut(Cell cell, String shown) {
        return isCutNumber(cell) ? cell.text().replace("\n", "") : shown;
    }

    private static boolean showsScripts(Cell cell) {
        return cell.has(Span.Kind.RAISED) || cell.has(Span.Kind.LOWERED) || cell.has(Span.Kind.EQUATION);
    }

    private List<String> canonicalColumn(int column) {
        // Beside 8.2.1, the clause 8.10 is not 8.1.
        boolean clauses = holds(column, CLAUSE);
        boolean hex = holds(column, BARE_HEX);
        return cells.stream()
                .map(row -> row.get(column))
                .map(cell -> canonical(cell, clauses || isHex(cell.text(), hex)))
                .toList();
    }

    /** 00E1 is not zero, and beside 1A0F, 10E1 is not 01E2. */
    private static boolean isHex(String text, boolean amongHex) {
        return (amongHex || text.startsWith("0"))
                && LIKE_AN_EXPONENT.matcher(text).matches();
    }

    private boolean holds(int column, Pattern pattern) {
        return cells.stream()
                .anyMatch(row -> pattern.matcher(row.get(column).text()).matches());
    }

    private String canonical(Cell cell, boolean neverANumber) {
        if (isCutNumber(cell)) {
            return canonical(Cell.of(cell.text().replace("\n", ""), cell.place()), neverANumber);
        }
        String text = ReadTable.text(cell);
        if (text.startsWith("'") && CsvTable.needsApostrophe(text.substring(1))) {
            return canonical(Cell.of(text.substring(1), cell.place()), neverANumber);
        }
        boolean saysMoreThanItsNumbers = text.contains("#")
                || text.endsWith("*")
                || OPEN_INTERVAL.matcher(text).matches();
        if (!neverANumber
                && !saysMoreThanItsNumbers
                && MAY_BE_A_NUMBER.matcher(text).matches()) {
            ColumnRequest kind = text.contains(",") || text.startsWith("{") ? LIST : NUMBER;
            if (parser.parse(kind, List.of(cell), false) instanceof Value.Present value) {
                return value.canonical();
            }
        }
        return Spelling.plain(text);
    }

    private static ColumnRequest column(ValueType type) {
        return new ColumnRequest("value", Site.INTERFACE, type, List.of(), 1, "", Set.of(), 0, List.of());
    }
}
