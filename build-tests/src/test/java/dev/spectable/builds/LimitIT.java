package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit's refusal, from a javac with a 512 MB heap. */
final class LimitIT {
    private static final int MB = 1 << 20;

    private Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private Project.Run compile(String file, String annotations, String methods) throws IOException {
        project.write(
                "src/T.java",
                "import dev.spectable.*; @SpecTable(\"" + file + "\") " + annotations + " interface T { @Key int k(); "
                        + methods + " }");
        return project.compile("-J-Xmx512m");
    }

    private void assertRefused(String file, String limit) throws IOException {
        assertThat(compile(file, "", "").failed()).containsMatch("error: \\[limit] .* is past the " + limit);
    }

    private void assertTextRefused(String file, String content, String limit) throws IOException {
        project.write("src/main/resources/" + file, content);
        assertRefused(file, limit);
    }

    private void assertWordRefused(String start, String repeated, int times, String end, String limit)
            throws IOException {
        project.write("src/main/resources/t.docx", "");
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(project.resolve("src/main/resources/t.docx")))) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(("<document>" + start + repeated.repeat(times) + end + "</document>").getBytes(UTF_8));
        }
        assertRefused("t.docx", limit);
    }

    @Test
    void fileSize() throws IOException {
        assertTextRefused("t.md", "k".repeat(16 * MB + 1), "file size limit of 16,777,216 bytes");
        assertTextRefused("t.csv", "k".repeat(32 * MB + 1), "file size limit of 33,554,432 bytes");
        assertTextRefused("t.xlsx", "k".repeat(64 * MB + 1), "file size limit of 67,108,864 bytes");
    }

    @Test
    void unpackedSize() throws IOException {
        assertWordRefused("", " ", 100 * MB, "", "unpacked size limit of 104,857,600 bytes");
    }

    @Test
    void oneHugeXmlToken() throws IOException {
        assertWordRefused("<p a='", "a", 99 * MB, "'/>", "XML token size limit");
    }

    @Test
    void cells() throws IOException {
        assertTextRefused(
                "t.csv",
                "1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6\n".repeat(499_000),
                "cells limit of 5,500,000 cells in a CSV or data file");
        assertTextRefused(
                "t.txt",
                "1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6\n".repeat(499_000),
                "cells limit of 2,000,000 cells in a table");
        assertWordRefused(
                "<tbl>",
                "<tr>" + "<tc><p><t>1</t></p></tc>".repeat(100) + "</tr>",
                40_000,
                "</tbl>",
                "cells limit of 1,000,000 cells in a document");
    }

    @Test
    void linesColumnsAndCellLength() throws IOException {
        assertTextRefused("t.md", "\n".repeat(16 * MB), "lines limit of 500,000");
        assertTextRefused("t.csv", ",".repeat(16 * MB), "columns limit of 4,096");
        assertTextRefused("t.md", "k|v\n-|-\n1|" + "*".repeat(15 * MB), "cell length limit of 16,000");
    }

    @Test
    void oneEndlessLine() throws IOException {
        assertTextRefused("t.txt", "a ".repeat(8 * MB), "line length limit of 1,000,000");
        String border = "+--".repeat(MB) + "+\n";
        assertTextRefused("t.md", border + "|ab".repeat(MB) + "|\n" + border, "columns limit of 4,096");
    }

    @Test
    void textMultipliedByMerging() throws IOException {
        assertTextRefused(
                "t.html", "<table><tr><td colspan=1000>" + "a".repeat(16_000), "text limit of 8,000,000 characters");
    }

    @Test
    void htmlElements() throws IOException {
        assertTextRefused("t.html", "<p>".repeat(5 * MB), "elements limit of 400,000");
        assertTextRefused(
                "t.html", "<table>" + ("<tr>" + "<td colspan=999>1".repeat(4)).repeat(600), "cells limit of 2,000,000");
    }

    @Test
    void mergedSpans() throws IOException {
        assertTextRefused("t.html", "<table><tr><td rowspan=2000000000>k</table>", "merged span limit of 1,000");
        assertWordRefused(
                "<tbl><tr><tc><tcPr><gridSpan val='1001'/></tcPr></tc></tr></tbl>",
                "",
                0,
                "",
                "merged span limit of 1,000");
    }

    @Test
    void nesting() throws IOException {
        assertTextRefused("t.html", "<table><tr><td>".repeat(50_000), "nesting limit of 200");
        assertWordRefused("", "<tbl><tr><tc>", 100_000, "", "nesting limit of 200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "LONG|rule length limit of 1,000 characters",
                "DEEP|nesting limit of 200",
                "9 ^ 9 ^ 9 ^ 9 > k|rule cost limit of 1,000 digits",
                "FACT(1e9) > k|rule cost limit of 1,000 digits",
                "1e999999999 + k > 0|rule cost limit of 1,000 digits",
                "STR_MATCHES(v, '(.*a){30}b')|rule cost limit of 20,000,000 steps"
            })
    void ruleLengthAndCost(String rule, String limit) throws IOException {
        project.write("src/main/resources/t.csv", "k,v\n1," + "a".repeat(60) + "\n");
        assertThat(compile(
                                "t.csv",
                                "@Rule(\""
                                        + rule.replace("LONG", "k + ".repeat(250) + "k > 0")
                                                .replace("DEEP", "k+".repeat(250) + "k > 0")
                                        + "\")",
                                "String v();")
                        .failed())
                .contains("[limit] the rule is past the " + limit);
    }

    @Test
    @Tag("platforms")
    void aTableOfAQuarterMillionCellsCompiles() throws IOException {
        String header = "k,v" + ",".repeat(98) + "\n";
        project.write(
                "src/main/resources/t.csv",
                header
                        + IntStream.range(0, 2_499)
                                .mapToObj(row -> (row == 0 ? "" : row)
                                        + IntStream.range(row * 99, row * 99 + 99)
                                                .mapToObj(value -> "," + value)
                                                .collect(joining())
                                        + "\n")
                                .collect(joining()));
        assertThat(compile("t.csv", "@Rule(\"v(n) > v(n - 1)\")", "int v(int n);")
                        .succeeded())
                .contains("[size] t.csv has 2498 rows");
    }
}
