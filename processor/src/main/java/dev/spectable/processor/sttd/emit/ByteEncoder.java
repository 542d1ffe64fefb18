package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Signatures.plus;

import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotLayout;

/** The byte-per-bit path: a method for each layout, whose constant sizes let the JIT unroll the helpers that it calls. */
final class ByteEncoder {
    private static final String PARAMETERS =
            "int slot, byte[] data, int from, int tpc, int tfci, byte[] antenna1, byte[] antenna2, int at";
    private static final String ARGUMENTS = PARAMETERS.replaceAll("\\S+ (\\w+(?:, )?)", "$1");

    private final ChannelModel model;
    private final GeneratedType type;
    private final Signatures signatures;

    ByteEncoder(ChannelModel model, GeneratedType type, Signatures signatures) {
        this.model = model;
        this.type = type;
        this.signatures = signatures;
    }

    void addMethods() {
        if (model.hasFormats()) {
            type.addPrivate(signatures
                    .declare("encodeBytes", "Format format, " + PARAMETERS)
                    .addCode(signatures.dispatch(layout -> signatures.call(name(layout), ARGUMENTS))));
        }
        model.layouts().forEach(layout -> type.addPrivate(slot(layout)));
        type.addPrivate(checkData());
        type.addPrivate(encodeBlocks());
        type.addPrivate(signatures
                .declare("not", "int bit")
                .addJavadoc("Swaps 0 and 1, and keeps DTX.\n")
                .returns(byte.class)
                .addStatement("return (byte) (bit ^ 1 ^ bit >> 1)"));
        if (model.hasFormats()) {
            type.addPrivate(putBits());
        }
        if (model.layouts().stream().anyMatch(layout -> layout.tfci() > 0)) {
            type.addPrivate(putTfci());
        }
    }

    private String name(SlotLayout layout) {
        return "encodeBytes" + signatures.suffix(layout);
    }

    private MethodSpec.Builder slot(SlotLayout layout) {
        MethodSpec.Builder method =
                signatures.declare(name(layout), PARAMETERS).addJavadoc("$L\n", signatures.describe(layout));
        copy(method, "data, from", "antenna1, at", layout.data1());
        if (layout.tpc() > 0) {
            method.addStatement("putBits(-tpc, $L, antenna1, $L)", layout.tpc(), plus("at", layout.data1()));
        }
        if (layout.tfci() > 0) {
            method.addStatement("putTfci(tfci, $L, antenna1, $L)", layout.tfci(), plus("at", layout.tfciOffset()));
        }
        copy(
                method,
                "data, " + plus("from", layout.data1()),
                "antenna1, " + plus("at", layout.data2Offset()),
                layout.data2());
        copy(method, "antenna1, at", "antenna2, at", layout.plainHead());
        method.addStatement(
                "encodeBlocks(antenna1, antenna2, $L, $L)",
                plus("at", layout.plainHead()),
                layout.blocksEnd() - layout.plainHead());
        String rest = plus("at", layout.blocksEnd());
        copy(method, "antenna1, " + rest, "antenna2, " + rest, layout.plainTail());
        if (layout.pilotSharesBlock()) {
            method.addStatement("antenna2[at + $L] = antenna1[$L]", layout.pilotOffset(), rest);
            method.addStatement(
                    "antenna2[at + $L] = not(antenna1[at + $L])", layout.pilotOffset() + 1, layout.blocksEnd() + 1);
        }
        for (int antenna = 1; antenna <= 2 && layout.pilot().bits() > 0; antenna++) {
            method.addStatement(
                    "putBits(pilot$1L($2L, slot), $3L, antenna$1L, at + $4L)",
                    antenna,
                    model.patterns().indexOf(layout.pilot()),
                    layout.pilot().bits(),
                    antenna == 1 ? layout.pilotOffset() : layout.antenna2PilotOffset());
        }
        return method;
    }

    private static void copy(MethodSpec.Builder method, String source, String target, int count) {
        if (count > 0) {
            method.addStatement("$T.arraycopy($L, $L, $L)", System.class, source, target, count);
        }
    }

    private MethodSpec.Builder checkData() {
        return signatures
                .declare("checkData", "byte[] data, int from, int to")
                .beginControlFlow("for (int i = from; i < to; i++)")
                .beginControlFlow("if ((data[i] & 0xFF) > DTX)")
                .addStatement(
                        "throw new $T($S + i + $S + data[i] + $S)",
                        IllegalArgumentException.class,
                        "data[",
                        "] is ",
                        ", but must be 0, 1 or DTX")
                .endControlFlow()
                .endControlFlow();
    }

    private MethodSpec.Builder encodeBlocks() {
        MethodSpec.Builder method = signatures
                .declare("encodeBlocks", "byte[] antenna1, byte[] antenna2, int at, int count")
                .beginControlFlow("for (int i = 0; i < count; i += 4)");
        // All loads come first, since the JIT must assume that a store to one array may change the other.
        for (int bit = 0; bit < SlotLayout.BLOCK_BITS; bit++) {
            method.addStatement("byte b$L = antenna1[$L]", bit, plus("at + i", bit));
        }
        return method.addStatement("antenna2[at + i] = not(b2)")
                .addStatement("antenna2[at + i + 1] = b3")
                .addStatement("antenna2[at + i + 2] = b0")
                .addStatement("antenna2[at + i + 3] = not(b1)")
                .endControlFlow();
    }

    private MethodSpec.Builder putBits() {
        return signatures
                .declare("putBits", "int bits, int count, byte[] out, int at")
                .beginControlFlow("for (int i = 0; i < count; i++)")
                .addStatement("out[at + i] = (byte) (bits >>> (count - 1 - i) & 1)")
                .endControlFlow();
    }

    private MethodSpec.Builder putTfci() {
        return signatures
                .declare("putTfci", "int tfci, int count, byte[] out, int at")
                .beginControlFlow("for (int i = 0; i < count; i++)")
                .addStatement("out[at + i] = tfci == NO_TFCI ? DTX : (byte) (tfci >>> (count - 1 - i) & 1)")
                .endControlFlow();
    }
}
