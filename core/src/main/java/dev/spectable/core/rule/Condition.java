package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A table's {@code where}, which decides about each row from a few of its cells. */
public final class Condition {
    private final String text;
    private final Claim claim;

    /** Refuses an expression that is malformed or ill-typed, or that needs more than one row. */
    public Condition(TableRequest request) {
        text = request.where();
        try {
            claim = new Claim(text, request.columns());
        } catch (Refusal refusal) {
            throw new Refusal(refusal.tag(), "in where, " + refusal.reason());
        }
        if (claim.readsOtherRows() || !claim.parameters().isEmpty()) {
            throw new Refusal(
                    Tag.RULE,
                    "where = " + Phrases.quote(text)
                            + " decides about one row, so it cannot use prev, total, count or a group's parameter. Name the row's own cells");
        }
    }

    /** The columns whose values {@link #keeps} may ask for. */
    public Set<ColumnRequest> columns() {
        return claim.columns();
    }

    /**
     * Whether a row stays. It does when a cell that the condition needs is unreadable, so that the cell is reported.
     * Refuses a row that cannot be decided.
     */
    public boolean keeps(Place row, List<BoundColumn> columns, Function<BoundColumn, List<Value>> values) {
        Scope scope = new Scope(columns, 1, (index, column) -> values.apply(column));
        try {
            return claim.holds(scope);
        } catch (NotApplicable lacking) {
            if (lacking.unreadable) {
                return true;
            }
            throw new Refusal(
                    Tag.RULE,
                    row + ": where = " + Phrases.quote(text) + " needs a value that this row lacks" + scope.valuesRead()
                            + ". Test for it first, as in " + example());
        } catch (ArithmeticException undefined) {
            throw new Refusal(
                    Tag.RULE,
                    row + ": where = " + Phrases.quote(text) + " cannot be evaluated: " + undefined.getMessage()
                            + scope.valuesRead());
        }
    }

    private String example() {
        return claim.columns().stream()
                        .filter(ColumnRequest::canBeAbsent)
                        .map(ColumnRequest::presenceName)
                        .findFirst()
                        .orElse("hasX")
                + " && ...";
    }
}
