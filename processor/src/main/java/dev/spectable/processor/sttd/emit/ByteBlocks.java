package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.Platform;
import dev.spectable.processor.sttd.model.Modulation;
import org.jspecify.annotations.Nullable;

/**
 * The helpers of every byte-per-bit encoder. For {@link Platform#JVM}, they leave the bulk to {@link WideByteBlocks}.
 */
final class ByteBlocks {
    static final String CHECK_PARAMETERS = "byte[] data, int from, int to";
    static final String BLOCK_PARAMETERS = "byte[] antenna1, byte[] antenna2, int at, int count";

    private final CodecClass codec;
    private final @Nullable WideByteBlocks wide;

    ByteBlocks(CodecClass codec, Platform platform) {
        this.codec = codec;
        this.wide = platform == Platform.JVM ? new WideByteBlocks(codec) : null;
        codec.addConstant(TypeName.BYTE, "DTX", 2, "In a byte array, a bit that is not sent.");
    }

    /** The name of the method that refuses any byte that the modulation cannot send. */
    String checkData(Modulation modulation) {
        boolean qam = modulation.isQam();
        String name = codec.helper(
                qam ? "checkQamData" : "checkData",
                CHECK_PARAMETERS,
                method -> method.beginControlFlow("for (int i = from; i < to; i++)")
                        .beginControlFlow("if ((data[i] & 0xFF) > $L)", qam ? "1" : "DTX")
                        .addStatement(
                                "throw new $T($S + i + $S + data[i] + $S)",
                                IllegalArgumentException.class,
                                "data[",
                                "] is ",
                                qam ? ", but must be 0 or 1: QAM has no DTX" : ", but must be 0, 1 or DTX")
                        .endControlFlow()
                        .endControlFlow());
        return wide == null ? name : wide.checkData(modulation, name);
    }

    /** The name of the method that makes antenna 2's blocks from antenna 1's. */
    String encodeBlocks(Modulation modulation) {
        String name = "encode" + (modulation.isQam() ? modulation.toString().replace("QAM", "Qam") : "") + "Blocks";
        if (wide != null && modulation.isQam()) {
            return wide.encodeQamBlocks(modulation, name);
        }
        codec.helper(name, BLOCK_PARAMETERS, method -> blockLoop(modulation, method));
        return wide == null ? name : wide.encodeQpskBlocks(name);
    }

    String not(String bit) {
        return codec.helper(
                        "not",
                        "int bit",
                        method -> method.addJavadoc("Swaps 0 and 1, and keeps DTX.\n")
                                .returns(byte.class)
                                .addStatement("return (byte) (bit ^ 1 ^ (bit >> 1))"))
                + "(" + bit + ")";
    }

    static CodeBlock copy(String source, String target, int count) {
        return count == 0
                ? CodeBlock.of("")
                : CodeBlock.of("$T.arraycopy($L, $L, $L);\n", System.class, source, target, count);
    }

    /** Fills a stretch of both antennas with DTX. */
    static CodeBlock dtx(String from, String to) {
        return CodeBlock.builder()
                .beginControlFlow("for (int i = $L; i < $L; i++)", from, to)
                .addStatement("antenna1[i] = DTX")
                .addStatement("antenna2[i] = DTX")
                .endControlFlow()
                .build();
    }

    private void blockLoop(Modulation modulation, MethodSpec.Builder method) {
        method.beginControlFlow("for (int i = 0; i < count; i += $L)", modulation.blockBits());
        // All loads come first, since the JIT must assume that a store to one array may change the other.
        for (int bit = 0; bit < modulation.blockBits(); bit++) {
            method.addStatement("byte b$L = antenna1[$L]", bit, Terms.plus("at + i", bit));
        }
        for (int bit = 0; bit < modulation.blockBits(); bit++) {
            String source = "b" + modulation.source(bit);
            method.addStatement(
                    "antenna2[$L] = $L", Terms.plus("at + i", bit), modulation.inverts(bit) ? not(source) : source);
        }
        method.endControlFlow();
    }
}
