package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Limit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Parses an expression with the precedence that it has on paper, where {@code -2^8} is negative. */
final class TermParser {
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "~=", "<", "<=", ">", ">=");
    private static final Set<String> PREFIXES = Set.of("-", "+", "!");

    private final Tokens tokens;
    private int depth;

    private TermParser(String expression) {
        tokens = new Tokens(expression);
    }

    static Term parse(String expression) {
        Limit.RULE_LENGTH.check(expression.length(), "the rule");
        TermParser parser = new TermParser(expression);
        Term whole = parser.disjunction();
        if (parser.tokens.kind() != Tokens.Kind.END) {
            throw parser.tokens.unexpected("an operator");
        }
        return whole;
    }

    private Term disjunction() {
        return fromTheLeft(Set.of("||"), this::conjunction);
    }

    private Term conjunction() {
        return fromTheLeft(Set.of("&&"), this::comparison);
    }

    private Term comparison() {
        int start = tokens.start();
        List<Term> operands = new ArrayList<>(List.of(sum()));
        List<String> operators = new ArrayList<>();
        while (tokens.isAt(COMPARISONS)) {
            operators.add(tokens.take());
            operands.add(sum());
        }
        return operators.isEmpty() ? operands.get(0) : new Term.Comparison(tokens.since(start), operands, operators);
    }

    private Term sum() {
        return fromTheLeft(Set.of("+", "-"), this::product);
    }

    private Term product() {
        return fromTheLeft(Set.of("*", "/", "%"), this::signed);
    }

    private Term fromTheLeft(Set<String> operators, Supplier<Term> operand) {
        int start = tokens.start();
        Term left = operand.get();
        while (tokens.isAt(operators)) {
            String operator = tokens.take();
            Term right = operand.get();
            left = new Term.Infix(tokens.since(start), left, operator, right);
        }
        return left;
    }

    private Term signed() {
        Limit.NESTING.check(++depth, "the rule");
        Term term = tokens.isAt(PREFIXES) ? prefixed() : power();
        depth--;
        return term;
    }

    private Term prefixed() {
        int start = tokens.start();
        String operator = tokens.take();
        Term operand = signed();
        return new Term.Prefixed(tokens.since(start), operator, operand);
    }

    private Term power() {
        int start = tokens.start();
        Term base = primary();
        while (tokens.skip("[")) {
            Term index = disjunction();
            tokens.expect("]");
            base = new Term.Call(tokens.since(start), "ITEM", List.of(base, index));
        }
        if (!tokens.skip("^")) {
            return base;
        }
        Term exponent = signed();
        return new Term.Infix(tokens.since(start), base, "^", exponent);
    }

    private Term primary() {
        if (tokens.skip("(")) {
            Term inside = disjunction();
            tokens.expect(")");
            return inside;
        }
        return switch (tokens.kind()) {
            case NUMBER -> number(tokens.take());
            case TEXT -> text(tokens.take());
            case NAME -> nameOrCall();
            case SIGN, END -> throw tokens.unexpected("a value");
        };
    }

    private Term nameOrCall() {
        int start = tokens.start();
        String name = tokens.take();
        if (!tokens.skip("(")) {
            return new Term.Name(name);
        }
        List<Term> arguments = new ArrayList<>();
        if (!tokens.skip(")")) {
            do {
                arguments.add(disjunction());
            } while (tokens.skip(","));
            tokens.expect(")");
        }
        return new Term.Call(tokens.since(start), name, arguments);
    }

    private static Term number(String written) {
        String digits = written.toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        try {
            return new Term.Literal(
                    written,
                    radix == 10
                            ? Quantity.of(new BigDecimal(digits))
                            : Quantity.of(new BigInteger(digits.substring(2), radix)));
        } catch (NumberFormatException exponentTooLarge) {
            throw Limit.RULE_DIGITS.exceeded("the rule");
        }
    }

    private Term text(String quoted) {
        try {
            return new Term.Literal(
                    quoted, quoted.substring(1, quoted.length() - 1).translateEscapes());
        } catch (IllegalArgumentException unknownEscape) {
            throw tokens.malformed("the text " + quoted + " has an unknown escape. Write each backslash twice");
        }
    }
}
