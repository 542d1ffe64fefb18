package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.ByteBlocks.copy;
import static dev.spectable.processor.sttd.emit.Terms.plus;

import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.Modulation;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;

/**
 * The byte-per-bit path: a method for each layout, whose constant sizes let the JIT unroll the helpers that it calls.
 */
final class ByteEncoder {
    private static final String PARAMETERS =
            "int slot, byte[] data, int from, int tpc, int tfci, byte[] antenna1, byte[] antenna2, int at";
    private static final String ARGUMENTS = "slot, data, from, tpc, tfci, antenna1, antenna2, at";

    private final ChannelModel model;
    private final CodecClass codec;
    private final ByteBlocks blocks;
    private final PilotLiterals pilots;

    ByteEncoder(ChannelModel model, CodecClass codec, ByteBlocks blocks, PilotLiterals pilots) {
        this.model = model;
        this.codec = codec;
        this.blocks = blocks;
        this.pilots = pilots;
    }

    void addMethods() {
        codec.type()
                .addPrivate(codec.declare("encodeBytes", "Format format, " + PARAMETERS)
                        .addCode(Dispatch.on(
                                model.formats(),
                                SlotFormat::name,
                                format -> codec.call(name(format.layout()), ARGUMENTS))));
        model.layouts().stream().map(this::slot).toList().forEach(codec.type()::addPrivate);
        codec.helper(
                "putBits",
                "int bits, int count, byte[] out, int at",
                method -> method.beginControlFlow("for (int i = 0; i < count; i++)")
                        .addStatement("out[at + i] = (byte) ((bits >>> (count - 1 - i)) & 1)")
                        .endControlFlow());
    }

    private String name(SlotLayout layout) {
        return "encodeBytes" + model.nameOf(layout);
    }

    private MethodSpec.Builder slot(SlotLayout layout) {
        MethodSpec.Builder method = codec.declare(name(layout), PARAMETERS)
                .addJavadoc(Prose.of(model.describe(layout)))
                .addCode(copy("data, from", "antenna1, at", layout.data1()));
        if (layout.tpc() > 0) {
            method.addStatement("putBits(-tpc, $L, antenna1, $L)", layout.tpc(), plus("at", layout.data1()));
        }
        if (layout.tfci() > 0) {
            method.addStatement(
                    "$L(tfci, $L, antenna1, $L)", putTfci(), layout.tfci(), plus("at", layout.tfciOffset()));
        }
        method.addCode(copy(
                        "data, " + plus("from", layout.data1()),
                        "antenna1, " + plus("at", layout.data2Offset()),
                        layout.data2()))
                .addCode(copy("antenna1, at", "antenna2, at", layout.plainHead()))
                .addStatement(
                        "$L(antenna1, antenna2, $L, $L)",
                        blocks.encodeBlocks(Modulation.QPSK),
                        plus("at", layout.plainHead()),
                        layout.blocksEnd() - layout.plainHead());
        if (layout.pilotSharesBlock()) {
            method.addComment("The last two data bits form a block with the pilot, and change places with it.");
            method.addStatement(
                    "antenna2[at + $L] = antenna1[$L]", layout.pilotOffset(), plus("at", layout.blocksEnd()));
            method.addStatement(
                    "antenna2[at + $L] = $L",
                    layout.pilotOffset() + 1,
                    blocks.not("antenna1[at + " + (layout.blocksEnd() + 1) + "]"));
        }
        for (int antenna = 1; antenna <= 2 && layout.pilot().bits() > 0; antenna++) {
            method.addCode(pilots.declare(layout, antenna))
                    .addStatement(
                            "putBits(pilot$1L, $2L, antenna$1L, at + $3L)",
                            antenna,
                            layout.pilot().bits(),
                            antenna == 1 ? layout.pilotOffset() : layout.antenna2PilotOffset());
        }
        return method;
    }

    private String putTfci() {
        return codec.helper(
                "putTfci",
                "int tfci, int count, byte[] out, int at",
                method -> method.beginControlFlow("for (int i = 0; i < count; i++)")
                        .addStatement("out[at + i] = tfci == NO_TFCI ? DTX : (byte) ((tfci >>> (count - 1 - i)) & 1)")
                        .endControlFlow());
    }
}
