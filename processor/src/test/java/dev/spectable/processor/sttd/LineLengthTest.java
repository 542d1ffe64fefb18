package dev.spectable.processor.sttd;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.processor.BuildTest;
import dev.spectable.processor.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated lines stay within 120 columns, also with a long name for the interface and for its tables. */
final class LineLengthTest extends BuildTest {
    private static final String NAME = "DownlinkTransmitDiversityOfTheBaseStation";

    static void assertLinesFit(Outcome outcome) {
        assertThat(outcome.sources()).isNotEmpty();
        assertThat(outcome.sources().values().stream()
                        .flatMap(String::lines)
                        .filter(line -> line.length() > 120)
                        .toList())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DPCH",
                "DPCH, formats = {\"1\", \"2B\", \"15B\"}, lookup = Lookup.PACKED, platform = Platform.JVM",
                "DPCH, revision = Revision.S1_11, lookup = Lookup.PACKED",
                "SCCPCH, formats = {\"0\", \"17\"}",
                "PCCPCH",
                "CPICH",
                "CPICH, lookup = Lookup.PACKED",
                "PICH",
                "HS_PDSCH",
                "HS_PDSCH, platform = Platform.JVM"
            })
    void bundledTables(String attributes) {
        build.forRelease(attributes.contains("Platform.JVM") ? 9 : 8);
        assertLinesFit(build.compile("@Sttd(channel = Channel." + attributes + ") interface " + NAME + " {}"));
    }

    @Test
    void ownTables() {
        String stem = "25211-f00-physical-channels-and-mapping-of-transport-channels-";
        build.file(stem + "11.csv", String.join("\n", Tables.bundled("dpch-slot-formats")))
                .file(stem + "12.csv", String.join("\n", Tables.bundled("dpch-pilots-antenna1")))
                .file(stem + "14.csv", String.join("\n", Tables.bundled("dpch-pilots-antenna2")));
        assertLinesFit(build.compile("""
                @Sttd(channel = Channel.DPCH, formats = {"2", "14"}, lookup = Lookup.PACKED,
                    slotFormats = "STEM11.csv", antenna1 = "STEM12.csv", antenna2 = "STEM14.csv")
                interface T {}""".replace("STEM", stem)));
    }
}
