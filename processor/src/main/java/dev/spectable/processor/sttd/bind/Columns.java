package dev.spectable.processor.sttd.bind;

import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.RuleRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.processor.config.SttdRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Declares the STTD tables as a user's interface would, and reads their checked rows. */
final class Columns {
    private Columns() {}

    static ColumnRequest column(String name, ValueType type, Set<Trait> traits, String... headings) {
        return new ColumnRequest(name, SttdRequest.SITE, type, List.of(headings), 0, "", traits, 0, List.of());
    }

    static TableRequest request(List<ColumnRequest> columns, String... rules) {
        return TableRequest.of(
                SttdRequest.SITE,
                List.copyOf(columns),
                Stream.of(rules)
                        .map(rule -> new RuleRequest(SttdRequest.SITE, rule, List.of()))
                        .toList());
    }

    static Object content(Table table, TableRow row, String column) {
        return row.content(table.column(column).orElseThrow());
    }

    static int number(Table table, TableRow row, String column) {
        return ((BigDecimal) content(table, row, column)).intValueExact();
    }
}
