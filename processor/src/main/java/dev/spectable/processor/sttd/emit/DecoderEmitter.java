package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.function.Predicate;

/** {@code <Name>Decoder}: the Alamouti combiner, and channel estimation from the orthogonal pilots. */
public final class DecoderEmitter {
    private static final int MIN_PILOT_BITS = 4;
    private static final String THROWS =
            "@throws IllegalArgumentException if an argument is out of range, too short or passed twice";
    private static final String COMBINE_PARAMETERS = "float[] symbols, int from, float[] channel, float[] soft, int to";

    private final ChannelModel model;
    private final GeneratedType type;
    private final Signatures signatures;
    private final ArgumentChecks checks;

    private DecoderEmitter(ChannelModel model) {
        this.model = model;
        this.type = GeneratedType.utility(model.owner(), "Decoder");
        this.signatures = new Signatures(model);
        this.checks = new ArgumentChecks(type, signatures);
    }

    public static TypeSpec emit(ChannelModel model) {
        return new DecoderEmitter(model).emit();
    }

    private TypeSpec emit() {
        type.builder().addJavadoc("""
                STTD decoding of the $L (3GPP TS 25.211).

                <p>{@code symbols} are despread, with I and Q interleaved; a bit sent as 0 is +1, and one sent as 1 is -1.
                {@code channel} is {@code {h1 re, h1 im, h2 re, h2 im}}. A soft bit is positive for 0, and proportional to
                its log-likelihood ratio. The methods keep no state and allocate nothing.
                """, model.channelName());
        if (model.hasFormats()) {
            type.addPublic(estimateChannel());
        } else {
            type.addPublic(signatures
                    .declare("decodeFrame", "float[] symbols, float[] channel, float[] soft")
                    .addJavadoc("Decodes a frame that starts at index 0 of both arrays.\n")
                    .addStatement("decodeFrame(symbols, 0, channel, soft, 0)"));
        }
        type.addPublic(decode());
        type.addPrivate(combine("combineFirst", "s1 = conj(h1) r1 + h2 conj(r2).", "from", "from + 2", "+"));
        type.addPrivate(combine("combineSecond", "s2 = conj(h1) r2 - h2 conj(r1).", "from + 2", "from", "-"));
        if (any(layout -> layout.plainHead() + layout.plainTail() > 0)) {
            type.addPrivate(combinePlain());
        }
        return type.build();
    }

    private boolean any(Predicate<SlotLayout> test) {
        return model.layouts().stream().anyMatch(test);
    }

    private MethodSpec.Builder decode() {
        String count = signatures.size("pilotOffset", SlotLayout::pilotOffset);
        String arguments = "(symbols, offset + bit, channel, soft, softOffset + bit)";
        MethodSpec.Builder method = signatures
                .declare(
                        model.hasFormats() ? "decodeSlot" : "decodeFrame",
                        "Format format, float[] symbols, int offset, float[] channel, float[] soft, int softOffset")
                .addJavadoc(
                        "Writes $L.\n\n$L\n",
                        model.hasFormats()
                                ? "a slot's {@code pilotOffset()} soft bits, in the order of its fields"
                                : "a frame's " + count + " soft bits",
                        THROWS)
                .addStatement("int count = $L", count)
                .addCode(received())
                .addCode(checks.regions("softOffset", "count", "soft"))
                .addCode(checks.distinct("symbols", "channel", "soft"))
                .addStatement("int bit = 0");
        if (any(layout -> layout.plainHead() > 0)) {
            method.addCode(DtxMasks.plainHead())
                    .beginControlFlow("for (; bit < plain; bit += 2)")
                    .addStatement("combinePlain" + arguments)
                    .endControlFlow();
        }
        method.beginControlFlow("for (; bit + 4 <= count; bit += 4)")
                .addStatement("combineFirst" + arguments)
                .addStatement("combineSecond(symbols, offset + bit, channel, soft, softOffset + bit + 2)")
                .endControlFlow();
        if (any(SlotLayout::pilotSharesBlock)) {
            method.beginControlFlow("if (bit < count)")
                    .addComment("The last symbol shares its block with a two-bit pilot.")
                    .addStatement("combineFirst" + arguments)
                    .endControlFlow();
        } else if (any(layout -> layout.plainTail() > 0)) {
            method.addComment("The last symbol has no partner.").addStatement("combinePlain" + arguments);
        }
        return method;
    }

