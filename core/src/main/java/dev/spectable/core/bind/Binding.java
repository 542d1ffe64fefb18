package dev.spectable.core.bind;

import dev.spectable.Match;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.rule.Condition;
import dev.spectable.core.value.CellParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the steps of binding one table share. */
record Binding(
        Layout layout,
        TableRequest request,
        List<BoundColumn> columns,
        @Nullable Condition where,
        CellParser parser,
        Corrections corrections,
        Problems problems) {
    List<BoundColumn> keys() {
        return columns.stream().filter(column -> column.request().isKey()).toList();
    }

    List<BoundColumn> keys(Match match) {
        return keys().stream()
                .filter(key -> key.request().reading().match() == match)
                .toList();
    }

    List<BoundColumn> nonKeys() {
        return columns.stream().filter(column -> !column.request().isKey()).toList();
    }

    boolean decidesWhere(BoundColumn column) {
        return where != null && where.columns().contains(column.request());
    }

    String title() {
        return layout.grid().title();
    }
}
