package dev.spectable.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The first lookup in the 36 by 110 table in a new JVM, class loading included. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(15)
public class FirstLookup {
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
    public int parsed() {
        return parse()[9][49];
    }

    /** With no library, stream or lambda, each of which would cost more to load than the parsing does. */
    static int[][] parse() {
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(requireNonNull(FirstLookup.class.getResourceAsStream("/sizes.csv")), UTF_8))) {
            int[][] sizes = new int[36][110];
            in.readLine();
            in.readLine();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] cells = line.split(",", -1);
                int[] row = sizes[Integer.parseInt(cells[0])];
                for (int i = 1; i < cells.length; i++) {
                    row[i - 1] = Integer.parseInt(cells[i]);
                }
            }
            return sizes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
