package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.groupingBy;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.diagnostic.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Calls the code of a format. Switching on the ordinal keeps javac from adding a SwitchMap class. */
final class Dispatch {
    private Dispatch() {}

    /** {@code formats} are in the enum's order; those with the same call share it. */
    static <F> CodeBlock on(List<F> formats, Function<F, String> nameOf, Function<F, String> callOf) {
        Map<String, List<F>> byCall =
                formats.stream().collect(groupingBy(callOf, LinkedHashMap::new, Collectors.toList()));
        List<String> calls = List.copyOf(byCall.keySet());
        if (calls.size() == 1) {
            return CodeBlock.of("$L;\n", calls.get(0));
        }
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (format.ordinal())");
        byCall.forEach((call, sharing) -> {
            if (call.equals(calls.get(calls.size() - 1))) {
                code.add(
                        "default: // $L\n",
                        Phrases.list(sharing.stream()
                                .map(format -> "F" + nameOf.apply(format))
                                .toList()));
            } else {
                sharing.forEach(format -> code.add("case $L: // F$L\n", formats.indexOf(format), nameOf.apply(format)));
            }
            code.add("$>$L;\nbreak;\n$<", call);
        });
        return code.endControlFlow().build();
    }
}
