package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.emit.EnumEmitter;
import dev.spectable.processor.emit.EnumEmitter.Field;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** {@code <Name>Format} under construction: a constant for each format, and accessors. */
final class FormatEnum<F> {
    private final GeneratedType type;
    private final List<F> formats;
    private final List<String> constants;
    private final List<Field> fields = new ArrayList<>();

    FormatEnum(SttdRequest request, String title, String remark, List<F> formats, Function<F, String> nameOf) {
        this.type = GeneratedType.enumeration(request.owner(), "Format");
        this.formats = formats;
        this.constants =
                formats.stream().map(format -> "F" + nameOf.apply(format)).toList();
        type.builder()
                .addJavadoc(Prose.of("The " + request.channelName() + " slot formats of 3GPP TS 25.211, from "
                        + Literals.comment(title) + ".\n\n<p>" + remark));
        EnumEmitter.addFinders(
                type,
                constants,
                List.of(field("name", ValueType.STRING, nameOf)),
                "no slot format was generated with the ");
    }

    void stored(String name, String javadoc, ToIntFunction<F> value) {
        type.addPublic(number(name, javadoc, value));
    }

    /** For the other generated types only. */
    void internal(String name, String javadoc, ToIntFunction<F> value) {
        type.builder().addMethod(number(name, javadoc, value).build());
    }

    void flag(String name, String javadoc, Predicate<F> value) {
        fields.add(field(name, ValueType.of(ValueType.Kind.BOOLEAN), value::test));
        type.addPublic(accessor(name, TypeName.BOOLEAN, javadoc, name));
    }

    void derived(String name, String javadoc, String expression) {
        type.addPublic(accessor(name, TypeName.INT, javadoc, expression));
    }

    TypeSpec build() {
        EnumEmitter.addConstants(type, constants, fields);
        return type.build();
    }

    private MethodSpec.Builder number(String name, String javadoc, ToIntFunction<F> value) {
        fields.add(field(name, ValueType.INT, format -> BigDecimal.valueOf(value.applyAsInt(format))));
        return accessor(name, TypeName.INT, javadoc, name);
    }

    private Field field(String name, ValueType fieldType, Function<F, ?> value) {
        return new Field(name, fieldType, formats.stream().<Object>map(value).toList(), 0);
    }

    private static MethodSpec.Builder accessor(String name, TypeName returns, String javadoc, String expression) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .returns(returns)
                .addStatement("return $L", expression);
    }
}
