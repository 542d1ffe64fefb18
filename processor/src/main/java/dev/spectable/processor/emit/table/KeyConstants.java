package dev.spectable.processor.emit.table;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** A compile-time constant in the table class for each row's key. */
final class KeyConstants {
    /** Each takes up to three of the 65,535 constants that a class can have, and the lookups need their share. */
    private static final int IN_TABLE_CLASS = 2_000;

    private static final int PER_INTERFACE = 20_000;

    private KeyConstants() {}

    /** Returns the interfaces from which the class inherits the constants that it has no room for. */
    static List<TypeSpec> add(GeneratedType type, Series keys, List<String> names) {
        int own = Math.min(IN_TABLE_CLASS, names.size());
        type.builder().addFields(fields(keys, names, 0, own));
        List<TypeSpec> interfaces = new ArrayList<>();
        for (int start = own; start < names.size(); start += PER_INTERFACE) {
            ClassName name = type.name().peerClass(type.name().simpleName() + "Constants" + (interfaces.size() + 1));
            type.builder().addSuperinterface(name);
            interfaces.add(TypeSpec.interfaceBuilder(name)
                    .addJavadoc("Constants that {@link $T} inherits, as one class cannot hold them all.\n", type.name())
                    .addFields(fields(keys, names, start, Math.min(names.size(), start + PER_INTERFACE)))
                    .build());
        }
        return interfaces;
    }

    private static List<FieldSpec> fields(Series keys, List<String> names, int start, int end) {
        return IntStream.range(start, end)
                .mapToObj(row -> FieldSpec.builder(
                                Literals.typeName(keys.type()),
                                names.get(row),
                                Modifier.PUBLIC,
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .initializer(Literals.of(
                                keys.type(), keys.content(row), keys.bitWidth().applyAsInt(row)))
                        .build())
                .toList();
    }
}
