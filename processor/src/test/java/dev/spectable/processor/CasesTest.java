package dev.spectable.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.spectable.SpecTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the folders under {@code src/test/resources/cases}, which its README describes. {@code -Dcases=REGEX} picks some.
 */
final class CasesTest {
    /** On one line, a comment ends where an annotation starts. So a comment must quote any that it names. */
    private static final Pattern COMMENT = Pattern.compile("//.*?(?= @|$)");

    private static final Path CASES = Path.of("src/test/resources/cases");

    private record Result(boolean compiled, List<Diagnostic<? extends JavaFileObject>> messages) {
        boolean says(Diagnostic.Kind kind, String pattern) {
            String said = messages.stream()
                    .filter(message -> message.getKind() == kind)
                    .map(message -> message.getMessage(Locale.ROOT))
                    .collect(joining("\n"));
            return Pattern.compile("(?m)^(?=\\[).*(?:" + pattern + ")")
                    .matcher(said)
                    .find();
        }

        String text() {
            return messages.stream()
                    .map(message -> message.getMessage(Locale.ROOT))
                    .collect(joining("\n"));
        }
    }

    @TempDir
    Path work;

    static List<String> cases() throws IOException {
        Predicate<String> chosen =
                Pattern.compile(System.getProperty("cases", "")).asPredicate();
        try (Stream<Path> files = Files.walk(CASES)) {
            return files.filter(file -> file.endsWith("expect"))
                    .map(file -> CASES.relativize(file.getParent()).toString())
                    .filter(chosen)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holds(String name) throws Exception {
        Path folder = CASES.resolve(name);
        List<String> expected = Files.readAllLines(folder.resolve("expect")).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        String source = Files.readString(folder.resolve("T.java"));
        Result first = compile(folder, source);
        List<String> scaffold = expected.stream().anyMatch(line -> line.startsWith("declares "))
                ? Scaffolds.lines(first.text())
                : List.of();
        Result result = scaffold.isEmpty() ? first : compile(folder, Scaffolds.paste(source, scaffold));
        String output = !scaffold.isEmpty()
                ? COMMENT.matcher(String.join(" ", scaffold)).replaceAll("")
                : result.compiled() ? runMain() : "";
        assertWithMessage("%s: expected %s, but got %s %s", name, expected, output, result.text())
                .that(expected.stream().anyMatch(line -> holds(line, result, output)))
                .isTrue();
    }

    private static boolean holds(String line, Result result, String output) {
        String argument = line.substring(line.indexOf(' ') + 1);
        return switch (line.substring(0, line.indexOf(' '))) {
            case "prints" -> result.compiled() && output.equals(argument);
            case "declares" ->
                result.compiled() && Pattern.compile(argument).matcher(output).find();
            case "refuses" -> !result.compiled() && result.says(Diagnostic.Kind.ERROR, argument);
            case "warns" -> result.compiled() && result.says(Diagnostic.Kind.WARNING, argument);
            default -> throw new IllegalArgumentException(line);
        };
    }

    private Result compile(Path folder, String source) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    List.of(Path.of(URI.create(SpecTable.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toString()))));
            JavaCompiler.CompilationTask task = javac.getTask(
                    null,
                    files,
                    messages,
                    List.of("-d", work.toString(), "-Aspectable.path=" + folder),
                    null,
                    files.getJavaFileObjects(Files.writeString(work.resolve("T.java"), source)));
            task.setProcessors(List.of(new SpectableProcessor()));
            return new Result(task.call(), messages.getDiagnostics());
        }
    }

    private String runMain() throws IOException, ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {work.toUri().toURL()}, null)) {
            Method main = loader.loadClass("T").getMethod("main", String[].class);
            main.setAccessible(true);
            System.setOut(new PrintStream(printed, true, UTF_8));
            main.invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(UTF_8).strip();
    }
}
