package dev.spectable.core.rule;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions of numbers, computed exactly. */
final class NumberFunctions {
    private NumberFunctions() {}

    static @Nullable Operand resolve(Call call) {
        return switch (call.function()) {
            case "ABS" -> ofOne(call, 0, Quantity::abs);
            case "FLOOR" -> ofOne(call, 0, Quantity::floor);
            case "CEILING" -> ofOne(call, 0, Quantity::ceiling);
            case "SQRT" -> ofOne(call, Operators.COSTLY_STEP, number -> Powers.power(number, Quantity.HALF));
            case "LOG" -> ofOne(call, Operators.COSTLY_STEP, Powers::log);
            case "LOG10" ->
                ofOne(call, Operators.COSTLY_STEP, number -> Powers.log(number).dividedBy(Powers.log(Quantity.of(10))));
            case "FACT" -> ofOne(call, Operators.COSTLY_STEP, NumberFunctions::factorial);
            case "BITCOUNT" ->
                ofOne(call, 0, number -> Quantity.of(natural(number, "bitCount").bitCount()));
            case "ROUND" -> round(call.taking(1, 2));
            case "XOR" -> xor(call.taking(2, Call.MANY));
            case "SUM" -> ofMany(call, NumberFunctions::sum);
            case "AVERAGE" -> ofMany(call, numbers -> sum(numbers).dividedBy(Quantity.of(numbers.size())));
            case "MIN" ->
                ofMany(
                        call,
                        numbers -> numbers.stream().min(Quantity::compare).orElseThrow(() -> new NotApplicable(false)));
            case "MAX" ->
                ofMany(
                        call,
                        numbers -> numbers.stream().max(Quantity::compare).orElseThrow(() -> new NotApplicable(false)));
            default -> null;
        };
    }

    private static Operand ofOne(Call call, int cost, UnaryOperator<Quantity> function) {
        Operand argument = call.only().needingCountable(call.name());
        return call.giving(Type.NUMBER, scope -> {
            scope.spend(cost);
            return function.apply(argument.number(scope));
        });
    }

    /** A list among the arguments stands for its items. */
    private static Operand ofMany(Call call, Function<List<Quantity>, Quantity> function) {
        call.taking(1, Call.MANY).arguments().forEach(argument -> needingNumbers(argument, call.name()));
        if (call.arguments().size() == 1 && !call.argument(0).type().isList()) {
            call.warnings()
                    .accept(call.text() + " sees one row at a time, so it is just "
                            + call.argument(0).text() + ". Over all rows, write total(e) or count(condition)");
        }
        return call.giving(
                Type.NUMBER,
                scope -> function.apply(call.arguments().stream()
                        .flatMap(argument -> numbersIn(argument.present(scope)))
                        .toList()));
    }

    static Operand needingNumbers(Operand operand, String user) {
        Type.Kind kind = operand.type().kind();
        return operand.needing(kind == Type.Kind.NUMBER || kind == Type.Kind.BOOLEAN, user, "numbers");
    }

    static Stream<Quantity> numbersIn(Object value) {
        return value instanceof List<?> items
                ? items.stream().flatMap(NumberFunctions::numbersIn)
                : Stream.of(Operand.asNumber(value));
    }

    static Quantity sum(List<Quantity> numbers) {
        return numbers.stream().reduce(Quantity.ZERO, Quantity::plus);
    }

    private static Operand round(Call call) {
        call.arguments().forEach(argument -> argument.needingCountable(call.name()));
        return call.giving(Type.NUMBER, scope -> {
            int decimals = call.arguments().size() == 1
                    ? 0
                    : call.argument(1).number(scope).intFor(call.name());
            Quantity unit = Quantity.of(BigDecimal.valueOf(1, decimals));
            Quantity rounded = call.argument(0).number(scope).dividedBy(unit).nearest();
            return Quantity.of(new BigDecimal(rounded.wholeFor(call.name()), decimals));
        });
    }

    private static Operand xor(Call call) {
        Type type = call.argument(0).needingCountable(call.name()).type();
        call.arguments()
                .forEach(argument -> argument.needing(argument.type().equals(type), call.name(), type.toString()));
        return call.giving(type, scope -> {
            BigInteger bits = call.arguments().stream()
                    .map(argument -> argument.number(scope).wholeFor(call.name()))
                    .reduce(BigInteger.ZERO, BigInteger::xor);
            return type.equals(Type.BOOLEAN) ? bits.testBit(0) : Quantity.of(bits);
        });
    }

    private static Quantity factorial(Quantity number) {
        Quantity product = Quantity.ONE;
        // The limit on digits ends the loop.
        for (BigInteger factor = natural(number, "FACT");
                factor.signum() > 0;
                factor = factor.subtract(BigInteger.ONE)) {
            product = product.times(Quantity.of(factor));
        }
        return product;
    }

    private static BigInteger natural(Quantity number, String user) {
        if (number.signum() < 0) {
            throw new ArithmeticException(user + " needs a number from 0, not " + number.show());
        }
        return number.wholeFor(user);
    }
}
