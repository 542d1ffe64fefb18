package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.emit.GeneratedType;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * An encoder or decoder under construction. Emitters write the fullest parameter lists, and the parameters that a
 * channel has no use for drop out here.
 */
final class CodecClass {
    private static final Map<String, Class<?>> TYPES = Stream.<Class<?>>of(
                    int.class,
                    long.class,
                    float.class,
                    int[].class,
                    byte[].class,
                    long[].class,
                    float[].class,
                    String.class,
                    Object.class)
            .collect(toMap(Class::getSimpleName, type -> type));

    private final Owner owner;
    private final GeneratedType type;
    private final Set<String> omitted;
    private final Set<String> helpers = new HashSet<>();

    CodecClass(Owner owner, String suffix, Set<String> omitted) {
        this.owner = owner;
        this.type = GeneratedType.utility(owner, suffix);
        this.omitted = omitted;
    }

    GeneratedType type() {
        return type;
    }

    /** {@code parameters} reads like Java: {@code "Format format, int slot"}. */
    MethodSpec.Builder declare(String name, String parameters) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC);
        for (String parameter : parameters.split(", ", -1)) {
            String[] words = parameter.split(" ", -1);
            Class<?> known = TYPES.get(words[0]);
            if (has(words[1])) {
                method.addParameter(
                        known == null ? GeneratedType.name(owner, words[0]) : TypeName.get(known), words[1]);
            }
        }
        return method;
    }

    /** An argument belongs to the parameter that it starts with, as {@code tfci[slot]} does to {@code tfci}. */
    String call(String name, String arguments) {
        return Stream.of(arguments.split(", ", -1))
                .filter(argument -> has(argument.replaceFirst("^\\(*(\\w*).*", "$1")))
                .collect(joining(", ", name + "(", ")"));
    }

    boolean has(String parameter) {
        return !omitted.contains(parameter);
    }

    /** Adds a private method the first time that it is needed, and returns its name. */
    String helper(String name, String parameters, Consumer<MethodSpec.Builder> body) {
        if (helpers.add(name + parameters)) {
            MethodSpec.Builder method = declare(name, parameters);
            body.accept(method);
            type.addPrivate(method);
        }
        return name;
    }

    void addConstant(TypeName constantType, String name, int value, String javadoc) {
        type.builder()
                .addField(FieldSpec.builder(constantType, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc(Prose.of(javadoc))
                        .initializer("$L", value)
                        .build());
    }
}
