package dev.spectable.core.read.math;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spectable.core.model.document.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A real document holds most equations twice, as an object and as its picture, which are read in unrelated ways. */
class RealEquationsTest {
    private static final Pattern RELATION = Pattern.compile("Id=\"(\\w+)\"[^>]*Target=\"([^\"]*)");
    private static final Pattern OBJECT = Pattern.compile(
            "<v:imagedata r:id=\"(\\w+)\"[^>]*></v:shape><o:OLEObject[^>]*ProgID=\"Equation[^>]*r:id=\"(\\w+)");

    @Test
    void anObjectAndItsPictureAgree() throws IOException {
        String samples = System.getProperty("spectable.samples", "");
        Path file = Path.of(samples, "inputs", "38211-i10.docx");
        assumeTrue(!samples.isEmpty() && Files.exists(file));
        int compared = 0;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Map<String, String> targets = RELATION.matcher(text(zip, "_rels/document.xml.rels"))
                    .results()
                    .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
            for (MatchResult pair :
                    OBJECT.matcher(text(zip, "document.xml")).results().toList()) {
                Span object = EquationObject.read(part(zip, targets.get(pair.group(2))));
                Span picture = Metafile.read(part(zip, targets.get(pair.group(1))));
                assertThat(Shown.of(object)).doesNotContain("!a");
                if (picture.equation() != null) {
                    compared++;
                    assertThat(withoutIdleSpaces(picture)).isEqualTo(withoutIdleSpaces(object));
                }
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    private static String withoutIdleSpaces(Span span) {
        return span.text().replaceAll("(?<!\\d) | (?!\\d)", "");
    }

    private static String text(ZipFile zip, String name) throws IOException {
        return new String(part(zip, name), StandardCharsets.UTF_8);
    }

    private static byte[] part(ZipFile zip, String name) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry("word/" + name))) {
            return in.readAllBytes();
        }
    }
}
