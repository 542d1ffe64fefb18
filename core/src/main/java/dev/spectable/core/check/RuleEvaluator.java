package dev.spectable.core.check;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.Value;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Evaluates a rule against one row at a time, within the limits on its cost. */
final class RuleEvaluator extends Expression {
    /** The rule needs a value that this row does not have, so it says nothing about the row. */
    static final class NotApplicable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotApplicable() {
            super(null, null, false, false);
        }
    }

    /** Roots, powers and logarithms to 68 digits cost about this many plain steps. */
    private static final int COSTLY_STEP = 100;

    private static final Pattern COSTLY = Pattern.compile("(?i)\\^|FACT|SQRT|LOG.*|A?(?:SIN|COS|TAN|COT|SEC|CSC).*");
    private static final int CHARACTERS_PER_STEP = 16;

    private final Table table;
    private final Map<String, BoundColumn> columns = new HashMap<>();
    private final Map<String, BoundColumn> presences = new HashMap<>();
    private final Map<String, Boolean> costly = new HashMap<>();
    private final Map<String, Value> used = new LinkedHashMap<>();
    private Map<String, Integer> parameters = Map.of();
    private int row;
    private int rowsBack;
    private long cost;

    RuleEvaluator(String rule, Table table) {
        super(rule, RuleLanguage.configuration(table.request().columns()));
        this.table = table;
        for (BoundColumn column : table.columns()) {
            columns.put(column.name(), column);
            if (column.request().canBeAbsent()) {
                presences.put(column.request().presenceName(), column);
            }
        }
    }

    void moveTo(int rowIndex, Map<String, Integer> groupParameters) {
        row = rowIndex;
        parameters = groupParameters;
        used.clear();
    }

    /** The cells read since the last move, by the names that a message gives them. */
    Map<String, Value> used() {
        return used;
    }

    void spend(int steps) {
        cost += steps;
        Limit.RULE_COST.check(cost, "the rule");
    }

    @Override
    public EvaluationValue evaluateSubtree(ASTNode node) throws EvaluationException {
        String name = node.getToken().getValue();
        Token.TokenType type = node.getToken().getType();
        spend(1);
        if (type == Token.TokenType.VARIABLE_OR_CONSTANT || type == Token.TokenType.FUNCTION) {
            EvaluationValue own = tableTerm(node, name, type == Token.TokenType.FUNCTION);
            if (own != null) {
                return own;
            }
        }
        if (!node.getParameters().isEmpty()) {
            guard(node, name);
        }
        EvaluationValue result = super.evaluateSubtree(node);
        if (result.isNumberValue()) {
            Limit.RULE_DIGITS.check(
                    result.getNumberValue().precision()
                            + Math.abs((long) result.getNumberValue().scale()),
                    "the rule");
        } else if (result.isStringValue()) {
            spend(result.getStringValue().length() / CHARACTERS_PER_STEP);
        }
        return result;
    }

    private @Nullable EvaluationValue tableTerm(ASTNode node, String name, boolean isCall) throws EvaluationException {
        BoundColumn column = columns.getOrDefault(name, presences.get(name));
        if (column != null && column.request().isGroup() == isCall) {
            Value value = read(node, column);
            if (!columns.containsKey(name) && (value instanceof Value.Absent || value instanceof Value.Present)) {
                return EvaluationValue.booleanValue(value instanceof Value.Present);
            }
            Object content = present(value).content();
            spend(content instanceof String text ? text.length() / CHARACTERS_PER_STEP : 0);
            return convertValue(content instanceof Real real ? real.toDecimal() : content);
        }
        if (!isCall) {
            Integer number = parameters.get(name);
            return number == null ? null : convertValue(number);
        }
        if (name.equalsIgnoreCase(RuleLanguage.PREV)) {
            rowsBack++;
            try {
                return evaluateSubtree(node.getParameters().get(0));
            } finally {
                rowsBack--;
            }
        }
        return name.equalsIgnoreCase(RuleLanguage.BIT) ? bit(node) : null;
    }

    private Value read(ASTNode node, BoundColumn column) throws EvaluationException {
        int position =
                column.request().isGroup() ? Collections.binarySearch(column.numbers(), wholeArgument(node, 0)) : 0;
        if (position < 0 || row < rowsBack) {
            throw new NotApplicable();
        }
        Value value = table.rows().get(row - rowsBack).values(column).get(position);
        used.put("prev(".repeat(rowsBack) + column.label(position) + ")".repeat(rowsBack), value);
        return value;
    }

    private EvaluationValue bit(ASTNode call) throws EvaluationException {
        ASTNode pattern = call.getParameters().get(0);
        BigDecimal bits = evaluateSubtree(pattern).getNumberValue();
        while (pattern.getToken().getValue().equalsIgnoreCase(RuleLanguage.PREV)
                && !pattern.getParameters().isEmpty()) {
            pattern = pattern.getParameters().get(0);
        }
        BoundColumn column = columns.get(pattern.getToken().getValue());
        if (column == null || !column.request().isBits()) {
            throw new EvaluationException(
                    call.getToken(), "bit needs a @Bits column, whose width tells which bit is first");
        }
        int width = table.bitWidth(column);
        int position = wholeArgument(call, 1);
        if (position < 0 || position >= width) {
            throw new EvaluationException(
                    call.getToken(),
                    column.name() + " has bits 0 to " + (width - 1) + ", but the rule asks for bit " + position);
        }
        return convertValue(bits.toBigInteger().testBit(width - 1 - position) ? 1 : 0);
    }

    private int wholeArgument(ASTNode call, int index) throws EvaluationException {
        EvaluationValue argument = evaluateSubtree(call.getParameters().get(index));
        if (!argument.isNumberValue()
                || argument.getNumberValue().stripTrailingZeros().scale() > 0) {
            throw new EvaluationException(
                    call.getToken(),
                    call.getToken().getValue() + " needs a whole number, not " + argument.getStringValue());
        }
        return argument.getNumberValue().intValueExact();
    }

    /** Stops the operations whose cost grows with an argument before they start. */
    private void guard(ASTNode node, String name) throws EvaluationException {
        if (costly.computeIfAbsent(name, COSTLY.asMatchPredicate()::test)) {
            spend(COSTLY_STEP);
        }
        if (name.equals("^") || name.equalsIgnoreCase("FACT") || name.equalsIgnoreCase("ROUND")) {
            EvaluationValue last = evaluateSubtree(
                    node.getParameters().get(node.getParameters().size() - 1));
            if (last.isNumberValue()
                    && last.getNumberValue().abs().compareTo(BigDecimal.valueOf(Limit.RULE_DIGITS.max())) > 0) {
                throw Limit.RULE_DIGITS.exceeded("the rule");
            }
        }
    }

    private static Value.Present present(Value value) {
        if (value instanceof Value.Present present) {
            return present;
        }
        throw new NotApplicable();
    }
}
