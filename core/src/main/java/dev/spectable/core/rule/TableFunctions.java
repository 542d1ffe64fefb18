package dev.spectable.core.rule;

import dev.spectable.Part;
import dev.spectable.core.model.request.ColumnRequest;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that know of rows, bit patterns and lists. */
final class TableFunctions {
    private TableFunctions() {}

    static boolean spansAllRows(String function) {
        return function.equalsIgnoreCase("total") || function.equalsIgnoreCase("count");
    }

    static boolean readsOtherRows(String function) {
        return spansAllRows(function) || function.equalsIgnoreCase("prev");
    }

    static @Nullable Operand resolve(Call call) {
        return switch (call.function()) {
            case "PREV" -> above(call, call.only());
            case "TOTAL" -> total(call, NumberFunctions.needingNumbers(call.only(), call.name()));
            case "COUNT" ->
                total(call, call.only().needing(call.only().type().equals(Type.BOOLEAN), call.name(), "true or false"));
            case "BIT" -> bit(call.taking(2, 2));
            case "LENGTH" -> length(call, call.only());
            case "ITEM" -> item(call.taking(2, 2));
            default -> null;
        };
    }

    private static Operand above(Call call, Operand operand) {
        return new Operand(call.text(), operand.type(), scope -> scope.inRowAbove(operand), operand.column());
    }

    /** It is the same in every row, so it is summed once for each number of a group. */
    private static Operand total(Call call, Operand term) {
        Map<Map<String, Integer>, Object> outcomes = new HashMap<>();
        return call.giving(Type.NUMBER, scope -> {
            Object outcome = outcomes.computeIfAbsent(scope.parameters(), parameters -> sumOrFailure(term, scope));
            if (outcome instanceof RuntimeException failure) {
                throw failure;
            }
            return outcome;
        });
    }

    private static Object sumOrFailure(Operand term, Scope scope) {
        try {
            return scope.overAllRows(row -> NumberFunctions.sum(
                    NumberFunctions.numbersIn(term.present(row)).toList()));
        } catch (NotApplicable | ArithmeticException failure) {
            return failure;
        }
    }

    private static boolean isPattern(Operand operand) {
        ColumnRequest column = operand.column();
        return column != null
                && column.isBits()
                && !column.type().isArray()
                && column.reading().part() != Part.LENGTH;
    }

    private static Operand bit(Call call) {
        Operand pattern = call.argument(0)
                .needing(
                        isPattern(call.argument(0)),
                        call.name(),
                        "a @Bits column, whose width tells which bit is first");
        Operand index = call.argument(1).needingNumber(call.name());
        return call.giving(Type.NUMBER, scope -> {
            BigInteger bits = pattern.number(scope).wholeFor(call.name());
            int width = scope.widthOfLastRead();
            return Quantity.of(bits.testBit(width - 1 - position(index.number(scope), width, pattern, "bit")) ? 1 : 0);
        });
    }

    private static Operand length(Call call, Operand whole) {
        whole.needing(
                whole.type().isList() || whole.type().equals(Type.TEXT) || isPattern(whole),
                call.name(),
                "a list, text or a @Bits column");
        return call.giving(Type.NUMBER, scope -> {
            Object value = whole.present(scope);
            return Quantity.of(
                    value instanceof List<?> items
                            ? items.size()
                            : value instanceof String text
                                    ? text.codePointCount(0, text.length())
                                    : scope.widthOfLastRead());
        });
    }

    private static Operand item(Call call) {
        Operand list = call.argument(0).needing(call.argument(0).type().isList(), "item", "a list");
        Operand index = call.argument(1).needingNumber("item");
        return new Operand(
                call.text(),
                list.type().item(),
                scope -> {
                    List<?> items = (List<?>) list.present(scope);
                    return items.get(position(index.number(scope), items.size(), list, "item"));
                },
                list.column());
    }

    /** A position past the end breaks the rule, or a list that lost an item would pass. */
    private static int position(Quantity index, int size, Operand whole, String noun) {
        int position = index.intFor(noun);
        if (position < 0 || position >= size) {
            throw new ArithmeticException(
                    whole.text() + " has " + (size == 0 ? "no " + noun : noun + "s 0 to " + (size - 1))
                            + ", but the rule asks for " + noun + " " + index.show());
        }
        return position;
    }
}
