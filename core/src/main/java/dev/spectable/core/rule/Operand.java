package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of an expression whose type is known, with the code that computes it: a {@link Quantity}, a {@code String}, a
 * {@code Boolean}, a list of those, or {@link Type#NULL}, which stands for its own one value.
 *
 * @param column the column whose cell or item it is, with nothing done to it
 */
record Operand(
        String text,
        Type type,
        Function<Scope, Object> code,
        @Nullable ColumnRequest column) {
    private static final int CHARACTERS_PER_STEP = 16;

    Operand(String text, Type type, Function<Scope, Object> code) {
        this(text, type, code, null);
    }

    Object value(Scope scope) {
        Object value = code.apply(scope);
        scope.spend(
                value instanceof String string
                        ? 1 + string.length() / CHARACTERS_PER_STEP
                        : value instanceof List<?> items ? 1 + items.size() : 1);
        return value;
    }

    Quantity number(Scope scope) {
        return asNumber(present(scope));
    }

    boolean isTrue(Scope scope) {
        Object value = present(scope);
        return value instanceof Boolean truth ? truth : asNumber(value).signum() != 0;
    }

    Object present(Scope scope) {
        Object value = value(scope);
        if (value.equals(Type.NULL)) {
            throw new ArithmeticException(text + " gives NULL");
        }
        return value;
    }

    static Quantity asNumber(Object value) {
        return value instanceof Boolean truth ? Quantity.of(truth ? 1 : 0) : (Quantity) value;
    }

    Operand needing(boolean fits, String user, String wanted) {
        if (!fits) {
            String fix = column != null && column.type().kind() == ValueType.Kind.STRING && wanted.contains("number")
                    ? "Declare " + column.name() + " as a number"
                    : "Change the rule";
            throw new Refusal(
                    Tag.RULE, Phrases.show(text) + " is " + type + ", but " + user + " needs " + wanted + ". " + fix);
        }
        return this;
    }

    Operand needingNumber(String user) {
        return needing(type.equals(Type.NUMBER), user, "a number");
    }

    /** A function counts a boolean as 0 or 1, as in {@code SUM(hasA, hasB) == 1}. */
    Operand needingCountable(String user) {
        return needing(isNumberOrBoolean(), user, "a number");
    }

    /** As in C, a number that is not 0 is true. */
    Operand needingCondition(String user) {
        return needing(isNumberOrBoolean(), user, "true or false");
    }

    private boolean isNumberOrBoolean() {
        return type.equals(Type.NUMBER) || type.equals(Type.BOOLEAN);
    }

    /** A value as messages give it. */
    static String show(Object value) {
        if (value instanceof List<?> items) {
            return "{" + Phrases.list(items.stream().map(Operand::show).toList()) + "}";
        }
        if (value instanceof Quantity number) {
            return number.show();
        }
        return value instanceof String string ? Phrases.quote(string) : value.toString();
    }
}
