package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A series as a switch on the position. */
final class SwitchStore implements Store {
    private final GeneratedType type;
    private final Series series;
    private final CodeBlock values;
    private @Nullable CodeBlock presence;

    SwitchStore(GeneratedType type, Series series) {
        this.type = type;
        this.series = series;
        this.values = helper(
                "Value",
                series.type(),
                at -> new Entry(key(at), series.content(at), series.bitWidth().applyAsInt(at)),
                CodeBlock.of("throw new $T()", AssertionError.class));
    }

    @Override
    public CodeBlock value(String at) {
        return CodeBlock.of("$L($L)", values, at);
    }

    @Override
    public String holds(String at, boolean present) {
        if (presence == null) {
            presence = helper(
                    "IsPresent",
                    ValueType.of(Kind.BOOLEAN),
                    position -> new Entry(key(position), true, 0),
                    CodeBlock.of("return false"));
        }
        return (present ? "" : "!") + presence + "(" + at + ")";
    }

    private CodeBlock helper(String suffix, ValueType result, IntFunction<Entry> entry, CodeBlock miss) {
        LookupSpec lookup = new LookupSpec(
                series.name() + suffix,
                List.of(new Parameter(type.localName("at"), ValueType.INT)),
                result,
                IntStream.range(0, series.size())
                        .filter(series::has)
                        .mapToObj(entry)
                        .toList(),
                miss);
        return SwitchLookup.helper(lookup, type);
    }

    private static List<Object> key(int at) {
        return List.of(BigDecimal.valueOf(at));
    }
}
