package dev.spectable.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

final class DecoderPropertyTest {
    private static final int OFFSET = 3;
    private static final float TOLERANCE = 1e-3f;

    @Property(tries = 5, seed = "6")
    void decodingUndoesEncodingInEveryFormatAndSlot(@ForAll long seed) {
        Random random = new Random(seed);
        for (SlotCodec codec : Frames.codecs()) {
            int[] tfci = Frames.tfci(random, codec, true);
            for (int slot = 0; slot < SlotCodec.SLOTS; slot++) {
                byte[][] sent = new byte[2][codec.bits];
                codec.encodeSlot(
                        slot,
                        Frames.bits(random, codec.dataBits, true),
                        0,
                        random.nextInt(2),
                        tfci[slot],
                        sent[0],
                        sent[1],
                        0);
                float[] channel = channel(random);
                float[] symbols = receive(sent, channel);
                if (codec.pilotBits >= 4) {
                    float[] estimate = new float[4];
                    codec.estimateChannel(slot, symbols, OFFSET, estimate);
                    assertArrayEquals(channel, estimate, TOLERANCE, codec.name);
                }
                int count = codec.bits - codec.pilotBits;
                float[] soft = new float[count + 2];
                codec.decodeSlot(symbols, OFFSET, channel, soft, 1);
                // At SF 512, which has 10 bits, the first symbol goes out alike on both antennas.
                float[] expected = new float[count + 2];
                System.arraycopy(softBits(sent[0], channel, bit -> codec.bits == 10 && bit < 2), 0, expected, 1, count);
                assertArrayEquals(expected, soft, TOLERANCE, codec.name);
            }
        }
    }

    @Property(tries = 50, seed = "7")
    void decodingUndoesEncodingOnThePccpch(@ForAll long seed) {
        Random random = new Random(seed);
        byte[][] sent = new byte[2][270];
        PccpchEncoder.encodeFrame(Frames.bits(random, 270, true), sent[0], sent[1]);
        float[] channel = channel(random);
        float[] soft = new float[270];
        PccpchDecoder.decodeFrame(Arrays.copyOfRange(receive(sent, channel), OFFSET, OFFSET + 270), channel, soft);
        assertArrayEquals(softBits(sent[0], channel, bit -> bit >= 268), soft, TOLERANCE);
    }

    private static float[] channel(Random random) {
        float[] channel = new float[4];
        for (int i = 0; i < channel.length; i++) {
            channel[i] = (float) random.nextGaussian();
        }
        return channel;
    }

    /** Theory: a paired bit comes out times |h1|^2 + |h2|^2, and an unpaired one times |h1 + h2|^2. */
    private static float[] softBits(byte[] sent, float[] h, IntPredicate unpaired) {
        float[] soft = new float[sent.length];
        for (int bit = 0; bit < soft.length; bit++) {
            float power = h[0] * h[0] + h[1] * h[1] + h[2] * h[2] + h[3] * h[3];
            soft[bit] = level(sent[bit]) * (unpaired.test(bit) ? power + 2 * (h[0] * h[2] + h[1] * h[3]) : power);
        }
        return soft;
    }

    private static float[] receive(byte[][] sent, float[] channel) {
        float[] symbols = new float[OFFSET + sent[0].length];
        for (int antenna = 0; antenna < 2; antenna++) {
            for (int bit = 0; bit < sent[0].length; bit += 2) {
                int i = level(sent[antenna][bit]);
                int q = level(sent[antenna][bit + 1]);
                symbols[OFFSET + bit] += channel[2 * antenna] * i - channel[2 * antenna + 1] * q;
                symbols[OFFSET + bit + 1] += channel[2 * antenna] * q + channel[2 * antenna + 1] * i;
            }
        }
        return symbols;
    }

    private static int level(byte bit) {
        return bit == DpchEncoder.DTX ? 0 : 1 - 2 * bit;
    }
}
