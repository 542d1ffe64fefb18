package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class PublishedDiffTest extends CommandTest {
    @Test
    void findsTheSlipInAPublicCopy() {
        List<String> cells = changes(
                        run("diff", sample("38214-i10.docx#Table 5.1.3.1-1"), sample("38214_mcs_index_1.csv"))
                                .differed())
                .stream()
                .filter(change -> change.startsWith("cell"))
                .toList();
        assertThat(cells).containsExactly("cell changed: row 17, Q_m: 6 -> 4");
    }

    @Test
    void findsWhatChangedBetweenTwoReleases() {
        String report =
                run("diff", sample("29244-h71.docx"), sample("29244-i40.docx")).differed();
        List<String> types = changes(report.replaceFirst("(?s).*?\n(Table 8.1.2-1.*?)\n\n.*", "$1"));
        assertThat(types.stream()
                        .filter(change -> change.startsWith("row added"))
                        .map(change -> change.replaceFirst("\\D+(\\d+).*", "$1"))
                        .toList())
                .isEqualTo(IntStream.rangeClosed(322, 345)
                        .mapToObj(String::valueOf)
                        .toList());
        assertThat(types.stream()
                        .filter(change -> change.startsWith("row removed"))
                        .toList())
                .isEmpty();
        assertThat(String.join("\n", types)).containsMatch("cell changed: row 196, .* -> Port Number");
        assertThat(report).containsMatch("Table 7.3-1.*\n(  .*\n)*  cell changed: row 17, ");
    }

    @Test
    void digitsThatAPdfCutsInTwoAreNeitherChangedNorEqual() {
        String converted = System.getProperty("spectable.converted", "");
        assumeTrue(!converted.isEmpty(), "-Dspectable.converted names no folder");
        String table = "#Table 5.1.3-3";
        assertThat(
                        changes(run("diff", sample("36212-i00.docx" + table), converted + "/36212-i00.pdf" + table)
                                        .out())
                                .stream()
                                .filter(change -> change.startsWith("row") || change.startsWith("cell"))
                                .toList())
                .isEmpty();
    }
}
