package dev.spectable.core.check;

import static java.util.stream.Collectors.joining;

import dev.spectable.Part;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.TableRequest.UniqueRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Checks one {@code @Unique}. */
final class UniqueCheck {
    private record Code(String bits, TableRow row, Place place) {}

    private UniqueCheck() {}

    static void run(Table table, UniqueRequest unique, Problems problems) {
        List<String> names = table.request().columnNames();
        List<String> unknown =
                unique.columns().stream().filter(name -> !names.contains(name)).toList();
        if (unique.columns().isEmpty() || !unknown.isEmpty()) {
            problems.error(
                    Tag.UNIQUE, unique.site(), table.request().noSuchColumn(unknown.isEmpty() ? "" : unknown.get(0)));
            return;
        }
        List<BoundColumn> columns = unique.columns().stream()
                .flatMap(name -> table.column(name).stream())
                .toList();
        if (columns.size() < unique.columns().size()) {
            return;
        }
        Consumer<String> errors = message -> problems.error(Tag.UNIQUE, unique.site(), message);
        if (!unique.prefixFree()) {
            findRepeats(table, columns, errors);
        } else if (columns.size() == 1 && holdsCodes(columns.get(0).request())) {
            findPrefixes(table, columns.get(0), errors);
        } else {
            errors.accept("prefixFree needs one @Bits column, whose cells give the codes' lengths, not "
                    + String.join(", ", unique.columns()) + ". Declare it with @Bits(variable = true)");
        }
    }

    private static boolean holdsCodes(ColumnRequest column) {
        return column.isBits()
                && !column.isGroup()
                && !column.type().isArray()
                && column.reading().part() == Part.WHOLE;
    }

    private static void findRepeats(Table table, List<BoundColumn> columns, Consumer<String> errors) {
        Map<List<String>, TableRow> seen = new HashMap<>();
        for (TableRow row : table.rows()) {
            List<Value> values = columns.stream()
                    .flatMap(column -> row.values(column).stream())
                    .toList();
            if (values.stream().allMatch(Value.Present.class::isInstance)) {
                // 1 and 01 are one number, but two codes.
                TableRow earlier = seen.putIfAbsent(
                        values.stream()
                                .map(Value.Present.class::cast)
                                .map(value -> value.bitCount() + ":" + value.canonical())
                                .toList(),
                        row);
                if (earlier != null) {
                    errors.accept(row.at(values.get(0).place()) + ": "
                            + columns.stream().map(BoundColumn::name).collect(joining(", ")) + " = "
                            + Phrases.quoteAll(
                                    values.stream().map(Value::printed).toList()) + ", the same as in "
                            + earlier.at(earlier.place()));
                }
            }
        }
    }

    /** In the order of a dictionary, the codes that begin with another follow it at once. */
    private static void findPrefixes(Table table, BoundColumn column, Consumer<String> errors) {
        List<Code> codes = new ArrayList<>();
        for (TableRow row : table.rows()) {
            if (row.value(column) instanceof Value.Present value) {
                codes.add(new Code(bitsOf(value), row, value.place()));
            }
        }
        codes.sort(Comparator.comparing(Code::bits));
        Code shorter = null;
        for (Code code : codes) {
            if (shorter != null && code.bits().startsWith(shorter.bits())) {
                errors.accept(code.row().at(code.place()) + ": " + column.name() + " " + code.bits()
                        + (code.bits().equals(shorter.bits()) ? " is also" : " begins with " + shorter.bits() + ",")
                        + " the code of " + shorter.row().at(shorter.place())
                        + ". Check both for a lost or changed bit");
            } else {
                shorter = code;
            }
        }
    }

    private static String bitsOf(Value.Present value) {
        BigInteger aboveAll = BigInteger.ONE.shiftLeft(value.bitCount());
        return ((BigDecimal) value.content())
                .toBigInteger()
                .mod(aboveAll)
                .or(aboveAll)
                .toString(2)
                .substring(1);
    }
}
