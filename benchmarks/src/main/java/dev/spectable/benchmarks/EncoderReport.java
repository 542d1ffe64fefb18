package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The STTD encoders beside their baselines, in one table and about three minutes. Each figure is the best of its short
 * iterations, since whatever else the machine does only ever adds time.
 */
public final class EncoderReport {
    private final Map<String, Double> nanoseconds = new HashMap<>();

    private EncoderReport() {}

    public static void main(String[] args) throws RunnerException {
        System.out.printf(
                "Java %s, nanoseconds%n%-44s %9s %9s %7s%n", Runtime.version(), "", "generated", "baseline", "ratio");
        EncoderReport report = new EncoderReport();
        report.measure("PackedFrames", "AlternatingFrames", "OutputCopy");
        for (String format : List.of("1", "5", "11", "12", "13", "14", "15", "16")) {
            report.row("packed format " + format + ", by hand", "PackedFrames.generated " + format);
        }
        report.row("packed formats at random, by hand", "AlternatingFrames.generated");
        report.row("packed format 16, copy", "PackedFrames.generated 16", "OutputCopy.baseline");
        report.measure("ByteFrames", "Subframes");
        for (String format : List.of("11", "16")) {
            String byHand = "ByteFrames.baseline " + format;
            report.row("bytes of format " + format + ", by hand", "ByteFrames.generated " + format, byHand);
            report.row("the same with Platform.JVM", "ByteFrames.generatedForJvm " + format, byHand);
        }
        for (String format : List.of("0", "1", "2")) {
            report.row("packed HS-PDSCH format " + format + ", copy", "Subframes.generated " + format);
        }
    }

    private void measure(String... classes) throws RunnerException {
        var options = new OptionsBuilder()
                .include("\\.(" + String.join("|", classes) + ")\\.(generated|baseline)")
                .forks(3)
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(20)
                .measurementTime(TimeValue.milliseconds(40))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        for (RunResult run : new Runner(options.build()).run()) {
            nanoseconds.put(
                    Report.nameOf(run), run.getPrimaryResult().getStatistics().getMin());
        }
    }

    private void row(String label, String generated) {
        row(label, generated, generated.replace("generated", "baseline"));
    }

    private void row(String label, String generated, String baseline) {
        double own = requireNonNull(nanoseconds.get(generated), generated);
        double other = requireNonNull(nanoseconds.get(baseline), baseline);
        System.out.printf(Locale.ROOT, "%-44s %9.1f %9.1f %7.2f%n", label, own, other, own / other);
    }
}
