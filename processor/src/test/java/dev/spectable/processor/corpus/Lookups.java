package dev.spectable.processor.corpus;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads every value of a generated table through its lookups by key. */
final class Lookups {
    private static final Pattern METHOD = Pattern.compile("(\\w+)\\((int \\w+)?\\);\\s*(?://.*)?$");

    private record Member(String declaration, String name, boolean group) {
        boolean isKey() {
            return declaration.startsWith("@Key");
        }

        /** The later half of a range, a complex value or a code. */
        boolean sharesItsCell() {
            return declaration.matches(".*Part\\.(HIGH|IMAGINARY|LENGTH).*");
        }

        String column() {
            return declaration.replaceFirst(".*@Column\\((?:value = )?(\"(?:[^\"\\\\]|\\\\.)*+\"|at = \\d+).*", "$1");
        }
    }

    private final Class<?> table;
    private final List<Member> members = new ArrayList<>();
    private final List<Integer> groupNumbers;

    /** A group is asked for each of the numbers. */
    Lookups(Class<?> table, List<String> scaffold, List<Integer> groupNumbers) {
        this.table = table;
        this.groupNumbers = groupNumbers;
        for (String line : scaffold) {
            Matcher method = METHOD.matcher(line);
            if (!line.startsWith("//") && method.find()) {
                members.add(new Member(line.substring(0, method.end(1)), method.group(1), method.group(2) != null));
            }
        }
    }

    List<List<Field>> rows() {
        return IntStream.range(0, (int) call("rowCount", List.of()).orElseThrow())
                .mapToObj(this::row)
                .toList();
    }

    private List<Field> row(int row) {
        List<Object> parts = members.stream()
                .filter(Member::isKey)
                .map(key -> call(key.name() + "At", List.of(row)).orElseThrow())
                .toList();
        List<Object> key = parts.isEmpty() ? List.of(row) : parts;
        Map<List<Object>, Field> fields = new LinkedHashMap<>();
        int cell = 0;
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            cell += i > 0
                            && (member.sharesItsCell()
                                    || member.column().equals(members.get(i - 1).column()))
                    ? 0
                    : 1;
            for (int number : member.group() ? groupNumbers : List.of(0)) {
                Optional<Object> value = member.isKey()
                        ? call(member.name() + "At", List.of(row))
                        : call(
                                member.name(),
                                member.group()
                                        ? Stream.concat(key.stream(), Stream.of(number))
                                                .toList()
                                        : key);
                if (value.isPresent()) {
                    fields.merge(
                            List.of(cell, number),
                            new Field(List.of(member.declaration()), List.of(value.get())),
                            Field::with);
                }
            }
        }
        return List.copyOf(fields.values());
    }

    /** Empty where there is no value. */
    private Optional<Object> call(String name, List<Object> arguments) {
        Method method = Arrays.stream(table.getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.size())
                .findFirst()
                .orElseThrow(() -> new AssertionError(table + " has no " + name + arguments));
        try {
            return Optional.of(method.invoke(null, arguments.toArray()));
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IllegalArgumentException) {
                return Optional.empty();
            }
            throw new LinkageError(table + "." + name + arguments, e);
        }
    }
}
