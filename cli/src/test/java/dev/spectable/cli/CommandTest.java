package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spectable.cli.output.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands on files in an empty folder. */
abstract class CommandTest {
    record Run(int status, String out, String err) {
        String succeeded() {
            assertWithMessage("%s", err).that(status).isEqualTo(0);
            return out;
        }

        String differed() {
            assertWithMessage("%s%s", out, err).that(status).isEqualTo(1);
            return out;
        }

        String refused() {
            assertWithMessage("%s%s", out, err).that(status).isEqualTo(2);
            assertThat(err).doesNotContain("\tat ");
            return err;
        }
    }

    @TempDir
    Path folder;

    boolean colour;

    final Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new Terminal(new PrintWriter(out), new PrintWriter(err), colour), arguments);
        return new Run(status, out.toString().replace("\r\n", "\n"), err.toString());
    }

    final String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    static List<String> changes(String report) {
        return report.lines()
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .toList();
    }

    static String sample(String name) {
        String samples = System.getProperty("spectable.samples", "");
        assumeTrue(!samples.isEmpty(), "-Dspectable.samples names no folder");
        return Path.of(samples, "inputs") + "/" + name;
    }

    /** A captioned table in Markdown, from rows with commas between the cells. */
    static String table(String caption, String header, String... rows) {
        return caption + "\n\n"
                + Stream.concat(Stream.of(header, header.replaceAll("[^,]+", "-")), Arrays.stream(rows))
                        .map(row -> "|" + row.replace(',', '|') + "|\n")
                        .collect(joining())
                + "\n";
    }
}
