package dev.spectable.processor.sttd;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.processor.BuildTest;
import dev.spectable.processor.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class SttdBuildTest extends BuildTest {
    private Outcome sttd(String attributes) {
        return build.compile("@Sttd(" + attributes + ") interface T {}");
    }

    @Test
    void onlyTheChosenFormatsAndTheirPatternsAreEmitted() {
        Outcome subset = sttd("channel = Channel.DPCH, formats = {\"11B\", \"8\", \"8A\"}");
        assertThat(Arrays.toString(subset.load("p.TFormat").getEnumConstants())).isEqualTo("[F8, F8A, F11B]");
        assertThat(subset.call("TPilots.antenna1", 8, 0)).isEqualTo(0b11_11_11_10);
        assertThrows(IllegalArgumentException.class, () -> subset.call("TPilots.antenna1", 16, 0));
        assertThat(Pattern.compile("void frame\\w+")
                        .matcher(subset.sources().get("TEncoder"))
                        .results()
                        .map(found -> found.group())
                        .toList())
                .containsExactly("void frame8", "void frame11B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "channel = Channel.PCCPCH|TDecoder TEncoder",
                "channel = Channel.CPICH|TDecoder TPilots",
                "channel = Channel.HS_PDSCH, formats = \"2\"|TDecoder TEncoder TFormat",
                "channel = Channel.DPCH, revision = Revision.S1_11|TPilots",
                "channel = Channel.SCCPCH, formats = \"0\", lookup = Lookup.PACKED|TDecoder TEncoder TFormat TPilots",
                "channel = Channel.SCCPCH, formats = \"16\"|TDecoder TEncoder TFormat TPilots"
            })
    void eachChannelGetsTheTypesThatItHas(String attributes, String types) {
        assertThat(String.join(" ", sttd(attributes).sources().keySet())).isEqualTo(types);
    }

    @Test
    void mistakesListTheChoices() {
        assertThat(sttd("channel = Channel.DPCH, formats = \"17\"").onlyError())
                .startsWith("[format] dpch-slot-formats.csv has no slot format \"17\". Its formats: 0, 0A, 0B, 1, 1B");
        assertThat(sttd("channel = Channel.PCCPCH, formats = \"1\"").onlyError())
                .contains("The P-CCPCH has no slot formats");
        assertThat(sttd("channel = Channel.PCCPCH, antenna1 = \"t.csv\"").onlyError())
                .contains("has no pilot");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "HS_PDSCH, formats = \"3\"|has no slot format \"3\". Its formats: 0, 1, 2",
                "CPICH, formats = \"0\"|The CPICH has no slot formats",
                "CPICH, antenna2 = \"t.csv\"|The CPICH has a fixed pattern",
                "HS_PDSCH, slotFormats = \"t.csv\"|has no slot formats that a table can replace",
                "PICH, revision = Revision.S1_11|Revision.S1_11 has no PICH",
                "PICH, platform = Platform.JVM|Platform.JVM needs the VarHandle of Java 9"
            })
    void whatAChannelLacksIsRefused(String attributes, String message) {
        assertThat(sttd("channel = Channel." + attributes).onlyError()).contains(message);
    }

    @Test
    void theOutputFollowsTheUsersTables() {
        // Rotating the slots keeps every rule.
        for (int antenna = 1; antenna <= 2; antenna++) {
            List<String> table = Tables.bundled("dpch-pilots-antenna" + antenna);
            for (int slot = 0; slot < 15; slot++) {
                String earlier = String.valueOf((slot + 14) % 15);
                table = Tables.withCell(table, 2 + slot, 0, old -> earlier);
            }
            build.file(antenna + ".csv", String.join("\n", table));
        }
        build.file(
                "f.md",
                "|Slot Format #i|SF|N<sub>Data1</sub>|N<sub>Data2</sub>|N<sub>TPC</sub>"
                        + "|N<sub>TFCI</sub>|N<sub>Pilot</sub>|\n|-|-|-|-|-|-|-|\n|20|256|0|8|2|2*|8|\n");
        Outcome own =
                sttd("channel = Channel.DPCH, slotFormats = \"f.md\", antenna1 = \"1.csv\", antenna2 = \"2.csv\"");
        Object format = own.call("TFormat.of", "20");
        byte[][] slot = new byte[2][20];
        own.call("TEncoder.encodeSlot", format, 0, new byte[8], 0, 1, 0, slot[0], slot[1], 0);
        assertThat(Arrays.toString(slot[0]).replaceAll("\\D", "")).isEqualTo("11" + "00" + "00000000" + "11001110");
        assertThat(Arrays.toString(slot[1]).replaceAll("\\D", "")).isEqualTo("1010" + "10011001" + "11000001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cr029-clean.txt", "cr029-scan.txt"})
    void theChangeRequestsTableEqualsTheBundledOne(String document) {
        build.withSamples("sttd/documents");
        String formats = "channel = Channel.DPCH, formats = {\"2\", \"8\", \"11\", \"14\"}";
        UnaryOperator<String> code = source -> source.replaceAll("(?s)/\\*\\*.*?\\*/", "");
        assertThat(code.apply(sttd(formats + ", antenna2 = \"" + document + "#Table 14\"")
                        .sources()
                        .get("TPilots")))
                .isEqualTo(code.apply(sttd(formats).sources().get("TPilots")));
    }

    @Test
    void theDamagedChangeRequestIsRefused() {
        build.withSamples("sttd/documents");
        String errors = String.join(
                "\n",
                sttd("channel = Channel.DPCH, antenna2 = \"cr-2b-3b-scan.txt#Table 14\"")
                        .errors());
        assertThat(errors)
                .contains("cr-2b-3b-scan.txt:46, slot 2, Npilot = 8, symbol 1: found \"12\", but STTD of"
                        + " antenna 1 gives 11");
        assertThat(errors).containsMatch(":57, slot 12, .*the slot number is missing; stray \"]\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DPCH|1|10|:25, slot 1, Npilot = 16, symbol 7: found \"O\", but antenna 2 and the pattern's"
                        + " invariants give 01",
                "DPCH|2|12|:71, slot 7, Npilot = 4, symbol 0: found 00, but STTD of antenna 1 gives 01",
                "DPCH|2|12|is cut off: the symbols from Npilot = 16, symbol 3 on are missing",
                "PCCPCH|1|13|has no rows of pilot symbols",
                "PCCPCH|2|14|:98, slot 2, Npilot = 8, symbol 3: found \"OO\", but the diversity pattern of"
                        + " antenna 1 gives 00",
                "SCCPCH|1|16|:129, slot 8, Npilot = 8, symbol 0: found \"1\"",
                "SCCPCH|2|17|:162, slot 11, Npilot = 16, symbol 7: found \"O1\", but STTD of antenna 1 gives 01"
            })
    void eachTableOfTheProposalIsRefused(String channel, int antenna, int table, String message) {
        build.withSamples("sttd/documents");
        assertThat(String.join(
                        "\n",
                        sttd("channel = Channel." + channel + ", revision = Revision.S1_11, antenna" + antenna
                                        + " = \"s1.11-proposal-scan.txt#Table " + table + "\"")
                                .errors()))
                .contains(message);
    }
}
