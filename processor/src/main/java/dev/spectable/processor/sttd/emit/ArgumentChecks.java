package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The checks that open each public method, and the helpers that they call. Messages are built only on failure. */
final class ArgumentChecks {
    private final GeneratedType type;
    private final Signatures signatures;
    private final Set<String> added = new HashSet<>();

    ArgumentChecks(GeneratedType type, Signatures signatures) {
        this.type = type;
        this.signatures = signatures;
    }

    /** That an int argument is 0 to {@code max}. */
    CodeBlock range(String argument, String max) {
        return range(argument, argument, max);
    }

    private CodeBlock range(String label, String argument, String max) {
        helper(
                "checkRange",
                "String name, int value, int max",
                method -> method.addCode(throwIf("value < 0 || value > max", "outOfRange(name, value, max)")));
        helper(
                "outOfRange",
                "String name, int value, int max",
                method -> failure(method, "name + \" is \" + value + \", but must be 0 to \" + max"));
        return signatures.has(argument)
                ? CodeBlock.of("checkRange($S, $L, $L);\n", label, argument, max)
                : CodeBlock.of("");
    }

    CodeBlock slot() {
        return range("slot", String.valueOf(SlotLayout.SLOTS_PER_FRAME - 1));
    }

    CodeBlock lengths(String needed, String... arrays) {
        helper(
                "checkLength",
                "String name, int length, int needed",
                method -> method.addCode(throwIf("length < needed", "tooShort(name, length, needed)")));
        helper(
                "tooShort",
                "String name, int length, int needed",
                method -> failure(method, "name + \" has \" + length + \" elements, but needs \" + needed"));
        return Arrays.stream(arrays)
                .filter(signatures::has)
                .map(array -> CodeBlock.of("checkLength($1S, $1L.length, $2L);\n", array, needed))
                .collect(CodeBlock.joining(""));
    }

    /** That each array has so many elements from the offset on. */
    CodeBlock regions(String offset, String count, String... arrays) {
        CodeBlock.Builder code = CodeBlock.builder().add(lengths(count, arrays));
        for (String array : arrays) {
            code.add(range(offset + " into " + array, offset, array + ".length - " + count));
        }
        return code.build();
    }

    /** That no array is passed twice. */
    CodeBlock distinct(String... arrays) {
        helper(
                "sameArray",
                "String first, String second",
                method -> failure(method, "first + \" and \" + second + \" are the same array\""));
        CodeBlock.Builder code = CodeBlock.builder();
        for (int second = 1; second < arrays.length; second++) {
            for (int first = 0; first < second; first++) {
                code.add("if ($1L == $2L) throw sameArray($1S, $2S);\n", arrays[first], arrays[second]);
            }
        }
        return code.build();
    }

    static CodeBlock throwIf(String condition, String exception) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", condition)
                .addStatement("throw $L", exception)
                .endControlFlow()
                .build();
    }

    static void failure(MethodSpec.Builder method, String message) {
        method.returns(IllegalArgumentException.class)
                .addStatement("return new $T($L)", IllegalArgumentException.class, message);
    }

    /** Adds a private method the first time that it is needed. */
    void helper(String name, String parameters, Consumer<MethodSpec.Builder> body) {
        if (added.add(name)) {
            MethodSpec.Builder method = signatures.declare(name, parameters);
            body.accept(method);
            type.addPrivate(method);
        }
    }
}
