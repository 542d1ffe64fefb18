package dev.spectable.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One packed frame, in a format of each spreading factor from 512 to 4. */
public class PackedFrames extends SteadyState {
    @Param({"1", "5", "11", "12", "13", "14", "15", "16"})
    public String format = "11";

    private Frame frame = new Frame(format);

    @Setup
    public void prepare() {
        frame = new Frame(format);
    }

    @Benchmark
    public void generated() {
        frame.generatedPacked();
    }

    @Benchmark
    public void baseline() {
        frame.baselinePacked();
    }
}
