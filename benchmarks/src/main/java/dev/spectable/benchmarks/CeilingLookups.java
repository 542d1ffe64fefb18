package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** The first of 93 sizes that is large enough. */
public class CeilingLookups extends RandomKeys {
    private static final int[] SIZES = column("ceilings.csv", 0);
    private static final int[] VALUES = column("ceilings.csv", 1);
    private static final TreeMap<Integer, Integer> TREE = new TreeMap<>();

    static {
        IntStream.range(0, SIZES.length).forEach(row -> TREE.put(SIZES[row], VALUES[row]));
    }

    private final int[] keys = draw(IntStream.rangeClosed(0, TREE.lastKey()).toArray());

    @Benchmark
    public int generated() {
        return sum(keys, CeilingsTable::value);
    }

    @Benchmark
    public int tree() {
        return sum(keys, key -> requireNonNull(TREE.ceilingEntry(key)).getValue());
    }

    @Benchmark
    public int binarySearch() {
        return sum(keys, key -> {
            int at = Arrays.binarySearch(SIZES, key);
            return VALUES[at < 0 ? -at - 1 : at];
        });
    }
}
