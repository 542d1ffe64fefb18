package dev.spectable.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times the command line on the files of {@code -Dspectable.samples}, each run in a new JVM with a 512 MB heap, beside
 * {@code --version} as the baseline. Run it from the project's root.
 */
public final class CommandReport {
    private static final Path SAMPLES = Path.of(System.getProperty("spectable.samples", ""), "inputs");
    private static final int RUNS = 3;
    private static final int TROUBLE = 2;

    private CommandReport() {}

    /** Takes no arguments. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.printf("Java %s. The best of %d runs%n", Runtime.version(), RUNS);
        report(List.of("--version"));
        try (Stream<Path> files = Files.list(SAMPLES)) {
            for (String name :
                    files.map(file -> file.getFileName().toString()).sorted().toList()) {
                if (name.matches(".*\\.(docx|pdf|zip)")) {
                    report(List.of("list", name));
                }
            }
        }
        report(List.of("diff", "29244-h71.docx", "29244-i40.docx"));
    }

    private static void report(List<String> arguments) throws IOException, InterruptedException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-jar",
                Path.of("cli", "target", "spectable.jar").toAbsolutePath().toString());
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(java, arguments.stream()).toList())
                .directory(SAMPLES.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        long best = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            if (command.start().waitFor() >= TROUBLE) {
                throw new IllegalStateException(arguments + " failed");
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf(Locale.ROOT, "%-40s %6.2f s%n", String.join(" ", arguments), best / 1e9);
    }
}
