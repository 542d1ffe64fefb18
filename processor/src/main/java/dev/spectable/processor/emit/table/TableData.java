package dev.spectable.processor.emit.table;

import static java.util.Objects.requireNonNull;

import dev.spectable.Match;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.request.TableRequest.IndexRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.find.KeyPart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked table as series of values, and the keys by which its rows are found. */
final class TableData {
    private final Table table;
    private final Map<String, Series> series = new HashMap<>();
    private final List<KeyPart> keys;

    TableData(Table table) {
        this.table = table;
        table.columns().forEach(column -> series.put(column.name(), read(column, false)));
        List<KeyPart> declared = table.keys().stream().map(this::keyPart).toList();
        this.keys = declared.isEmpty() ? List.of(rowNumbers()) : declared;
    }

    Table table() {
        return table;
    }

    int rows() {
        return table.rows().size();
    }

    /** A column's values by row; for a group, each row's values in turn. */
    Series series(BoundColumn column) {
        return requireNonNull(series.get(column.name()));
    }

    /** In a table without a key, the row's number. */
    List<KeyPart> keys() {
        return keys;
    }

    boolean hasExactKeys() {
        return keys.stream().allMatch(KeyPart::isExact);
    }

    List<KeyPart> parts(IndexRequest index) {
        List<KeyPart> parts = new ArrayList<>();
        for (String name : index.columns()) {
            Series values = requireNonNull(series.get(name));
            boolean isLast = parts.size() == index.columns().size() - 1;
            parts.add(new KeyPart(name, isLast ? index.match() : Match.EXACT, values, values));
        }
        return parts;
    }

    /** The row's number as a key, under a name that no column and no group's parameter has. */
    KeyPart rowNumbers() {
        Set<String> taken = names().collect(Collectors.toSet());
        String name = MemberNames.ROW;
        while (taken.contains(name)) {
            name += "_";
        }
        return KeyPart.exact(
                name,
                Series.ofInts(
                        name, "The rows' numbers", IntStream.range(0, rows()).toArray()));
    }

    /** Keeps what the type generates for itself from taking any name that the user chose. */
    void reserveNames(GeneratedType type) {
        names().forEach(type::reserve);
    }

    private Stream<String> names() {
        return table.columns().stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(
                                column.name(),
                                column.request().presenceName(),
                                column.request().parameter()),
                        column.request().type().simpleNames().stream()))
                .filter(name -> !name.isEmpty());
    }

    private KeyPart keyPart(BoundColumn key) {
        Match match = key.request().reading().match();
        return new KeyPart(key.name(), match, series(key), match == Match.RANGE ? read(key, true) : series(key));
    }

    private Series read(BoundColumn column, boolean highEnds) {
        List<Value> values = new ArrayList<>();
        int width = column.valuesInRow();
        for (TableRow row : table.rows()) {
            for (int position = 0; position < width; position++) {
                values.add(row.value(column, position));
            }
        }
        List<@Nullable Object> contents = new ArrayList<>(values.size());
        for (Value value : values) {
            contents.add(value instanceof Value.Present present ? content(present.content(), column, highEnds) : null);
        }
        return new Series(
                column.name(),
                column.heading().isEmpty()
                        ? "Column " + (column.sources().get(0) + 1)
                        : "The column \"" + Literals.comment(Phrases.show(column.heading())) + "\"",
                column.request().type(),
                contents,
                at -> values.get(at).printed(),
                at -> values.get(at) instanceof Value.Present present ? present.bitCount() : 0);
    }

    private static Object content(Object content, BoundColumn column, boolean highEnd) {
        ValueType type = column.request().type();
        if (content instanceof Range range) {
            return type.isWhole()
                    ? BigDecimal.valueOf(highEnd ? range.highestWhole(type.bits()) : range.lowestWhole(type.bits()))
                    : (Object) (highEnd ? range.highestDouble() : range.lowestDouble());
        }
        if (!column.request().isBits()) {
            return content;
        }
        // A bit pattern that fills its type is negative there, and keys are compared in that type.
        return content instanceof BigDecimal bits
                ? BigDecimal.valueOf(type.kind() == Kind.INT ? bits.intValue() : bits.longValue())
                : ((List<?>) content)
                        .stream().map(item -> content(item, column, highEnd)).toList();
    }
}
