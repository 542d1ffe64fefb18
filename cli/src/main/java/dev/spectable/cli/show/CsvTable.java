package dev.spectable.cli.show;

import static java.util.stream.Collectors.joining;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.ReadTable;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One line of headings, then the data rows. */
public final class CsvTable {
    private static final Pattern OPENS_A_FORMULA = Pattern.compile("(?s)\\s*[=+@-].+");
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-](?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?%?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\n]|^#|^\\s|\\s$");

    private CsvTable() {}

    public static void write(ReadTable table, PrintWriter out) {
        // A blank first line would be passed over, and the first row be taken for the headings.
        boolean headless = table.headings().stream().allMatch(String::isEmpty);
        line(
                headless
                        ? IntStream.rangeClosed(1, table.headings().size()).mapToObj(column -> "column " + column)
                        : table.headings().stream(),
                out);
        table.rows().forEach(row -> line(row.stream().map(ReadTable::text), out));
    }

    /** A spreadsheet would run the text as a formula, quoted or not, unless an apostrophe stands before it. */
    public static boolean needsApostrophe(String text) {
        return OPENS_A_FORMULA.matcher(text).matches()
                && !SIGNED_NUMBER.matcher(text).matches();
    }

    private static void line(Stream<String> texts, PrintWriter out) {
        out.print(texts.map(CsvTable::field).collect(joining(",", "", "\n")));
    }

    private static String field(String text) {
        String inert = (needsApostrophe(text) ? "'" : "") + Terminal.inert(text);
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
