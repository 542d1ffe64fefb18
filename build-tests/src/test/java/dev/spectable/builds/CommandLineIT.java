package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A copy of {@code spectable.jar}, outside the checkout. */
final class CommandLineIT {
    private static final String SPECIFICATION = "38214-i10.docx";

    private Project project;

    @BeforeEach
    void copyTheJar(@TempDir Path folder) throws IOException {
        project = Project.fromReadme(folder);
        Files.copy(Checkout.COMMAND_LINE, project.resolve("spectable.jar"));
    }

    private Project.Run spectable(String... arguments) throws IOException {
        return project.run(
                Stream.concat(Stream.of(Checkout.jdk("java"), "-jar", "spectable.jar"), Arrays.stream(arguments))
                        .toArray(String[]::new));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theReadmesThreeCommandsLeadFromASpecificationToALookup() throws IOException {
        download();
        List<String> commands = Manual.text("README.md")
                .replaceFirst("(?s).*?```sh\n(java -jar \\$S.*?)```.*", "$1")
                .replace("\\\n", "")
                .lines()
                .toList();
        assertThat(commands).hasSize(3);
        String setting = "PATH='" + Checkout.jdk("") + "':$PATH; S='" + Checkout.ROOT + "'; ";
        for (String command : commands) {
            project.run("sh", "-c", setting + command).succeeded();
        }
        project.write(
                "Try.java",
                "class Try { public static void main(String[] a) { System.out.print(app.McsTable.spectralEfficiency(17)); } }");
        assertThat(project.run(Checkout.jdk("java"), "-cp", "out", "Try.java").succeeded())
                .isEqualTo("2.5664");
    }

    @Test
    void theExitStatusTellsDifferencesFromTrouble() throws IOException {
        assertThat(spectable("--version").succeeded())
                .isEqualTo("spectable " + System.getProperty("spectable.version") + System.lineSeparator());
        project.write(
                "copy.csv", spectable("show", Project.TABLE, "--format", "csv").succeeded());
        assertThat(spectable("diff", Project.TABLE, "copy.csv").succeeded()).doesNotContain("\u001B");
        project.edit("copy.csv", "17,6", "17,4");
        assertThat(spectable("diff", Project.TABLE, "copy.csv").status()).isEqualTo(1);
        Project.Run missing = spectable("list", "none.pdf");
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.output().lines().toList()).hasSize(1);
    }

    /** The page allows no script, so a probe in a copy without that rule asks the browser what it has laid out. */
    @Test
    @Tag("platforms")
    void aBrowserDrawsTheEquationsAndRunsNoCell() throws IOException {
        project.write(
                "t.md",
                "Table 1: A\n\n|k|w|text|\n|-|-|-|\n|0|$\\frac{1}{\\sqrt{2}}$|`<script>document.title='ran'</script>`|\n|1|2|![](a.png)|\n");
        project.run("sh", "-c", "'" + Checkout.jdk("java") + "' -jar spectable.jar show t.md --format html > page.html")
                .succeeded();
        project.write(
                "probe.html",
                Files.readString(project.resolve("page.html")).replaceFirst("<meta http-equiv.*", "") + """
                <script>
                const [over, under] = [...document.querySelector('mfrac').children].map(part => part.getBoundingClientRect());
                document.body.textContent = ['result', over.bottom <= under.top, document.title, document.scripts.length,
                    document.querySelector('.unreadable').offsetWidth > 0, performance.getEntriesByType('resource').length].join('|');
                </script>
                """);
        assertThat(chromium("--dump-dom", "probe.html")).contains("result|true|Table 1: A|1|true|0");
        Path screenshot = Path.of("target", "page.png").toAbsolutePath();
        chromium("--screenshot=" + screenshot, "page.html");
        assertThat(Files.size(screenshot)).isGreaterThan(0);
    }

    private String chromium(String action, String page) throws IOException {
        return project.run(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--user-data-dir=profile",
                        action,
                        project.resolve(page).toUri().toString())
                .succeeded();
    }

    /** The real specification where there is one, and otherwise the README's rows under its caption. */
    private void download() throws IOException {
        String samples = System.getProperty("spectable.samples", "");
        if (!samples.isEmpty()) {
            Files.copy(Path.of(samples, "inputs", SPECIFICATION), project.resolve(SPECIFICATION));
            return;
        }
        String rows = Files.readAllLines(project.resolve(Project.TABLE)).stream()
                .map(row -> Arrays.stream(row.split(",", -1))
                        .map(cell -> "<tc>" + paragraph(cell) + "</tc>")
                        .collect(joining("", "<tr>", "</tr>")))
                .collect(joining());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(project.resolve(SPECIFICATION)))) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(("<document><body>" + paragraph("Table 5.1.3.1-1: MCS") + "<tbl>" + rows
                            + "</tbl></body></document>")
                    .getBytes(UTF_8));
        }
    }

    private static String paragraph(String text) {
        return "<p><r><t>" + text + "</t></r></p>";
    }
}
