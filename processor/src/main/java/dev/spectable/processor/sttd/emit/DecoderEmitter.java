package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.Set;

/** {@code <Name>Decoder} of a channel with slot formats. */
final class DecoderEmitter {
    private static final int MIN_PILOT_BITS = 4;

    private final ChannelModel model;
    private final CodecClass codec;
    private final ArgumentChecks checks;
    private final Combiner combiner;

    private DecoderEmitter(ChannelModel model) {
        this.model = model;
        this.codec = new CodecClass(model.owner(), "Decoder", Set.of());
        this.checks = new ArgumentChecks(codec);
        this.combiner = new Combiner(codec);
    }

    static TypeSpec emit(ChannelModel model) {
        DecoderEmitter emitter = new DecoderEmitter(model);
        GeneratedType type = emitter.codec.type();
        type.builder().addJavadoc(Combiner.classJavadoc(model.request(), ""));
        type.addPublic(emitter.estimateChannel());
        type.addPublic(emitter.decodeSlot());
        return type.build();
    }

    private MethodSpec.Builder estimateChannel() {
        return codec.declare("estimateChannel", "Format format, int slot, float[] symbols, int offset, float[] channel")
                .addJavadoc(Prose.of("Estimates both antennas' channels from the pilots of the slot that starts at"
                        + " {@code offset}.\n\n" + ArgumentChecks.THROWS
                        + ". So it is if the format has fewer than four pilot bits"))
                .addStatement("int bits = format.pilotBits()")
                .beginControlFlow("if (bits < $L)", MIN_PILOT_BITS)
                .addStatement(
                        "throw new $T(\n$S + format + $S + bits + $S)",
                        IllegalArgumentException.class,
                        "format ",
                        " has ",
                        " pilot bits, but it takes 4 to estimate two channels")
                .endControlFlow()
                .addCode(checks.slot())
                .addCode(Combiner.received(checks, "format.bitsPerSlot()"))
                .addCode(checks.distinct("symbols", "channel"))
                .addStatement("int from = offset + format.pilotOffset()")
                .addCode(combiner.estimate(
                        GeneratedType.name(model.owner(), PilotsEmitter.SUFFIX), "format, slot", "bits", "from"));
    }

    private MethodSpec.Builder decodeSlot() {
        MethodSpec.Builder method = codec.declare(
                        "decodeSlot",
                        "Format format, float[] symbols, int offset, float[] channel, float[] soft, int softOffset")
                .addJavadoc(Prose.of("Writes a slot's {@code pilotOffset()} soft bits, in the order of its fields.\n\n"
                        + ArgumentChecks.THROWS))
                .addStatement("int count = format.pilotOffset()")
                .addCode(Combiner.received(checks, "format.bitsPerSlot()"))
                .addCode(checks.regions("softOffset", "count", "soft"))
                .addCode(checks.distinct("symbols", "channel", "soft"))
                .addStatement("int bit = 0");
        if (model.layouts().stream().anyMatch(layout -> layout.plainHead() > 0)) {
            method.addCode(DtxMasks.plainHead())
                    .beginControlFlow("for (; bit < plain; bit += 2)")
                    .addCode(combiner.plain("offset + bit", "softOffset + bit"))
                    .endControlFlow();
        }
        method.beginControlFlow("for (; bit + 4 <= count; bit += 4)")
                .addCode(combiner.first("offset + bit", "softOffset + bit"))
                .addCode(combiner.second("offset + bit", "softOffset + bit + 2"))
                .endControlFlow();
        if (model.layouts().stream().anyMatch(SlotLayout::pilotSharesBlock)) {
            method.beginControlFlow("if (bit < count)")
                    .addComment("The last symbol shares its block with a two-bit pilot.")
                    .addCode(combiner.first("offset + bit", "softOffset + bit"))
                    .endControlFlow();
        }
        return method;
    }
}
