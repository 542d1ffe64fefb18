package dev.spectable.cli.show;

import dev.spectable.cli.output.Json;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.PrintedRow;
import java.io.PrintWriter;
import java.util.Locale;

/** A table for programs. A cell is its text, or an object with the reason why it has none. */
public final class JsonTable {
    private JsonTable() {}

    public static void write(ReadTable table, PrintWriter out) {
        Json.write(
                Json.object(
                        "file", table.grid().file(),
                        "caption", table.caption(),
                        "headings", table.headings(),
                        "rows",
                                table.rows().stream()
                                        .map(row -> row.stream()
                                                .map(JsonTable::cell)
                                                .toList())
                                        .toList(),
                        "otherRows",
                                table.otherRows().stream()
                                        .map(JsonTable::otherRow)
                                        .toList(),
                        "warnings", table.warnings()),
                out);
    }

    private static Object cell(Cell cell) {
        return cell.whyUnreadable()
                .<Object>map(reason ->
                        Json.object("unreadable", reason, "place", cell.place().toString()))
                .orElseGet(() -> ReadTable.text(cell));
    }

    private static Object otherRow(PrintedRow row) {
        return Json.object(
                "role",
                row.role().name().toLowerCase(Locale.ROOT),
                "place",
                row.row().place().toString(),
                "text",
                row.row().text());
    }
}
