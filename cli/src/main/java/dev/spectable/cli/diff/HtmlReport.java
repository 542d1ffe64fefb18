package dev.spectable.cli.diff;

import static java.util.stream.Collectors.joining;

import dev.spectable.cli.output.Html;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** A report as one page, with an index when several tables differ. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Report report, PrintWriter out) {
        List<Report.TableChanges> tables = report.tables();
        Html.page(report.before() + " against " + report.after(), out, () -> {
            out.println(Html.element("p", report.summary()));
            if (tables.size() > 1) {
                out.println(IntStream.range(0, tables.size())
                        .mapToObj(i -> "<li>"
                                + Html.element(
                                        "a href=\"#t" + i + "\"", tables.get(i).name()) + "</li>")
                        .collect(joining("\n", "<nav aria-label=\"Index\"><ul>", "</ul></nav>")));
            }
            IntStream.range(0, tables.size()).forEach(i -> section(i, tables.get(i), out));
        });
    }

    private static void section(int number, Report.TableChanges table, PrintWriter out) {
        out.println("<section id=\"t" + number + "\">" + Html.element("h2", table.name()));
        out.println("<table><thead><tr><th>Change</th><th>Where</th><th>Before</th><th>After</th></tr></thead><tbody>");
        for (Change change : table.changes()) {
            out.println((change.counts() ? "<tr>" : "<tr class=\"remark\">")
                    + Html.element("td", (change.counts() ? "" : "remark: ") + change.kind())
                    + Html.element("td", change.place())
                    + side("before", change.before(), change) + side("after", change.after(), change) + "</tr>");
        }
        out.println("</tbody></table></section>");
    }

    private static String side(String name, String text, Change change) {
        return Html.element(text.isEmpty() || !change.counts() ? "td" : "td class=\"" + name + "\"", text);
    }
}
