package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.BlockChannel;
import dev.spectable.processor.sttd.model.BlockFormat;
import dev.spectable.processor.sttd.model.Modulation;
import java.util.function.Function;
import java.util.stream.IntStream;

/** {@code <Name>Encoder} of a channel that is only blocks. */
final class BlockEncoderEmitter {
    private final BlockChannel channel;
    private final BlockMethods methods;
    private final CodecClass codec;
    private final ArgumentChecks checks;
    private final ByteBlocks blocks;

    private BlockEncoderEmitter(BlockChannel channel) {
        this.channel = channel;
        this.methods = BlockMethods.of(channel, "Encoder");
        this.codec = methods.codec();
        this.checks = new ArgumentChecks(codec);
        this.blocks = new ByteBlocks(codec, channel.request().platform());
    }

    static TypeSpec emit(BlockChannel channel) {
        return new BlockEncoderEmitter(channel).emit();
    }

    private TypeSpec emit() {
        String rules =
                channel.modulations().stream().map(BlockEncoderEmitter::rule).collect(joining("; "));
        int unpaired = channel.formats().get(0).unpairedBits();
        codec.type()
                .builder()
                .addJavadoc(Prose.of("STTD encoding of the " + channel.request().channelName()
                        + " (3GPP TS 25.211), as " + Literals.comment(channel.title())
                        + " describes it. Antenna 1 sends the"
                        + " bits as they are. Antenna 2 sends each block {@code b0 b1 ...} as " + rules
                        + (unpaired == 0 ? "" : ", and the last " + unpaired + " bits unchanged")
                        + ".\n\n<p>The methods keep no state and allocate nothing."));
        String dataBits = methods.size("format.dataBits()", BlockFormat::dataBits);
        String bits = methods.size("format.bitsPerSubframe()", BlockFormat::bits);
        String words = methods.size("format.wordsPerSubframe()", BlockFormat::words);
        boolean hasQam = channel.modulations().stream().anyMatch(Modulation::isQam);
        addEncode(
                "byte[]",
                dataBits,
                bits,
                "encodeBytes",
                this::bytes,
                "Encodes {@code " + dataBits + "} bytes, each 0, 1 or {@link #DTX}, into {@code " + bits
                        + "} for each antenna."
                        + (dataBits.equals(bits) || channel.hasFormats() ? "" : " Those after the data are DTX.")
                        + (hasQam ? " QAM has no DTX." : ""));
        addEncode(
                "long[]",
                words,
                words,
                "encodePacked",
                PackedBlocks::body,
                "Encodes {@code " + dataBits + "} packed bits into as many for each antenna. Bit i is bit"
                        + " {@code 63 - i % 64} of word {@code i / 64}; unused output bits are 0.");
        return codec.type().build();
    }

    private void addEncode(
            String array,
            String input,
            String output,
            String helper,
            Function<BlockFormat, CodeBlock> body,
            String javadoc) {
        String arrays = array + " data, " + array + " antenna1, " + array + " antenna2";
        codec.type()
                .addPublic(codec.declare(methods.name("encode"), "Format format, " + arrays)
                        .addJavadoc(Prose.of(javadoc + "\n\n" + ArgumentChecks.THROWS))
                        .addCode(checks.lengths(input, "data"))
                        .addCode(checks.lengths(output, "antenna1", "antenna2"))
                        .addCode(checks.distinct("data", "antenna1", "antenna2"))
                        .addCode(methods.byFormat(helper, arrays, body)));
    }

    private CodeBlock bytes(BlockFormat format) {
        int paired = format.pairedBits();
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("$L(data, 0, $L)", blocks.checkData(format.modulation()), format.dataBits())
                .add(ByteBlocks.copy("data, 0", "antenna1, 0", format.dataBits()))
                .addStatement("$L(antenna1, antenna2, 0, $L)", blocks.encodeBlocks(format.modulation()), paired)
                .add(ByteBlocks.copy("antenna1, " + paired, "antenna2, " + paired, format.unpairedBits()));
        if (format.dtxBits() > 0) {
            code.add(ByteBlocks.dtx(String.valueOf(format.dataBits()), String.valueOf(format.bits())));
        }
        return code.build();
    }

    private static String rule(Modulation modulation) {
        return IntStream.range(0, modulation.blockBits())
                .mapToObj(bit -> (modulation.inverts(bit) ? "!b" : "b") + modulation.source(bit))
                .collect(joining(" ", "{@code ", "} in " + modulation));
    }
}
