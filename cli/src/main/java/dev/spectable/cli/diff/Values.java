package dev.spectable.cli.diff;

import static java.util.stream.Collectors.joining;

import dev.spectable.cli.show.CsvTable;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.Text;
import dev.spectable.core.value.CellParser;
import java.math.BigDecimal;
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
    private static final Pattern BITS = Pattern.compile("[01]+");
    private static final Pattern CLAUSE = Pattern.compile("\\w+\\.\\d+\\.\\d{1,2}(?:\\.\\w+)*");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+");
    private static final Pattern IDLE_SPACE = Pattern.compile("(?<![\\p{L}\\p{N}]) | (?![\\p{L}\\p{N}])");

    private final ReadTable table;
    private final List<List<Cell>> cells;
    private final List<List<String>> columns;
    private final CellParser parser = new CellParser(Stream.of(), Grid.Separation.EXACT);

    Values(ReadTable table) {
        this.table = table;
        this.cells =
                Stream.concat(table.rows().stream(), table.reserved().stream()).toList();
        this.columns = IntStream.range(0, table.headings().size())
                .mapToObj(this::canonicalColumn)
                .toList();
    }

    /** Text without the differences that no reader would call one. */
    static String plain(String text) {
        return IDLE_SPACE.matcher(Text.oneLine(Text.narrow(text))).replaceAll("");
    }

    ReadTable table() {
        return table;
    }

    int rowCount() {
        return cells.size();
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
        String mine = ReadTable.text(cell(row, column));
        String theirs = ReadTable.text(other.cell(otherRow, otherColumn));
        if (BITS.matcher(mine).matches() && BITS.matcher(theirs).matches()) {
            // 0010 and 010 are one number, but the second has lost a bit.
            return mine.equals(theirs);
        }
        return plain(mine).equals(plain(theirs))
                || column(column).get(row).equals(other.column(otherColumn).get(otherRow))
                || isWithDecimalComma(mine, theirs)
                || isWithDecimalComma(theirs, mine);
    }

    /** Only the other side's point shows that 0,5 is a number and not a list. */
    private static boolean isWithDecimalComma(String comma, String point) {
        return DECIMAL_COMMA.matcher(comma).matches()
                && point.matches("[-+]?\\d+\\.\\d+")
                && new BigDecimal(comma.replace(',', '.')).compareTo(new BigDecimal(point)) == 0;
    }

    private List<String> canonicalColumn(int column) {
        // Beside 8.2.1, the clause 8.10 is not 8.1.
        boolean clauses = cells.stream()
                .anyMatch(row -> CLAUSE.matcher(row.get(column).text()).matches());
        return cells.stream().map(row -> canonical(row.get(column), clauses)).toList();
    }

    private String canonical(Cell cell, boolean neverANumber) {
        String text = ReadTable.text(cell);
        if (text.startsWith("'") && CsvTable.needsApostrophe(text.substring(1))) {
            return canonical(Cell.of(text.substring(1), cell.place()), neverANumber);
        }
        if (!neverANumber && MAY_BE_A_NUMBER.matcher(text).matches() && !text.contains("#") && !text.endsWith("*")) {
            ColumnRequest kind = text.contains(",") || text.startsWith("{") ? LIST : NUMBER;
            if (parser.parse(kind, List.of(cell), false) instanceof Value.Present value) {
                return value.canonical();
            }
        }
        return plain(text);
    }

    private static ColumnRequest column(ValueType type) {
        return new ColumnRequest("value", Site.INTERFACE, type, List.of(), 1, "", Set.of(), 0, List.of());
    }
}
