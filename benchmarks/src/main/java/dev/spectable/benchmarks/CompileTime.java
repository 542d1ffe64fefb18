package dev.spectable.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One run of javac in a new JVM with a 512 MB heap, compiling the generated code too. Run it from the project's root. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 5, jvmArgsAppend = "-Xmx512m")
public class CompileTime {
    /** "none" compiles the 49 formats' interface without the processor; NxM is a table of N rows by M columns. */
    @Param({"none", "49formats", "docx", "40x100", "400x100", "20000x2"})
    public String input = "none";

    private final List<String> arguments = new ArrayList<>();
    private Path folder = Path.of("");

    @Setup
    public void prepare() throws IOException {
        folder = Files.createTempDirectory(Path.of("benchmarks", "target"), "compile");
        String samples = System.getProperty("spectable.samples", "");
        if (input.equals("docx") && samples.isEmpty()) {
            throw new IllegalStateException("This input needs -Dspectable.samples, as docs/architecture.md describes");
        }
        Path source = Files.writeString(folder.resolve("T.java"), "import dev.spectable.*; " + declaration());
        arguments.addAll(List.of("-d", folder.toString(), "-cp", jar("annotations"), source.toString()));
        arguments.addAll(
                input.equals("none")
                        ? List.of("-proc:none")
                        : List.of(
                                "-processorpath",
                                jar("processor"),
                                "-Aspectable.path=" + folder + "," + Path.of(samples, "inputs")));
    }

    @Benchmark
    public void javac() {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(messages.toString(UTF_8));
        }
    }

    private String declaration() throws IOException {
        if (input.equals("docx")) {
            return "@SpecTable(value = \"29244-h71.docx#Table 7.3-1\", skip = \"0\") interface T { @Key int messageType(); @Name String message(); }";
        }
        if (!input.contains("x")) {
            return "@Sttd(channel = Channel.DPCH) interface T {}";
        }
        int rows = Integer.parseInt(input.substring(0, input.indexOf('x')));
        int columns = Integer.parseInt(input.substring(input.indexOf('x') + 1));
        Stream<String> header = Stream.of("Index,Size" + ",".repeat(columns - 1), line("", columns, 0));
        Files.write(
                folder.resolve("t.csv"),
                Stream.concat(
                                header,
                                IntStream.range(0, rows)
                                        .mapToObj(row -> line(String.valueOf(row), columns, row * columns)))
                        .toList());
        return "@SpecTable(\"t.csv\") @Rule(\"size(n) > size(n - 1)\") interface T { @Key int index(); int size(int n); }";
    }

    private static String line(String key, int columns, int first) {
        return key
                + IntStream.range(first, first + columns)
                        .mapToObj(value -> "," + value)
                        .collect(joining());
    }

    private static String jar(String module) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(module, "target"))) {
            return files.filter(file -> file.getFileName().toString().matches("spectable-[a-z]+-[\\d.]+\\.jar"))
                    .findFirst()
                    .orElseThrow()
                    .toString();
        }
    }
}
