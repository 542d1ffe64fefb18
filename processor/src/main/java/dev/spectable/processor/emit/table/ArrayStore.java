package dev.spectable.processor.emit.table;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.Store;
import dev.spectable.processor.emit.Stores;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A series of lists or matrices, with all their items laid end to end. A value is a new array. */
final class ArrayStore implements Store {
    private final Store items;
    private final @Nullable Store presence;
    private final UnaryOperator<String> starts;
    private final CodeBlock copier;

    ArrayStore(GeneratedType type, Stores stores, Series series) {
        boolean isMatrix = series.type().dimensions() == 2;
        List<@Nullable Object> flat = new ArrayList<>();
        List<@Nullable Object> present = new ArrayList<>();
        int[] firsts = new int[series.size() + 1];
        int[] heights = new int[series.size()];
        for (int at = 0; at < series.size(); at++) {
            List<?> list = series.has(at) ? (List<?>) series.content(at) : List.of();
            list.forEach(item -> flat.addAll(item instanceof List<?> line ? line : List.of(item)));
            firsts[at + 1] = flat.size();
            heights[at] = list.size();
            present.add(series.has(at));
        }
        String name = series.name();
        items = stores.of(Series.of(
                name + "Items",
                series.meaning() + ", item by item",
                series.type().withDimensions(0),
                flat));
        starts = stores.ints(name + "Starts", "Where each value of " + name + " starts among its items", firsts);
        presence = series.hasGaps()
                ? stores.of(Series.of(
                        name + "Given", "Where " + name + " has a value", ValueType.of(Kind.BOOLEAN), present))
                : null;
        String at = type.localName("at");
        MethodSpec.Builder copy = MethodSpec.methodBuilder("copy" + MemberNames.capitalised(name))
                .returns(Literals.typeName(series.type()))
                .addParameter(int.class, at);
        TypeName item = Literals.typeName(series.type().withDimensions(0));
        copy.addStatement("int first = $L", starts.apply(at));
        if (isMatrix) {
            copy.addStatement(
                            "int height = $L",
                            stores.ints(name + "Heights", "The rows of each matrix in " + name, heights)
                                    .apply(at))
                    .addStatement("int width = height == 0 ? 0 : $L / height", Store.operand(count(at)))
                    .addStatement("$1T[][] copy = new $1T[height][width]", item)
                    .beginControlFlow("for (int i = 0; i < height * width; i++)")
                    .addStatement("copy[i / width][i % width] = $L", items.value("first + i"));
        } else {
            copy.addStatement("$1T[] copy = new $1T[$2L]", item, count(at))
                    .beginControlFlow("for (int i = 0; i < copy.length; i++)")
                    .addStatement("copy[i] = $L", items.value("first + i"));
        }
        copier = type.addHelper(copy.endControlFlow().addStatement("return copy"), 0);
    }

    @Override
    public CodeBlock value(String at) {
        return CodeBlock.of("$L($L)", copier, at);
    }

    @Override
    public String holds(String at, boolean present) {
        String given = presence == null ? "true" : presence.value(at).toString();
        return present ? given : "!" + Store.operand(given);
    }

    String count(String at) {
        return starts.apply(at + " + 1") + " - " + Store.operand(starts.apply(at));
    }

    CodeBlock item(String at, String index) {
        return items.value(starts.apply(at) + " + " + index);
    }
}
