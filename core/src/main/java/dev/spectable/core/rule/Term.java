package dev.spectable.core.rule;

import java.util.List;

/** A part of an expression as it is written. */
sealed interface Term {
    /** Its own stretch of the expression, for messages. */
    String text();

    /** A {@link Quantity} or a {@code String}. */
    record Literal(String text, Object value) implements Term {}

    record Name(String text) implements Term {}

    record Call(String text, String function, List<Term> arguments) implements Term {}

    record Prefixed(String text, String operator, Term operand) implements Term {}

    record Infix(String text, Term left, String operator, Term right) implements Term {}

    /** One comparison, or several in a row, with one operand more than operators. */
    record Comparison(String text, List<Term> operands, List<String> operators) implements Term {}
}
