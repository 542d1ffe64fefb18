package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.plus;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.sttd.model.BlockChannel;
import dev.spectable.processor.sttd.model.BlockFormat;
import dev.spectable.processor.sttd.model.Modulation;
import java.util.stream.Stream;

/** {@code <Name>Decoder} of a channel that is only blocks. */
final class BlockDecoderEmitter {
    private static final String ARRAYS = "float[] symbols, int offset, float[] channel, float[] soft, int softOffset";

    private BlockDecoderEmitter() {}

    static TypeSpec emit(BlockChannel channel) {
        BlockMethods methods = BlockMethods.of(channel, "Decoder");
        CodecClass codec = methods.codec();
        ArgumentChecks checks = new ArgumentChecks(codec);
        String name = methods.name("decode");
        String softBits = methods.size("format.dataBits()", BlockFormat::dataBits);
        String floats = methods.size("2 * format.symbolsPerSubframe()", format -> 2 * format.symbols());
        boolean hasQam = channel.modulations().stream().anyMatch(Modulation::isQam);
        codec.type().builder().addJavadoc(Combiner.classJavadoc(channel.request(), hasQam ? QamDemapper.SCALE : ""));
        codec.type()
                .addPublic(codec.declare(name, "Format format, float[] symbols, float[] channel, float[] soft")
                        .addJavadoc("Decodes a $L that starts at index 0 of both arrays.\n", channel.period())
                        .addStatement(codec.call(name, "format, symbols, 0, channel, soft, 0")));
        codec.type()
                .addPublic(codec.declare(name, "Format format, " + ARRAYS)
                        .addJavadoc(Prose.of("Reads {@code " + floats + "} floats, and writes a " + channel.period()
                                + "'s {@code " + softBits + "} soft bits.\n\n" + ArgumentChecks.THROWS))
                        .addCode(Combiner.received(checks, floats))
                        .addCode(checks.regions("softOffset", softBits, "soft"))
                        .addCode(checks.distinct("symbols", "channel", "soft"))
                        .addCode(methods.byFormat("decode", ARRAYS, format -> decode(format, codec))));
        return codec.type().build();
    }

    private static CodeBlock decode(BlockFormat format, CodecClass codec) {
        Combiner combiner = new Combiner(codec);
        Modulation modulation = format.modulation();
        String second = plus("to", modulation.bits());
        CodeBlock.Builder code = CodeBlock.builder()
                .add(modulation.isQam() ? QamDemapper.GAIN : "")
                .beginControlFlow(
                        "for (int block = 0; block < $L; block++)", format.pairedBits() / modulation.blockBits())
                .addStatement("int from = offset + 4 * block")
                .addStatement("int to = softOffset + $L * block", modulation.blockBits())
                .add(combiner.first("from", "to"))
                .add(combiner.second("from", second));
        if (modulation.isQam()) {
            String demap = QamDemapper.method(codec, modulation);
            Stream.of("to", "to + 1", second, plus("to", modulation.bits() + 1))
                    .forEach(axis -> code.addStatement("$L(soft, $L, gain)", demap, axis));
        }
        code.endControlFlow();
        if (format.unpairedBits() > 0) {
            code.add("// The last symbol has no partner.\n")
                    .add(combiner.plain(plus("offset", format.pairedBits()), plus("softOffset", format.pairedBits())));
        }
        return code.build();
    }
}
