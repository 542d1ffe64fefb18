package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Antenna 1's pilots by width and slot. */
public class PilotLookups extends KeyedLookups {
    private static final int[] WIDTHS = {2, 4, 8, 16};
    private static final int[][] ARRAY = new int[17][15];
    private static final Map<Integer, Integer> MAP = new HashMap<>();

    @Setup
    public void prepare() {
        drawKeys(WIDTHS, IntStream.range(0, 15).toArray());
        for (int bits : WIDTHS) {
            for (int slot = 0; slot < 15; slot++) {
                ARRAY[bits][slot] = DpchPilots.antenna1(bits, slot);
                MAP.put(bits * 15 + slot, ARRAY[bits][slot]);
            }
        }
    }

    @Benchmark
    public int switched() {
        return sum(DpchPilots::antenna1);
    }

    @Benchmark
    public int packed() {
        return sum(PackedDpchPilots::antenna1);
    }

    @Benchmark
    public int array() {
        return sum((bits, slot) -> ARRAY[bits][slot]);
    }

    @Benchmark
    public int map() {
        return sum((bits, slot) -> requireNonNull(MAP.get(bits * 15 + slot)));
    }
}
