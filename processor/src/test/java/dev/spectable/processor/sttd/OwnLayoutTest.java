package dev.spectable.processor.sttd;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.spectable.processor.BuildTest;
import dev.spectable.processor.Outcome;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Slot formats that no specification has, whose fields fall across words in ways that the bundled ones never do. */
final class OwnLayoutTest extends BuildTest {
    private static final int FORMATS = 60;
    private static final int SLOTS = 15;

    private final Random random = new Random(9);

    private record Layout(String name, int bits, int data1, int tpc, int tfci, int pilot) {
        int dataBits() {
            return bits - tpc - tfci - pilot;
        }

        String row() {
            return name + "," + 5120 / bits + "," + data1 + "," + (dataBits() - data1) + "," + tpc + "," + tfci + ","
                    + pilot + "\n";
        }
    }

    private Layout draw(int number) {
        boolean doubled = random.nextBoolean();
        int pilot = List.of(0, 2, 4, 8, 16).get(random.nextInt(5)) * (doubled ? 2 : 1);
        Layout fields = new Layout(
                number + (doubled ? "B" : ""),
                20 << random.nextInt(6),
                0,
                2 + 2 * random.nextInt(8),
                2 * random.nextInt(9),
                pilot);
        // Data of whole half words has code of its own, and chance alone would hardly reach it.
        boolean missesHalfWords = number % 4 == 0 && (fields.dataBits() % 32 != 0 || fields.bits() < 320);
        if (fields.dataBits() < 2 || missesHalfWords) {
            return draw(number);
        }
        return new Layout(
                fields.name(),
                fields.bits(),
                2 * random.nextInt(fields.dataBits() / 2),
                fields.tpc(),
                fields.tfci(),
                pilot);
    }

    @Test
    void thePackedFormsEqualTheByteForm() {
        List<Layout> layouts = IntStream.range(0, FORMATS).mapToObj(this::draw).toList();
        build.file(
                "f.csv",
                "Slot format,SF,NData1,NData2,NTPC,NTFCI,NPilot\n"
                        + layouts.stream().map(Layout::row).collect(joining()));
        Outcome outcome = build.compile("@Sttd(channel = Channel.DPCH, slotFormats = \"f.csv\") interface T {}");
        LineLengthTest.assertLinesFit(outcome);
        for (Layout layout : layouts) {
            Object format = outcome.call("TFormat.of", layout.name());
            byte[] data = new byte[SLOTS * layout.dataBits()];
            IntStream.range(0, data.length).forEach(i -> data[i] = (byte) random.nextInt(3));
            int tpc = random.nextInt(1 << SLOTS);
            int[] tfci = random.ints(SLOTS, 0, 1 << layout.tfci())
                    .map(value -> random.nextBoolean() ? -1 : value)
                    .toArray();
            byte[][] bytes = new byte[2][SLOTS * layout.bits()];
            long[][] words = new long[4][SLOTS * ((layout.bits() + 63) / 64)];
            outcome.call("TEncoder.encodeFrame", format, data, tpc, tfci, bytes[0], bytes[1]);
            outcome.call(
                    "TEncoder.encodeFrame",
                    format,
                    pack(data, 1, data.length),
                    pack(data, 2, data.length),
                    tpc,
                    tfci,
                    words[0],
                    words[1],
                    words[2],
                    words[3]);
            for (int i = 0; i < words.length; i++) {
                assertArrayEquals(pack(bytes[i / 2], 1 + i % 2, layout.bits()), words[i], layout.toString());
            }
        }
    }

    private static long[] pack(byte[] bits, int value, int slotBits) {
        int paddedBits = (slotBits + 63) / 64 * 64;
        long[] words = new long[bits.length / slotBits * paddedBits / 64];
        IntStream.range(0, bits.length)
                .filter(i -> bits[i] == value)
                .map(i -> i / slotBits * paddedBits + i % slotBits)
                .forEach(bit -> words[bit / 64] |= Long.MIN_VALUE >>> bit);
        return words;
    }
}
