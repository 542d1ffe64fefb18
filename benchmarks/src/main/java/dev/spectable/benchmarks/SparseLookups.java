package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** 300 keys among 65,536. */
public class SparseLookups extends RandomKeys {
    private static final Map<Integer, Integer> MAP = new HashMap<>();

    static {
        rows("sparse.csv").forEach(row -> MAP.put(Integer.valueOf(row.get(0)), Integer.valueOf(row.get(1))));
    }

    private final int[] keys = draw(column("sparse.csv", 0));

    @Benchmark
    public int generated() {
        return sum(keys, SparseTable::value);
    }

    @Benchmark
    public int map() {
        return sum(keys, key -> requireNonNull(MAP.get(key)));
    }
}
