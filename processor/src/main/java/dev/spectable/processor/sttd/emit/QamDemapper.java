package dev.spectable.processor.sttd.emit;

import dev.spectable.processor.sttd.model.Modulation;

/**
 * Turns one axis of a combined QAM symbol into soft bits, by the max-log rule: the best level with the bit 0 against
 * the best with the bit 1. The combiner gives {@code gain} times the level, and for QPSK the same rule leaves that as
 * it is.
 */
final class QamDemapper {
    static final String SCALE = " QAM levels are odd multiples of 1 / sqrt(5) in 16QAM and of 1 / sqrt(21) in 64QAM, so"
            + " that each axis has unit power; {@code channel} must be on that scale. Their ratios are max-log.";
    static final String GAIN = """
            float gain = channel[0] * channel[0] + channel[1] * channel[1]
                + channel[2] * channel[2] + channel[3] * channel[3];
            """;

    private QamDemapper() {}

    static String method(CodecClass codec, Modulation modulation) {
        boolean sixteen = modulation == Modulation.QAM16;
        return codec.helper(sixteen ? "demap16Qam" : "demap64Qam", "float[] soft, int at, float gain", method -> {
            method.addJavadoc("Replaces a combined I or Q by the soft bits of its axis, which are every second one.\n")
                    .addComment(
                            "fitK is the log-likelihood of level K on the side of the value, but for a common term.")
                    .addStatement("float value = soft[at]")
                    .addStatement(
                            "float size = (value < 0 ? -value : value) * $L",
                            sixteen ? "0.2236068f /* 1 / sqrt(20) */" : "0.10910895f /* 1 / sqrt(84) */")
                    .addStatement("float cost = gain / $L", sixteen ? 20 : 84)
                    .addStatement("float fit1 = size - cost");
            for (int level = 3; level < 1 << (modulation.bits() / 2); level += 2) {
                method.addStatement("float fit$1L = $1L * size - $2L * cost", level, level * level);
            }
            method.addStatement(
                            "float sign = $L + size + cost",
                            sixteen ? "max(fit1, fit3)" : "max(max(fit1, fit3), max(fit5, fit7))")
                    .addStatement("soft[at] = value < 0 ? -sign : sign")
                    .addCode(sixteen ? "soft[at + 2] = fit1 - fit3;\n" : """
                            soft[at + 2] = max(fit1, fit3) - max(fit5, fit7);
                            soft[at + 4] = max(fit3, fit5) - max(fit1, fit7);
                            """);
            codec.helper(
                    "max", "float a, float b", max -> max.returns(float.class).addStatement("return a > b ? a : b"));
        });
    }
}
