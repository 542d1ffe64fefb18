package dev.spectable.cli.show;

import dev.spectable.cli.output.Html;
import dev.spectable.cli.table.Declaration;
import dev.spectable.cli.table.Entry;
import dev.spectable.cli.table.Input;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.model.request.LayoutOptions;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The page on which a reviewer holds what was read against the specification. */
public final class ReviewPage {
    private static final String TYPE_NAME = "MyTable";
    private static final int MAX_PROBLEMS = 3;

    private final Input input;
    private final PrintWriter out;

    private ReviewPage(Input input, PrintWriter out) {
        this.input = input;
        this.out = out;
    }

    public static void writeOne(Input input, ReadTable table, PrintWriter out) {
        String title = table.caption().isEmpty() ? input.fileName() : table.caption();
        Html.page(title, out, () -> new ReviewPage(input, out).table(table, input.selector()));
    }

    public static void writeAll(Input input, PrintWriter out) {
        List<Entry> entries = input.entries();
        ReviewPage page = new ReviewPage(input, out);
        Html.page(input.fileName(), out, () -> {
            page.index(entries);
            entries.forEach(page::section);
        });
    }

    private void index(List<Entry> entries) {
        out.println(
                "<nav id=\"index\" aria-label=\"Index\"><table><thead><tr><th>#</th><th>Caption</th><th>Size</th><th>To look at</th></tr></thead><tbody>");
        for (Entry entry : entries) {
            Optional<String> trouble = entry.trouble()
                    .or(() -> entry.required().warnings().stream().findFirst());
            out.println("<tr><td>" + entry.position() + "</td><td>"
                    + Html.element("a href=\"#t" + entry.position() + "\"", entry.name()) + "</td>"
                    + Html.element("td", entry.table().map(ReadTable::size).orElse(""))
                    + Html.element("td", trouble.orElse("")) + "</tr>");
        }
        out.println("</tbody></table></nav>");
    }

    private void section(Entry entry) {
        out.println("<section id=\"t" + entry.position() + "\">" + Html.element("h2", entry.name()));
        if (entry.table().isPresent()) {
            table(entry.required(), input.selectorOf(entry));
        } else {
            error(entry.trouble().orElseThrow());
            entry.grid().ifPresent(grid -> PrintedTable.write(grid.rows(), index -> "unread", out));
        }
        out.println("<p><a href=\"#index\">Index</a></p></section>");
    }

    private void table(ReadTable table, String selector) {
        out.println(
                Html.element("p", input.fileName() + ": " + table.size() + ". The margin has the role of each row."));
        table.misfits().forEach(this::error);
        table.warnings().forEach(warning -> out.println(Html.element("p class=\"warning\"", warning)));
        List<PrintedRow> printed = table.layout().printed();
        PrintedTable.write(
                printed.stream().map(PrintedRow::row).toList(),
                index -> printed.get(index).role().name().toLowerCase(Locale.ROOT),
                out);
        out.println("<h3>Declaration</h3>");
        try {
            declaration(new Declaration(input, selector, table), table.options());
        } catch (Refusal refusal) {
            error(refusal.tag() + " " + refusal.reason());
        }
    }

    private void declaration(Declaration declaration, LayoutOptions shown) {
        LayoutOptions declared = declaration.layout();
        if (declared.transposed() != shown.transposed() || declared.firstColumn() != shown.firstColumn()) {
            String option = declared.transposed() != shown.transposed()
                    ? "--transposed"
                    : "--columns " + declared.firstColumn() + "-" + declared.lastColumn();
            out.println(Html.element(
                    "p class=\"warning\"",
                    "This declaration reads the table in another way than is shown above. See its rows with "
                            + option));
        }
        out.println(
                "<pre>" + Html.element("code", "import dev.spectable.*;\n\n" + declaration.type(TYPE_NAME)) + "</pre>");
        declaration.problems().stream().limit(MAX_PROBLEMS).forEach(this::error);
    }

    private void error(String message) {
        out.println(Html.element("p class=\"error\"", message));
    }
}
