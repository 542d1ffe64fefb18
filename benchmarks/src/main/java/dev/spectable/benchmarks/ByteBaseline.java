package dev.spectable.benchmarks;

import java.util.Arrays;

/** A table-driven, byte-per-bit encoder that copies whatever it can. It checks no arguments. */
final class ByteBaseline {
    private static final int SLOTS = 15;
    private static final byte[] NOT = {1, 0, DpchEncoder.DTX};

    private final DpchFormat format;
    private final byte[][] pilot1 = new byte[SLOTS][];
    private final byte[][] pilot2 = new byte[SLOTS][];

    ByteBaseline(DpchFormat format) {
        this.format = format;
        for (int slot = 0; slot < SLOTS; slot++) {
            pilot1[slot] = new byte[format.pilotBits()];
            pilot2[slot] = new byte[format.pilotBits()];
            put(DpchPilots.antenna1(format, slot), format.pilotBits(), pilot1[slot], 0);
            put(DpchPilots.antenna2(format, slot), format.pilotBits(), pilot2[slot], 0);
        }
    }

    void encodeFrame(byte[] data, int tpc, int[] tfci, byte[] antenna1, byte[] antenna2) {
        int plain = format.spreadingFactor() == 512 ? 2 : 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            int from = slot * format.dataBits();
            int at = slot * format.bitsPerSlot();
            int pilot = at + format.pilotOffset();
            System.arraycopy(data, from, antenna1, at, format.data1Bits());
            Arrays.fill(antenna1, at + format.tpcOffset(), at + format.tfciOffset(), (byte) (tpc >>> slot & 1));
            put(tfci[slot], format.tfciBits(), antenna1, at + format.tfciOffset());
            System.arraycopy(data, from + format.data1Bits(), antenna1, at + format.data2Offset(), format.data2Bits());
            System.arraycopy(pilot1[slot], 0, antenna1, pilot, format.pilotBits());
            if (plain > 0) {
                System.arraycopy(antenna1, at, antenna2, at, plain);
            }
            for (int i = at + plain; i < pilot; i += 4) {
                antenna2[i] = NOT[antenna1[i + 2]];
                antenna2[i + 1] = antenna1[i + 3];
                antenna2[i + 2] = antenna1[i];
                antenna2[i + 3] = NOT[antenna1[i + 1]];
            }
            if (format.pilotBits() > 2) {
                System.arraycopy(pilot2[slot], 0, antenna2, pilot, format.pilotBits());
            }
        }
    }

    private static void put(int bits, int count, byte[] out, int at) {
        for (int i = 0; i < count; i++) {
            out[at + i] = (byte) (bits >>> (count - 1 - i) & 1);
        }
    }
}
