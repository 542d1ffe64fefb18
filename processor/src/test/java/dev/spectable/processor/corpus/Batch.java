package dev.spectable.processor.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.spectable.processor.SpectableProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac over an interface for each of many tables. */
final class Batch {
    private final DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();

    Batch(Map<String, String> sourcesByType, Path tables, Path work) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Map.Entry<String, String> source : sourcesByType.entrySet()) {
            paths.add(Files.writeString(work.resolve(source.getKey() + ".java"), source.getValue()));
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            List<String> options = List.of(
                    "-d",
                    Files.createDirectories(work.resolve("out")).toString(),
                    "-Aspectable.path=" + tables,
                    "-Xmaxerrs",
                    "999999",
                    "-Xmaxwarns",
                    "999999");
            JavaCompiler.CompilationTask task =
                    javac.getTask(null, files, messages, options, null, files.getJavaFileObjectsFromPaths(paths));
            task.setProcessors(List.of(new SpectableProcessor()));
            task.call();
        }
    }

    /** By the interface's name, which is a letter and digits. */
    Map<String, String> messages(Diagnostic.Kind kind) {
        return messages.getDiagnostics().stream()
                .filter(message -> message.getKind() == kind && message.getSource() != null)
                .collect(groupingBy(
                        message -> message.getSource().getName().replaceFirst(".*(T\\d+)[A-Za-z]*\\.java", "$1"),
                        mapping(message -> message.getMessage(Locale.ROOT), joining("\n"))));
    }
}
