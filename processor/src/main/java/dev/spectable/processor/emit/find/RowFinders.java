package dev.spectable.processor.emit.find;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.Lookup;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Real;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.Lookups;
import dev.spectable.processor.emit.Stores;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Picks the form of each method that turns a key into the number of its first row, or -1. */
public final class RowFinders {
    static final CodeBlock NONE = CodeBlock.of("return -1");

    /** One comparison is as quick as any hash. From two keys on, a branch can be mispredicted. */
    private static final int FEW_KEYS = 1;

    private final GeneratedType type;
    private final Lookup form;
    private final Stores stores;
    private final Lookups lookups;
    private final String title;

    public RowFinders(GeneratedType type, Lookup form, Stores stores, Lookups lookups, String title) {
        this.type = type;
        this.form = form;
        this.stores = stores;
        this.lookups = lookups;
        this.title = title;
    }

    /** A row's key as a {@link LookupSpec} takes it. */
    public static List<Object> key(List<KeyPart> parts, int row) {
        return parts.stream()
                .map(part -> part.values().content(row))
                .map(content -> content instanceof Real real ? real.toDecimal() : content)
                .toList();
    }

    /** Adds a finder as a private method, and returns the call to it. */
    public CodeBlock call(String name, List<KeyPart> parts) {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(name).returns(int.class).addCode(body(name, parts));
        parts.forEach(part -> method.addParameter(part.parameter().spec()));
        return CodeBlock.of("$L($L)", type.addHelper(method, 0), LookupSpec.arguments(KeyPart.parameters(parts)));
    }

    public CodeBlock body(String name, List<KeyPart> parts) {
        List<Integer> rows = KeyPart.groups(parts, parts.get(0).values().size()).stream()
                .map(group -> group.get(0))
                .toList();
        if (rows.isEmpty()) {
            return CodeBlock.builder().addStatement(NONE).build();
        }
        if (!parts.stream().allMatch(KeyPart::isExact)) {
            return ordered(name, parts);
        }
        Optional<KeyGrid> grid = KeyGrid.of(parts, rows).filter(found -> form != Lookup.SWITCH || found.isCounting());
        if (grid.isPresent()) {
            String slot = grid.get().slot();
            return LookupSpec.guard(grid.get().outside(), NONE).toBuilder()
                    .addStatement(
                            "return $L",
                            stores.ints(
                                            name + "Slots",
                                            "The row of each key in " + name,
                                            grid.get().rowsBySlot())
                                    .apply(slot))
                    .build();
        }
        if (form == Lookup.AUTO && rows.size() > FEW_KEYS) {
            return new HashFinder(type, stores, name, parts).body(rows);
        }
        List<Entry> entries = rows.stream()
                .map(row -> new Entry(key(parts, row), BigDecimal.valueOf(row), 0))
                .toList();
        LookupSpec lookup = new LookupSpec(name, KeyPart.parameters(parts), ValueType.INT, entries, NONE);
        return LookupSpec.guardNulls(lookup.parameters(), NONE).toBuilder()
                .add(lookups.body(lookup))
                .build();
    }

    private CodeBlock ordered(String name, List<KeyPart> parts) {
        List<KeyPart> exact = parts.stream().filter(KeyPart::isExact).toList();
        List<List<Integer>> groups = KeyPart.groups(exact, parts.get(0).values().size()).stream()
                .map(group -> group.stream()
                        .filter(row ->
                                parts.stream().allMatch(part -> part.values().has(row)))
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
        List<Integer> firsts = groups.stream().map(group -> group.get(0)).toList();
        List<KeyPart> ofGroups = exact.stream()
                .map(part -> KeyPart.exact(
                        part.name(),
                        part.values()
                                .select(
                                        part.name() + "Groups",
                                        "The " + part.name() + " of each group in " + name,
                                        firsts)))
                .toList();
        return new OrderedFinder(type, name, title)
                .body(parts, groups, exact.isEmpty() ? null : call(name + "Group", ofGroups));
    }
}
