package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.Lookup;
import java.util.Optional;

/** Compiles the lookups of one generated type in the chosen form. */
public final class Lookups {
    private final GeneratedType type;
    private final Lookup form;
    private final PackedAxes axes;

    public Lookups(GeneratedType type, Lookup form) {
        this.type = type;
        this.form = form;
        this.axes = new PackedAxes(type);
    }

    /** The lookup as a static method. Text, enum constants and very sparse tables cannot be packed, and stay switches. */
    public MethodSpec.Builder method(LookupSpec lookup) {
        return lookup.declare(lookup.name()).addCode(body(lookup));
    }

    public CodeBlock body(LookupSpec lookup) {
        Optional<CodeBlock> packed = form == Lookup.SWITCH ? Optional.empty() : PackedLookup.body(lookup, type, axes);
        return packed.orElseGet(() -> SwitchLookup.body(lookup, type));
    }
}
