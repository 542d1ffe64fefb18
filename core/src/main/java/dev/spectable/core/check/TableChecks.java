package dev.spectable.core.check;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;

/** The way into the check stage. */
public final class TableChecks {
    private TableChecks() {}

    public static void run(Table table, Problems problems) {
        table.columns().forEach(column -> unreadableCells(table, column, problems));
        rowCount(table, problems);
        table.request().uniques().forEach(unique -> UniqueCheck.run(table, unique, problems));
        table.request().rules().forEach(rule -> RuleCheck.run(table, rule, problems));
    }

    private static void unreadableCells(Table table, BoundColumn column, Problems problems) {
        for (TableRow row : table.rows()) {
            for (int position = 0; position < column.valuesInRow(); position++) {
                if (row.value(column, position) instanceof Value.Unreadable value) {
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
}
