package dev.spectable.cli.show;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.spectable.cli.output.Html;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.MathMlText;
import java.io.PrintWriter;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A grid in HTML as the specification prints it, with its merged cells, and each row's role in the margin. */
final class PrintedTable {
    private final List<Row> rows;
    private final List<BitSet> covered;

    private PrintedTable(List<Row> rows) {
        this.rows = rows;
        this.covered = rows.stream().map(row -> new BitSet()).toList();
    }

    static void write(List<Row> rows, IntFunction<String> roles, PrintWriter out) {
        PrintedTable table = new PrintedTable(rows);
        out.println("<div class=\"scroll\"><table class=\"printed\">");
        for (int row = 0; row < rows.size(); row++) {
            String role = roles.apply(row);
            out.print("<tr class=\"" + role + "\"><th class=\"role\" scope=\"row\" title=\""
                    + Html.escape(rows.get(row).place().toString()) + "\">" + role + "</th>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                out.print(table.covered.get(row).get(column) ? "" : table.cell(row, column));
            }
            out.println("</tr>");
        }
        out.println("</table></div>");
    }

    private String cell(int row, int column) {
        int right = column + 1;
        while (rows.get(row).cell(right).merge() == Cell.Merge.LEFT
                && !covered.get(row).get(right)) {
            right++;
        }
        int bottom = row + 1;
        while (bottom < rows.size() && continuesDown(rows.get(bottom), column, right)) {
            bottom++;
        }
        for (BitSet positions : covered.subList(row, bottom)) {
            positions.set(column, right);
        }
        return "<td" + span("colspan", right - column) + span("rowspan", bottom - row) + ">"
                + rows.get(row).cell(column).lines().stream()
                        .map(PrintedTable::line)
                        .collect(joining("<br>")) + "</td>";
    }

    private static boolean continuesDown(Row below, int from, int to) {
        return below.cell(from).merge() == Cell.Merge.ABOVE
                && IntStream.range(from, to)
                        .noneMatch(column -> below.cell(column).merge() == Cell.Merge.NONE);
    }

    private static String span(String attribute, int count) {
        return count == 1 ? "" : " " + attribute + "=\"" + count + "\"";
    }

    private static String line(Line line) {
        return line.spans().stream().map(PrintedTable::span).collect(joining());
    }

    private static String span(Span span) {
        return switch (span.kind()) {
            case TEXT, VERBATIM -> Html.escape(span.text());
            case RAISED, NOTE_MARK -> Html.element("sup", span.text());
            case LOWERED -> Html.element("sub", span.text());
            case STRUCK -> Html.element("s", span.text());
            case EQUATION -> MathMlText.of(requireNonNull(span.equation()));
            case UNREADABLE -> Html.element("span class=\"unreadable\"", "unreadable: " + span.text());
        };
    }
}
