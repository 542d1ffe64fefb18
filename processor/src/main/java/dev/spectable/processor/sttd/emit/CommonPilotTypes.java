package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.Lookups;
import dev.spectable.processor.sttd.model.CommonPilots;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The types of the CPICH: its patterns, and the channel estimate that they give. */
public final class CommonPilotTypes {
    private CommonPilotTypes() {}

    public static List<TypeSpec> emit(SttdRequest request, CommonPilots pilots) {
        return List.of(pilots(request, pilots), decoder(request));
    }

    private static TypeSpec pilots(SttdRequest request, CommonPilots pilots) {
        GeneratedType type = GeneratedType.utility(request.owner(), PilotsEmitter.SUFFIX);
        Lookups lookups = new Lookups(type, request.lookup());
        type.builder()
                .addJavadoc(Prose.of("The CPICH patterns of 3GPP TS 25.211, from " + Literals.comment(pilots.title())
                        + ". The first bit sent is the most significant."));
        for (int antenna = 1; antenna <= 2; antenna++) {
            List<Integer> patterns = pilots.on(antenna);
            List<Entry> entries = pilots.slots().stream()
                    .map(slot -> new Entry(
                            List.of(BigDecimal.valueOf(slot)),
                            BigDecimal.valueOf(patterns.get(slot)),
                            CommonPilots.BITS))
                    .toList();
            LookupSpec lookup = new LookupSpec(
                    "antenna" + antenna,
                    List.of(PilotsEmitter.SLOT),
                    ValueType.INT,
                    entries,
                    CodeBlock.of("throw noSlot(slot)"));
            type.addPublic(lookups.method(lookup)
                    .addJavadoc(Prose.of("The " + CommonPilots.BITS + " bits that antenna " + antenna
                            + " sends in a slot.\n\n@throws IllegalArgumentException if there is no such slot")));
        }
        type.addPrivate(PilotsEmitter.noSlot(pilots.slots()));
        return type.build();
    }

    private static TypeSpec decoder(SttdRequest request) {
        CodecClass codec = new CodecClass(request.owner(), "Decoder", Set.of());
        ArgumentChecks checks = new ArgumentChecks(codec);
        String bits = String.valueOf(CommonPilots.BITS);
        codec.type()
                .builder()
                .addJavadoc(Prose.of("Channel estimation from the CPICH (3GPP TS 25.211), for the decoders"
                        + " of the channels without pilots. It keeps no state and allocates nothing."));
        codec.type()
                .addPublic(codec.declare("estimateChannel", "int slot, float[] symbols, int offset, float[] channel")
                        .addJavadoc(Prose.of("Writes {@code {h1 re, h1 im, h2 re, h2 im}}, given the slot's " + bits
                                + " despread floats"
                                + " from {@code offset} on, with I and Q interleaved. The estimate is on the"
                                + " scale of the CPICH's"
                                + " own amplitude.\n\n" + ArgumentChecks.THROWS))
                        .addCode(checks.slot())
                        .addCode(Combiner.received(checks, bits))
                        .addCode(checks.distinct("symbols", "channel"))
                        .addCode(new Combiner(codec)
                                .estimate(
                                        GeneratedType.name(request.owner(), PilotsEmitter.SUFFIX),
                                        "slot",
                                        bits,
                                        "offset")));
        return codec.type().build();
    }
}
