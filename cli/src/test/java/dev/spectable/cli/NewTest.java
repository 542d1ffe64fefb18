package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class NewTest extends CommandTest {
    @Test
    void printsAWholeSourceFile() throws IOException {
        String spec =
                file("src/main/resources/nr/s.md", table("Table 1: A */ \\u0022 \u00B5", "Index,Size", "1,20", "2,30"));
        String source = run("new", spec + "#Table 1", "--name", "Size", "--package", "app.nr")
                .succeeded();
        assertThat(source).startsWith("package app.nr;\n\nimport dev.spectable.");
        assertThat(source)
                .contains(
                        "// Table 1: A */ \\\\u0022 \\u00B5\n@SpecTable(\"nr/s.md#Table 1\")\npublic interface Size {\n");
        assertThat(source).containsMatch("(?s)@Key .*int index\\(\\);.*int size\\(\\);\n}\n$");
    }

    @Test
    void keepsTheLayoutOptions() throws IOException {
        assertThat(run("new", file("t.csv", "k,1,2\nv,10,20\n"), "--transposed", "--encoding", "Shift_JIS")
                        .succeeded())
                .contains("@SpecTable(value = \"t.csv\", transposed = true, encoding = \"Shift_JIS\")");
    }

    @Test
    void overwritesNothingUnlessToldTo() throws IOException {
        String spec = file(
                "s.md",
                table("Table 1: A", "k,v", "1,2")
                        + table("Table 2.1: B", "k,v", "3,4")
                        + table("Table 2.1: C", "k,v", "5,6"));
        Path mine = Path.of(file("out/app/Table2_1.java", "mine"));
        String out = folder.resolve("out").toString();
        assertThat(run("new", spec, "--all", "--package", "app", "-d", out).refused())
                .containsMatch("\\[file].*Table2_1.java.*--force");
        assertThat(mine.getParent().toFile().list()).asList().containsExactly("Table2_1.java");
        assertThat(Files.readString(mine)).isEqualTo("mine");
        run("new", spec, "--all", "--package", "app", "-d", out, "--force").succeeded();
        assertThat(Files.readString(mine.resolveSibling("Table1.java"))).contains("\"s.md#Table 1\"");
        assertThat(Files.readString(mine)).contains("\"s.md#Table 2.1: B\"");
        assertThat(Files.readString(mine.resolveSibling("Table2_1Part2.java"))).contains("\"s.md#Table 2.1: C\"");
    }

    @ParameterizedTest
    @CsvSource({"--name,1st", "--name,../A", "--name,class", "--name,Key", "--package,a..b", "--package,/etc"})
    void refusesWhatJavaWould(String option, String value) throws IOException {
        assertThat(run("new", file("t.csv", "k,v\n1,2\n"), option, value).refused())
                .startsWith("error: [name] ");
    }

    @Test
    void aCaptionHidesNoClassOfTheJdk() throws IOException {
        assertThat(run("new", file("s.md", table("System", "k,v", "1,2"))).succeeded())
                .contains("interface SpecSystem {");
    }
}
