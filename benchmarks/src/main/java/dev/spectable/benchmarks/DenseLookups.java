package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** The keys 0 to 31. */
public class DenseLookups extends RandomKeys {
    private static final int[] ARRAY = column("dense.csv", 1);
    private static final Map<Integer, Integer> MAP = new HashMap<>();

    static {
        rows("dense.csv").forEach(row -> MAP.put(Integer.valueOf(row.get(0)), Integer.valueOf(row.get(1))));
    }

    private final int[] keys = draw(column("dense.csv", 0));

    @Benchmark
    public int generated() {
        return sum(keys, DenseTable::value);
    }

    @Benchmark
    public int array() {
        return sum(keys, key -> ARRAY[key]);
    }

    @Benchmark
    public int map() {
        return sum(keys, key -> requireNonNull(MAP.get(key)));
    }
}
