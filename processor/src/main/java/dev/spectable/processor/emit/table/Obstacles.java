package dev.spectable.processor.emit.table;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.TableRequest.IndexRequest;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.config.SpecTableRequest;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.find.KeyPart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reports what no Java class could hold, so that generated code is never what fails. */
final class Obstacles {
    private static final Limit KEY_COLUMNS =
            new Limit(100, "key", "columns in a key or an index", "Use fewer, or no key: rows are then numbered");
    private static final Limit METHODS =
            new Limit(1_000, "method", "columns in an interface", "Read the table through several interfaces");
    private static final Limit TEXT = new Limit(
            Literals.MAX_STRING, "text length", "characters in a value", "Shorten it, or leave its column out");
    private static final Limit ITEMS =
            new Limit(2_000_000, "item", "items in all the lists of a table", "Split the table");

    private final SpecTableRequest request;
    private final Table table;
    private final Problems problems;

    Obstacles(SpecTableRequest request, Table table, Problems problems) {
        this.request = request;
        this.table = table;
        this.problems = problems;
    }

    void reportNames(boolean hasEnum) {
        Map<String, String> wanted = new HashMap<>();
        for (BoundColumn column : table.columns()) {
            String presence = column.request().presenceName();
            String other = column.request().canBeAbsent()
                    ? wanted.putIfAbsent(presence + column.request().isGroup(), column.name())
                    : null;
            if (other != null) {
                problems.error(
                        Tag.NAME,
                        column.request().site(),
                        other + " and " + column.name() + " would both generate " + presence + ". Rename one of them");
            }
        }
        for (IndexRequest index : table.request().indices()) {
            String name = MemberNames.rowBy(index.columns());
            if (wanted.putIfAbsent(name, "") != null) {
                problems.error(
                        Tag.NAME, index.site(), "another @Index generates " + name + " too. Rename one of the columns");
            }
        }
        for (String own : List.of("values()", "valueOf(java.lang.String)")) {
            if (hasEnum && request.otherMethods().stream().anyMatch(method -> method.endsWith(" " + own))) {
                problems.error(
                        Tag.NAME,
                        table.request().site(),
                        "the default method " + own
                                + " meets the one that every enum has. Rename it, or set rowEnum = false");
            }
        }
        List<BoundColumn> keys = table.keys();
        if (request.constants()
                && (keys.size() > 1
                        || keys.stream().anyMatch(key -> key.request().type().kind() == Kind.ENUM))) {
            problems.error(
                    Tag.DECLARATION,
                    table.request().site(),
                    "constants = true needs a key of one column that is no enum, as a constant holds one number or text."
                            + " Remove it, and use the constants of the row enum");
        }
    }

    void reportValues(TableData data) {
        METHODS.check(table.columns().size(), request.owner().name());
        KEY_COLUMNS.check(data.keys().size(), request.owner().name());
        table.request()
                .indices()
                .forEach(index -> KEY_COLUMNS.check(
                        index.columns().size(), request.owner().name()));
        long items = 0;
        for (BoundColumn column : table.columns()) {
            for (Object content : data.series(column).contents()) {
                items += content == null ? 0 : itemsIn(content, column);
            }
        }
        ITEMS.check(items, table.title());
        data.keys().stream().filter(key -> !key.isExact()).forEach(this::reportEmptyRanges);
        reportSignedOrders(data.keys());
        table.request().indices().forEach(index -> reportSignedOrders(data.parts(index)));
        if (!problems.hasErrors()) {
            reportKeysOfOneValue(data);
        }
    }

    /** Such as 1/3 and 0.3333333333333333, or the codes 1 and 01, which differ in print. Only the first could be found. */
    private void reportKeysOfOneValue(TableData data) {
        boolean hasCodes =
                table.keys().stream().anyMatch(key -> key.request().reading().variableBits());
        if (!hasCodes
                && data.keys().stream().noneMatch(key -> key.values().type().kind() == Kind.DOUBLE)) {
            return;
        }
        String fix = hasCodes
                ? "Add the code's length to the key, with @Key @Column(part = Part.LENGTH), or declare it as String"
                : "Declare the key as String, or skip one of the rows";
        for (List<Integer> equal : KeyPart.groups(data.keys(), data.rows())) {
            if (equal.size() > 1) {
                var row = table.rows().get(equal.get(1));
                problems.error(
                        Tag.KEY,
                        table.request().site(),
                        row.at(row.place()) + ": as a " + (hasCodes ? "number" : "double") + ", its key equals that of "
                                + table.rows().get(equal.get(0)).place() + ". " + fix);
            }
        }
    }

    /** A bit pattern that fills its type is negative there, so the nearest would be sought in the wrong order. */
    private void reportSignedOrders(List<KeyPart> parts) {
        for (KeyPart part : parts) {
            ColumnRequest column =
                    table.column(part.name()).map(BoundColumn::request).orElse(null);
            Series values = part.values();
            if (part.isExact() || column == null || !column.isBits()) {
                continue;
            }
            if (IntStream.range(0, values.size()).anyMatch(at -> values.has(at) && values.whole(at) < 0)) {
                problems.error(
                        Tag.KEY,
                        column.site(),
                        part.name() + " has bit patterns that fill its type and are negative there, so Match."
                                + part.match() + " would put them out of order. "
                                + (values.type().kind() == Kind.INT ? "Declare it as long" : "Match it exactly"));
            }
        }
    }

    private long itemsIn(Object content, BoundColumn column) {
        if (content instanceof String text && text.length() > TEXT.max()) {
            throw TEXT.exceeded(column.name() + " in " + table.title());
        }
        return content instanceof List<?> items
                ? items.stream()
                        .mapToLong(item -> Math.max(1, itemsIn(item, column)))
                        .sum()
                : 0;
    }

    /** No argument finds such a row, and its own key would find another. */
    private void reportEmptyRanges(KeyPart key) {
        Series lows = key.values();
        for (int at = 0; at < lows.size(); at++) {
            if (lows.type().isWhole()
                    ? lows.whole(at) > key.highs().whole(at)
                    : lows.real(at) > key.highs().real(at)) {
                var row = table.rows().get(at);
                problems.error(
                        Tag.KEY,
                        table.column(key.name()).orElseThrow().request().site(),
                        row.at(row.place()) + ": no value of " + key.name()
                                + "'s type lies in this range. Declare it as double, or skip the row");
            }
        }
    }
}
