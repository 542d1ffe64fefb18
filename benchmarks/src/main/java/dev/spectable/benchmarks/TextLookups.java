package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** 61 keys that are text. */
public class TextLookups extends RandomKeys {
    private static final Map<String, Integer> MAP = new HashMap<>();

    static {
        rows("words.csv").forEach(row -> MAP.put(row.get(0), Integer.valueOf(row.get(1))));
    }

    private final String[] keys = drawTexts("words.csv", 0);

    @Benchmark
    public int generated() {
        return sum(keys, WordsTable::value);
    }

    @Benchmark
    public int map() {
        return sum(keys, key -> requireNonNull(MAP.get(key)));
    }
}
