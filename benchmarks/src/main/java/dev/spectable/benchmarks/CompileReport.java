package dev.spectable.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole runs of javac, each in a new JVM with a 512 MB heap and compiling the generated code too. Run it from the
 * project's root. An input is left out where its published file is missing: the Word file is looked for in
 * {@code -Dspectable.samples}, and Unicode's in {@code -Dspectable.unicode}.
 */
public final class CompileReport {
    private static final Path SAMPLES = Path.of(System.getProperty("spectable.samples", ""), "inputs");
    private static final Path UNICODE = Path.of(System.getProperty("spectable.unicode", "/usr/share/unicode"));

    private CompileReport() {}

    /** The optional arguments are a pattern that picks some inputs, and the number of runs for each. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Pattern picked = Pattern.compile(args.length > 0 ? args[0] : "");
        int runs = args.length > 1 ? Integer.parseInt(args[1]) : 3;
        System.out.printf("Java %s. The best of %d runs, and the source generated%n", Runtime.version(), runs);
        Map<String, Double> times = new HashMap<>();
        for (CompileInput input : CompileInput.all()) {
            if (picked.matcher(input.name()).find() && hasFiles(input)) {
                Path folder =
                        Files.createTempDirectory(Files.createDirectories(Path.of("benchmarks", "target")), "compile");
                Files.writeString(folder.resolve("t.csv"), input.csv());
                Files.writeString(folder.resolve("T.java"), "import dev.spectable.*; " + input.declaration());
                for (int run = 0; run < runs; run++) {
                    times.merge(input.name(), seconds(folder, folder.resolve("out" + run)), Math::min);
                }
                double time = times.getOrDefault(input.name(), Double.NaN);
                System.out.printf(
                        Locale.ROOT,
                        "%-28s %6.2f s %8d KB %6.2fx %s%n",
                        input.name(),
                        time,
                        sourceBytes(folder.resolve("out0")) / 1024,
                        time / times.getOrDefault(input.baseline(), Double.NaN),
                        input.baseline());
            }
        }
    }

    private static boolean hasFiles(CompileInput input) {
        return Stream.of(SAMPLES.resolve(CompileInput.SPECIFICATION), UNICODE.resolve(CompileInput.UNICODE_DATA))
                .allMatch(file -> Files.exists(file)
                        || !input.declaration().contains(file.getFileName().toString()));
    }

    private static double seconds(Path folder, Path output) throws IOException, InterruptedException {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-J-Xmx512m",
                "-d",
                Files.createDirectory(output).toString(),
                "-cp",
                classPath("annotations"),
                "-processorpath",
                classPath("processor"),
                "-Aspectable.path=" + folder + "," + SAMPLES + "," + UNICODE,
                folder.resolve("T.java").toString());
        long start = System.nanoTime();
        Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
        String messages = new String(javac.getInputStream().readAllBytes(), UTF_8);
        if (javac.waitFor() != 0) {
            throw new IllegalStateException(messages);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** The module's jar, unless {@code -Dspectable.classes} names another build to measure. */
    private static String classPath(String module) throws IOException {
        String other = System.getProperty("spectable.classes", "");
        if (!other.isEmpty()) {
            return other;
        }
        try (Stream<Path> files = Files.list(Path.of(module, "target"))) {
            return files.filter(file -> file.getFileName().toString().matches("spectable-[a-z]+-[\\d.]+\\.jar"))
                    .findFirst()
                    .orElseThrow()
                    .toString();
        }
    }

    private static long sourceBytes(Path output) throws IOException {
        try (Stream<Path> files = Files.list(output)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
