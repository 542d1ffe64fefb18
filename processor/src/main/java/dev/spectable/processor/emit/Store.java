package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.function.LongFunction;

/** How generated code reads a {@link Series}. A position is an int expression, known to lie within the series. */
public interface Store {
    /** The value at a position that is no gap. */
    CodeBlock value(String at);

    /** The condition that a position holds a value or, with {@code present} false, that it is a gap. */
    String holds(String at, boolean present);

    /** The expression, in brackets where an operator could split it. */
    static String operand(String expression) {
        int depth = 0;
        for (int i = 0; i < expression.length(); i++) {
            char c = expression.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ' ' && depth == 0) {
                return "(" + expression + ")";
            }
        }
        return expression;
    }

    /** {@code expression * factor + offset} without what has no effect. It may wrap on the way, but not in the end. */
    static String linear(String expression, long factor, long offset, boolean wide) {
        LongFunction<String> literal = number -> wide ? number + "L" : String.valueOf((int) number);
        if (factor == 0) {
            return literal.apply(offset);
        }
        String scaled = factor == 1 ? expression : operand(expression) + " * " + literal.apply(factor);
        long added = wide ? offset : (int) offset;
        boolean subtracts = added < 0 && added != (wide ? Long.MIN_VALUE : Integer.MIN_VALUE);
        return added == 0
                ? scaled
                : scaled + (subtracts ? " - " + literal.apply(-added) : " + " + literal.apply(added));
    }
}
