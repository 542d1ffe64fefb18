package dev.spectable.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;

/** A user's project in a temporary folder: table files, sources, and a run of javac. */
public final class Build {
    private final Path folder;
    private final List<JavaFileObject> sources = new ArrayList<>();
    private final List<String> searched = new ArrayList<>();

    private final List<Processor> otherProcessors = new ArrayList<>();
    private final List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    private boolean strict = true;
    private int release = 8;

    public Build(Path folder) {
        this.folder = folder;
        searched.add(folder.toString());
    }

    public Build file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    public Build file(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Also searches a folder of the real specification files, or skips the test where there are none. */
    public Build withSamples(String subfolder) {
        String samples = System.getProperty("spectable.samples", "");
        assumeTrue(!samples.isEmpty(), "-Dspectable.samples names no folder");
        searched.add(Path.of(samples, subfolder).toString());
        return this;
    }

    /** Lets the build pass with warnings, for a test that expects one. */
    public Build allowingWarnings() {
        strict = false;
        return this;
    }

    public Build forRelease(int java) {
        release = java;
        return this;
    }

    public Build withProcessor(Processor processor) {
        otherProcessors.add(processor);
        return this;
    }

    public Build withClasses(Path classes) {
        classPath.add(classes.toString());
        return this;
    }

    /** Adds a source file as it is. */
    public Build source(String qualifiedName, String text) {
        sources.add(JavaFileObjects.forSourceString(qualifiedName, text));
        return this;
    }

    /** Compiles a declaration of the type T, which starts on line 1 of its file. */
    public Outcome compile(String declaration) {
        return source("p.T", "package p; import dev.spectable.*; " + declaration)
                .compile();
    }

    public Outcome compile() {
        Outcome outcome = new Outcome(Compiler.javac()
                .withProcessors(Stream.concat(otherProcessors.stream(), Stream.of(new SpectableProcessor()))
                        .toList())
                .withOptions(
                        "-classpath",
                        String.join(File.pathSeparator, classPath),
                        "--release",
                        String.valueOf(release),
                        "-Xlint:all,-options,-path,-auxiliaryclass",
                        "-Xdoclint:all,-missing",
                        strict ? "-Werror" : "-Xlint:all,-options,-path,-auxiliaryclass",
                        "-Aspectable.path=" + String.join(",", searched))
                .compile(List.copyOf(sources)));
        sources.clear();
        return outcome;
    }
}
