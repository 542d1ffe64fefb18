package dev.spectable.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Keys in an order too long for a branch predictor to learn. The baselines are filled from the same files. */
@OperationsPerInvocation(RandomKeys.KEYS)
public abstract class RandomKeys extends SteadyState {
    static final int KEYS = 1 << 16;

    protected RandomKeys() {}

    /** The cells of each row below the header. */
    static List<List<String>> rows(String file) {
        try (InputStream in = requireNonNull(RandomKeys.class.getResourceAsStream("/" + file))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int[] column(String file, int column) {
        return rows(file).stream()
                .mapToInt(row -> Integer.parseInt(row.get(column)))
                .toArray();
    }

    static int[] draw(int[] choices) {
        return new Random(3).ints(KEYS, 0, choices.length).map(i -> choices[i]).toArray();
    }

    /** Equal to the table's texts, but read apart from them, as text from a network is. Their hash codes get cached. */
    static String[] drawTexts(String file, int column) {
        List<List<String>> rows = rows(file);
        return new Random(3)
                .ints(KEYS, 0, rows.size())
                .mapToObj(i -> rows.get(i).get(column))
                .toArray(String[]::new);
    }

    /** Each benchmark runs in a JVM of its own, where this call site sees one lookup and inlines it. */
    static int sum(int[] keys, IntUnaryOperator lookup) {
        int sum = 0;
        for (int key : keys) {
            sum += lookup.applyAsInt(key);
        }
        return sum;
    }

    static int sum(String[] keys, ToIntFunction<String> lookup) {
        int sum = 0;
        for (String key : keys) {
            sum += lookup.applyAsInt(key);
        }
        return sum;
    }
}
