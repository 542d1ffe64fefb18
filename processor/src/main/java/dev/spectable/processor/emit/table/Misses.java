package dev.spectable.processor.emit.table;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The exceptions for values that a table lacks. Building a message in a method of its own keeps a lookup inlinable. */
final class Misses {
    private final GeneratedType type;
    private final String title;
    private final Map<List<Parameter>, CodeBlock> helpers = new HashMap<>();

    Misses(GeneratedType type, String title) {
        this.type = type;
        this.title = title;
    }

    CodeBlock statement(String column, List<Parameter> parameters) {
        return CodeBlock.of(
                "throw $L($L, $L)",
                helpers.computeIfAbsent(parameters, this::helper),
                Literals.string(column),
                LookupSpec.arguments(parameters));
    }

    private CodeBlock helper(List<Parameter> parameters) {
        String column = type.localName("column");
        return type.addHelper(
                MethodSpec.methodBuilder(helpers.isEmpty() ? "missing" : nameFor(parameters))
                        .returns(IllegalArgumentException.class)
                        .addParameter(String.class, column)
                        .addParameters(parameters.stream().map(Parameter::spec).toList())
                        .addStatement(
                                "return new $T(\n$L + $L + $L)",
                                IllegalArgumentException.class,
                                Literals.string(title + " has no "),
                                column,
                                LookupSpec.describe(" for ", parameters)),
                0);
    }

    /** Two sets of parameters differ at their ends: by key or by row, and with an item's position or without. */
    private static String nameFor(List<Parameter> parameters) {
        String first = MemberNames.capitalised(parameters.get(0).name());
        String last =
                MemberNames.capitalised(parameters.get(parameters.size() - 1).name());
        return "missingFor" + first + (parameters.size() > 1 ? "And" + last : "");
    }
}
