package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.config.SttdRequest;
import java.util.function.Consumer;

/** The helpers of every decoder: the Alamouti combiner, and channel estimation from orthogonal pilots. */
record Combiner(CodecClass codec) {
    private static final String PARAMETERS = "float[] symbols, int from, float[] channel, float[] soft, int to";

    static CodeBlock classJavadoc(SttdRequest request, String remark) {
        return Prose.of("STTD decoding of the " + request.channelName() + " (3GPP TS 25.211).\n\n<p>{@code symbols} are"
                + " despread, with I and Q interleaved; a QPSK bit sent as 0 is +1, and one sent as 1 is -1."
                + " {@code channel} is {@code {h1 re, h1 im, h2 re, h2 im}}. A soft bit is positive for 0, and"
                + " proportional to its log-likelihood ratio." + remark
                + " The methods keep no state and allocate nothing.");
    }

    /** Checks that there are so many floats to read, and a channel. */
    static CodeBlock received(ArgumentChecks checks, String floats) {
        return checks.regions("offset", floats, "symbols").toBuilder()
                .add(checks.lengths("4", "channel"))
                .build();
    }

    /** Recovers the first symbol of the block at {@code from}. */
    CodeBlock first(String from, String to) {
        return call("combineFirst", from, to, method -> combine(method, "s1 = conj(h1) r1 + h2 conj(r2).", 0, "+"));
    }

    CodeBlock second(String from, String to) {
        return call("combineSecond", from, to, method -> combine(method, "s2 = conj(h1) r2 - h2 conj(r1).", 2, "-"));
    }

    CodeBlock plain(String from, String to) {
        return call(
                "combinePlain",
                from,
                to,
                method -> method.addJavadoc("s = conj(h1 + h2) r, for a symbol that both antennas send alike.\n")
                        .addStatement("float re = channel[0] + channel[2]")
                        .addStatement("float im = channel[1] + channel[3]")
                        .addStatement("soft[to] = re * symbols[from] + im * symbols[from + 1]")
                        .addStatement("soft[to + 1] = re * symbols[from + 1] - im * symbols[from]"));
    }

    /** Fills {@code channel} from the pilots at {@code from}, which the class looks up by {@code key}. */
    CodeBlock estimate(ClassName pilots, String key, String bits, String from) {
        codec.helper(
                "correlate",
                "int pilot, int bits, float[] symbols, int from, float[] channel, int to",
                method -> method.addJavadoc("The mean of r / p over one antenna's pilot. The other antenna's is"
                                + " orthogonal to it, and cancels.\n")
                        .addStatement("float re = 0")
                        .addStatement("float im = 0")
                        .beginControlFlow("for (int bit = 0; bit < bits; bit += 2)")
                        .addStatement("float i = 1 - 2 * ((pilot >>> (bits - 1 - bit)) & 1)")
                        .addStatement("float q = 1 - 2 * ((pilot >>> (bits - 2 - bit)) & 1)")
                        .addStatement("re += i * symbols[from + bit] + q * symbols[from + bit + 1]")
                        .addStatement("im += i * symbols[from + bit + 1] - q * symbols[from + bit]")
                        .endControlFlow()
                        .addStatement("channel[to] = re / bits")
                        .addStatement("channel[to + 1] = im / bits"));
        String correlate = "correlate($T.antenna$L($L),$W$L, symbols, $L, channel, $L)";
        return CodeBlock.builder()
                .addStatement(correlate, pilots, 1, key, bits, from, 0)
                .addStatement(correlate, pilots, 2, key, bits, from, 2)
                .build();
    }

    private CodeBlock call(String name, String from, String to, Consumer<MethodSpec.Builder> body) {
        return CodeBlock.of("$L(symbols, $L, channel, soft, $L);\n", codec.helper(name, PARAMETERS, body), from, to);
    }

    /** {@code own} is where in the block the symbol's own floats lie. */
    private static void combine(MethodSpec.Builder method, String formula, int own, String sign) {
        method.addJavadoc("$L\n", formula)
                .addStatement("float re = symbols[$L]", Terms.plus("from", own))
                .addStatement("float im = symbols[from + $L]", own + 1)
                .addStatement("float partnerRe = symbols[$L]", Terms.plus("from", 2 - own))
                .addStatement("float partnerIm = symbols[from + $L]", 3 - own)
                .addStatement(
                        "soft[to] = channel[0] * re + channel[1] * im $L (channel[2] * partnerRe + channel[3]"
                                + " * partnerIm)",
                        sign)
                .addStatement(
                        "soft[to + 1] = channel[0] * im - channel[1] * re $L (channel[3] * partnerRe -"
                                + " channel[2] * partnerIm)",
                        sign);
    }
}
