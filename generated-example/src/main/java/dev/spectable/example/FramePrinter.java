package dev.spectable.example;

import java.io.PrintStream;
import java.util.List;
import java.util.Random;

/** Encodes a frame of random data, and prints both antennas field by field. */
final class FramePrinter {
    static final int SLOTS = 15;

    private static final long SEED = 25_211;

    private FramePrinter() {}

    static String nameOf(DpchFormat format) {
        return format.name().substring(1);
    }

    static void print(DpchFormat format, PrintStream out) {
        Random random = new Random(SEED);
        byte[] data = new byte[SLOTS * format.dataBits()];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) random.nextInt(2);
        }
        int[] tfci = random.ints(SLOTS, 0, 1 << format.tfciBits()).toArray();
        byte[] antenna1 = new byte[SLOTS * format.bitsPerSlot()];
        byte[] antenna2 = new byte[antenna1.length];

        DpchEncoder.encodeFrame(format, data, random.nextInt(1 << SLOTS), tfci, antenna1, antenna2);

        out.printf(
                "DPCH slot format %s: spreading factor %s, %s bits a slot%n",
                nameOf(format), format.spreadingFactor(), format.bitsPerSlot());
        out.println("Antenna 2 sends each block b0 b1 b2 b3 as !b2 b3 b0 !b1. Spaces part the blocks, which run"
                + " across the | of fields.");
        out.println();
        out.println(line(format, "", (name, from, to) -> name));
        for (int slot = 0; slot < SLOTS; slot++) {
            int start = slot * format.bitsPerSlot();
            out.println(line(
                    format,
                    "slot " + slot + " antenna 1",
                    (name, from, to) -> bits(format, antenna1, start, from, to)));
            out.println(line(format, "antenna 2", (name, from, to) -> bits(format, antenna2, start, from, to)));
        }
        if (format.pilotBits() == 2) {
            out.println("With two pilot bits, antenna 2 sends its pilot before the last two data bits.");
        }
    }

    private interface FieldText {
        String of(String name, int from, int to);
    }

    private static String line(DpchFormat format, String label, FieldText text) {
        List<String> names = List.of("Data1", "TPC", "TFCI", "Data2", "Pilot");
        int[] starts = {
            0, format.tpcOffset(), format.tfciOffset(), format.data2Offset(), format.pilotOffset(), format.bitsPerSlot()
        };
        StringBuilder line = new StringBuilder(String.format("%17s", label));
        for (int field = 0; field < names.size(); field++) {
            int from = starts[field];
            int to = starts[field + 1];
            if (to > from) {
                int width = Math.max(
                        names.get(field).length(),
                        bits(format, new byte[to], 0, from, to).length());
                String shown = text.of(names.get(field), from, to);
                line.append(" | ").append(shown).append(" ".repeat(width - shown.length()));
            }
        }
        return line.toString().stripTrailing();
    }

    private static String bits(DpchFormat format, byte[] antenna, int slotStart, int from, int to) {
        int firstBlock = format.spreadingFactor() == 512 ? format.tpcBits() : 0;
        StringBuilder text = new StringBuilder();
        for (int bit = from; bit < to; bit++) {
            text.append(bit > from && (bit - firstBlock) % 4 == 0 ? " " : "").append(antenna[slotStart + bit]);
        }
        return text.toString();
    }
}
