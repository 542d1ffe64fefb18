package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.conformance.DpchDecoder.decodeSlot;
import static dev.spectable.conformance.DpchDecoder.estimateChannel;
import static dev.spectable.conformance.DpchEncoder.NO_TFCI;
import static dev.spectable.conformance.DpchEncoder.encodeFrame;
import static dev.spectable.conformance.DpchEncoder.encodeSlot;
import static dev.spectable.conformance.DpchFormat.F11;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class ArgumentTest {
    private final byte[] data = new byte[15 * 28];
    private final byte[] one = new byte[2880];
    private final byte[] two = new byte[2880];
    private final int[] tfci = new int[15];
    private final long[] words = new long[7];
    private final long[][] out = new long[4][45];

    private void assertRefused(String message, Executable call) {
        assertThat(assertThrows(IllegalArgumentException.class, call))
                .hasMessageThat()
                .contains(message);
        assertArrayEquals(new byte[one.length], one);
        assertArrayEquals(new byte[two.length], two);
        assertArrayEquals(new long[4][45], out);
    }

    @Test
    void slotOfBytes() {
        assertRefused("slot is 15", () -> encodeSlot(F11, 15, data, 0, 0, 0, one, two, 0));
        assertRefused("slot is -1", () -> encodeSlot(F11, -1, data, 0, 0, 0, one, two, 0));
        assertRefused("tpc is 2", () -> encodeSlot(F11, 0, data, 0, 2, 0, one, two, 0));
        assertRefused("tfci is 4, but must be 0 to 3", () -> encodeSlot(F11, 0, data, 0, 0, 4, one, two, 0));
        assertRefused("tfci is -2", () -> encodeSlot(F11, 0, data, 0, 0, -2, one, two, 0));
        assertRefused("dataOffset", () -> encodeSlot(F11, 0, data, -1, 0, 0, one, two, 0));
        assertRefused("offset into antenna1", () -> encodeSlot(F11, 0, data, 0, 0, 0, one, two, Integer.MAX_VALUE));
        assertRefused("antenna2 has 39", () -> encodeSlot(F11, 0, data, 0, 0, 0, one, new byte[39], 0));
        assertRefused("antenna1 and antenna2", () -> encodeSlot(F11, 0, data, 0, 0, 0, one, one, 0));
        assertRefused("data and antenna2", () -> encodeSlot(F11, 0, two, 0, 0, 0, one, two, 100));
    }

    @Test
    void frameOfBytes() {
        assertRefused("tpc is 32768", () -> encodeFrame(F11, data, 1 << 15, tfci, one, two));
        assertRefused("tfci has 14", () -> encodeFrame(F11, data, 0, new int[14], one, two));
        assertRefused("data has 419", () -> encodeFrame(F11, new byte[419], 0, tfci, one, two));
        tfci[14] = 4;
        assertRefused("tfci[14] is 4", () -> encodeFrame(F11, data, 0, tfci, one, two));
    }

    @Test
    void everyDataByteButZeroOneAndDtxAtEveryPosition() {
        for (int value = 3; value < 256; value++) {
            for (int at = value % 16; at < data.length; at += value == 3 ? 1 : 16) {
                data[at] = (byte) value;
                assertRefused("data[" + at + "] is " + data[at], () -> encodeFrame(F11, data, 0, tfci, one, two));
                data[at] = 1;
            }
        }
    }

    @Test
    void packedFrames() {
        assertRefused("data has 6", () -> encodeFrame(F11, new long[6], 0, tfci, out[0], out[1]));
        assertRefused("antenna1 has 14", () -> encodeFrame(F11, words, 0, tfci, new long[14], out[1]));
        assertRefused("data and antenna1", () -> encodeFrame(F11, out[0], 0, tfci, out[0], out[1]));
        assertRefused(
                "dataDtx has 6", () -> encodeFrame(F11, words, new long[6], 0, tfci, out[0], out[1], out[2], out[3]));
        assertRefused(
                "antenna1Dtx and antenna2Dtx",
                () -> encodeFrame(F11, words, new long[7], 0, tfci, out[0], out[1], out[2], out[1]));
        tfci[3] = NO_TFCI;
        assertRefused("tfci[3] is -1", () -> encodeFrame(F11, words, 0, tfci, out[0], out[1]));
    }

    @Test
    void primaryChannel() {
        assertRefused("data has 269", () -> PccpchEncoder.encodeFrame(new byte[269], one, two));
        assertRefused("antenna2 has 4", () -> PccpchEncoder.encodeFrame(words, out[0], new long[4]));
        assertRefused("soft has 269", () -> PccpchDecoder.decodeFrame(new float[270], new float[4], new float[269]));
    }

    @Test
    void gapSlot() {
        assertRefused("slot is 15", () -> DpchEncoder.encodeGapSlot(F11, 15, one, two, 0));
        assertRefused("offset into antenna1 is -1", () -> DpchEncoder.encodeGapSlot(F11, 0, one, two, -1));
        assertRefused("antenna2 has 39", () -> DpchEncoder.encodeGapSlot(F11, 0, one, new byte[39], 0));
        assertRefused("antenna1 and antenna2", () -> DpchEncoder.encodeGapSlot(F11, 0, one, one, 0));
    }

    @ParameterizedTest
    @EnumSource
    void blockChannels(BlockCodec codec) {
        byte[] bits = new byte[codec.dataBits];
        long[] packed = new long[codec.words];
        assertRefused("data has", () -> codec.encode(new byte[bits.length - 1], one, two));
        assertRefused("antenna2 has", () -> codec.encode(bits, one, new byte[codec.bits - 1]));
        assertRefused("antenna1 and antenna2", () -> codec.encode(bits, one, one));
        assertRefused("data has", () -> codec.encode(new long[codec.words - 1], out[0], out[1]));
        assertRefused("antenna2 has", () -> codec.encode(packed, out[0], new long[codec.words - 1]));
        assertRefused("data and antenna2", () -> codec.encode(packed, out[0], packed));
        bits[bits.length - 1] = codec.takesDtx() ? 3 : DpchEncoder.DTX;
        assertRefused(
                codec.takesDtx() ? "is 3, but must be 0, 1 or DTX" : "QAM has no DTX",
                () -> codec.encode(bits, one, two));
    }

    @ParameterizedTest
    @EnumSource
    void blockDecoders(BlockCodec codec) {
        float[] symbols = new float[2 * codec.dataBits / codec.bitsPerSymbol];
        float[] soft = new float[codec.dataBits];
        assertRefused("offset into symbols is 1", () -> codec.decode(symbols, 1, new float[4], soft, 0));
        assertRefused("softOffset into soft is 1", () -> codec.decode(symbols, 0, new float[4], soft, 1));
        assertRefused("channel has 3", () -> codec.decode(symbols, 0, new float[3], soft, 0));
        assertRefused("symbols and soft", () -> codec.decode(soft, 0, new float[4], soft, 0));
    }

    @Test
    void commonPilot() {
        float[] symbols = new float[20];
        assertRefused("slot is 15", () -> CpichPilots.antenna2(15));
        assertRefused("slot is -1", () -> CpichDecoder.estimateChannel(-1, symbols, 0, new float[4]));
        assertRefused("offset into symbols is 1", () -> CpichDecoder.estimateChannel(0, symbols, 1, new float[4]));
        assertRefused("symbols and channel", () -> CpichDecoder.estimateChannel(0, symbols, 0, symbols));
    }

    @Test
    void anyTwoArraysOfTheFormWithMasksAreNamedWhenTheyAreOne() {
        String[] names = {"data", "dataDtx", "antenna1", "antenna1Dtx", "antenna2", "antenna2Dtx"};
        for (int first = 0; first < names.length; first++) {
            for (int second = first + 1; second < names.length; second++) {
                long[][] arrays = {words, new long[7], out[0], out[1], out[2], out[3]};
                arrays[first] = arrays[second];
                assertRefused(
                        names[first] + " and " + names[second] + " are",
                        () -> encodeFrame(
                                F11, arrays[0], arrays[1], 0, tfci, arrays[2], arrays[3], arrays[4], arrays[5]));
            }
        }
    }

    @Test
    void decoder() {
        float[] symbols = new float[40];
        float[] channel = new float[4];
        assertRefused("F2 has 2 pilot bits", () -> estimateChannel(DpchFormat.F2, 0, symbols, 0, channel));
        assertRefused(
                "F0 has 0 pilot bits", () -> SccpchDecoder.estimateChannel(SccpchFormat.F0, 0, symbols, 0, channel));
        assertRefused("slot is 15", () -> estimateChannel(F11, 15, symbols, 0, channel));
        assertRefused("channel has 3", () -> estimateChannel(F11, 0, symbols, 0, new float[3]));
        assertRefused("offset into symbols", () -> decodeSlot(F11, symbols, 1, channel, new float[32], 0));
        assertRefused("symbols and soft", () -> decodeSlot(F11, symbols, 0, channel, symbols, 0));
    }

    @Test
    void lookups() {
        assertRefused("name 1A", () -> DpchFormat.of("1A"));
        assertRefused("slot is 15", () -> DpchPilots.antenna1(8, 15));
        assertRefused("slot is -1", () -> PackedDpchPilots.antenna2(PackedDpchFormat.F11, -1));
        assertRefused("pilotBits is 6", () -> PackedDpchPilots.antenna1(6, 0));
        assertRefused("slot is 0, but must be 1 to 16", () -> DraftDpchPilots.antenna1(8, 0));
    }
}
