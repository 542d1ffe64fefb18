package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.Lookup;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The generated members where names, sizes and texts are awkward. Whatever compiles here does so with no warning. */
final class MemberTest extends BuildTest {
    @ParameterizedTest
    @EnumSource(Lookup.class)
    void listsInAGroupWithGaps(Lookup form) {
        Outcome outcome = build.file(
                        "t.csv", "k,Ports,,Words\n,2,8,\n5,\"{1, 2}\",none,\"{a, b}\"\n9,{7},\"{4, 5, 6}\",{c}\n")
                .compile("@SpecTable(value = \"t.csv\", headerRows = 2, lookup = Lookup." + form + ") interface T {"
                        + " @Key int k(); @Column(absent = \"none\") long[] ports(int row); String[] words(); }");
        assertThat((long[]) outcome.call("TTable.ports", 9, 8)).isEqualTo(new long[] {4, 5, 6});
        assertThat(outcome.call("TTable.ports", 5, 2, 1)).isEqualTo(2L);
        assertThat(outcome.call("TTable.portsCountAt", 1, 8)).isEqualTo(3);
        assertThat(outcome.call("TTable.hasPorts", 5, 8)).isEqualTo(false);
        assertThat(outcome.call("TTable.wordsAt", 0, 1)).isEqualTo("b");
        assertThrows(IllegalArgumentException.class, () -> outcome.call("TTable.portsCount", 5, 8));
        assertThrows(IllegalArgumentException.class, () -> outcome.call("TTable.ports", 5, 2, 2));
        assertThrows(IllegalArgumentException.class, () -> outcome.call("TTable.ports", 9, 2, -1));
    }

    @Test
    void columnsWinOverNewMembersAndLocalNames() {
        List<String> names = List.of(
                "row",
                "rowCount",
                "rowByHash",
                "findByHash",
                "nextRowByHash",
                "hash",
                "hashAt",
                "listCount",
                "slot",
                "at",
                "place",
                "number",
                "column",
                "i",
                "missing",
                "readHash",
                "ROWS",
                "HASH",
                "rowNumber");
        String cells =
                IntStream.range(0, names.size()).mapToObj(i -> ",@" + i * 911).collect(joining());
        String methods = IntStream.range(0, names.size())
                .mapToObj(i ->
                        (i >= 8 && i < 14 ? "@Key " : "") + "@Column(at = " + (i + 2) + ") int " + names.get(i) + "();")
                .collect(joining(" "));
        Outcome outcome = build.file(
                        "t.csv", "{1}" + cells.replace("@", "1") + "\n{2}" + cells.replace("@", "7") + "\n")
                .compile("@SpecTable(value = \"t.csv\", headerRows = 0) @Index(\"hash\") interface T {"
                        + " @Column(at = 1) int[] list(); " + methods + " }");
        Object[] key = IntStream.range(8, 14)
                .mapToObj(i -> Integer.valueOf("7" + i * 911))
                .toArray();
        assertThat(outcome.call("TTable.row", key)).isEqualTo(70);
        assertThat(outcome.call("TTable.listCount", key)).isEqualTo(76377);
        assertThat(outcome.call("TTable.hashAt", key)).isEqualTo(75466);
        assertThat(((Enum<?>) outcome.call("TRow.of", key)).name()).startsWith("T_77288_");
    }

    @Test
    void aDefaultMethodWinsOnlyOverItsOwnSignature() {
        Outcome outcome = build.file("t.csv", "k,v\n1,2\n3,4\n")
                .compile("@SpecTable(\"t.csv\") @Index(\"v\") interface T { @Key int k(); int v();"
                        + " default int of() { return 7; } default int find(int n) { return n; }"
                        + " default int findByV(int n) { return n; } default int findRow(int n) { return n; } }");
        assertThat(outcome.call("TRow.of", 3).toString()).isEqualTo("T_3");
        assertThat(outcome.rows("of")).containsExactly("7", "7");
    }

    @Test
    void keysThatOnlyADoubleCannotTellApart() {
        assertThat(table("t.csv", "k,v\n0.1,1\n0.100000000000000000001,2\n", "@Key double k(); int v();")
                        .onlyError())
                .contains("t.csv:3");
    }

