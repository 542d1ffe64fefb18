package dev.spectable.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Packed frames whose format is drawn at random from all 49, as a base station serving many users sees them. */
@OperationsPerInvocation(AlternatingFrames.FRAMES)
public class AlternatingFrames extends SteadyState {
    static final int FRAMES = 4096;

    private final Frame[] frames;

    public AlternatingFrames() {
        List<Frame> all = Arrays.stream(DpchFormat.values())
                .map(format -> new Frame(format.name().substring(1)))
                .toList();
        frames = new Random(2).ints(FRAMES, 0, all.size()).mapToObj(all::get).toArray(Frame[]::new);
    }

    @Benchmark
    public void generated() {
        for (Frame frame : frames) {
            frame.generatedPacked();
        }
    }

    @Benchmark
    public void baseline() {
        for (Frame frame : frames) {
            frame.baselinePacked();
        }
    }
}
