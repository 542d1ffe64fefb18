package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** 100 ranges among 200,000 numbers, with gaps between them. The baselines check the high end too. */
public class RangeLookups extends RandomKeys {
    private static final int[] LOWS = ends(0);
    private static final int[] HIGHS = ends(1);
    private static final int[] VALUES = column("ranges.csv", 1);
    private static final TreeMap<Integer, Integer> TREE = new TreeMap<>();

    static {
        IntStream.range(0, LOWS.length).forEach(row -> TREE.put(LOWS[row], row));
    }

    private final int[] keys = draw(IntStream.range(0, LOWS.length)
            .flatMap(row -> IntStream.rangeClosed(LOWS[row], HIGHS[row]))
            .toArray());

    @Benchmark
    public int generated() {
        return sum(keys, RangesTable::value);
    }

    @Benchmark
    public int tree() {
        return sum(keys, key -> value(requireNonNull(TREE.floorEntry(key)).getValue(), key));
    }

    @Benchmark
    public int binarySearch() {
        return sum(keys, key -> {
            int at = Arrays.binarySearch(LOWS, key);
            return value(at < 0 ? -at - 2 : at, key);
        });
    }

    private static int value(int row, int key) {
        if (key > HIGHS[row]) {
            throw new IllegalArgumentException();
        }
        return VALUES[row];
    }

    private static int[] ends(int end) {
        return rows("ranges.csv").stream()
                .mapToInt(row -> Integer.parseInt(row.get(0).split("-", -1)[end]))
                .toArray();
    }
}
