package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Channel;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.Modulation;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * {@code <Name>Encoder}: the public methods and their checks. The work is {@link ByteEncoder}'s and
 * {@link PackedEncoder}'s.
 */
final class EncoderEmitter {
    private static final int SLOTS = SlotLayout.SLOTS_PER_FRAME;
    private static final String THROWS = "\n" + ArgumentChecks.THROWS;

    private final ChannelModel model;
    private final CodecClass codec;
    private final ArgumentChecks checks;
    private final ByteBlocks blocks;

    private EncoderEmitter(ChannelModel model) {
        this.model = model;
        this.codec = new CodecClass(model.owner(), "Encoder", model.hasTpc() ? Set.of() : Set.of("tpc"));
        this.checks = new ArgumentChecks(codec);
        this.blocks = new ByteBlocks(codec, model.request().platform());
    }

    static TypeSpec emit(ChannelModel model) {
        return new EncoderEmitter(model).emit();
    }

    private TypeSpec emit() {
        GeneratedType type = codec.type();
        type.builder()
                .addJavadoc(Prose.of("STTD encoding of the " + model.channelName() + " (3GPP TS 25.211). Antenna 1"
                        + " sends the bits as they are. Antenna 2 sends each block {@code b0 b1 b2 b3} as"
                        + " {@code !b2 b3 b0 !b1}, and a pilot of its own. The slot formats are from "
                        + Literals.comment(model.formatsTitle()) + ", and the pilots from "
                        + Literals.comment(model.pilots(1).title()) + " and "
                        + Literals.comment(model.pilots(2).title())
                        + ".\n\n<p>The methods keep no state and allocate nothing."));
        codec.addConstant(TypeName.INT, "NO_TFCI", -1, "In place of a TFCI value, DTX in the whole field.");
        type.addPublic(slotOfBytes());
        if (model.request().channel() == Channel.DPCH) {
            type.addPublic(gapSlot());
        }
        type.addPublic(frameOfBytes());
        type.addPublic(packedFrame());
        type.addPublic(packedFrameWithDtx());
        PilotLiterals pilots = new PilotLiterals(model, type);
        new ByteEncoder(model, codec, blocks, pilots).addMethods();
        new PackedEncoder(model, codec, pilots).addMethods();
        return type.build();
    }

    private MethodSpec.Builder slotOfBytes() {
        return codec.declare(
                        "encodeSlot",
                        "Format format, int slot, byte[] data, int dataOffset, int tpc, int tfci, byte[]"
                                + " antenna1, byte[] antenna2, int offset")
                .addJavadoc(Prose.of("Encodes {@code dataBits()} bytes, each 0, 1 or {@link #DTX}, into {@code"
                        + " bitsPerSlot()} bytes for"
                        + " each antenna.\n\n"
                        + (model.hasTpc() ? "@param tpc the power control command, 0 or 1\n" : "")
                        + "@param tfci the slot's {@code tfciBits()}, the first most significant, or"
                        + " {@link #NO_TFCI}"
                        + THROWS))
                .addCode(checks.slot())
                .addCode(checks.range("tpc", "1"))
                .addCode(tfciOrNone())
                .addCode(checks.regions("dataOffset", "format.dataBits()", "data"))
                .addCode(checks.regions("offset", "format.bitsPerSlot()", "antenna1", "antenna2"))
                .addCode(checks.distinct("data", "antenna1", "antenna2"))
                .addStatement("$L(data, dataOffset, dataOffset + format.dataBits())", blocks.checkData(Modulation.QPSK))
                .addStatement(codec.call(
                        "encodeBytes", "format, slot, data, dataOffset, tpc, tfci, antenna1, antenna2, offset"));
    }

    private MethodSpec.Builder gapSlot() {
        ClassName pilots = GeneratedType.name(model.owner(), PilotsEmitter.SUFFIX);
        MethodSpec.Builder method = codec.declare(
                        "encodeGapSlot", "Format format, int slot, byte[] antenna1, byte[] antenna2, int offset")
                .addJavadoc(Prose.of(
                        "Writes the last slot of a transmission gap: {@code bitsPerSlot()} bytes for each antenna,"
                                + " which are its pilot and otherwise {@link #DTX}.\n" + THROWS))
                .addCode(checks.slot())
                .addCode(checks.regions("offset", "format.bitsPerSlot()", "antenna1", "antenna2"))
                .addCode(checks.distinct("antenna1", "antenna2"))
                .addCode(ByteBlocks.dtx("offset", "offset + format.bitsPerSlot()"))
                .addStatement("int bits = format.pilotBits()")
                .addStatement("int at = offset + format.pilotOffset()")
                .addStatement("putBits($T.antenna1(format, slot),$Wbits, antenna1, at)", pilots);
        boolean shared = model.layouts().stream().anyMatch(SlotLayout::pilotSharesBlock);
        if (shared) {
            method.addComment(
                    "A two-bit pilot forms a block with the two DTX bits before it, and changes places with them.");
        }
        return method.addStatement(
                "putBits($T.antenna2(format, slot),$Wbits, antenna2, $L)",
                pilots,
                shared ? "bits == 2 ? at - 2 : at" : "at");
    }

