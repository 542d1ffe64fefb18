package dev.spectable.core.rule;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.FunctionParameterDefinition;
import com.ezylang.evalex.parser.Token;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** EvalEx's functions of text and of angles, given the types that it does not have. */
final class LibraryFunctions {
    /** Their result changes from build to build, or their cost has no bound. */
    private static final Pattern BARRED = Pattern.compile("RANDOM|DT_.*|STR_FORMAT");
    /** The functions of angles compute in doubles. */
    private static final BigDecimal DOUBLE_ERROR = new BigDecimal("1e-14");

    private static final ExpressionConfiguration LIBRARY =
            ExpressionConfiguration.builder().locale(Locale.ROOT).build();

    private LibraryFunctions() {}

    static @Nullable Operand resolve(Call call) {
        String name = call.function();
        if (BARRED.matcher(name).matches()) {
            throw new Refusal(
                    Tag.RULE,
                    call.name() + " cannot be used in a rule, which must give the same quick answer in every build");
        }
        if (!LIBRARY.getFunctionDictionary().hasFunction(name)) {
            return null;
        }
        FunctionIfc function = LIBRARY.getFunctionDictionary().getFunction(name);
        List<FunctionParameterDefinition> parameters = function.getFunctionParameterDefinitions();
        call.taking(function.getCountOfNonVarArgParameters(), parameters.size());
        for (int i = 0; i < call.arguments().size(); i++) {
            Operand argument = call.argument(i);
            if (takesText(name, i)) {
                argument.needing(!argument.type().isList(), call.name(), "text");
            } else {
                argument.needingCountable(call.name());
            }
        }
        return call.giving(
                resultOf(name),
                scope -> name.equals("STR_MATCHES") ? matches(call, scope) : apply(function, call, scope));
    }

    private static boolean takesText(String function, int position) {
        return function.startsWith("STR_") && (position == 0 || !function.matches("STR_(LEFT|RIGHT|SUBSTRING)"));
    }

    private static Type resultOf(String function) {
        return switch (function) {
            case "STR_CONTAINS", "STR_STARTS_WITH", "STR_ENDS_WITH", "STR_MATCHES" -> Type.BOOLEAN;
            case "STR_SPLIT" -> new Type(Type.Kind.TEXT, 1);
            case "STR_LENGTH" -> Type.NUMBER;
            default -> function.startsWith("STR_") ? Type.TEXT : Type.NUMBER;
        };
    }

    private static Object apply(FunctionIfc function, Call call, Scope scope) {
        boolean ofAngle = !call.function().startsWith("STR_");
        scope.spend(ofAngle ? Operators.COSTLY_STEP : 0);
        EvaluationValue[] arguments = call.arguments().stream()
                .map(argument -> argument.present(scope))
                .map(value ->
                        EvaluationValue.of(value instanceof Quantity number ? number.toDecimal() : value, LIBRARY))
                .toArray(EvaluationValue[]::new);
        Token token = new Token(1, call.name(), Token.TokenType.FUNCTION);
        EvaluationValue result;
        try {
            function.validatePreEvaluation(token, arguments);
            result = function.evaluate(new Expression("", LIBRARY), token, arguments);
        } catch (EvaluationException | RuntimeException e) {
            // The library throws whatever its arguments provoke.
            throw new ArithmeticException("an argument of " + call.name() + " is out of range");
        }
        if (ofAngle) {
            BigDecimal number = result.getNumberValue();
            return Quantity.about(number, number.abs().add(BigDecimal.ONE).multiply(DOUBLE_ERROR));
        }
        return result.isArrayValue()
                ? result.getArrayValue().stream()
                        .map(EvaluationValue::getStringValue)
                        .toList()
                : result.isNumberValue() ? Quantity.of(result.getNumberValue()) : result.getValue();
    }

    /** Each character that the pattern looks at counts towards the rule's cost. */
    private static boolean matches(Call call, Scope scope) {
        try {
            return Pattern.compile(call.argument(1).present(scope).toString())
                    .matcher(new Metered(call.argument(0).present(scope).toString(), scope))
                    .matches();
        } catch (PatternSyntaxException e) {
            throw new Refusal(
                    Tag.RULE, Phrases.quote(e.getPattern()) + " is no regular expression: " + e.getDescription());
        } catch (StackOverflowError tooManyRepeats) {
            throw Limit.RULE_COST.exceeded("the rule");
        }
    }

    private record Metered(String text, Scope meter) implements CharSequence {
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
