package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Lookup;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** An enum with a constant for each row, final fields for its values, and {@code of} and {@code find} by key. */
public final class EnumEmitter {
    /** A field, with its content in each row. The width is that of a bit pattern, or 0. */
    public record Field(String name, ValueType type, List<Object> contents, int bitWidth) {}

    /** The static initialiser is one method, and must stay clear of the 8,000 bytes that HotSpot compiles. */
    private static final int MAX_INITIALISER_BYTES = 7_000;

    private static final int BYTES_PER_CONSTANT = 16;
    private static final int BYTES_PER_ARGUMENT = 3;

    /** A constructor has 255 slots for its parameters, and a long or double takes two. */
    private static final int MAX_FIELDS = 100;

    private EnumEmitter() {}

    public static boolean fits(int rows, int fields) {
        return fields <= MAX_FIELDS
                && (long) rows * (BYTES_PER_CONSTANT + BYTES_PER_ARGUMENT * fields) <= MAX_INITIALISER_BYTES;
    }

    public static void addConstants(GeneratedType type, List<String> names, List<Field> fields) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        for (Field field : fields) {
            TypeName fieldType = Literals.typeName(field.type());
            type.builder().addField(fieldType, field.name(), Modifier.PRIVATE, Modifier.FINAL);
            constructor.addParameter(fieldType, field.name()).addStatement("this.$1L = $1L", field.name());
        }
        if (!fields.isEmpty()) {
            type.builder().addMethod(constructor.build());
        }
        for (int row = 0; row < names.size(); row++) {
            List<CodeBlock> arguments = new ArrayList<>();
            for (Field field : fields) {
                arguments.add(Literals.of(field.type(), field.contents().get(row), field.bitWidth()));
            }
            type.builder()
                    .addEnumConstant(
                            names.get(row),
                            TypeSpec.anonymousClassBuilder(CodeBlock.join(arguments, ", "))
                                    .build());
        }
    }

    /** {@code unknown} is how the exception for an unknown key starts. */
    public static void addFinders(GeneratedType type, List<String> names, List<Field> keys, String unknown) {
        List<Parameter> parameters =
                keys.stream().map(key -> new Parameter(key.name(), key.type())).toList();
        List<Entry> entries = IntStream.range(0, names.size())
                .mapToObj(row -> new Entry(
                        keys.stream().map(key -> key.contents().get(row)).toList(), names.get(row), 0))
                .toList();
        ValueType self = new ValueType(
                ValueType.Kind.ENUM, type.name().packageName(), type.name().simpleNames(), names);
        LookupSpec find = new LookupSpec("find", parameters, self, entries, CodeBlock.of("return null"));
        type.addPublic(of(type, "find", parameters, unknown));
        type.addPublic(new Lookups(type, Lookup.SWITCH).method(find).addJavadoc("The row with this key, or null.\n"));
    }

    /** The method {@code of}, which throws where the method called {@code find} gives null. */
    public static MethodSpec.Builder of(GeneratedType type, String find, List<Parameter> parameters, String unknown) {
        String found = type.localName("found");
        return MethodSpec.methodBuilder("of")
                .addModifiers(Modifier.STATIC)
                .returns(type.name())
                .addParameters(parameters.stream().map(Parameter::spec).toList())
                .addJavadoc("The row with this key.\n\n@throws IllegalArgumentException if there is none\n")
                .addStatement("$T $L = $L($L)", type.name(), found, find, LookupSpec.arguments(parameters))
                .beginControlFlow("if ($L == null)", found)
                .addStatement(
                        "throw new $T($L)", IllegalArgumentException.class, LookupSpec.describe(unknown, parameters))
                .endControlFlow()
                .addStatement("return $L", found);
    }
}
