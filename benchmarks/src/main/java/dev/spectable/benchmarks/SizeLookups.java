package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A table of 36 rows by 110 columns. */
public class SizeLookups extends KeyedLookups {
    private static final int[][] ARRAY = FirstLookup.parse();
    private static final Map<Integer, Integer> MAP = new HashMap<>();

    @Setup
    public void prepare() {
        drawKeys(IntStream.range(0, 36).toArray(), IntStream.rangeClosed(1, 110).toArray());
        for (int index = 0; index < 36; index++) {
            for (int blocks = 1; blocks <= 110; blocks++) {
                MAP.put(index * 110 + blocks, ARRAY[index][blocks - 1]);
            }
        }
    }

    @Benchmark
    public int generated() {
        return sum(SizesTable::size);
    }

    @Benchmark
    public int switched() {
        return sum(SwitchedSizesTable::size);
    }

    @Benchmark
    public int packed() {
        return sum(PackedSizesTable::size);
    }

    @Benchmark
    public int array() {
        return sum((index, blocks) -> ARRAY[index][blocks - 1]);
    }

    @Benchmark
    public int map() {
        return sum((index, blocks) -> requireNonNull(MAP.get(index * 110 + blocks)));
    }
}
