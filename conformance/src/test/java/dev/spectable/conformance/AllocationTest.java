package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

final class AllocationTest {
    @Test
    void lookupsEncodersAndDecodersAllocateNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        SlotCodec[] codecs = Frames.codecs().toArray(SlotCodec[]::new);
        BlockCodec[] blockCodecs = BlockCodec.values();
        byte[][] bytes = new byte[3][15 * 1280];
        long[][] in = new long[2][300];
        long[][] out = new long[4][300];
        float[][] floats = new float[3][2880];
        int[] tfci = new int[15];
        long least = Long.MAX_VALUE;
        // Early passes load classes, and a method's literals are resolved on this thread when it gets compiled.
        for (int pass = 0; pass < 100 && least > 0; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            tfci[1] = ((int) NarrowTable.wide(62)
                            & WideTable.row(41)
                            & WordsTable.ports("BB", WordsTable.portsCount("BB") - 1)
                            & WordsTable.rowByGain(0.5)
                            & BandsTable.row(4)
                            & AutomaticRow.of("low", 3).gain(4))
                    >>> 31;
            for (SlotCodec codec : codecs) {
                tfci[0] = (DpchPilots.antenna1(16, 3)
                                & PackedDpchPilots.antenna2(8, 3)
                                & PackedTable.code("low", 3)
                                & SwitchedRow.of("low", 3).gain(4))
                        >>> 31;
                codec.encodeSlot(0, bytes[0], 0, 0, 0, bytes[1], bytes[2], 0);
                codec.encodeFrame(bytes[0], 0, tfci, bytes[1], bytes[2]);
                codec.encodeFrame(in[0], 0, tfci, out[0], out[1]);
                codec.encodeFrame(in[0], in[1], 0, tfci, out);
                codec.decodeSlot(floats[0], 0, floats[1], floats[2], 0);
                if (codec.pilotBits >= 4) {
                    codec.estimateChannel(0, floats[0], 0, floats[1]);
                }
            }
            for (BlockCodec codec : blockCodecs) {
                codec.encode(bytes[0], bytes[1], bytes[2]);
                codec.encode(in[0], out[0], out[1]);
                codec.decode(floats[0], 0, floats[1], floats[2], 0);
            }
            DpchEncoder.encodeGapSlot(DpchFormat.F2, 0, bytes[1], bytes[2], 0);
            CpichDecoder.estimateChannel(0, floats[0], 0, floats[1]);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isEqualTo(0);
    }
}
