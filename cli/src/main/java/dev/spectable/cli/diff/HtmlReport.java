package dev.spectable.cli.diff;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.spectable.cli.output.Html;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A report as one page, with an index when several tables differ. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Report report, PrintWriter out) {
        List<Report.TableChanges> tables = report.tables();
        Html.page(report.before() + " against " + report.after(), out, () -> {
            out.println(Html.element("p", report.summary()));
            if (tables.size() > 1) {
                index(tables, out);
            }
            IntStream.range(0, tables.size()).forEach(i -> section(i, tables.get(i), out));
        });
    }

    private static void index(List<Report.TableChanges> tables, PrintWriter out) {
        out.println("<nav aria-label=\"Index\"><table><thead><tr><th>Table</th><th>Changes</th></tr></thead><tbody>");
        for (int i = 0; i < tables.size(); i++) {
            Map<Change.Kind, Long> counts =
                    tables.get(i).changes().stream().collect(groupingBy(Change::kind, TreeMap::new, counting()));
            String summary = counts.entrySet().stream()
                    .map(count -> count.getKey() + (count.getValue() == 1 ? "" : " (" + count.getValue() + ")"))
                    .collect(joining(", "));
            out.println("<tr><td>"
                    + Html.element("a href=\"#t" + i + "\"", tables.get(i).name()) + "</td>"
                    + Html.element("td", summary) + "</tr>");
        }
        out.println("</tbody></table></nav>");
    }

    private static void section(int number, Report.TableChanges table, PrintWriter out) {
        out.println("<section id=\"t" + number + "\">" + Html.element("h2", table.name()));
        out.println(
                "<table class=\"changes\"><thead><tr><th>Change</th><th>Where</th><th>Before</th><th>After</th></tr></thead><tbody>");
        for (Change change : table.changes()) {
            out.println((change.counts() ? "<tr>" : "<tr class=\"remark\">")
                    + Html.element("td", (change.counts() ? "" : "remark: ") + change.kind())
                    + Html.element("td", change.place())
                    + side("before", change.before(), change.after(), change)
                    + side("after", change.after(), change.before(), change) + "</tr>");
        }
        out.println("</tbody></table></section>");
    }

    private static String side(String name, String text, String other, Change change) {
        String tag = text.isEmpty() || !change.counts() ? "td" : "td class=\"" + name + "\"";
        Edit edit = Edit.of(text, other);
        if (edit.changed().isEmpty() || (edit.start().isEmpty() && edit.end().isEmpty())) {
            return Html.element(tag, text);
        }
        return "<" + tag + ">" + Html.escape(String.join(" ", edit.start())) + " "
                + Html.element("mark", String.join(" ", edit.changed())) + " "
                + Html.escape(String.join(" ", edit.end())) + "</td>";
    }
}
