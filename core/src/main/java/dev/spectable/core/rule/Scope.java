package dev.spectable.core.rule;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where an expression is being computed: the table, one of its rows, and a number for each group's parameter. */
public final class Scope {
    /** The values of a table's rows. */
    public interface Rows {
        List<Value> values(int row, BoundColumn column);
    }

    /** A cell that was read, under the name that a message gives it. */
    private record Read(BoundColumn column, int position, int rowsBack, Value value) {
        String describe() {
            return "prev(".repeat(rowsBack) + column.label(position) + ")".repeat(rowsBack) + " is "
                    + Phrases.show(value.printed());
        }
    }

    private final Map<String, BoundColumn> columns = new HashMap<>();
    private final int rowCount;
    private final Rows rows;
    private final List<Read> reads = new ArrayList<>();
    private Map<String, Integer> parameters = Map.of();
    private int row;
    private int rowsBack;
    private long cost;
    private boolean summing;

    public Scope(List<BoundColumn> columns, int rowCount, Rows rows) {
        columns.forEach(column -> this.columns.put(column.name(), column));
        this.rowCount = rowCount;
        this.rows = rows;
    }

    public void moveTo(int rowIndex, Map<String, Integer> groupParameters) {
        row = rowIndex;
        parameters = groupParameters;
        reads.clear();
    }

    /** The first of the row's own cells that was read, which in a table printed in blocks may be pages away. */
    public Optional<Place> firstPlaceRead() {
        return reads.stream()
                .filter(read -> read.rowsBack() == 0)
                .map(read -> read.value().place())
                .findFirst();
    }

    /** The end of a message: {@code ", where k is 0"}. */
    String valuesRead() {
        return reads.isEmpty()
                ? ""
                : ", where "
                        + Phrases.list(
                                reads.stream().map(Read::describe).distinct().toList());
    }

    Map<String, Integer> parameters() {
        return parameters;
    }

    /** Whether this is one of the rows of a total or count. */
    boolean isSumming() {
        return summing;
    }

    void spend(int steps) {
        cost += steps;
        Limit.RULE_COST.check(cost, "the rule");
    }

    /** The value of a column, or of a group at this number. It is present or absent. */
    Value read(ColumnRequest request, int number) {
        BoundColumn column = requireNonNull(columns.get(request.name()));
        int position = request.isGroup() ? Collections.binarySearch(column.numbers(), number) : 0;
        if (position < 0 || row < rowsBack) {
            throw new NotApplicable(false);
        }
        Value value = rows.values(row - rowsBack, column).get(position);
        reads.add(new Read(column, position, rowsBack, value));
        if (value instanceof Value.Present || value instanceof Value.Absent) {
            return value;
        }
        throw new NotApplicable(true);
    }

    /** The width of a bit pattern, which is the cell's own since codes may differ in length. */
    int widthOfLastRead() {
        return ((Value.Present) reads.get(reads.size() - 1).value()).bitCount();
    }

    Object inRowAbove(Operand operand) {
        rowsBack++;
        try {
            return operand.value(this);
        } finally {
            rowsBack--;
        }
    }

    /** The sum over the rows that have the values it needs. */
    Quantity overAllRows(Function<Scope, Quantity> term) {
        Scope each = new Scope(List.copyOf(columns.values()), rowCount, rows);
        each.cost = cost;
        each.summing = true;
        Quantity sum = null;
        for (int index = 0; index < rowCount; index++) {
            each.moveTo(index, parameters);
            try {
                Quantity value = term.apply(each);
                sum = sum == null ? value : sum.plus(value);
            } catch (NotApplicable lacking) {
                if (lacking.unreadable) {
                    throw lacking;
                }
            } catch (ArithmeticException undefined) {
                throw new ArithmeticException(undefined.getMessage()
                        + each.firstPlaceRead().map(place -> " at " + place).orElse(""));
            } finally {
                cost = each.cost;
            }
        }
        if (sum == null) {
            throw new NotApplicable(false);
        }
        return sum;
    }
}
