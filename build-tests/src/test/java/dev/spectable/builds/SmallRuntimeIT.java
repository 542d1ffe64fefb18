package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vectors without a JIT and without a JVM, and the size of the code as dex. */
final class SmallRuntimeIT {
    private static final Path CONFORMANCE = Checkout.ROOT.resolve("conformance");
    private static final String VECTORS =
            CONFORMANCE.resolve("src/test/resources/vectors").toString();

    private static final String JAVA_17 =
            Path.of(Checkout.JDK_17, "bin", "java").toString();

    private Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private static void assertAllMatch(Project.Run run) {
        assertThat(run.succeeded().lines().toList())
                .containsExactly(
                        "dpch: 147 of 147 vectors match",
                        "dpch-gap: 49 of 49 vectors match",
                        "sccpch: 54 of 54 vectors match",
                        "pccpch: 3 of 3 vectors match",
                        "blocks: 14 of 14 vectors match",
                        "lookups: 0 mismatches");
    }

    @Test
    void interpreted() throws IOException {
        assertAllMatch(project.run(
                Checkout.jdk("java"),
                "-Xint",
                "-cp",
                CONFORMANCE.resolve("target/classes").toString(),
                "dev.spectable.conformance.VectorCheck",
                VECTORS));
    }

    @Test
    @Tag("platforms")
    void asANativeProgram() throws IOException {
        project.run(
                        "gcc",
                        "-O1",
                        "-w",
                        "-o",
                        "vectors",
                        CONFORMANCE.resolve("target/native/all.c").toString(),
                        "-lm",
                        "-lrt")
                .succeeded();
        assertAllMatch(project.run(project.resolve("vectors").toString(), VECTORS));
    }

    @Test
    @Tag("platforms")
    void everyKindOfGeneratedCodeDexes() throws IOException {
        assertThat(project.run(
                                JAVA_17,
                                "-cp",
                                Checkout.tool("r8"),
                                "com.android.tools.r8.D8",
                                "--min-api",
                                "21",
                                "--lib",
                                Checkout.JDK_17,
                                "--output",
                                ".",
                                Checkout.ROOT
                                        .resolve(Checkout.jar("conformance", ""))
                                        .toString())
                        .succeeded())
                .isEmpty();
        assertThat(Files.size(project.resolve("classes.dex"))).isGreaterThan(0L);
    }

    /**
     * An app that calls the enum, both antennas' pilots and one form of the encoder. Only its own entry point is kept.
     */
    @ParameterizedTest
    @Tag("platforms")
    @CsvSource({"11, long", "11, byte", "15B, long", "15B, byte"})
    void oneFormatInAnAppShrinksToSixKilobytes(String format, String word) throws IOException {
        project.write("src/App.java", """
                public class App {
                  public static int send(String name, int slot, WORD[] data, int tpc,
                      int[] tfci, WORD[] one, WORD[] two) {
                    DpchFormat format = DpchFormat.of(name);
                    DpchEncoder.encodeFrame(format, data, tpc, tfci, one, two);
                    return DpchPilots.antenna1(format, slot) ^ DpchPilots.antenna2(format, slot);
                  }
                }""".replace("WORD", word));
        assertThat(shrunkSize('"' + format + '"', "App", word + " frames")).isAtMost(6 * 1024L);
    }

    /** With every public method kept, one format is over 6 KB; its bound here only guards against growth. */
    @ParameterizedTest
    @Tag("platforms")
    @CsvSource({"'\"11\"', 9", "'\"15B\"', 9", "'', 64"})
    void theWholeApi(String formats, int kilobytes) throws IOException {
        assertThat(shrunkSize(formats, "DpchFormat,DpchPilots,DpchEncoder", "every method"))
                .isAtMost(kilobytes * 1024L);
    }

    private long shrunkSize(String formats, String entryPoints, String label) throws IOException {
        project.write(
                "src/Dpch.java",
                "import dev.spectable.*; @Sttd(channel = Channel.DPCH, formats = {" + formats
                        + "}) public interface Dpch {}");
        project.write("keep.pro", "-keep,allowobfuscation class " + entryPoints + " { public <methods>; }");
        project.compile("--release", "8").succeeded();
        List<String> r8 = List.of(
                JAVA_17,
                "-cp",
                Checkout.tool("r8"),
                "com.android.tools.r8.R8",
                "--release",
                "--min-api",
                "21",
                "--lib",
                Checkout.JDK_17,
                "--pg-conf",
                "keep.pro",
                "--output",
                ".");
        project.run(Stream.concat(r8.stream(), project.files("out", ".class").stream())
                        .toArray(String[]::new))
                .succeeded();
        long size = Files.size(project.resolve("classes.dex"));
        System.out.println("Dex for formats {" + formats + "}, " + label + ": " + size + " bytes");
        return size;
    }
}
