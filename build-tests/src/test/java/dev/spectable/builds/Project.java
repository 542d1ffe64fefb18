package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's project outside the checkout. */
final class Project {
    static final String TABLE = "src/main/resources/tables/mcs.csv";

    /** These runs end before the optimising compiler pays for itself. */
    private static final String NO_OPTIMISING = "-XX:TieredStopAtLevel=1";

    /** What a program printed, with both streams together. */
    record Run(int status, String output) {
        String succeeded() {
            assertWithMessage("%s", output).that(status).isEqualTo(0);
            return output;
        }

        String failed() {
            assertWithMessage("%s", output).that(status).isNotEqualTo(0);
            return output;
        }
    }

    private final Path folder;
    private String javaHome = System.getProperty("java.home");

    Project(Path folder) {
        this.folder = folder;
    }

    /** Made only by pasting the README's snippets. */
    static Project fromReadme(Path folder) throws IOException {
        return new Project(folder).writeAll(Manual.files("README.md"));
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    Project write(String name, String text) throws IOException {
        Files.createDirectories(resolve(name).getParent());
        Files.writeString(resolve(name), text);
        return this;
    }

    Project writeAll(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            write(file.getKey(), file.getValue());
        }
        return this;
    }

    void edit(String name, String from, String to) throws IOException {
        String text = Files.readString(resolve(name));
        assertThat(text).contains(from);
        write(name, text.replace(from, to));
    }

    /** Moves the table out of the project and into a jar, which is returned. */
    String moveTableToJar() throws IOException {
        run(Checkout.jdk("jar"), "cf", "specs.jar", "-C", "src/main/resources", "tables")
                .succeeded();
        Files.delete(resolve(TABLE));
        return resolve("specs.jar").toString();
    }

    List<String> files(String subfolder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(resolve(subfolder))) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    void startToolsOn(String jdk) {
        javaHome = jdk;
    }

    /** Compiles every source into out/. */
    Run javac(String... options) throws IOException {
        Files.createDirectories(resolve("out"));
        return run(Stream.of(
                        List.of(Checkout.jdk("javac"), "-d", "out", "-Xlint:all,-options", "-Werror"),
                        List.of("-J" + NO_OPTIMISING),
                        List.of(options),
                        files("src", ".java"))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    /** The manual's javac command, with more options. */
    Run compile(String... options) throws IOException {
        return javac(Stream.concat(
                        Stream.of(
                                "-cp",
                                Checkout.ANNOTATIONS,
                                "-processorpath",
                                Checkout.PROCESSOR,
                                "-Aspectable.path=src/main/resources"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    Run maven(String... arguments) throws IOException {
        String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
        return run(Stream.concat(Stream.of(mvn, "-B", "-Dkotlin.compiler.daemon=false"), Stream.of(arguments))
                .toArray(String[]::new));
    }

    /** Runs the README's program, with nothing of Spectable on its class path. */
    String runMain(String classes) throws IOException {
        return run(Checkout.jdk("java"), "-cp", classes, "app.Main").succeeded();
    }

    void assertPrintsAsInReadme(String classes) throws IOException {
        // Zeros encode to 1001 in every block, and c2 is slot 0's pilot, 11 00 00 10.
        String expected = "MCS_17 has efficiency 2.5664\nAntenna 2 starts with 99999999c2\n";
        assertThat(Manual.text("README.md")).contains(expected);
        assertThat(runMain(classes).replace("\r", "")).isEqualTo(expected);
    }

    Run run(String... command) throws IOException {
        Path log = Files.createTempFile(folder, "run", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", javaHome);
        builder.environment().merge("MAVEN_OPTS", NO_OPTIMISING, (own, added) -> own + " " + added);
        Process process = builder.start();
        try {
            assertWithMessage("%s hangs", command[0])
                    .that(process.waitFor(15, TimeUnit.MINUTES))
                    .isTrue();
            return new Run(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        } finally {
            process.destroyForcibly();
        }
    }
}
