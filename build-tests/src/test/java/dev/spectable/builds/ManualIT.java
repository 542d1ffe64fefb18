package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class ManualIT {
    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            docs.map(page -> "docs/" + page.getFileName())
                                    .filter(page -> page.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaSnippetCompiles(String page, @TempDir Path folder) throws IOException {
        Map<String, String> files = Manual.files(page);
        long javaFiles =
                files.keySet().stream().filter(name -> name.endsWith(".java")).count();
        assertWithMessage("Java blocks, each of which needs a file name above it")
                .that(Manual.text(page).lines().filter("```java"::equals).count())
                .isEqualTo(javaFiles);
        if (javaFiles > 0) {
            new Project(folder).writeAll(files).compile("--release", "8").succeeded();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndHeading(String page) throws IOException {
        Matcher link =
                Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)").matcher(Manual.text(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty()
                    ? Checkout.ROOT.resolve(page)
                    : Checkout.ROOT.resolve(page).resolveSibling(link.group(1));
            assertWithMessage(link.group()).that(Files.exists(target)).isTrue();
            if (link.group(2) != null) {
                assertThat(Files.readString(target))
                        .containsMatch("(?im)^#+ " + link.group(2).replace("-", "\\W+") + "`?$");
            }
        }
    }

    @Test
    void everyTagIsExplained() throws IOException {
        String source = Manual.text("core/src/main/java/dev/spectable/core/diagnostic/Tag.java");
        List<String> tags = Pattern.compile("(?m)^ +([A-Z]+)[,;]$")
                .matcher(source)
                .results()
                .map(tag -> tag.group(1).toLowerCase(Locale.ROOT))
                .toList();
        assertThat(tags).isNotEmpty();
        assertThat(Pattern.compile("(?m)^\\| `\\[(\\w+)]`")
                        .matcher(Manual.text("docs/errors.md"))
                        .results()
                        .map(tag -> tag.group(1))
                        .toList())
                .containsExactlyElementsIn(tags);
    }
}
