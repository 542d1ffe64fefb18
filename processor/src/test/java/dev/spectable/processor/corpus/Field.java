package dev.spectable.processor.corpus;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the generated code gives for one printed cell: a value for each of the methods that read it. */
record Field(List<String> declarations, List<Object> values) {
    boolean declares(String text) {
        return declarations.stream().anyMatch(declaration -> declaration.contains(text));
    }

    boolean isArray() {
        return values.get(0).getClass().isArray();
    }

    Optional<String> attribute(String name) {
        Matcher text = Pattern.compile(name + " = \"((?:[^\"\\\\]|\\\\.)*+)\"").matcher(String.join(" ", declarations));
        return text.find() ? Optional.of(unescaped(text.group(1))) : Optional.empty();
    }

    Field with(Field other) {
        return new Field(
                Stream.concat(declarations.stream(), other.declarations.stream())
                        .toList(),
                Stream.concat(values.stream(), other.values.stream()).toList());
    }

    List<Object> flatValues() {
        return values.stream().flatMap(Field::flat).toList();
    }

    @Override
    public String toString() {
        return flatValues().toString();
    }

    private static Stream<Object> flat(Object value) {
        return value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value)).boxed().flatMap(i -> flat(Array.get(value, i)))
                : Stream.of(value);
    }

    private static String unescaped(String literal) {
        return Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|.)")
                .matcher(literal)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group().translateEscapes()
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