    private MethodSpec.Builder frameOfBytes() {
        String dataBits = SLOTS + " * format.dataBits()";
        return frame(
                        "byte[] data",
                        "byte[] antenna1, byte[] antenna2",
                        "Encodes a frame with one byte for each bit: 0, 1 or {@link #DTX}.",
                        true)
                .addCode(checks.lengths(dataBits, "data"))
                .addCode(checks.lengths(SLOTS + " * format.bitsPerSlot()", "antenna1", "antenna2"))
                .addCode(checks.distinct("data", "antenna1", "antenna2"))
                .addStatement("$L(data, 0, $L)", blocks.checkData(Modulation.QPSK), dataBits)
                .beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                .addStatement("int from = slot * format.dataBits()")
                .addStatement("int at = slot * format.bitsPerSlot()")
                .addStatement(codec.call(
                        "encodeBytes",
                        "format, slot, data, from, (tpc >>> slot) & 1, tfci[slot], antenna1, antenna2, at"))
                .endControlFlow();
    }

    private MethodSpec.Builder packedFrame() {
        return frame(
                        "long[] data",
                        "long[] antenna1, long[] antenna2",
                        "Encodes a packed frame: bit i is bit {@code 63 - i % 64} of word {@code i / 64}. The"
                                + " data is contiguous. "
                                + "Each output slot starts on a word and takes {@code wordsPerSlot()} of"
                                + " them; unused bits are 0.",
                        false)
                .addCode(packedChecks(List.of("data"), List.of("antenna1", "antenna2")))
                .addCode(checks.distinct("data", "antenna1", "antenna2"))
                .addStatement(codec.call("encodePacked", "format, data, tpc, tfci, antenna1, antenna2"));
    }

    private MethodSpec.Builder packedFrameWithDtx() {
        return frame(
                        "long[] data, long[] dataDtx",
                        "long[] antenna1, long[] antenna1Dtx, long[] antenna2, long[] antenna2Dtx",
                        "Encodes a packed frame with DTX. A 1 in a mask marks a bit that is not sent, and"
                                + " whose value comes out as 0.",
                        true)
                .addCode(packedChecks(
                        List.of("data", "dataDtx"), List.of("antenna1", "antenna1Dtx", "antenna2", "antenna2Dtx")))
                .addCode(checks.distinctWithMasks("data", "antenna1"))
                .addCode(checks.distinctWithMasks("antenna1", "antenna2"))
                .addCode(checks.distinctWithMasks("data", "antenna2"))
                .addCode(checks.distinct("antenna2", "antenna2Dtx"))
                .addStatement(codec.call("encodePacked", "format, data, tpc, tfci, antenna1, antenna2"))
                .addComment("The mask takes the same way into the slots as the data; then the control fields"
                        + " get their own.")
                .addStatement(
                        "encodePacked(format, dataDtx, $Ltfci, antenna1Dtx, antenna2Dtx)", model.hasTpc() ? "0, " : "")
                .addStatement("applyDtx(format, tfci, antenna1, antenna1Dtx, antenna2, antenna2Dtx)");
    }

    /** A frame method up to the checks of its control fields. */
    private MethodSpec.Builder frame(String inputs, String outputs, String javadoc, boolean takesNoTfci) {
        MethodSpec.Builder method = codec.declare(
                        "encodeFrame", "Format format, " + inputs + ", int tpc, int[] tfci, " + outputs)
                .addJavadoc(Prose.of(javadoc + "\n"
                        + (model.hasTpc() ? "\n@param tpc bit s is the power control command of slot s" : "")
                        + "\n@param tfci the {@code tfciBits()} of each slot"
                        + (takesNoTfci ? ", or {@link #NO_TFCI}" : "") + THROWS))
                .addCode(checks.range(
                        "tpc", "0x" + Integer.toHexString((1 << SLOTS) - 1).toUpperCase(Locale.ROOT)))
                .addCode(checks.lengths(String.valueOf(SLOTS), "tfci"));
        codec.helper(
                "checkTfci",
                "int[] tfci, int max, int allowed",
                helper -> helper.addJavadoc("Besides 0 to max, each value may be the allowed one.\n")
                        .addStatement(
                                "int all = $L",
                                IntStream.range(0, SLOTS)
                                        .mapToObj(slot -> "tfci[" + slot + "]"
                                                + (slot == SLOTS - 1 ? "" : slot == SLOTS / 2 ? "\n| " : " | "))
                                        .collect(joining()))
                        .beginControlFlow("if ((all & ~max) != 0)")
                        .addStatement("checkEachTfci(tfci, max, allowed)")
                        .endControlFlow());
        codec.helper(
                "checkEachTfci",
                "int[] tfci, int max, int allowed",
                helper -> helper.beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                        .addCode(ArgumentChecks.throwIf(
                                "tfci[slot] != allowed && (tfci[slot] & ~max) != 0",
                                "outOfRange(\"tfci[\" + slot + \"]\", tfci[slot], max)"))
                        .endControlFlow());
        return method.addStatement("checkTfci(tfci, (1 << format.tfciBits()) - 1, $L)", takesNoTfci ? "NO_TFCI" : "0");
    }

    private CodeBlock tfciOrNone() {
        return CodeBlock.builder()
                .beginControlFlow("if (tfci != NO_TFCI)")
                .add(checks.range("tfci", "(1 << format.tfciBits()) - 1"))
                .endControlFlow()
                .build();
    }

    private CodeBlock packedChecks(List<String> inputs, List<String> outputs) {
        return CodeBlock.builder()
                .addStatement("int dataWords = ($L * format.dataBits() + 63) >>> 6", SLOTS)
                .addStatement("int words = $L * format.wordsPerSlot()", SLOTS)
                .add(checks.lengths("dataWords", inputs.toArray(String[]::new)))
                .add(checks.lengths("words", outputs.toArray(String[]::new)))
                .build();
    }
}
