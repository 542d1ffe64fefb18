package dev.spectable.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty project. */
public abstract class BuildTest {
    protected Build build;

    @BeforeEach
    final void createProject(@TempDir Path folder) {
        build = new Build(folder);
    }

    /** Compiles an interface T with these methods over a file with this content. */
    protected final Outcome table(String reference, String content, String methods) {
        return table(reference, content.getBytes(UTF_8), methods);
    }

    protected final Outcome table(String reference, byte[] content, String methods) {
        return build.file(reference.replaceFirst("#.*", ""), content)
                .compile("@SpecTable(\"" + reference + "\") interface T { " + methods + " }");
    }
}
