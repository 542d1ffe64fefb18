package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.spectable.Lookup;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as other people saved them. The files are not part of the project; see docs/architecture.md. */
final class RealTablesTest extends BuildTest {
    private static final String RULE = " @Rule(\"efficiency ~= order * rate / 1024\") ";

    private Outcome compile(String declaration) {
        return build.withSamples("inputs").compile(declaration);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void mcsTablesInMarkdown(int number) {
        Outcome mcs = compile(
                "@SpecTable(value = \"38214_mcs_pipe.md#Table 5.1.3.1-" + number + "\", rows = 32)" + RULE
                        + "interface T { @Key @Column(\"MCS Index\") int index(); @Column(\"Modulation Order\") int order(); @Column(value = \"Target code Rate\", absent = \"reserved\") double rate(); @Column(value = \"Spectral efficiency\", absent = {\"reserved\", \"\"}) double efficiency(); }");
        assertThat(mcs.call("TTable.hasRate", 31)).isEqualTo(false);
        if (number == 1) {
            assertThat(List.of(
                            mcs.call("TTable.order", 17),
                            mcs.call("TTable.rate", 17),
                            mcs.call("TTable.efficiency", 17)))
                    .containsExactly(6, 438.0, 2.5664)
                    .inOrder();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 17", "2, 10 14 17 19"})
    void exactlyTheRealSlipsAreFound(int number, String rows) {
        List<String> errors = compile(
                        "@SpecTable(\"38214_mcs_index_" + number + ".csv\")" + RULE
                                + "interface T { @Key int iMcs(); @Column(\"Q_m\") int order(); @Column(\"R\") double rate(); @Column(\"SE\") double efficiency(); }")
                .errors();
        assertThat(errors.stream()
                        .map(error -> error.replaceFirst("\\[rule].*, row (\\d+):.*", "$1"))
                        .collect(joining(" ")))
                .isEqualTo(rows);
    }

    @ParameterizedTest
    @EnumSource(Lookup.class)
    void blockSizesPastedFromAPdf(Lookup form) {
        Outcome tbs = compile(
                "@SpecTable(value = \"36213_tbs_pdf_paste.txt\", rows = 36, lookup = Lookup." + form
                        + ") @Rule(value = \"size(nPrb) >= size(nPrb - 1)\", except = \"6\") interface T { @Key @Column(\"TBS I\") String index(); @Column(\"NPRB\") int size(int nPrb); }");
        assertThat(tbs.rows("index").stream()
                        .flatMapToInt(index ->
                                IntStream.rangeClosed(1, 110).map(nPrb -> (int) tbs.call("TTable.size", index, nPrb)))
                        .sum())
                .isEqualTo(91_347_136);
        assertThat(tbs.call("TTable.size", "9", 50)).isEqualTo(7992);
    }

    @Test
    void slotFormatsInAGridTable() {
        Outcome formats = compile(
                "@SpecTable(value = \"38213_slot_formats_grid.md#Table 11.1.1-1\", skip = \"255\", rows = 56) interface T { @Key int format(); char symbol(int n); }");
        assertThat(IntStream.range(0, 14)
                        .mapToObj(n -> formats.call("TTable.symbol", 28, n).toString())
                        .collect(joining()))
                .isEqualTo("DDDDDDDDDDDDFU");
    }

    @Test
    void baseGraphWithATwoPartKey() {
        Outcome graph = compile(
                "@SpecTable(\"38212_ldpc_bg1.csv\") interface T { @Key int row(); @Key int column(); int set(int n); }");
        assertThat(graph.constants()).hasSize(316);
        assertThat(graph.call("TTable.set", 0, 1, 0)).isEqualTo(69);
    }

    @Test
    void tablesOfAWholeWordSpecification() {
        Outcome messages = compile(
                "@SpecTable(value = \"29244-h71.docx#Table 7.3-1\", skip = \"0\", rows = 25) interface T { @Key int messageType(); @Name String message(); boolean sxa(); }");
        assertThat(messages.call("TRow.of", 50).toString()).isEqualTo("PFCP_SESSION_ESTABLISHMENT_REQUEST");
        assertThat(compile(
                                "@SpecTable(\"29244-h71.docx#Table 8.2.2-1\") interface T { String interfaceValue(); @Key @Column(\"Values\") int code(); }")
                        .rows("code", "interfaceValue"))
                .containsExactly("0 Access", "1 Core", "2 SGi-LAN/N6-LAN", "3 CP-function", "4 5G VN Internal");
    }

    @Test
    void pilotsStraightFromAChangeRequest() {
        Outcome pilots = build.withSamples("sttd/documents")
                .compile(
                        "@SpecTable(value = \"cr029-clean.txt#Table 14\", rows = 15) interface T { @Key @Column(at = 1) int slot(); @Bits @Column(\"Npilot = 2\") int two(); @Bits @Column(\"Npilot = 16\") int sixteen(); }");
        assertThat(pilots.rows("slot", "two", "sixteen").get(0)).isEqualTo("0 1 " + 0b11_00_00_10_11_00_00_10);
    }
}
