package dev.spectable.cli.show;

import static java.util.stream.Collectors.joining;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.text.Text;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns, followed by the rows that are not data. */
public final class TextTable {
    /** A wider cell is printed whole, but does not widen its column. */
    private static final int MAX_ALIGNED = 48;

    private TextTable() {}

    public static void write(ReadTable table, Terminal terminal) {
        List<String> headings = table.headings().stream().map(Terminal::visible).toList();
        List<List<String>> rows = table.rows().stream()
                .map(row -> row.stream().map(TextTable::shown).toList())
                .toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> Stream.concat(Stream.of(headings), rows.stream())
                        .mapToInt(row -> Math.min(width(row.get(column)), MAX_ALIGNED))
                        .max()
                        .orElse(0))
                .toArray();
        PrintWriter out = terminal.out();
        out.println(terminal.paint(Terminal.Colour.BOLD, table.grid().title()) + ": " + table.size() + "\n");
        out.println(terminal.paint(Terminal.Colour.BOLD, line(headings, widths)));
        out.println(Arrays.stream(widths).mapToObj("-"::repeat).collect(joining("-+-")));
        rows.forEach(row -> out.println(line(row, widths)));
        List<PrintedRow> others = table.otherRows();
        if (!others.isEmpty()) {
            out.println("\nNot read as data:");
        }
        for (PrintedRow row : others) {
            out.println("  "
                    + terminal.paint(Terminal.Colour.YELLOW, row.role().name().toLowerCase(Locale.ROOT)) + ": "
                    + Terminal.visible(Text.oneLine(row.row().text())));
        }
    }

    private static String shown(Cell cell) {
        return Terminal.visible(cell.whyUnreadable()
                .map(reason -> "<unreadable: " + reason + ">")
                .orElseGet(() -> ReadTable.text(cell)));
    }

    private static String line(List<String> cells, int[] widths) {
        return IntStream.range(0, cells.size())
                .mapToObj(column ->
                        cells.get(column) + " ".repeat(Math.max(0, widths[column] - width(cells.get(column)))))
                .collect(joining(" | "))
                .stripTrailing();
    }

    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.isIdeographic(c) ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1)
                .sum();
    }
}
