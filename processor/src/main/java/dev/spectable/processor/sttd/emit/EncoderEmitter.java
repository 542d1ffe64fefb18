package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Lookup;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.Lookups;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.PilotPattern;
import dev.spectable.processor.sttd.model.PilotTable;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** {@code <Name>Encoder}: the public methods and their checks. The work is {@link ByteEncoder}'s and {@link PackedEncoder}'s. */
public final class EncoderEmitter {
    private static final int SLOTS = SlotLayout.SLOTS_PER_FRAME;
    private static final String THROWS =
            "\n@throws IllegalArgumentException if an argument is out of range, too short or passed twice; nothing is written then\n";

    private final ChannelModel model;
    private final GeneratedType type;
    private final Signatures signatures;
    private final ArgumentChecks checks;

    private EncoderEmitter(ChannelModel model) {
        this.model = model;
        this.type = GeneratedType.utility(model.owner(), "Encoder");
        this.signatures = new Signatures(model);
        this.checks = new ArgumentChecks(type, signatures);
    }

    public static TypeSpec emit(ChannelModel model) {
        return new EncoderEmitter(model).emit();
    }

    private TypeSpec emit() {
        type.builder()
                .addJavadoc(
                        "STTD encoding of the $L (3GPP TS 25.211). Antenna 1 sends the bits as they are. Antenna 2 sends each block\n{@code b0 b1 b2 b3} as {@code !b2 b3 b0 !b1}$L.\n\n<p>The methods keep no state and allocate nothing.\n",
                        model.channelName(),
                        model.hasFormats()
                                ? ", and its own pilot from "
                                        + Literals.comment(model.pilots(2).title())
                                : ", and the frame's last two bits unchanged");
        constant(TypeName.BYTE, "DTX", 2, "In a byte array, a bit that is not sent.");
        if (model.hasFormats()) {
            constant(TypeName.INT, "NO_TFCI", -1, "In place of a TFCI value, DTX in the whole field.");
            type.addPublic(slotOfBytes());
        }
        type.addPublic(frameOfBytes());
        type.addPublic(packedFrame());
        if (model.hasFormats()) {
            type.addPublic(packedFrameWithDtx());
        }
        new ByteEncoder(model, type, signatures).addMethods();
        new PackedEncoder(model, type, signatures).addMethods();
        for (PilotTable table :
                model.patterns().equals(List.of(PilotPattern.NONE)) ? List.<PilotTable>of() : model.pilots()) {
            type.addPrivate(new Lookups(type, Lookup.PACKED)
                    .method(PilotsEmitter.sent(
                            "pilot" + table.antenna(),
                            model,
                            table,
                            CodeBlock.of("throw new $T()", AssertionError.class)))
                    .addJavadoc(
                            "Antenna $L's pilot as sent, for a format's {@code pilotPattern()}.\n", table.antenna()));
        }
        return type.build();
    }

