package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.text.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A PDF and an AsciiDoc source as they are published. The files are not part of the project. */
final class PublishedTypesetTest extends BuildTest {
    private Outcome compile(String reference, String attributes, String methods) {
        return build.withSamples("inputs")
                .compile("@SpecTable(value = \"" + reference + "\", " + attributes + ") interface T { " + methods
                        + " }");
    }

    private Outcome etsi(String table, int rows, String methods) {
        return compile("ts_136211v100000p.pdf#Table " + table, "rows = " + rows, methods);
    }

    private static int sum(Outcome table, String method) {
        return table.rows(method).stream().mapToInt(Integer::parseInt).sum();
    }

    @Test
    void specialSubframesShareMergedCells() {
        Outcome table = etsi("4.2-1", 9, "@Key @Column(at = 1) int id(); @Column(at = 3, unit = \"Ts\") int upPts();");
        assertThat(table.rows("id", "upPts"))
                .isEqualTo(IntStream.range(0, 9)
                        .mapToObj(id -> id + (id < 5 ? " 2192" : " 4384"))
                        .toList());
    }

    @Test
    void phasesKeepTheirSigns() {
        Outcome table = etsi("5.5.1.2-1", 30, "@Key int u(); @Column(\"ϕ(0),...,ϕ(11)\") int[] phases();");
        List<int[]> rows = IntStream.range(0, 30)
                .mapToObj(u -> (int[]) table.call("TTable.phases", u))
                .toList();
        assertThat(rows.get(0)).isEqualTo(new int[] {-1, 1, 3, -3, 3, 3, 1, 1, 3, 1, -3, 3});
        assertThat(rows.stream().flatMapToInt(Arrays::stream).count()).isEqualTo(360);
        assertThat(rows.stream().flatMapToInt(Arrays::stream).sum()).isEqualTo(2);
    }

    @Test
    void randomAccessMappingRunsOverThreePages() {
        Outcome table = etsi(
                "5.7.1-4",
                54,
                "@Key @Column(at = 1) String index(); @Column(\"UL/DL configuration\") String resources(int n);");
        List<String> keys = table.rows("index");
        assertThat(keys)
                .containsAtLeast("0", "19", "20 / 30", "29 /39", "40", "63")
                .inOrder();
        List<String> entries = keys.stream()
                .flatMap(key -> IntStream.range(0, 7).mapToObj(n -> (String) table.call("TTable.resources", key, n)))
                .flatMap(cell -> Text.words(cell).stream())
                .toList();
        assertThat(entries.stream()
                        .filter(entry -> entry.matches("\\(\\d,\\d,\\d,[\\d*]\\)"))
                        .count())
                .isEqualTo(616);
        assertThat(Collections.frequency(entries, "N/A")).isEqualTo(146);
    }

    @Test
    void wrappedListsHoldEachRootOnce() {
        Outcome table = etsi(
                "5.7.2-4", 32, "@Key(match = Match.RANGE) @Column(at = 1) int first(); @Column(at = 2) int[] roots();");
        assertThat(table.rows("first").stream()
                        .flatMapToInt(
                                first -> Arrays.stream((int[]) table.call("TTable.roots", Integer.parseInt(first))))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(1, 838).toArray());
    }

    @Test
    void cellIdentityGroupsStandInFiveBlocks() {
        Outcome table = etsi("6.11.2.1-1", 168, "@Key @Column(at = 1) int group(); int m0(); int m1();");
        assertThat(List.of(sum(table, "m0"), sum(table, "m1")))
                .containsExactly(2198, 2779)
                .inOrder();
        assertThat(table.rows("group", "m0", "m1")).contains("167 2 9");
    }

    @Test
    void drawnRootsAreRefused() {
        List<String> errors = etsi("7.1.3-1", 16, "@Key @Bits @Column(at = 1) int bits(); double i(); double q();")
                .errors();
        assertThat(errors.get(0)).contains("a drawn equation");
    }

    @Test
    void vectorsStayInTheirCells() {
        Outcome table = etsi("6.10.3.2-1", 8, "@Key @Column(at = 1) int port(); @Column(at = 2) int[] sequence();");
        assertThat(table.call("TTable.sequence", 8)).isEqualTo(new int[] {1, -1, 1, -1});
    }

    @Test
    void relocationsOfTwoRowsEach() {
        Outcome table = compile(
                "riscv-elf.adoc#Relocation types",
                "skip = {\"42\", \"66\"}, rows = 58",
                "@Key @Column(\"Enum\") int number(); @Column(\"ELF Reloc Type\") String relocation();");
        assertThat(sum(table, "number")).isEqualTo(2012);
        assertThat(table.rows("number", "relocation")).containsAtLeast("2 64", "19 CALL_PLT");
    }
}
