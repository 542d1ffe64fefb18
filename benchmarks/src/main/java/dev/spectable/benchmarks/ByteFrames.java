package dev.spectable.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One frame, one byte for each bit. */
public class ByteFrames extends SteadyState {
    @Param({"11", "16"})
    public String format = "11";

    private Frame frame = new Frame(format);

    @Setup
    public void prepare() {
        frame = new Frame(format);
    }

    @Benchmark
    public void generated() {
        frame.generatedBytes();
    }

    @Benchmark
    public void generatedForJvm() {
        frame.generatedBytesForJvm();
    }

    @Benchmark
    public void baseline() {
        frame.baselineBytes();
    }

    /** The generated encoder's check of the data bytes, which the baseline does not make. */
    @Benchmark
    public void dataCheckAlone() {
        for (byte bit : frame.bytes) {
            if ((bit & 0xFF) > DpchEncoder.DTX) {
                throw new IllegalArgumentException();
            }
        }
    }
}