    @Test
    void columnsWithNothingInThem() {
        Outcome outcome = table(
                "t.csv",
                "k,a,b,c,d\n1,-,-,,\n2,-,-,,\n",
                "@Key int k(); @Column(absent = \"-\") char a(); @Column(absent = \"-\") double[][] b();"
                        + " @Column(blank = Blank.VALUE) String[] c(); @Column(blank = Blank.VALUE) boolean d();");
        assertThat(outcome.rows("hasA", "hasB", "d")).containsExactly("false false false", "false false false");
        assertThat(outcome.call("TTable.cCount", 2)).isEqualTo(0);
    }

    @Test
    void moreConstantsThanAClassCanHold() {
        String rows = IntStream.range(0, 24_000)
                .mapToObj(k -> (k * 3L + 5_000_000_000L) + "\n")
                .collect(joining());
        build.file("t.csv", "k\n" + rows)
                .source(
                        "q.Use",
                        "package q; public class Use { public static final long LAST = p.TTable.T_5000071997; }");
        Outcome outcome =
                build.compile("@SpecTable(value = \"t.csv\", constants = true) public interface T { @Key long k(); }");
        assertThat(outcome.errors()).isEmpty();
        assertThat(outcome.call("TTable.row", 5_000_071_997L)).isEqualTo(23_999);
    }

    @ParameterizedTest
    @EnumSource(Lookup.class)
    void longTextsAreBrokenIntoLinesAndStayThemselves(Lookup form) {
        String text = "€ \\u000a */ // @x 'é' \\".repeat(600) + "x";
        String heading = "*/\\u002a€".repeat(40);
        Outcome outcome = build.file("t.csv", "k," + heading + "\n" + text + "," + text + "\nb,c\n")
                .compile("@SpecTable(value = \"t.csv\", headerRows = 1, rowEnum = false, lookup = Lookup." + form
                        + ") interface T { @Key String k(); @Column(at = 2) String v(); }");
        assertThat(outcome.call("TTable.v", text)).isEqualTo(text);
        assertThat(outcome.sources()
                        .get("TTable")
                        .lines()
                        .filter(line -> line.length() > 120)
                        .toList())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ", constants = true) interface T { @Key int k(); @Key int v(); }|[declaration] constants = true needs a key of one column",
                ") interface T { @Key int k(); default int values() { return 1; } }|[name] the default method values()",
                ") @Index({\"k\", \"v\"}) @Index(\"kAndV\") interface T { int k(); int v(); @Column(\"v\") int kAndV(); }|[name] another @Index generates rowByKAndV"
            })
    void whatCannotBeGeneratedIsRefused(String declaration, String message) {
        assertThat(build.file("t.csv", "k,v\n1,2\n")
                        .compile("@SpecTable(value = \"t.csv\"" + declaration)
                        .onlyError())
                .startsWith(message);
    }

    @Test
    void codesThatAreOneNumberNeedTheirLengthInTheKey() {
        String codes = "Code,Letter\n1,a\n01,b\n";
        String methods = "@Key @Bits(variable = true) int code(); String letter();";
        assertThat(table("t.csv", codes, methods).onlyError()).contains("as a number, its key equals that of t.csv:2");
        String length = " @Key @Column(value = \"Code\", part = Part.LENGTH) int length();";
        assertThat(table("t.csv", codes, methods + length).call("TTable.letter", 1, 2))
                .isEqualTo("b");
    }

    @Test
    void bitPatternsAreNeverOrderedAsNegativeNumbers() {
        String masks = "Mask,v\n01" + "0".repeat(30) + ",1\n11" + "0".repeat(30) + ",2\n";
        String methods = "@Key(match = Match.FLOOR) @Bits int mask(); int v();";
        assertThat(table("t.csv", masks, methods).onlyError()).endsWith("out of order. Declare it as long");
        assertThat(table("t.csv", masks, methods.replace("int mask", "long mask"))
                        .call("TTable.v", 0x9000_0000L))
                .isEqualTo(1);
    }
}
