package dev.spectable.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random input for the properties. */
final class Frames {
    private Frames() {}

    static List<SlotCodec> codecs() {
        return Stream.concat(
                        Arrays.stream(DpchFormat.values()).map(SlotCodec::of),
                        Arrays.stream(SccpchFormat.values()).map(SlotCodec::of))
                .toList();
    }

    static byte[] bits(Random random, int count, boolean dtx) {
        byte[] bits = new byte[count];
        for (int i = 0; i < count; i++) {
            bits[i] = (byte) random.nextInt(dtx ? 3 : 2);
        }
        return bits;
    }

    static int[] tfci(Random random, SlotCodec codec, boolean dtx) {
        return IntStream.range(0, SlotCodec.SLOTS)
                .map(slot -> dtx && random.nextBoolean() ? DpchEncoder.NO_TFCI : random.nextInt(1 << codec.tfciBits))
                .toArray();
    }
}
