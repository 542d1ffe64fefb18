package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.Channel;
import dev.spectable.Platform;
import dev.spectable.Sttd;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The byte encoders of Platform.JVM against the portable ones, which the vectors hold. They need Java 9, as tests may.
 */
final class JvmPlatformTest {
    @Sttd(channel = Channel.DPCH, platform = Platform.JVM)
    interface JvmDpch {}

    @Sttd(channel = Channel.PCCPCH, platform = Platform.JVM)
    interface JvmPccpch {}

    @Sttd(channel = Channel.HS_PDSCH, platform = Platform.JVM)
    interface JvmHsPdsch {}

    private interface Encoder {
        void encode(byte[] data, byte[] one, byte[] two);
    }

    private static final int OFFSET = 3;

    private final Random random = new Random(10);

    @Test
    void everySlotFormat() {
        for (DpchFormat format : DpchFormat.values()) {
            SlotCodec portable = SlotCodec.of(format);
            JvmDpchFormat jvm = JvmDpchFormat.valueOf(format.name());
            int[] tfci = Frames.tfci(random, portable, true);
            assertAlike(
                    Frames.bits(random, SlotCodec.SLOTS * portable.dataBits, true),
                    SlotCodec.SLOTS * portable.bits,
                    (data, one, two) -> portable.encodeFrame(data, 0x2B67, tfci, one, two),
                    (data, one, two) -> JvmDpchEncoder.encodeFrame(jvm, data, 0x2B67, tfci, one, two));
            byte[] slot = Frames.bits(random, OFFSET + portable.dataBits, true);
            assertSameOutput(
                    slot,
                    OFFSET + portable.bits,
                    (data, one, two) -> portable.encodeSlot(7, data, OFFSET, 1, tfci[7], one, two, OFFSET),
                    (data, one, two) -> JvmDpchEncoder.encodeSlot(jvm, 7, data, OFFSET, 1, tfci[7], one, two, OFFSET));
        }
    }

    @Test
    void everyModulation() {
        assertAlike(Frames.bits(random, 270, true), 270, BlockCodec.PCCPCH::encode, JvmPccpchEncoder::encodeFrame);
        for (JvmHsPdschFormat format : JvmHsPdschFormat.values()) {
            BlockCodec portable = BlockCodec.valueOf(format.name().replace("F", "HS_PDSCH_"));
            Encoder jvm = (data, one, two) -> JvmHsPdschEncoder.encodeSubframe(format, data, one, two);
            byte[] data = Frames.bits(random, portable.dataBits, portable.takesDtx());
            assertAlike(data, portable.bits, portable::encode, jvm);
            for (int at = 0; at < Long.BYTES && !portable.takesDtx(); at++) {
                assertSameRefusal(with(data, at, DpchEncoder.DTX), portable.bits, portable::encode, jvm);
            }
        }
    }

    @Test
    void everyBadByteInEveryPlaceOfALong() {
        byte[] data = Frames.bits(random, 270, true);
        for (int value = 3; value < 256; value++) {
            for (int at = 0; at < Long.BYTES; at++) {
                assertSameRefusal(with(data, at, value), 270, BlockCodec.PCCPCH::encode, JvmPccpchEncoder::encodeFrame);
            }
        }
    }

    private void assertAlike(byte[] data, int bits, Encoder portable, Encoder jvm) {
        assertSameOutput(data, bits, portable, jvm);
        for (int at : List.of(0, random.nextInt(data.length), data.length - 1)) {
            assertSameRefusal(with(data, at, 3), bits, portable, jvm);
        }
    }

    /** Both with arrays that just fit, and with room after the end that must stay as it is. */
    private static void assertSameOutput(byte[] data, int bits, Encoder portable, Encoder jvm) {
        for (int length : List.of(bits, bits + Long.BYTES)) {
            byte[][] expected = new byte[2][length];
            byte[][] actual = new byte[2][length];
            portable.encode(data, expected[0], expected[1]);
            jvm.encode(data, actual[0], actual[1]);
            assertArrayEquals(expected, actual);
        }
    }

    private static void assertSameRefusal(byte[] data, int bits, Encoder portable, Encoder jvm) {
        byte[][] out = new byte[2][bits];
        Exception expected = assertThrows(IllegalArgumentException.class, () -> portable.encode(data, out[0], out[1]));
        Exception actual = assertThrows(IllegalArgumentException.class, () -> jvm.encode(data, out[0], out[1]));
        assertThat(actual).hasMessageThat().isEqualTo(expected.getMessage());
        assertArrayEquals(new byte[2][bits], out);
    }

    private static byte[] with(byte[] data, int at, int value) {
        byte[] changed = data.clone();
        changed[at] = (byte) value;
        return changed;
    }
}
