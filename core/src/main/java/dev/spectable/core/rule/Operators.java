package dev.spectable.core.rule;

/** The arithmetic and logical operators. */
final class Operators {
    /** What a root, a power or a logarithm costs, in plain steps. */
    static final int COSTLY_STEP = 100;

    private Operators() {}

    static Operand prefixed(String text, String operator, Operand operand) {
        if (operator.equals("!")) {
            operand.needingCondition(operator);
            return new Operand(text, Type.BOOLEAN, scope -> !operand.isTrue(scope));
        }
        operand.needingNumber(operator);
        return new Operand(
                text,
                Type.NUMBER,
                scope -> operator.equals("-") ? operand.number(scope).negate() : operand.number(scope));
    }

    static Operand infix(String text, Operand left, String operator, Operand right) {
        if (operator.equals("&&") || operator.equals("||")) {
            left.needingCondition(operator);
            right.needingCondition(operator);
            boolean settles = operator.equals("||");
            return new Operand(text, Type.BOOLEAN, scope -> connect(left, right, settles, scope));
        }
        boolean joinsText = operator.equals("+")
                && (left.type().equals(Type.TEXT) || right.type().equals(Type.TEXT))
                && !left.type().isList()
                && !right.type().isList();
        if (joinsText) {
            return new Operand(text, Type.TEXT, scope -> left.present(scope).toString() + right.present(scope));
        }
        left.needingNumber(operator);
        right.needingNumber(operator);
        return new Operand(
                text, Type.NUMBER, scope -> compute(left.number(scope), operator, right.number(scope), scope));
    }

    private static Quantity compute(Quantity left, String operator, Quantity right, Scope scope) {
        return switch (operator) {
            case "+" -> left.plus(right);
            case "-" -> left.minus(right);
            case "*" -> left.times(right);
            case "/" -> left.dividedBy(right);
            case "%" -> left.remainder(right);
            default -> {
                scope.spend(right.isWhole() ? COSTLY_STEP / 10 : COSTLY_STEP);
                yield Powers.power(left, right);
            }
        };
    }

    /** In {@code count(a > 0 || b > 0)}, a row that lacks {@code a} must still count where {@code b} settles it. */
    private static boolean connect(Operand left, Operand right, boolean settles, Scope scope) {
        boolean first;
        try {
            first = left.isTrue(scope);
        } catch (NotApplicable lacking) {
            if (scope.isSumming() && !lacking.unreadable && settles(right, settles, scope)) {
                return settles;
            }
            throw lacking;
        }
        return first == settles ? settles : right.isTrue(scope);
    }

    /** The left side may be its guard, as in {@code a > 0 && 1 / b > 2}, so failing to compute it is no error. */
    private static boolean settles(Operand right, boolean truth, Scope scope) {
        try {
            return right.isTrue(scope) == truth;
        } catch (ArithmeticException undefined) {
            return false;
        }
    }
}
