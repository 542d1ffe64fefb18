package dev.spectable.processor;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a program can see of a type, a fact to a line: its members and, of an enum, each constant's place and values. */
final class ApiListing {
    private static final int LAST_GROUP_NUMBER = 10;

    private ApiListing() {}

    static List<String> of(Class<?> type) throws ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        lines.add(type.toGenericString().replace(" final", ""));
        Arrays.stream(type.getInterfaces()).forEach(parent -> lines.add("implements " + parent.getName()));
        Arrays.stream(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type)
                .toList();
        for (Method method : methods) {
            lines.add(method.toGenericString() + (method.getDefaultValue() == null ? "" : " has a default"));
        }
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            lines.add(constant + " is number "
                    + Arrays.asList(type.getEnumConstants()).indexOf(constant));
        }
        for (Method method : type.isEnum() ? methods : List.<Method>of()) {
            if (!java.lang.reflect.Modifier.isStatic(method.getModifiers())) {
                lines.add(method.getName() + " gives " + values(type, method));
            }
        }
        return lines.stream()
                .map(line -> type.getSimpleName() + ": " + line.replace(type.getName() + ".", ""))
                .sorted()
                .toList();
    }

    private static List<Object> values(Class<?> type, Method method) throws IllegalAccessException {
        List<Object> values = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            if (method.getParameterCount() == 0) {
                values.add(call(method, constant));
            } else if (Arrays.equals(method.getParameterTypes(), new Class<?>[] {int.class})) {
                for (int number = 0; number <= LAST_GROUP_NUMBER; number++) {
                    values.add(call(method, constant, number));
                }
            }
        }
        return values;
    }

    private static Object call(Method method, Object constant, Object... arguments) throws IllegalAccessException {
        try {
            return method.invoke(constant, arguments);
        } catch (InvocationTargetException e) {
            return e.getCause() instanceof IllegalArgumentException ? "none" : e.getCause();
        }
    }
}
