package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PackagingIT {
    private static List<String> entries(String module, String classifier) throws IOException {
        try (JarFile jar = new JarFile(
                Checkout.ROOT.resolve(Checkout.jar(module, classifier)).toFile())) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> !name.endsWith("/"))
                    .toList();
        }
    }

    @Test
    void noLibraryLeaksOutOfTheProcessor() throws IOException {
        List<String> foreign = entries("processor", "").stream()
                .filter(name -> !name.startsWith("dev/spectable/") && !name.matches("(?i)META-INF/.*licen[sc]e.*"))
                .toList();
        assertThat(foreign)
                .containsExactly(
                        "META-INF/MANIFEST.MF",
                        "META-INF/services/javax.annotation.processing.Processor",
                        "META-INF/gradle/incremental.annotation.processors");
        assertThat(Files.readString(Checkout.ROOT.resolve("processor/dependency-reduced-pom.xml")))
                .doesNotContain("<scope>compile</scope>");
    }

    @Test
    void gradleIsToldThatTheProcessorIsIsolating() throws IOException {
        try (JarFile jar = new JarFile(Checkout.PROCESSOR)) {
            String processor = new String(
                            jar.getInputStream(jar.getEntry("META-INF/services/javax.annotation.processing.Processor"))
                                    .readAllBytes(),
                            UTF_8)
                    .strip();
            assertThat(new String(
                                    jar.getInputStream(
                                                    jar.getEntry("META-INF/gradle/incremental.annotation.processors"))
                                            .readAllBytes(),
                                    UTF_8)
                            .strip())
                    .isEqualTo(processor + ",isolating");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "annotations, dev.spectable, dev/spectable/SpecTable",
        "processor, dev.spectable.processor, dev/spectable/processor/SpectableProcessor"
    })
    void eachJarHasAModuleNameSourcesAndJavadoc(String module, String moduleName, String type) throws IOException {
        try (JarFile jar =
                new JarFile(Checkout.ROOT.resolve(Checkout.jar(module, "")).toFile())) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                    .isEqualTo(moduleName);
        }
        assertThat(entries(module, "-sources")).contains(type + ".java");
        assertThat(entries(module, "-javadoc")).contains(type + ".html");
    }
}
