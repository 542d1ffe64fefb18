package dev.spectable.cli.diff;

import dev.spectable.cli.output.Json;
import java.io.PrintWriter;

/** A report for programs. */
public final class JsonReport {
    private JsonReport() {}

    public static void write(Report report, PrintWriter out) {
        Json.write(
                Json.object(
                        "before",
                        report.before(),
                        "after",
                        report.after(),
                        "differences",
                        report.differences(),
                        "tables",
                        report.tables().stream().map(JsonReport::table).toList()),
                out);
    }

    private static Object table(Report.TableChanges table) {
        return Json.object(
                "table",
                table.name(),
                "changes",
                table.changes().stream().map(JsonReport::change).toList());
    }

    private static Object change(Change change) {
        return Json.object(
                "kind",
                change.kind().toString(),
                "row",
                change.row(),
                "column",
                change.column(),
                "before",
                change.before(),
                "after",
                change.after(),
                "remark",
                !change.counts());
    }
}
