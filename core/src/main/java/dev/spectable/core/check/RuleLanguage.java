package dev.spectable.core.check;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.AbstractOperator;
import com.ezylang.evalex.operators.InfixOperator;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.Token;
import dev.spectable.core.model.request.ColumnRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** What rules add to EvalEx's syntax. {@link RuleEvaluator} gives the additions that need the table their meaning. */
final class RuleLanguage {
    static final String ABOUT = "~=";
    static final String PREV = "prev";
    static final String BIT = "bit";

    private RuleLanguage() {}

    static ExpressionConfiguration configuration(List<ColumnRequest> columns) {
        ExpressionConfiguration configuration = ExpressionConfiguration.builder()
                .locale(Locale.ROOT)
                .singleQuoteStringLiteralsAllowed(true)
                .implicitMultiplicationAllowed(false)
                .structuresAllowed(false)
                .build();
        configuration.getOperatorDictionary().addOperator(ABOUT, new About());
        BiConsumer<String, FunctionIfc> functions = configuration.getFunctionDictionary()::addFunction;
        functions.accept(PREV, new OneArgument());
        functions.accept(BIT, new TwoArguments());
        functions.accept("STR_MATCHES", new Matches());
        for (ColumnRequest column : columns) {
            for (String name : List.of(column.name(), column.presenceName())) {
                if (column.isGroup() && !configuration.getFunctionDictionary().hasFunction(name)) {
                    functions.accept(name, new OneArgument());
                }
            }
        }
        return configuration;
    }

    /** Functions whose result changes from build to build, or whose cost has no bound. */
    static boolean isBarred(String function) {
        return function.toUpperCase(Locale.ROOT).matches("RANDOM|DT_.*|STR_FORMAT");
    }

    @InfixOperator(precedence = OperatorIfc.OPERATOR_PRECEDENCE_EQUALITY)
    private static final class About extends AbstractOperator {
        @Override
        public EvaluationValue evaluate(Expression rule, Token token, EvaluationValue... operands)
                throws EvaluationException {
            if (!operands[0].isNumberValue() || !operands[1].isNumberValue()) {
                throw EvaluationException.ofUnsupportedDataTypeInOperation(token);
            }
            BigDecimal printed = operands[0].getNumberValue();
            BigDecimal halfUnit = BigDecimal.valueOf(5, printed.scale() + 1);
            return EvaluationValue.booleanValue(
                    printed.subtract(operands[1].getNumberValue()).abs().compareTo(halfUnit) <= 0);
        }
    }

    @FunctionParameter(name = "value")
    private static final class OneArgument extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression rule, Token token, EvaluationValue... arguments)
                throws EvaluationException {
            throw new EvaluationException(token, "a column's name is case-sensitive");
        }
    }

    @FunctionParameter(name = "pattern")
    @FunctionParameter(name = "position")
    private static final class TwoArguments extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression rule, Token token, EvaluationValue... arguments)
                throws EvaluationException {
            throw new EvaluationException(token, "bit takes a @Bits column and a position");
        }
    }

    /** EvalEx's function, but each character that the pattern looks at counts towards the rule's cost. */
    @FunctionParameter(name = "text")
    @FunctionParameter(name = "pattern")
    private static final class Matches extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression rule, Token token, EvaluationValue... arguments) {
            CharSequence text = new Metered(arguments[0].getStringValue(), (RuleEvaluator) rule);
            return EvaluationValue.booleanValue(
                    Pattern.compile(arguments[1].getStringValue()).matcher(text).matches());
        }
    }

    private record Metered(String text, RuleEvaluator meter) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            meter.spend(1);
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new Metered(text.substring(start, end), meter);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
