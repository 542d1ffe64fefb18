package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class UsageTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"list", "show", "new", "diff"})
    void eachCommandHasHelpWithAnExample(String command) {
        assertThat(run("--help").succeeded()).contains("  spectable " + command + " ");
        assertThat(run(command, "--help").succeeded()).containsMatch("(?s)Examples:.*  spectable " + command + " ");
        assertThat(run(command, "--version").succeeded()).startsWith("spectable ");
    }

    @Test
    void badInputGetsTheBuildsMessage() throws IOException {
        String spec = file("spec.md", table("Table 1: A", "k,v", "1,2") + table("Table 2: B", "k,v", "1,2"));
        assertThat(run("show", folder + "/none.csv").refused()).startsWith("error: [missing] ");
        assertThat(run("list", folder.toString()).refused()).startsWith("error: [file] ");
        assertThat(run("list", file("broken.docx", "no archive")).refused()).startsWith("error: [file] ");
        assertThat(run("show", spec + "#Table 3").refused()).startsWith("error: [caption] ");
        assertThat(run("show", spec).refused()).contains("holds 2 tables");
        assertThat(run("show", spec + "#[1]", "--columns", "4-3").refused()).startsWith("error: [declaration] ");
        assertThat(run("diff", spec, file("copy.csv", "k,v\n1,2\n")).refused()).contains("holds 2 tables");
        assertThat(run("show", spec, "--format", "pdf").refused()).contains("--format");
        assertThat(run().refused()).contains("Usage:");
    }

    @Test
    void listsEachTableWithItsSizeAndItsTrouble() throws IOException {
        String spec = file(
                "spec.md",
                table("Table 1: Sizes", "k,v", "1,2", "3,4") + table("Table 2: Plots", "k,v", "1,![](a.png)"));
        List<String> lines = run("list", spec).succeeded().lines().toList();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).isEqualTo("[1]  Table 1: Sizes  (2 rows, 2 columns)");
        assertThat(lines.get(1))
                .matches("\\[2]  Table 2: Plots .*\\[cell] 1 cell cannot be read; .* holds a picture.*");
    }

    @Test
    void colourIsForTerminals() throws IOException {
        String table = file("t.csv", "k,v\n1,2\n");
        assertThat(run("show", table).succeeded()).doesNotContain("\u001B");
        colour = true;
        assertThat(run("show", table).succeeded()).contains("\u001B[1m");
        assertThat(run("show", table, "--format", "csv").succeeded()).doesNotContain("\u001B");
    }

    @Test
    void aLongDocumentShowsProgressOnStandardErrorOnly() {
        Run run = run("list", sample("38214-i10.docx"));
        assertThat(run.err()).contains("Read 100 of ");
        assertThat(run.succeeded().lines().allMatch(line -> line.startsWith("[")))
                .isTrue();
        assertThat(run.out()).containsMatch("Table 5.1.3.1-1: .*\\(32 rows, 4 columns\\)");
    }
}
