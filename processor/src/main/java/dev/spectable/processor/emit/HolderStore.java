package dev.spectable.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.naming.MemberNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Text or enum constants in an array, which a class of its own holds so that it is built on first use. */
final class HolderStore implements Store {
    /** An element takes eight bytes of the static initialiser. */
    private static final int MAX_ELEMENTS = 450;

    private static final int LINE_WIDTH = 96;
    private static final String SEPARATORS = "|;~^`";

    private final String holder;

    /** Null where the array has an element for each position. */
    private final @Nullable Store indices;

    HolderStore(GeneratedType type, Series series) {
        holder = type.className(MemberNames.capitalised(series.name()) + "Values");
        List<@Nullable Object> elements = series.contents();
        if (series.size() <= MAX_ELEMENTS) {
            indices = null;
        } else {
            Map<Object, BigDecimal> distinct = new LinkedHashMap<>();
            List<@Nullable Object> numbers = new ArrayList<>();
            for (Object content : series.contents()) {
                numbers.add(
                        content == null
                                ? null
                                : distinct.computeIfAbsent(content, unused -> BigDecimal.valueOf(distinct.size())));
            }
            elements = new ArrayList<>(distinct.keySet());
            indices = new NumberStore(
                    type,
                    Series.of(series.name(), series.meaning() + ", as places in " + holder, ValueType.INT, numbers));
        }
        TypeSpec.Builder nested =
                TypeSpec.classBuilder(holder).addJavadoc("$L. This class is loaded on first use.\n", series.meaning());
        boolean joined = elements.size() > MAX_ELEMENTS && series.type().kind() == Kind.STRING;
        type.addNested(nested.addField(FieldSpec.builder(
                        ArrayTypeName.of(Literals.typeName(series.type())), "ALL", Modifier.STATIC, Modifier.FINAL)
                .initializer(
                        joined
                                ? joined(
                                        nested,
                                        elements.stream().map(String::valueOf).toList())
                                : listed(series.type(), elements))
                .build()));
    }

    @Override
    public CodeBlock value(String at) {
        return CodeBlock.of("$L.ALL[$L]", holder, indices == null ? at : indices.value(at));
    }

    @Override
    public String holds(String at, boolean present) {
        return indices == null ? value(at) + (present ? " != null" : " == null") : indices.holds(at, present);
    }

    private static CodeBlock listed(ValueType type, List<@Nullable Object> elements) {
        List<CodeBlock> literals = elements.stream()
                .map(element -> element == null ? CodeBlock.of("null") : Literals.of(type, element, 0))
                .toList();
        return CodeBlock.of("{\n$>$L$<\n}", CodeBlock.join(literals, ",\n"));
    }

    /** Long literals that are cut apart once: a literal for each text would overflow the class's constants. */
    private static CodeBlock joined(TypeSpec.Builder nested, List<String> texts) {
        char separator = separator(texts);
        StringBuilder arguments = new StringBuilder("\"");
        int lineStart = 0;
        int chunk = 0;
        for (String text : texts) {
            String escaped = Literals.escape(text + separator, '"');
            boolean full = chunk + text.length() > Literals.MAX_STRING;
            if (full || (chunk > 0 && arguments.length() - lineStart + escaped.length() > LINE_WIDTH)) {
                arguments.append(full ? "\",\n\"" : "\"\n+ \"");
                lineStart = arguments.length();
            }
            arguments.append(escaped);
            chunk = (full ? 0 : chunk) + text.length() + 1;
        }
        nested.addMethod(MethodSpec.methodBuilder("split")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(String[].class)
                .addParameter(String[].class, "chunks")
                .varargs()
                .addStatement("$1T[] texts = new $1T[$2L]", String.class, texts.size())
                .addStatement("int count = 0")
                .beginControlFlow("for ($T chunk : chunks)", String.class)
                .beginControlFlow("for (int start = 0; start < chunk.length(); )")
                .addStatement("int end = chunk.indexOf('$L', start)", Literals.escape(String.valueOf(separator), '\''))
                .addStatement("texts[count++] = chunk.substring(start, end)")
                .addStatement("start = end + 1")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return texts")
                .build());
        return CodeBlock.of("split(\n$>$>$L\")$<$<", arguments.toString());
    }

    private static char separator(List<String> texts) {
        BitSet used = new BitSet();
        for (String text : texts) {
            for (int i = 0; i < text.length(); i++) {
                used.set(text.charAt(i));
            }
        }
        return (char) SEPARATORS.chars().filter(c -> !used.get(c)).findFirst().orElse(used.nextClearBit(0));
    }
}
