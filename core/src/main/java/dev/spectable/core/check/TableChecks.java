package dev.spectable.core.check;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.TableRequest.UniqueRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The way into the check stage. */
public final class TableChecks {
    private TableChecks() {}

    public static void run(Table table, Problems problems) {
        table.columns().forEach(column -> unreadableCells(table, column, problems));
        rowCount(table, problems);
        table.request().uniques().forEach(unique -> uniqueness(table, unique, problems));
        table.request().rules().forEach(rule -> RuleCheck.run(table, rule, problems));
    }

    private static void unreadableCells(Table table, BoundColumn column, Problems problems) {
        for (TableRow row : table.rows()) {
            List<Value> values = row.values(column);
            for (int position = 0; position < values.size(); position++) {
                if (values.get(position) instanceof Value.Unreadable value) {
                    String found = column.label(position) + " is " + Phrases.quote(value.printed()) + ", ";
                    String message = column.request().isKey()
                            ? value.place() + ": the key " + found + value.reason()
                            : row.at(value.place()) + ": " + found + value.reason();
                    problems.error(value.tag(), column.request().site(), message);
                }
            }
        }
    }

    private static void rowCount(Table table, Problems problems) {
        int expected = table.request().rows();
        if (expected >= 0 && expected != table.rows().size()) {
            problems.error(
                    Tag.ROWS,
                    table.request().site(),
                    table.title() + " has " + Phrases.count(table.rows().size(), "row") + ", from "
                            + table.rows().get(0).key() + " to "
                            + table.rows().get(table.rows().size() - 1).key() + ", but rows = " + expected);
        }
    }

    private static void uniqueness(Table table, UniqueRequest unique, Problems problems) {
        List<String> names = table.request().columnNames();
        List<String> unknown =
                unique.columns().stream().filter(name -> !names.contains(name)).toList();
        if (unique.columns().isEmpty() || !unknown.isEmpty()) {
            String wanted = unknown.isEmpty() ? "" : unknown.get(0);
            problems.error(Tag.UNIQUE, unique.site(), table.request().noSuchColumn(wanted));
            return;
        }
        List<BoundColumn> columns = unique.columns().stream()
                .flatMap(name -> table.column(name).stream())
                .toList();
        Map<List<String>, TableRow> seen = new HashMap<>();
        for (TableRow row : columns.size() == unique.columns().size() ? table.rows() : List.<TableRow>of()) {
            List<Value> values = columns.stream()
                    .flatMap(column -> row.values(column).stream())
                    .toList();
            if (values.stream().allMatch(Value.Present.class::isInstance)) {
                TableRow earlier = seen.putIfAbsent(
                        values.stream()
                                .map(value -> ((Value.Present) value).canonical())
                                .toList(),
                        row);
                if (earlier != null) {
                    problems.error(
                            Tag.UNIQUE,
                            unique.site(),
                            row.at(values.get(0).place()) + ": " + String.join(", ", unique.columns()) + " = "
                                    + Phrases.quoteAll(
                                            values.stream().map(Value::printed).toList()) + ", the same as in "
                                    + earlier.at(earlier.place()));
                }
            }
        }
    }
}
