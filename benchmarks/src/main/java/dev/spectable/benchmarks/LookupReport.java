package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints each default lookup beside its baselines, with random keys, in about four minutes. */
public final class LookupReport {
    private static final String ALL = "(Dense|Row|Size|Sparse|Text|Index|Range|Ceiling)Lookups|ConstantKey";

    private LookupReport() {}

    /** The optional arguments are a pattern that picks some benchmarks, and the number of JVMs for each. */
    public static void main(String[] args) throws RunnerException {
        Map<String, Map<String, RunResult>> byClass = new TreeMap<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(args.length > 0 ? args[0] : ALL)
                        .param("order", "random")
                        .forks(args.length > 1 ? Integer.parseInt(args[1]) : 3)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(200))
                        .measurementIterations(8)
                        .measurementTime(TimeValue.milliseconds(100))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            String[] name = run.getParams().getBenchmark().split("\\.", -1);
            byClass.computeIfAbsent(name[name.length - 2], unused -> new LinkedHashMap<>())
                    .put(name[name.length - 1], run);
        }
        System.out.printf(
                "Java %s. Nanoseconds in the best iteration; x is that time over the generated lookup's%n",
                Runtime.version());
        byClass.forEach(LookupReport::print);
    }

    private static void print(String shape, Map<String, RunResult> runs) {
        RunResult generated = requireNonNull(runs.remove("generated"), "the pattern must pick the generated lookup");
        double bytes = requireNonNull(generated.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        System.out.printf(Locale.ROOT, "%-15s %6.2f, %.2f B", shape, best(generated), bytes);
        runs.forEach((name, run) ->
                System.out.printf(Locale.ROOT, " | %s %.2f (%.2fx)", name, best(run), best(run) / best(generated)));
        System.out.println();
    }

    private static double best(RunResult run) {
        return run.getPrimaryResult().getStatistics().getMin();
    }
}
