package dev.spectable.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;

/** The least that any packed encoder of format 16 must do: write its output. */
public class OutputCopy extends SteadyState {
    private final Frame frame = new Frame("16");
    private final long[] source = new long[frame.words1.length];

    @Benchmark
    public void baseline() {
        System.arraycopy(source, 0, frame.words1, 0, source.length);
        System.arraycopy(source, 0, frame.words2, 0, source.length);
    }
}
