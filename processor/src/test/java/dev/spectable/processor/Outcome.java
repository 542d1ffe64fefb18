package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** What a {@link Build} printed and generated. */
public final class Outcome {
    private final Compilation compilation;
    private final ClassLoader loader = new ClassLoader(null) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            JavaFileObject file = succeeded()
                    .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                    .orElseThrow(() -> new ClassNotFoundException(name));
            try (InputStream in = file.openInputStream()) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    };

    Outcome(Compilation compilation) {
        this.compilation = compilation;
    }

    public List<String> errors() {
        return compilation.errors().stream()
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
    }

    public List<Long> errorLines() {
        return compilation.errors().stream().map(Diagnostic::getLineNumber).toList();
    }

    public String onlyError() {
        assertThat(errors()).hasSize(1);
        return errors().get(0);
    }

    public List<String> notes() {
        return compilation.notes().stream()
                .map(note -> note.getMessage(Locale.ROOT))
                .toList();
    }

    /** The generated sources, by simple name. */
    public Map<String, String> sources() {
        Map<String, String> sources = new TreeMap<>();
        for (JavaFileObject file : succeeded().generatedSourceFiles()) {
            try {
                sources.put(
                        file.getName().replaceAll(".*/|\\.java", ""),
                        file.getCharContent(false).toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sources;
    }

    public Class<?> load(String name) {
        try {
            return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** Calls a static method, given as {@code TTable.size}. */
    public Object call(String method, Object... arguments) {
        int dot = method.indexOf('.');
        return invoke(load("p." + method.substring(0, dot)), null, method.substring(dot + 1), arguments);
    }

    public List<String> constants() {
        return Arrays.stream(load("p.TRow").getEnumConstants())
                .map(String::valueOf)
                .toList();
    }

    /** Each constant of TRow as these methods' values, joined by spaces. */
    public List<String> rows(String... methods) {
        Class<?> type = load("p.TRow");
        return Arrays.stream(type.getEnumConstants())
                .map(row -> Arrays.stream(methods)
                        .map(method -> String.valueOf(invoke(type, row, method)))
                        .collect(joining(" ")))
                .toList();
    }

    private Compilation succeeded() {
        assertWithMessage("%s", compilation.diagnostics()).that(errors()).isEmpty();
        return compilation;
    }

    private static boolean fits(Class<?> parameter, Object argument) {
        return parameter.isPrimitive() ? argument instanceof Number : parameter.isInstance(argument);
    }

    static Object invoke(Class<?> type, Object target, String name, Object... arguments) {
        Method method = Arrays.stream(type.getMethods())
                .filter(each -> each.getName().equals(name)
                        && each.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                                .allMatch(i -> fits(each.getParameterTypes()[i], arguments[i])))
                .findFirst()
                .orElseThrow();
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }

    public List<String> warnings() {
        return compilation.warnings().stream()
                .map(warning -> warning.getMessage(Locale.ROOT))
                .toList();
    }
}
