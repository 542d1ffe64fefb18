package dev.spectable.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.EnumSet;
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
                float[] symbols = receive(sent, 2, channel);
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

    @Property(tries = 20, seed = "7")
    void decodingUndoesEncodingOnTheBlockChannelsInQpsk(@ForAll long seed) {
        Random random = new Random(seed);
        for (BlockCodec codec : EnumSet.range(BlockCodec.PCCPCH, BlockCodec.HS_PDSCH_0)) {
            byte[][] sent = new byte[2][codec.bits];
            codec.encode(Frames.bits(random, codec.dataBits, true), sent[0], sent[1]);
            float[] channel = channel(random);
            float[] soft = new float[codec.dataBits];
            codec.decode(receive(sent, 2, channel), OFFSET, channel, soft, 0);
            float[] expected = softBits(sent[0], channel, bit -> codec == BlockCodec.PCCPCH && bit >= 268);
            assertArrayEquals(Arrays.copyOf(expected, codec.dataBits), soft, TOLERANCE, codec.name());
        }
    }

    @Property(tries = 5, seed = "8")
    void qamSoftBitsAreThoseOfASearchThroughEveryLevel(@ForAll long seed) {
        Random random = new Random(seed);
        for (BlockCodec codec : EnumSet.of(BlockCodec.HS_PDSCH_1, BlockCodec.HS_PDSCH_2)) {
            int width = codec.bitsPerSymbol;
            byte[][] sent = new byte[2][codec.bits];
            codec.encode(Frames.bits(random, codec.dataBits, false), sent[0], sent[1]);
            float[] channel = channel(random);
            // A receiver that misjudges the amplitude sees every level moved, so values fall between the levels.
            float error = 0.5f + random.nextFloat();
            float[] symbols = receive(sent, width, channel);
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] *= error;
            }
            float[] soft = new float[codec.dataBits + 2];
            codec.decode(symbols, OFFSET, channel, soft, 1);
            float[] expected = new float[soft.length];
            for (int bit = 0; bit < codec.dataBits; bit++) {
                float value = error * Levels.sent(sent[0], bit - bit % width + bit % 2, width);
                expected[1 + bit] = power(channel) * Levels.maxLogRatio(value, bit % width / 2, width);
            }
            assertArrayEquals(expected, soft, TOLERANCE, codec.name());
        }
    }

    @Property(tries = 5, seed = "9")
    void theCommonPilotGivesTheChannelInEverySlot(@ForAll long seed) {
        Random random = new Random(seed);
        for (int slot = 0; slot < SlotCodec.SLOTS; slot++) {
            String pattern = slot % 2 == 0 ? "00111100001111000011" : "11000011110000111100";
            assertEquals(0, CpichPilots.antenna1(slot));
            assertEquals(Integer.parseInt(pattern, 2), CpichPilots.antenna2(slot));
            float[] channel = channel(random);
            float[] estimate = new float[4];
            byte[][] sent = {new byte[pattern.length()], BitText.bytes(pattern)};
            CpichDecoder.estimateChannel(slot, receive(sent, 2, channel), OFFSET, estimate);
            assertArrayEquals(channel, estimate, TOLERANCE);
        }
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
            float gain = power(h) + (unpaired.test(bit) ? 2 * (h[0] * h[2] + h[1] * h[3]) : 0);
            soft[bit] = Levels.sent(sent, bit, 2) * gain;
        }
        return soft;
    }

    private static float power(float[] h) {
        return h[0] * h[0] + h[1] * h[1] + h[2] * h[2] + h[3] * h[3];
    }

    private static float[] receive(byte[][] sent, int bitsPerSymbol, float[] channel) {
        float[] symbols = new float[OFFSET + 2 * sent[0].length / bitsPerSymbol];
        for (int antenna = 0; antenna < 2; antenna++) {
            for (int bit = 0; bit < sent[0].length; bit += bitsPerSymbol) {
                float i = Levels.sent(sent[antenna], bit, bitsPerSymbol);
                float q = Levels.sent(sent[antenna], bit + 1, bitsPerSymbol);
                int at = OFFSET + 2 * bit / bitsPerSymbol;
                symbols[at] += channel[2 * antenna] * i - channel[2 * antenna + 1] * q;
                symbols[at + 1] += channel[2 * antenna] * q + channel[2 * antenna + 1] * i;
            }
        }
        return symbols;
    }
}
