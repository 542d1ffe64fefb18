package dev.spectable.core.rule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that choose. They compute only the argument that is chosen, but all are type-checked. */
final class ChoiceFunctions {
    private ChoiceFunctions() {}

    static @Nullable Operand resolve(Call call) {
        return switch (call.function()) {
            case "NOT" -> Operators.prefixed(call.text(), "!", call.only());
            case "IF" -> either(call.taking(3, 3));
            case "SWITCH" -> select(call.taking(3, Call.MANY));
            case "COALESCE" ->
                call.taking(1, Call.MANY)
                        .giving(commonType(call, call.arguments()), scope -> firstNotNull(call, scope));
            default -> null;
        };
    }

    private static Operand either(Call call) {
        Operand condition = call.argument(0).needingCondition(call.name());
        return call.giving(
                commonType(call, call.arguments().subList(1, 3)),
                scope -> call.argument(condition.isTrue(scope) ? 1 : 2).value(scope));
    }

    /** The subject, then pairs of a case and its result, then perhaps a default. */
    private static Operand select(Call call) {
        int count = call.arguments().size();
        List<Operand> results = new ArrayList<>();
        for (int i = 1; i + 1 < count; i += 2) {
            Link.checked(call.argument(0), "==", call.argument(i));
            results.add(call.argument(i + 1));
        }
        Operand otherwise = count % 2 == 0 ? call.argument(count - 1) : Names.fixed("NULL", Type.NULL, Type.NULL);
        results.add(otherwise);
        return call.giving(commonType(call, results), scope -> {
            Object subject = call.argument(0).value(scope);
            for (int i = 1; i + 1 < count; i += 2) {
                if (Link.same(subject, call.argument(i).value(scope))) {
                    return call.argument(i + 1).value(scope);
                }
            }
            return otherwise.value(scope);
        });
    }

    private static Object firstNotNull(Call call, Scope scope) {
        return call.arguments().stream()
                .map(argument -> argument.value(scope))
                .filter(value -> !value.equals(Type.NULL))
                .findFirst()
                .orElse(Type.NULL);
    }

    private static Type commonType(Call call, List<Operand> results) {
        Type type = results.stream()
                .map(Operand::type)
                .filter(each -> !each.equals(Type.NULL))
                .findFirst()
                .orElse(Type.NULL);
        results.forEach(
                result -> result.needing(result.type().isLike(type), call.name(), type + ", like its other results"));
        return type;
    }
}
