package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;

/** The last step of the packed form with DTX. It is the same for every layout, which halves the encoder's size. */
final class DtxMasks {
    private DtxMasks() {}

    static void addMethods(ChannelModel model, CodecClass codec) {
        boolean plainHeads = model.layouts().stream().anyMatch(layout -> layout.plainHead() > 0);
        MethodSpec.Builder apply = codec.declare(
                        "applyDtx",
                        "Format format, int[] tfci, long[] antenna1, long[] antenna1Dtx, long[] antenna2,"
                                + " long[] antenna2Dtx")
                .addJavadoc("Adds the control fields to antenna 1's mask, derives antenna 2's, and clears the"
                        + " masked bits.\n")
                .addStatement("int words = format.wordsPerSlot()")
                .beginControlFlow("for (int slot = 0; slot < $L; slot++)", SlotLayout.SLOTS_PER_FRAME)
                .addStatement("int start = slot * words * 64")
                .addStatement("fill(antenna1Dtx, start + format.tfciOffset(), format.tfciBits(), tfci[slot] =="
                        + " NO_TFCI ? -1L : 0L)")
                .addStatement("fill(antenna1Dtx, start + format.pilotOffset(), format.pilotBits(), 0L)")
                .endControlFlow();
        if (plainHeads) {
            apply.addCode(plainHead());
        }
        codec.type()
                .addPrivate(apply.beginControlFlow("for (int i = 0; i < $L * words; i++)", SlotLayout.SLOTS_PER_FRAME)
                        .addStatement(
                                "antenna2Dtx[i] = $L",
                                plainHeads
                                        ? "swapHalves(antenna1Dtx[i] << plain) >>> plain"
                                        : "swapHalves(antenna1Dtx[i])")
                        .addStatement("antenna1[i] &= ~antenna1Dtx[i]")
                        .addStatement("antenna2[i] &= ~antenna2Dtx[i]")
                        .endControlFlow());
        codec.type()
                .addPrivate(codec.declare("fill", "long[] words, int from, int count, long value")
                        .addJavadoc("Sets a field of fewer than 64 bits to all ones or all zeros.\n")
                        .addStatement("long field = ~(-1L >>> count)")
                        .beginControlFlow("if (count > 0)")
                        .addStatement("int first = from >>> 6")
                        .addStatement("int last = (from + count - 1) >>> 6")
                        .addStatement("words[first] ^= (words[first] ^ value) & (field >>> from)")
                        .addStatement("words[last] ^= (words[last] ^ value) & (last == first ? 0L : (field << -from))")
                        .endControlFlow());
    }

    /** Declares {@code plain}, the number of bits before the first block. */
    static CodeBlock plainHead() {
        return CodeBlock.builder()
                .add(
                        "// At SF $L the TPC bits come before the first block, the same on both antennas.\n",
                        SlotFormat.LARGEST_SPREADING_FACTOR)
                .addStatement(
                        "int plain = format.spreadingFactor() == $L ? format.tpcBits() : 0",
                        SlotFormat.LARGEST_SPREADING_FACTOR)
                .build();
    }
}