    private void constant(TypeName constantType, String name, int value, String javadoc) {
        type.builder()
                .addField(FieldSpec.builder(constantType, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("$L\n", javadoc)
                        .initializer("$L", value)
                        .build());
    }

    private MethodSpec.Builder slotOfBytes() {
        return signatures
                .declare(
                        "encodeSlot",
                        "Format format, int slot, byte[] data, int dataOffset, int tpc, int tfci, byte[] antenna1, byte[] antenna2, int offset")
                .addJavadoc(
                        "Encodes {@code dataBits()} bytes, each 0, 1 or {@link #DTX}, into {@code bitsPerSlot()} bytes for each antenna.\n\n")
                .addJavadoc(model.hasTpc() ? "@param tpc the power control command, 0 or 1\n" : "")
                .addJavadoc("@param tfci the slot's {@code tfciBits()}, the first most significant, or {@link #NO_TFCI}"
                        + THROWS)
                .addCode(checks.slot())
                .addCode(checks.range("tpc", "1"))
                .addCode(tfciOrNone())
                .addCode(checks.regions("dataOffset", "format.dataBits()", "data"))
                .addCode(checks.regions("offset", "format.bitsPerSlot()", "antenna1", "antenna2"))
                .addCode(checks.distinct("data", "antenna1", "antenna2"))
                .addStatement("checkData(data, dataOffset, dataOffset + format.dataBits())")
                .addStatement(signatures.call(
                        "encodeBytes", "format, slot, data, dataOffset, tpc, tfci, antenna1, antenna2, offset"));
    }

    private MethodSpec.Builder frameOfBytes() {
        String dataBits = signatures.frameSize("dataBits", SlotLayout::dataBits);
        MethodSpec.Builder method = frame(
                        "byte[] data",
                        "byte[] antenna1, byte[] antenna2",
                        "Encodes a frame with one byte for each bit: 0, 1 or {@link #DTX}.",
                        true)
                .addCode(checks.lengths(dataBits, "data"))
                .addCode(checks.lengths(signatures.frameSize("bitsPerSlot", SlotLayout::bits), "antenna1", "antenna2"))
                .addCode(checks.distinct("data", "antenna1", "antenna2"))
                .addStatement("checkData(data, 0, $L)", dataBits);
        if (!model.hasFormats()) {
            return method.addStatement("encodeBytes(data, 0, antenna1, antenna2, 0)");
        }
        return method.beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                .addStatement(
                        signatures.call(
                                "encodeBytes",
                                "format, slot, data, slot * format.dataBits(), tpc >>> slot & 1, tfci[slot], antenna1, antenna2, slot * format.bitsPerSlot()"))
                .endControlFlow();
    }

    private MethodSpec.Builder packedFrame() {
        String output = model.hasFormats()
                ? "Each output slot starts on a word\nand takes {@code wordsPerSlot()} of them; unused bits are 0."
                : "Unused output bits are 0.";
        return frame(
                        "long[] data",
                        "long[] antenna1, long[] antenna2",
                        "Encodes a packed frame: bit i is bit {@code 63 - i % 64} of word {@code i / 64}. The data is contiguous. "
                                + output,
                        false)
                .addCode(packedChecks(List.of("data"), List.of("antenna1", "antenna2")))
                .addStatement(signatures.call("encodePacked", "format, data, tpc, tfci, antenna1, antenna2"));
    }

    private MethodSpec.Builder packedFrameWithDtx() {
        return frame(
                        "long[] data, long[] dataDtx",
                        "long[] antenna1, long[] antenna1Dtx, long[] antenna2, long[] antenna2Dtx",
                        "Encodes a packed frame with DTX. A 1 in a mask marks a bit that is not sent, and whose value comes out as 0.",
                        true)
                .addCode(packedChecks(
                        List.of("data", "dataDtx"), List.of("antenna1", "antenna1Dtx", "antenna2", "antenna2Dtx")))
                .addStatement(signatures.call("encodePacked", "format, data, tpc, tfci, antenna1, antenna2"))
                .addComment(
                        "The mask takes the same way into the slots as the data; then the control fields get their own.")
                .addStatement(
                        "encodePacked(format, dataDtx, $Ltfci, antenna1Dtx, antenna2Dtx)", model.hasTpc() ? "0, " : "")
                .addStatement("applyDtx(format, tfci, antenna1, antenna1Dtx, antenna2, antenna2Dtx)");
    }

    /** A frame method up to the checks of its control fields. */
    private MethodSpec.Builder frame(String inputs, String outputs, String javadoc, boolean takesNoTfci) {
        MethodSpec.Builder method = signatures
                .declare("encodeFrame", "Format format, " + inputs + ", int tpc, int[] tfci, " + outputs)
                .addJavadoc("$L\n", javadoc);
        if (!model.hasFormats()) {
            return method.addJavadoc(
                    "Input and outputs have $L bits each.\n" + THROWS,
                    model.layouts().get(0).bits());
        }
        method.addJavadoc(model.hasTpc() ? "\n@param tpc bit s is the power control command of slot s" : "")
                .addJavadoc(
                        "\n@param tfci the {@code tfciBits()} of each slot$L" + THROWS,
                        takesNoTfci ? ", or {@link #NO_TFCI}" : "")
                .addCode(checks.range(
                        "tpc", "0x" + Integer.toHexString((1 << SLOTS) - 1).toUpperCase(Locale.ROOT)))
                .addCode(checks.lengths(String.valueOf(SLOTS), "tfci"));
        checks.helper(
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
        checks.helper(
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
        String words = signatures.frameSize("wordsPerSlot", SlotLayout::words);
        return CodeBlock.builder()
                .addStatement(
                        "int dataWords = $L",
                        model.hasFormats() ? "(" + SLOTS + " * format.dataBits() + 63) >>> 6" : words)
                .addStatement("int words = $L", words)
                .add(checks.lengths("dataWords", inputs.toArray(String[]::new)))
                .add(checks.lengths("words", outputs.toArray(String[]::new)))
                .add(checks.distinct(
                        Stream.concat(inputs.stream(), outputs.stream()).toArray(String[]::new)))
                .build();
    }
}
