package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** The enum constant for each of the keys 0 to 31. */
public class RowLookups extends RandomKeys {
    private static final Map<Integer, DenseRow> MAP = new HashMap<>();

    static {
        rows("dense.csv").forEach(row -> MAP.put(Integer.valueOf(row.get(0)), DenseRow.valueOf("DENSE_" + row.get(0))));
    }

    private final int[] keys = draw(column("dense.csv", 0));

    @Benchmark
    public int generated() {
        return sum(keys, key -> DenseRow.of(key).value());
    }

    @Benchmark
    public int map() {
        return sum(keys, key -> requireNonNull(MAP.get(key)).value());
    }
}
