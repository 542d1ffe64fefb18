package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One comparison, alone or in a chain such as {@code 0 <= x <= 10}. */
record Link(Operand left, String operator, Operand right) {
    private static final String ABOUT = "~=";

    static boolean orders(String operator) {
        return operator.startsWith("<") || operator.startsWith(">");
    }

    /** Refuses a comparison that would hold or fail whatever the table says. */
    static Link checked(Operand left, String operator, Operand right) {
        if (operator.equals(ABOUT) && left.column() == null) {
            throw new Refusal(
                    Tag.RULE,
                    "~= takes its tolerance from a cell's printed digits, so its left side must be a column. Move the arithmetic to the right");
        }
        if (!left.type().isLike(right.type())) {
            throw new Refusal(
                    Tag.RULE,
                    Phrases.quote(left.text() + " " + operator + " " + right.text()) + " compares " + left.type()
                            + " with " + right.type()
                            + (left.type().isList() || right.type().isList()
                                    ? ". Compare its length(list) or an item(list, i)"
                                    : ". Write text in quotes, and numbers without"));
        }
        for (Operand side : List.of(left, right)) {
            if (operator.equals(ABOUT)) {
                side.needingNumber(ABOUT);
            } else if (orders(operator)) {
                side.needing(!side.type().isList() && !side.type().equals(Type.NULL), operator, "a number or text");
            }
        }
        return new Link(left, operator, right);
    }

    /** A chain fails with any link that does, even where another lacks a value. */
    static Optional<Link> firstBroken(List<Link> chain, Scope scope) {
        NotApplicable lacking = null;
        for (Link link : chain) {
            try {
                if (!link.holds(scope)) {
                    return Optional.of(link);
                }
            } catch (NotApplicable e) {
                lacking = e;
            }
        }
        if (lacking != null) {
            throw lacking;
        }
        return Optional.empty();
    }

    private boolean holds(Scope scope) {
        return switch (operator) {
            case ABOUT -> left.number(scope).isPrintedFor(right.number(scope));
            case "==" -> same(left.value(scope), right.value(scope));
            case "!=" -> !same(left.value(scope), right.value(scope));
            case "<" -> order(scope) < 0;
            case "<=" -> order(scope) <= 0;
            case ">" -> order(scope) > 0;
            default -> order(scope) >= 0;
        };
    }

    static boolean same(Object one, Object other) {
        if (one instanceof List<?> items && other instanceof List<?> others) {
            return items.size() == others.size()
                    && IntStream.range(0, items.size()).allMatch(i -> same(items.get(i), others.get(i)));
        }
        return (one instanceof Quantity number && other instanceof Quantity second)
                ? number.compare(second) == 0
                : one.equals(other);
    }

    private int order(Scope scope) {
        return left.type().equals(Type.TEXT)
                ? left.present(scope).toString().compareTo(right.present(scope).toString())
                : left.number(scope).compare(right.number(scope));
    }

    /** Says why it does not hold, with the values on both sides. */
    String explain(Scope scope) {
        Object found = left.value(scope);
        if (operator.equals(ABOUT)) {
            return unequal(found.toString(), left.number(scope).showAlike(right.number(scope)));
        }
        String shown = Operand.show(found);
        String expected = Operand.show(right.value(scope));
        if (left.text().equals(shown) && !right.text().equals(expected)) {
            return new Link(/* left= */ right, mirrored(), /* right= */ left).explain(scope);
        }
        return operator.equals("==")
                ? unequal(shown, expected)
                : left.text() + " is " + shown + ", but must be " + operator + " " + right.text()
                        + (right.text().equals(expected) ? "" : ", which is " + expected);
    }

    private String mirrored() {
        return operator.startsWith("<") ? operator.replace('<', '>') : operator.replace('>', '<');
    }

    private String unequal(String found, String expected) {
        return left.text() + " is " + found + ", but "
                + (right.text().equals(expected) ? "must be " : right.text() + " is ") + expected;
    }
}
