package dev.spectable.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;

/** A lookup whose key the compiler knows. */
public class ConstantKey extends SteadyState {
    @Benchmark
    public int literal() {
        return 12_016;
    }

    @Benchmark
    public int generated() {
        return SizesTable.size(9, 50);
    }

    @Benchmark
    public int switched() {
        return SwitchedSizesTable.size(9, 50);
    }

    @Benchmark
    public int packed() {
        return PackedSizesTable.size(9, 50);
    }

    @Benchmark
    public int dense() {
        return DenseTable.value(17);
    }

    @Benchmark
    public int sparse() {
        return SparseTable.value(SparseTable.keyAt(100));
    }

    @Benchmark
    public int range() {
        return RangesTable.value(RangesTable.keyAt(40) + 1);
    }
}
