package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PackagingIT {
    private static final List<String> ONE_CASE_OF_EACH_FORMAT = List.of(
            "formats/asciidoc-table",
            "formats/data-file-with-tabs",
            "formats/json-array",
            "formats/latex-tabular",
            "formats/pdf-table-over-two-pages",
            "formats/xml-records",
            "formats/yaml-list",
            "truth/csv-bars-in-cells",
            "truth/docx-symbol-element",
            "truth/html-figcaption",
            "truth/md-code-spans-and-links",
            "truth/xlsx-escaped-characters");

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
                .filter(name -> !name.startsWith("dev/spectable/") && !name.matches("META-INF/.+/.*(LICENSE|NOTICE).*"))
                .filter(name -> !name.startsWith("META-INF/services/dev.spectable.shaded."))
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
    void theProcessorIsAtMost15Megabytes() throws IOException {
        assertThat(Files.size(Path.of(Checkout.PROCESSOR))).isAtMost(15_000_000L);
    }

    @ParameterizedTest
    @CsvSource({
        "libraries/LICENSE, Oliver Siegmar",
        "libraries/LICENSE, SIL OPEN FONT LICENSE",
        "libraries/LICENSE.txt, Redistribution and use in source and binary forms",
        "libraries/NOTICE, Apache POI",
        "libraries/NOTICE, Apache PDFBox",
        "libraries/NOTICE, Jackson",
        "libraries/NOTICE.txt, Apache Commons IO",
        "jsoup/LICENSE, MIT",
        "spectable/LICENSE, Apache License"
    })
    void theLicencesOfTheLibrariesAreInside(String file, String words) throws IOException {
        try (JarFile jar = new JarFile(Checkout.PROCESSOR)) {
            assertThat(new String(
                            jar.getInputStream(jar.getEntry("META-INF/" + file)).readAllBytes(), UTF_8))
                    .contains(words);
        }
    }

    /** A class or resource that the shading lost shows only when its format is read, and so does a library's logging. */
    @Test
    void everyFormatIsReadInSilence(@TempDir Path folder) throws IOException {
        Project project = new Project(folder);
        for (String name : ONE_CASE_OF_EACH_FORMAT) {
            String pkg = name.replaceAll("\\W", "");
            try (Stream<Path> files = Files.list(Checkout.ROOT.resolve("processor/src/test/resources/cases/" + name))) {
                for (Path file : files.toList()) {
                    String fileName = file.getFileName().toString();
                    if (fileName.equals("T.java")) {
                        project.write(
                                "src/" + pkg + "/T.java",
                                "package " + pkg + ";" + Files.readString(file).replace("\"t.", "\"" + pkg + "."));
                    } else if (fileName.startsWith("t.")) {
                        Files.copy(
                                file,
                                Files.createDirectories(project.resolve("src/main/resources"))
                                        .resolve(pkg + fileName.substring(1)));
                    }
                }
            }
        }
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(project.resolve("src/main/resources/a.zip")))) {
            zip.putNextEntry(new ZipEntry("traits.doc"));
            Files.copy(Checkout.ROOT.resolve("core/src/test/resources/word/traits.doc"), zip);
        }
        project.write("src/Traits.java", """
                import dev.spectable.*;
                @SpecTable(value = "a.zip#Table 1", where = "trait == 'equation'")
                @Rule("cell == 0.25")
                interface Traits { @Key String trait(); double cell(); }
                """);
        assertThat(project.compile().succeeded()).isEmpty();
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
