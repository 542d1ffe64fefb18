package dev.spectable.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One packed HS-PDSCH subframe, in QPSK, 16QAM and 64QAM. */
public class Subframes extends SteadyState {
    @Param({"0", "1", "2"})
    public String format = "0";

    private HsPdschFormat chosen = HsPdschFormat.F0;
    private long[] data = {};
    private long[] antenna1 = {};
    private long[] antenna2 = {};

    @Setup
    public void prepare() {
        chosen = HsPdschFormat.of(format);
        data = new Random(1).longs(chosen.wordsPerSubframe()).toArray();
        antenna1 = new long[data.length];
        antenna2 = new long[data.length];
    }

    @Benchmark
    public void generated() {
        HsPdschEncoder.encodeSubframe(chosen, data, antenna1, antenna2);
    }

    /** The least that any encoder must do: write its output. */
    @Benchmark
    public void baseline() {
        System.arraycopy(data, 0, antenna1, 0, data.length);
        System.arraycopy(data, 0, antenna2, 0, data.length);
    }
}
