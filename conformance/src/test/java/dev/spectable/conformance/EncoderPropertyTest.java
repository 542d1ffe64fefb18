package dev.spectable.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

final class EncoderPropertyTest {
    private static final int SLOTS = SlotCodec.SLOTS;
    private static final byte GUARD = 7;

    @Property(tries = 20, seed = "1")
    void packedEqualsBytes(@ForAll long seed) {
        Random random = new Random(seed);
        for (SlotCodec codec : Frames.codecs()) {
            byte[] data = Frames.bits(random, SLOTS * codec.dataBits, false);
            int tpc = random.nextInt(1 << SLOTS);
            int[] tfci = Frames.tfci(random, codec, false);
            byte[][] bytes = new byte[2][SLOTS * codec.bits];
            codec.encodeFrame(data, tpc, tfci, bytes[0], bytes[1]);
            long[][] words = dirty(random, 2, SLOTS * codec.words);
            codec.encodeFrame(withDirtyTail(BitText.pack(data, 1), data.length), tpc, tfci, words[0], words[1]);
            assertArrayEquals(BitText.pack(bytes[0], 1, codec.bits), words[0], codec.name);
            assertArrayEquals(BitText.pack(bytes[1], 1, codec.bits), words[1], codec.name);
        }
    }

    @Property(tries = 20, seed = "2")
    void packedWithDtxEqualsBytesWhateverLiesUnderTheMask(@ForAll long seed) {
        Random random = new Random(seed);
        for (SlotCodec codec : Frames.codecs()) {
            byte[] data = Frames.bits(random, SLOTS * codec.dataBits, true);
            int tpc = random.nextInt(1 << SLOTS);
            int[] tfci = Frames.tfci(random, codec, true);
            byte[][] bytes = new byte[2][SLOTS * codec.bits];
            codec.encodeFrame(data, tpc, tfci, bytes[0], bytes[1]);
            long[] mask = withDirtyTail(BitText.pack(data, DpchEncoder.DTX), data.length);
            long[] values = BitText.pack(data, 1);
            Arrays.setAll(values, i -> values[i] | (mask[i] & random.nextLong()));
            long[][] out = dirty(random, 4, SLOTS * codec.words);
            codec.encodeFrame(values, mask, tpc, tfci, out);
            for (int i = 0; i < out.length; i++) {
                assertArrayEquals(
                        BitText.pack(bytes[i / 2], i % 2 == 0 ? 1 : DpchEncoder.DTX, codec.bits), out[i], codec.name);
            }
        }
    }

    @Property(tries = 10, seed = "3")
    void aFrameEqualsItsSlotsAndNothingElseIsTouched(@ForAll long seed, @ForAll boolean dtx) {
        Random random = new Random(seed);
        for (SlotCodec codec : Frames.codecs()) {
            byte[] data = Frames.bits(random, SLOTS * codec.dataBits, dtx);
            byte[] original = data.clone();
            int tpc = random.nextInt(1 << SLOTS);
            int[] tfci = Frames.tfci(random, codec, dtx);
            byte[][] frame = {guarded(SLOTS * codec.bits + 3), guarded(SLOTS * codec.bits + 3)};
            codec.encodeFrame(data, tpc, tfci, frame[0], frame[1]);
            for (int slot = 0; slot < SLOTS; slot++) {
                int offset = random.nextInt(9);
                byte[][] actual = {guarded(codec.bits + 9), guarded(codec.bits + 9)};
                codec.encodeSlot(
                        slot, data, slot * codec.dataBits, tpc >>> slot & 1, tfci[slot], actual[0], actual[1], offset);
                for (int antenna = 0; antenna < 2; antenna++) {
                    byte[] expected = guarded(codec.bits + 9);
                    System.arraycopy(frame[antenna], slot * codec.bits, expected, offset, codec.bits);
                    assertArrayEquals(expected, actual[antenna], codec.name);
                    assertArrayEquals(
                            guarded(3), Arrays.copyOfRange(frame[antenna], SLOTS * codec.bits, frame[antenna].length));
                }
            }
            assertArrayEquals(original, data);
        }
    }

    @Property(tries = 3, seed = "4")
    void packedFormsLeaveLongerArraysAlone(@ForAll long seed) {
        Random random = new Random(seed);
        for (SlotCodec codec : Frames.codecs()) {
            int words = SLOTS * codec.words;
            long[][] in = dirty(random, 2, words + 1);
            long[][] out = dirty(random, 4, words + 1);
            long[] beyond = Arrays.stream(out).mapToLong(array -> array[words]).toArray();
            codec.encodeFrame(in[0], 0, new int[SLOTS], out[0], out[2]);
            codec.encodeFrame(in[0], in[1], 0, new int[SLOTS], out);
            assertArrayEquals(
                    beyond, Arrays.stream(out).mapToLong(array -> array[words]).toArray(), codec.name);
        }
    }

    @Property(tries = 20, seed = "5")
    void packedEqualsBytesOnTheBlockChannelsAndNothingElseIsTouched(@ForAll long seed) {
        Random random = new Random(seed);
        for (BlockCodec codec : BlockCodec.values()) {
            byte[] data = Frames.bits(random, codec.dataBits, false);
            byte[][] bytes = {guarded(codec.bits + 1), guarded(codec.bits + 1)};
            codec.encode(data, bytes[0], bytes[1]);
            long[][] words = dirty(random, 2, codec.words + 1);
            long[] beyond = {words[0][codec.words], words[1][codec.words]};
            codec.encode(withDirtyTail(BitText.pack(data, 1), data.length), words[0], words[1]);
            for (int antenna = 0; antenna < 2; antenna++) {
                long[] expected =
                        Arrays.copyOf(BitText.pack(Arrays.copyOf(bytes[antenna], codec.bits), 1), codec.words + 1);
                expected[codec.words] = beyond[antenna];
                assertArrayEquals(expected, words[antenna], codec.name());
                assertEquals(GUARD, bytes[antenna][codec.bits], codec.name());
            }
        }
    }

    private static long[] withDirtyTail(long[] words, int bits) {
        words[words.length - 1] |= bits % 64 == 0 ? 0 : -1L >>> (bits % 64);
        return words;
    }

    private static long[][] dirty(Random random, int arrays, int words) {
        return IntStream.range(0, arrays)
                .mapToObj(i -> random.longs(words).toArray())
                .toArray(long[][]::new);
    }

    private static byte[] guarded(int length) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, GUARD);
        return bytes;
    }
}
