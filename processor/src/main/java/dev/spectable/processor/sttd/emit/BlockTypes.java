package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.sttd.model.BlockChannel;
import dev.spectable.processor.sttd.model.BlockFormat;
import java.util.List;

/** The types of a channel that is only blocks. */
public final class BlockTypes {
    private BlockTypes() {}

    public static List<TypeSpec> emit(BlockChannel channel) {
        TypeSpec encoder = BlockEncoderEmitter.emit(channel);
        TypeSpec decoder = BlockDecoderEmitter.emit(channel);
        return channel.hasFormats() ? List.of(formats(channel), encoder, decoder) : List.of(encoder, decoder);
    }

    private static TypeSpec formats(BlockChannel channel) {
        FormatEnum<BlockFormat> type = new FormatEnum<>(
                channel.request(),
                channel.title(),
                "Sizes are those of a " + channel.period() + ".",
                channel.formats(),
                BlockFormat::name);
        type.stored("spreadingFactor", "The spreading factor.", BlockFormat::spreadingFactor);
        type.stored(
                "bitsPerSymbol",
                "2 in QPSK, 4 in 16QAM and 6 in 64QAM.",
                format -> format.modulation().bits());
        type.stored("dataBits", "The bits that the encoder takes.", BlockFormat::dataBits);
        type.stored("bitsPerSubframe", "The bytes that each antenna gets.", BlockFormat::bits);
        type.derived("wordsPerSubframe", "The longs that the packed bits take.", "(dataBits + 63) >>> 6");
        type.stored("symbolsPerSubframe", "The symbols that carry the data, of two floats each.", BlockFormat::symbols);
        return type.build();
    }
}