    private CodeBlock received() {
        return checks.regions("offset", signatures.size("bitsPerSlot", SlotLayout::bits), "symbols").toBuilder()
                .add(checks.lengths("4", "channel"))
                .build();
    }

    private MethodSpec.Builder combine(String name, String formula, String own, String partner, String sign) {
        return signatures
                .declare(name, COMBINE_PARAMETERS)
                .addJavadoc("$L\n", formula)
                .addStatement("float re = symbols[$L]", own)
                .addStatement("float im = symbols[$L + 1]", own)
                .addStatement("float partnerRe = symbols[$L]", partner)
                .addStatement("float partnerIm = symbols[$L + 1]", partner)
                .addStatement(
                        "soft[to] = channel[0] * re + channel[1] * im $L (channel[2] * partnerRe + channel[3] * partnerIm)",
                        sign)
                .addStatement(
                        "soft[to + 1] = channel[0] * im - channel[1] * re $L (channel[3] * partnerRe - channel[2] * partnerIm)",
                        sign);
    }

    private MethodSpec.Builder combinePlain() {
        return signatures
                .declare("combinePlain", COMBINE_PARAMETERS)
                .addJavadoc("s = conj(h1 + h2) r, for a symbol that both antennas send alike.\n")
                .addStatement("float re = channel[0] + channel[2]")
                .addStatement("float im = channel[1] + channel[3]")
                .addStatement("soft[to] = re * symbols[from] + im * symbols[from + 1]")
                .addStatement("soft[to + 1] = re * symbols[from + 1] - im * symbols[from]");
    }

    private MethodSpec.Builder estimateChannel() {
        ClassName pilots = GeneratedType.name(model.owner(), PilotsEmitter.SUFFIX);
        type.addPrivate(correlate());
        return signatures
                .declare("estimateChannel", "Format format, int slot, float[] symbols, int offset, float[] channel")
                .addJavadoc(
                        "Estimates both antennas' channels from the pilots of the slot that starts at {@code offset}.\n\n$L, or if the\n    format has fewer than four pilot bits\n",
                        THROWS)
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
                .addCode(received())
                .addCode(checks.distinct("symbols", "channel"))
                .addStatement(
                        "correlate($T.antenna1(format, slot), bits, symbols, offset + format.pilotOffset(), channel, 0)",
                        pilots)
                .addStatement(
                        "correlate($T.antenna2(format, slot), bits, symbols, offset + format.pilotOffset(), channel, 2)",
                        pilots);
    }

    private MethodSpec.Builder correlate() {
        return signatures
                .declare("correlate", "int pilot, int bits, float[] symbols, int from, float[] channel, int to")
                .addJavadoc(
                        "The mean of r / p over one antenna's pilot. The other antenna's is orthogonal to it, and cancels.\n")
                .addStatement("float re = 0")
                .addStatement("float im = 0")
                .beginControlFlow("for (int bit = 0; bit < bits; bit += 2)")
                .addStatement("float i = 1 - 2 * (pilot >>> (bits - 1 - bit) & 1)")
                .addStatement("float q = 1 - 2 * (pilot >>> (bits - 2 - bit) & 1)")
                .addStatement("re += i * symbols[from + bit] + q * symbols[from + bit + 1]")
                .addStatement("im += i * symbols[from + bit + 1] - q * symbols[from + bit]")
                .endControlFlow()
                .addStatement("channel[to] = re / bits")
                .addStatement("channel[to + 1] = im / bits");
    }
}
