package dev.spectable.processor.emit.table;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import dev.spectable.processor.emit.Store;
import dev.spectable.processor.emit.find.KeyGrid;
import dev.spectable.processor.emit.find.KeyPart;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How a method's arguments come to a position in a series.
 *
 * @param setup the statements that go first
 * @param outside conditions, any of which means that there is no position
 */
record Access(List<Parameter> parameters, CodeBlock setup, List<String> outside, String position) {
    /** By arithmetic where the keys count the positions; otherwise by a finder, whose result gets this name. */
    static Access of(List<KeyPart> parts, String variable, Supplier<CodeBlock> finder) {
        List<Parameter> parameters = KeyPart.parameters(parts);
        return KeyGrid.counting(parts)
                .map(grid -> new Access(parameters, CodeBlock.of(""), grid.outside(), grid.slot()))
                .orElseGet(() -> new Access(
                        parameters,
                        CodeBlock.of("int $L = $L;\n", variable, finder.get()),
                        List.of(variable + " < 0"),
                        variable));
    }

    /** Into a series that has {@code width} positions for each of these. */
    Access then(Access inner, int width) {
        return new Access(
                joined(parameters, inner.parameters),
                setup.toBuilder().add(inner.setup).build(),
                joined(outside, inner.outside),
                Store.linear(position, width, 0, false) + " + " + Store.operand(inner.position));
    }

    Access unless(String condition) {
        return new Access(parameters, setup, joined(outside, List.of(condition)), position);
    }

    Access with(Parameter parameter) {
        return new Access(joined(parameters, List.of(parameter)), setup, outside, position);
    }

    /** The statements after which the position is known to exist. */
    CodeBlock reach(CodeBlock miss) {
        return setup.toBuilder().add(LookupSpec.guard(outside, miss)).build();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
