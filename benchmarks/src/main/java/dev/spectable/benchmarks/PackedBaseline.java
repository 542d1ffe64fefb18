package dev.spectable.benchmarks;

/**
 * A packed encoder that reads the layout at run time, with a path of its own for one-word slots. It checks no
 * arguments.
 */
final class PackedBaseline {
    private static final int SLOTS = 15;
    private static final long SECOND_HALVES = 0x3333_3333_3333_3333L;
    private static final long INVERTED = 0x9999_9999_9999_9999L;

    private final DpchFormat format;
    private final int plain;
    private final long pairedInLastWord;
    private final long[] pilot1 = new long[SLOTS];
    private final long[] pilot2 = new long[SLOTS];

    PackedBaseline(DpchFormat format) {
        this.format = format;
        int lastWord = 64 * (format.wordsPerSlot() - 1);
        // A two-bit pilot is part of the last block, so encoding that block gives antenna 2's.
        boolean shared = format.pilotBits() == 2;
        plain = format.spreadingFactor() == 512 ? 2 : 0;
        pairedInLastWord = top((shared ? format.bitsPerSlot() : format.pilotOffset()) - lastWord) & ~top(plain);
        for (int slot = 0; slot < SLOTS; slot++) {
            pilot1[slot] = Integer.toUnsignedLong(DpchPilots.antenna1(format, slot)) << -format.bitsPerSlot();
            pilot2[slot] =
                    shared ? 0 : Integer.toUnsignedLong(DpchPilots.antenna2(format, slot)) << -format.bitsPerSlot();
        }
    }

    void encodeFrame(long[] data, int tpc, int[] tfci, long[] antenna1, long[] antenna2) {
        if (format.wordsPerSlot() == 1) {
            oneWordSlots(data, tpc, tfci, antenna1, antenna2);
        } else {
            longSlots(data, tpc, tfci, antenna1, antenna2);
        }
    }

    private void oneWordSlots(long[] data, int tpc, int[] tfci, long[] antenna1, long[] antenna2) {
        int count = format.dataBits();
        int gap = format.tpcBits() + format.tfciBits();
        int tfciShift = 64 - format.data2Offset();
        long data1 = top(format.data1Bits());
        long tpcField = top(format.tfciOffset()) & ~data1;
        long data2 = top(format.pilotOffset()) & ~top(format.data2Offset());
        long unpaired = top(plain);
        for (int slot = 0; slot < SLOTS; slot++) {
            long bits = read(data, slot * count, count);
            long word = (bits & data1)
                    | (-(tpc >>> slot & 1) & tpcField)
                    | (long) tfci[slot] << tfciShift
                    | (bits >>> gap & data2)
                    | pilot1[slot];
            antenna1[slot] = word;
            antenna2[slot] = (encode(word << plain) >>> plain & pairedInLastWord) | (word & unpaired) | pilot2[slot];
        }
    }

    private void longSlots(long[] data, int tpc, int[] tfci, long[] antenna1, long[] antenna2) {
        int words = format.wordsPerSlot();
        int controlBits = format.tpcBits() + format.tfciBits();
        long tpcField = top(format.tpcBits());
        for (int slot = 0; slot < SLOTS; slot++) {
            int from = slot * format.dataBits();
            int at = slot * words * 64;
            long pending = append(data, from, format.data1Bits(), antenna1, at, 0);
            long control = (-(tpc >>> slot & 1) & tpcField) | (long) tfci[slot] << -controlBits;
            pending = put(control, controlBits, antenna1, at + format.tpcOffset(), pending);
            pending = append(
                    data, from + format.data1Bits(), format.data2Bits(), antenna1, at + format.data2Offset(), pending);
            antenna1[slot * words + words - 1] = pending | pilot1[slot];
        }
        for (int i = 0; i < SLOTS * words; i++) {
            antenna2[i] = encode(antenna1[i]);
        }
        for (int slot = 0; slot < SLOTS; slot++) {
            int last = slot * words + words - 1;
            antenna2[last] = (antenna2[last] & pairedInLastWord) | pilot2[slot];
        }
    }

    /** Writes every word that the bits complete, and returns the unfinished one. */
    private static long append(long[] data, int from, int count, long[] out, int at, long pending) {
        int head = Math.min(count, -at & 63);
        long unfinished = head == 0 ? pending : put(read(data, from, head) & top(head), head, out, at, pending);
        int start = from + head;
        int high = start >>> 6;
        int low = (start + 63) >>> 6;
        int first = (at + head) >>> 6;
        int whole = (count - head) >>> 6;
        for (int i = 0; i < whole; i++) {
            out[first + i] = data[high + i] << start | data[low + i] >>> -start;
        }
        int tail = (count - head) & 63;
        return tail == 0 ? unfinished : read(data, start + 64 * whole, tail) & top(tail);
    }

    private static long put(long bits, int count, long[] out, int at, long pending) {
        long word = pending | bits >>> at;
        if ((at & 63) + count < 64) {
            return word;
        }
        out[at >>> 6] = word;
        return bits << 1 << ~at;
    }

    private static long read(long[] data, int from, int count) {
        return data[from >>> 6] << from | data[(from + count - 1) >>> 6] >>> -from;
    }

    private static long encode(long word) {
        return ((word & SECOND_HALVES) << 2 | (word >>> 2 & SECOND_HALVES)) ^ INVERTED;
    }

    private static long top(int count) {
        return count == 0 ? 0 : -1L << -count;
    }
}
