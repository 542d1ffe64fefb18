package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.Modulation;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import javax.lang.model.element.Modifier;

/** The byte helpers of {@link Platform#JVM}, which read and write eight bytes as one long. */
final class WideByteBlocks {
    private final CodecClass codec;

    WideByteBlocks(CodecClass codec) {
        this.codec = codec;
        codec.type()
                .builder()
                .addType(TypeSpec.classBuilder("Bytes")
                        .addJavadoc("Views eight bytes as a long, the first lowest. It is loaded on first use.\n")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addField(FieldSpec.builder(VarHandle.class, "AS_LONG", Modifier.STATIC, Modifier.FINAL)
                                .initializer(
                                        "$T.byteArrayViewVarHandle(long[].class, $T.LITTLE_ENDIAN)",
                                        MethodHandles.class,
                                        ByteOrder.class)
                                .build())
                        .build());
    }

    /** {@code byByte} checks the rest, and names a bad byte. */
    String checkData(Modulation modulation, String byByte) {
        boolean qam = modulation.isQam();
        return codec.helper(
                byByte + "ByEights",
                ByteBlocks.CHECK_PARAMETERS,
                method -> method.addStatement("long seen = 0")
                        .addStatement("int i = from")
                        .beginControlFlow("for (; i < to - 7; i += 8)")
                        .addStatement("long bits = (long) Bytes.AS_LONG.get(data, i)")
                        .addCode(
                                qam
                                        ? "seen |= bits;\n"
                                        : "seen |= bits | (bits + 0x0101_0101_0101_0101L); // 3 shows as 4\n")
                        .endControlFlow()
                        .addComment("The rest is checked byte by byte, and so is everything if there is a bad"
                                + " byte to name.")
                        .addStatement(
                                "$L(data, (seen & $L) == 0 ? i : from, to)",
                                byByte,
                                Literals.hex(qam ? 0xFEFE_FEFE_FEFE_FEFEL : 0xFCFC_FCFC_FCFC_FCFCL)));
    }

    /** {@code byByte} encodes a last block that has no second to fill a long with. */
    String encodeQpskBlocks(String byByte) {
        return codec.helper(byByte + "ByEights", ByteBlocks.BLOCK_PARAMETERS, method -> method.addCode("""
                int end = at + (count & ~7);
                for (int i = at; i < end; i += 8) {
                  long bits = (long) Bytes.AS_LONG.get(antenna1, i);
                  long swapped = ((bits & 0x0000_FFFF_0000_FFFFL) << 16) | ((bits >>> 16) & 0x0000_FFFF_0000_FFFFL);
                  // Inverts the first and last byte of each block, unless it is DTX.
                  Bytes.AS_LONG.set(antenna2, i, swapped ^ (~(swapped >>> 1) & 0x0100_0001_0100_0001L));
                }
                $L(antenna1, antenna2, end, count & 7);
                """, byByte));
    }

    String encodeQamBlocks(Modulation modulation, String name) {
        return codec.helper(
                name,
                ByteBlocks.BLOCK_PARAMETERS,
                method -> method.addCode(modulation == Modulation.QAM16 ? """
                for (int i = at; i < at + count; i += 8) {
                  long bits = (long) Bytes.AS_LONG.get(antenna1, i);
                  Bytes.AS_LONG.set(antenna2, i, ((bits << 32) | (bits >>> 32)) ^ 0x0000_0100_0000_0001L);
                }
                """ : """
                for (int i = at; i < at + count; i += 12) {
                  // A block's twelve bytes are two longs that overlap.
                  long head = (long) Bytes.AS_LONG.get(antenna1, i);
                  long tail = (long) Bytes.AS_LONG.get(antenna1, i + 4);
                  Bytes.AS_LONG.set(antenna2, i, ((tail >>> 16) | (head << 48)) ^ 0x0100_0000_0000_0001L);
                  Bytes.AS_LONG.set(antenna2, i + 4, ((tail >>> 48) | (head << 16)) ^ 0x0000_0000_0100_0000L);
                }
                """));
    }
}
