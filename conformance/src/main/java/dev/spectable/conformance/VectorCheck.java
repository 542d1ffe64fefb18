package dev.spectable.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the test vectors through every form of every encoder. It needs no test library, so small runtimes can run it.
 */
public final class VectorCheck {
    private VectorCheck() {}

    /** The one argument is the folder of the vectors. */
    public static void main(String[] args) throws IOException {
        for (String channel : new String[] {"dpch", "dpch-gap", "sccpch", "pccpch", "blocks"}) {
            List<String> vectors = read(args[0] + "/" + channel + ".txt");
            int passed = 0;
            for (String vector : vectors) {
                passed += mismatches(channel, vector).isEmpty() ? 1 : 0;
            }
            System.out.println(channel + ": " + passed + " of " + vectors.size() + " vectors match");
        }
        System.out.println("lookups: " + FormCheck.mismatches().size() + " mismatches");
    }

    static List<String> read(String file) throws IOException {
        List<String> vectors = new ArrayList<>();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(new FileInputStream(file), UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!line.startsWith("#")) {
                    vectors.add(line);
                }
            }
        }
        return vectors;
    }

    /** The names of the encoder's forms whose output differs from the vector's. */
    static List<String> mismatches(String channel, String vector) {
        String[] fields = vector.split(" ", -1);
        if (channel.equals("pccpch")) {
            return blocks(BlockCodec.PCCPCH, fields[0], fields[1], fields[2]);
        }
        if (channel.equals("blocks")) {
            String name = fields[1].equals("-") ? fields[0] : fields[0] + "_" + fields[1];
            return blocks(BlockCodec.valueOf(name), fields[2], fields[3], fields[4]);
        }
        if (channel.equals("dpch-gap")) {
            return gap(DpchFormat.of(fields[0]), Integer.parseInt(fields[1]), fields[2], fields[3]);
        }
        SlotCodec codec = channel.equals("dpch")
                ? SlotCodec.of(DpchFormat.of(fields[0]))
                : SlotCodec.of(SccpchFormat.of(fields[0]));
        int tpc = fields[2].equals("-") ? 0 : Integer.parseInt(fields[2]);
        int tfci = fields[3].equals("-")
                ? 0
                : fields[3].startsWith("x") ? DpchEncoder.NO_TFCI : Integer.parseInt(fields[3], 2);
        return slot(codec, Integer.parseInt(fields[1]), tpc, tfci, BitText.bytes(fields[4]), new byte[][] {
            BitText.bytes(fields[5]), BitText.bytes(fields[6])
        });
    }

    private static List<String> slot(SlotCodec codec, int slot, int tpc, int tfci, byte[] data, byte[][] expected) {
        List<String> wrong = new ArrayList<>();
        byte[][] bytes = new byte[2][codec.bits];
        codec.encodeSlot(slot, data, 0, tpc, tfci, bytes[0], bytes[1], 0);
        byte[] frame = new byte[SlotCodec.SLOTS * codec.dataBits];
        System.arraycopy(data, 0, frame, slot * codec.dataBits, data.length);
        int[] tfcis = new int[SlotCodec.SLOTS];
        tfcis[slot] = tfci;
        byte[][] frames = new byte[2][SlotCodec.SLOTS * codec.bits];
        codec.encodeFrame(frame, tpc << slot, tfcis, frames[0], frames[1]);
        long[][] masked = new long[4][SlotCodec.SLOTS * codec.words];
        codec.encodeFrame(BitText.pack(frame, 1), BitText.pack(frame, DpchEncoder.DTX), tpc << slot, tfcis, masked);
        long[][] packed = new long[2][SlotCodec.SLOTS * codec.words];
        boolean hasDtx = BitText.text(expected[0]).contains("x");
        if (!hasDtx) {
            codec.encodeFrame(BitText.pack(frame, 1), tpc << slot, tfcis, packed[0], packed[1]);
        }
        for (int antenna = 0; antenna < 2; antenna++) {
            long[] ones = BitText.pack(expected[antenna], 1);
            expect(Arrays.equals(bytes[antenna], expected[antenna]), "slot", wrong);
            expect(
                    Arrays.equals(
                            Arrays.copyOfRange(frames[antenna], slot * codec.bits, (slot + 1) * codec.bits),
                            expected[antenna]),
                    "frame",
                    wrong);
            expect(hasDtx || holds(packed[antenna], slot, ones), "packed", wrong);
            expect(
                    holds(masked[2 * antenna], slot, ones)
                            && holds(masked[2 * antenna + 1], slot, BitText.pack(expected[antenna], DpchEncoder.DTX)),
                    "packed with DTX",
                    wrong);
        }
        return wrong;
    }

    private static List<String> gap(DpchFormat format, int slot, String expected1, String expected2) {
        List<String> wrong = new ArrayList<>();
        // A byte on either side of the slot must stay 0.
        byte[][] bytes = new byte[2][format.bitsPerSlot() + 2];
        DpchEncoder.encodeGapSlot(format, slot, bytes[0], bytes[1], 1);
        expect(reads(bytes[0], "0" + expected1 + "0") && reads(bytes[1], "0" + expected2 + "0"), "gap slot", wrong);
        return wrong;
    }

    private static List<String> blocks(BlockCodec codec, String data, String expected1, String expected2) {
        List<String> wrong = new ArrayList<>();
        byte[][] bytes = new byte[2][codec.bits];
        codec.encode(BitText.bytes(data), bytes[0], bytes[1]);
        expect(reads(bytes[0], expected1) && reads(bytes[1], expected2), "bytes", wrong);
        if (!data.contains("x")) {
            long[][] packed = new long[2][codec.words];
            codec.encode(ones(data), packed[0], packed[1]);
            expect(
                    Arrays.equals(packed[0], ones(expected1)) && Arrays.equals(packed[1], ones(expected2)),
                    "packed",
                    wrong);
        }
        return wrong;
    }

    private static boolean reads(byte[] bits, String text) {
        return BitText.text(bits).equals(text);
    }

    private static long[] ones(String text) {
        return BitText.pack(BitText.bytes(text), 1);
    }

    private static boolean holds(long[] frame, int slot, long[] words) {
        return Arrays.equals(Arrays.copyOfRange(frame, slot * words.length, (slot + 1) * words.length), words);
    }

    private static void expect(boolean matches, String form, List<String> wrong) {
        if (!matches) {
            wrong.add(form);
        }
    }
}
