package dev.spectable.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;

/** The remaining calls, in format 11. They have no baseline, and are here to show their cost and allocation. */
public class OtherCalls extends SteadyState {
    private final Frame frame = new Frame("11");
    private final long[] dataDtx = new long[frame.words.length];
    private final long[] dtx1 = new long[frame.words1.length];
    private final long[] dtx2 = new long[frame.words1.length];
    private final float[] symbols = new float[frame.format.bitsPerSlot()];
    private final float[] channel = new float[4];
    private final float[] soft = new float[frame.format.pilotOffset()];

    @Benchmark
    public void packedFrameWithDtx() {
        DpchEncoder.encodeFrame(
                frame.format, frame.words, dataDtx, frame.tpc, frame.tfci, frame.words1, dtx1, frame.words2, dtx2);
    }

    @Benchmark
    public void estimateAndDecodeSlot() {
        DpchDecoder.estimateChannel(frame.format, 3, symbols, 0, channel);
        DpchDecoder.decodeSlot(frame.format, symbols, 0, channel, soft, 0);
    }
}
