package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.sttd.model.BlockChannel;
import dev.spectable.processor.sttd.model.BlockFormat;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What the encoder and the decoder of a block channel have in common: sizes and code that depend on the format. */
record BlockMethods(BlockChannel channel, CodecClass codec) {
    static BlockMethods of(BlockChannel channel, String suffix) {
        return new BlockMethods(
                channel, new CodecClass(channel.owner(), suffix, channel.hasFormats() ? Set.of() : Set.of("format")));
    }

    /** A public method's name, such as {@code encodeSubframe}. */
    String name(String verb) {
        return verb
                + Character.toUpperCase(channel.period().charAt(0))
                + channel.period().substring(1);
    }

    /** An expression on the format, or its value in a channel that has only one. */
    String size(String expression, ToIntFunction<BlockFormat> value) {
        return channel.hasFormats()
                ? expression
                : String.valueOf(value.applyAsInt(channel.formats().get(0)));
    }

    /** The code of the only format, or a switch over a private method for each. */
    CodeBlock byFormat(String name, String parameters, Function<BlockFormat, CodeBlock> body) {
        if (channel.formats().size() == 1) {
            return body.apply(channel.formats().get(0));
        }
        String arguments = parameters.replaceAll("[^ ,]+ (\\w+)", "$1");
        return Dispatch.on(
                channel.formats(),
                BlockFormat::name,
                format -> codec.call(
                        codec.helper(
                                name + format.name(),
                                parameters,
                                method -> method.addJavadoc(
                                                "Format $L: $L bits in $L.\n",
                                                format.name(),
                                                format.dataBits(),
                                                format.modulation())
                                        .addCode(body.apply(format))),
                        arguments));
    }
}
