package dev.spectable.processor.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.spectable.core.model.request.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * A function to compile: keys in, one value out.
 *
 * @param miss the statement that ends a call whose key has no entry
 */
public record LookupSpec(
        String name, List<Parameter> parameters, ValueType result, List<Entry> entries, CodeBlock miss) {
    /** One part of the key. */
    public record Parameter(String name, ValueType type) {
        public ParameterSpec spec() {
            return ParameterSpec.builder(Literals.typeName(type), name).build();
        }
    }

    /** Keys and value are contents, as in a table; the width is that of a bit pattern, or 0. */
    public record Entry(List<Object> key, Object value, int bitWidth) {}

    /** A static method with this lookup's signature and no body yet. */
    public MethodSpec.Builder declare(String methodName) {
        return MethodSpec.methodBuilder(methodName)
                .addModifiers(Modifier.STATIC)
                .returns(Literals.typeName(result))
                .addParameters(parameters.stream().map(Parameter::spec).toList());
    }

    /** The same for all spellings of one part of a key, such as 3 and 3.0. */
    static Object canonical(Object key) {
        return key instanceof BigDecimal number ? number.stripTrailingZeros() : key;
    }

    /** Ends a call with this statement if any of its arguments is null, which no row has for a key. */
    public static CodeBlock guardNulls(List<Parameter> parameters, CodeBlock miss) {
        return guard(
                parameters.stream()
                        .filter(parameter -> !parameter.spec().type().isPrimitive())
                        .map(parameter -> parameter.name() + " == null")
                        .toList(),
                miss);
    }

    /** Ends a call with this statement if any of the conditions holds. */
    public static CodeBlock guard(List<String> conditions, CodeBlock miss) {
        return conditions.isEmpty()
                ? CodeBlock.of("")
                : CodeBlock.builder()
                        .beginControlFlow("if ($L)", String.join(" || ", conditions))
                        .addStatement(miss)
                        .endControlFlow()
                        .build();
    }

    public static String arguments(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::name).collect(joining(", "));
    }

    /** An expression that spells out a call's key, such as {@code "no row for index " + index}. */
    public static CodeBlock describe(String opening, List<Parameter> parameters) {
        List<CodeBlock> parts = new ArrayList<>();
        for (Parameter parameter : parameters) {
            parts.add(CodeBlock.of(
                    "$L + $L",
                    Literals.string((parts.isEmpty() ? opening : ", ") + parameter.name() + " "),
                    parameter.name()));
        }
        return CodeBlock.join(parts, " + ");
    }
}
