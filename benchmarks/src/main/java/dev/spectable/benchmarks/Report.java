package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks, taking JMH's options, then prints each result beside its baseline from the same run. */
public final class Report {
    private final Map<String, RunResult> results = new TreeMap<>();

    private Report(Collection<RunResult> runs) {
        for (RunResult run : runs) {
            results.put(nameOf(run), run);
        }
    }

    /** The class, the method and the parameters, as in {@code PackedFrames.generated 16}. */
    static String nameOf(RunResult run) {
        return run.getParams()
                        .getBenchmark()
                        .substring(Report.class.getPackageName().length() + 1)
                + run.getParams().getParamsKeys().stream()
                        .map(key -> " " + run.getParams().getParam(key))
                        .collect(joining());
    }

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Report report = new Report(new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(args))
                        .addProfiler(GCProfiler.class)
                        .build())
                .run());
        System.out.printf(
                "%nJava %s: each result, its baseline, and the baseline's time divided by the result's%n",
                Runtime.version());
        report.results.keySet().forEach(report::print);
    }

    private void print(String name) {
        Result<?> allocated =
                requireNonNull(results.get(name)).getSecondaryResults().get("gc.alloc.rate.norm");
        System.out.printf(
                Locale.ROOT,
                "%-40s %-24s %14.0f B/op%n",
                name,
                time(name),
                allocated == null ? Double.NaN : allocated.getScore());
        for (String baseline : baselines(name)) {
            if (results.containsKey(baseline) && !baseline.equals(name)) {
                System.out.printf(
                        Locale.ROOT,
                        "    %-36s %-24s %14.2f x%n",
                        baseline,
                        time(baseline),
                        result(baseline).getScore() / result(name).getScore());
            }
        }
    }

    private static List<String> baselines(String name) {
        if (name.startsWith("PackedFrames.generated")) {
            String bytes = name.replace("PackedFrames.generated", "ByteFrames.baseline");
            return List.of(
                    name.replace("generated", "baseline"), bytes, name.endsWith(" 16") ? "OutputCopy.baseline" : name);
        }
        return Stream.of("baseline", "literal", "array", "map", "parsed", "tree", "binarySearch", "netty")
                .map(kind -> name.replaceFirst("\\.(generated|generatedForJvm|switched|packed)\\b", "." + kind))
                .toList();
    }

    private String time(String name) {
        return String.format(
                Locale.ROOT,
                "%.2f +- %.2f %s",
                result(name).getScore(),
                result(name).getScoreError(),
                result(name).getScoreUnit());
    }

    private Result<?> result(String name) {
        return requireNonNull(results.get(name)).getPrimaryResult();
    }
}
