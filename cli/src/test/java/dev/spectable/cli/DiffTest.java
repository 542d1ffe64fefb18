package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DiffTest extends CommandTest {
    private Run diff(String before, String after) throws IOException {
        return run("diff", file("a.csv", before.replace('/', '\n')), file("b.csv", after.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.50|0.5",
                "0x10|16",
                "1e3|1000",
                "\u00BD|0.5",
                "\u22123|-3",
                "008|8",
                "\"{1, 2}\"|\"1,2\"",
                "\"0,5\"|0.50",
                "a  b|a b",
                "n + 1|n+1",
                "0b10|2",
                "-j|''-j"
            },
            quoteCharacter = '`')
    void spellingsOfOneValueAreEqual(String one, String other) throws IOException {
        assertThat(diff("k,v/1,7/2," + one, "k,v/1,7/2," + other.replace("''", "'"))
                        .succeeded())
                .endsWith("No differences in 1 table.\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0010|010",
                "\"0,1\"|\"0,10\"",
                "1 2|12",
                "0b0010|0b10",
                "\"01,10\"|\"1,10\"",
                "0E12|0E13",
                "00E1|0000",
                "1 -1|1-1",
                "1 - 1|1 -1",
                "1 .5|1.5",
                "\"1,000\"|1.000",
                "\"(1,2)\"|\"[1,2]\"",
                "9007199254740993|9007199254740992",
                "2\u00B3|23",
                "1-3|-2",
                "mHz|MHz",
                "8.2.10|8.2.1",
                "5 kHz|5 MHz",
                "0|''"
            })
    void valuesThatOnlyLookAlikeDiffer(String one, String other) throws IOException {
        assertThat(changes(diff("k,w,v/1,1,7/2,1," + one, "k,w,v/1,1,7/2,1," + other)
                        .differed()))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k,v/1,5/2,6/3,7|k,v/3,7/1,5/2,9|cell changed: row 2, v: 6 -> 9",
                "k,v/1,5/2,6|k,v/1,5/2,6/4,8|row added: row 4: 4",
                "k,v/1,5/2,6|k,v/2,6|row removed: row 1: 1",
                "k,v/1,5/2,6|k,v/1,5/4,6|row renumbered: 2 -> 4",
                "a,b,v/1,1,5/,2,6/2,1,7|a,b,v/1,1,5/1,2,8/2,1,7|cell changed: row 1, 2, v: 6 -> 8",
                "k,v/1,5/2,6|k,w,v/1,0,5/2,0,6|column added: w",
                "k,w,v/1,0,5/2,0,6|k,v/1,5/2,6|column removed: w",
                "k,f (kHz)/1,5/2,6|k,f (MHz)/1,5/2,6|column renamed: f (kHz) -> f (MHz)",
                "k,v/1,5/2,6/NOTE: a,|k,v/1,5/2,6|note removed: NOTE: a",
                "k,v/1,5/2,6/NOTE: a is b,|k,v/1,5/2,6/NOTE: a is c,|note changed: NOTE: a is b -> NOTE: a is c",
                "v/0/1/1/0/1/0/0/1|v/0/0/1/0/1/0/0/1|cell changed: row #1, v: 1 -> 0",
                "v/0/1/1/0/1/0/0/1|v/0/1/1/1/0/0/1|row removed: row #3: 0",
                "v/5/6/7/8/9|v/6/7/8/9/5|row renumbered: #0 -> #4",
                "k,a,b,c/1,2,3,4/5,6,7,8|k,b,c,a/1,3,4,2/5,7,8,6|column renumbered: a: 2 -> 4",
                "v/5/6/7|v/5/8/7|cell changed: row #1, v: 6 -> 8"
            })
    void namesTheOneChange(String before, String after, String expected) throws IOException {
        List<String> changes = changes(diff(before, after).differed());
        assertThat(changes).hasSize(1);
        assertThat(changes.get(0)).startsWith(expected);
    }

    @Test
    void aCopyInAnotherFormatMayHaveItsOwnHeadingsAndOrder() throws IOException {
        String spec = file("s.md", table("Table 1: A", "Index,Order,Rate", "0,2,120", "1,4,157", "2,6,193"));
        assertThat(changes(run("diff", spec, file("c.csv", "I,R,Q\n0,120,2\n1,157,4\n2,193,6\n"))
                        .succeeded()))
                .contains("remark: column renamed: Rate -> R");
    }

    @ParameterizedTest
    @CsvSource({"f (MHz),f [kHz]", "15 kHz,30 kHz"})
    void aHeadingWithAnotherUnitOrNumberDiffersInAnyFormat(String one, String other) throws IOException {
        run("diff", file("a.md", table("", "k," + one, "1,5", "2,6")), file("b.csv", "k," + other + "\n1,5\n2,6\n"))
                .differed();
    }

    private String page(String name, String cells) throws IOException {
        return file(name, "<table><tr><th>k<th>v<tr><td>1<td>1<tr><td>2" + cells + "</table>");
    }

    @Test
    void itMattersWhereARaisedPartEnds() throws IOException {
        String whole = page("a.html", "<td>2<sup>n+1</sup>");
        run("diff", whole, page("b.html", "<td>2<sup>n</sup>+1")).differed();
        run("diff", whole, file("c.md", table("", "k,v", "1,1", "2,$2^{n+1}$"))).succeeded();
    }

    @Test
    void aCellThatOnlyOneFormatShowsIsNotCalledChangedOrEqual() throws IOException {
        assertThat(changes(run("diff", page("a.html", "<td><img src=a.png>"), file("b.csv", "k,v\n1,1\n2,5\n"))
                        .differed()))
                .containsExactly("not compared: 1 cell that one side cannot read");
    }

    @Test
    void aColumnThatOnlyWidensAnotherIsNone() throws IOException {
        String wide = "<table><tr><th>k<th colspan=2>v<tr><td>1<td colspan=2>1<tr><td>2<td colspan=2>5</table>";
        run("diff", page("a.html", "<td>5"), file("b.html", wide)).succeeded();
    }

    @Test
    void theSpacesOfAStringInADataFormatAreMeant() throws IOException {
        String records = "[{\"k\":1,\"v\":\"a\"},{\"k\":2,\"v\":\"b \"}]";
        run("diff", file("a.json", records), file("b.json", records.replace("b ", "b")))
                .differed();
    }

    @Test
    void theSignsOfACaptionCount() throws IOException {
        String one = table("Table 1: f > 6", "k,v", "1,5");
        for (String rest : List.of("", table("Table 2: B", "k,v", "1,6"))) {
            assertThat(changes(run("diff", file("a.md", one + rest), file("b.md", one.replace(">", "<") + rest))
                            .differed()))
                    .containsExactly("caption changed: f > 6 -> f < 6");
        }
    }

    @Test
    void aTableWithoutHeadingsEqualsItsCsv() throws IOException {
        String table = file("t.html", "<table><tr><td>00..7F<td>Low<tr><td>80..FF<td>High</table>");
        String copy = file(
                "c.csv", run("show", table, "--header-rows", "0", "-f", "csv").succeeded());
        run("diff", table, copy, "--header-rows", "0", "--layout-of", "A").succeeded();
    }

    @Test
    void amongListsAPointForACommaIsASlip() throws IOException {
        String right = "k,ports/1,\"0,1,2\"/2,\"2,3\"";
        String slipped = "k,ports/1,\"0,1,2\"/2,2.3";
        assertThat(changes(diff(right, slipped).differed())).containsExactly("cell changed: row 2, ports: 2,3 -> 2.3");
        assertThat(changes(diff(slipped, right).differed())).containsExactly("cell changed: row 2, ports: 2.3 -> 2,3");
    }

    @Test
    void aCopyMayLeaveOutAReservedRange() throws IOException {
        String spec = file("s.md", table("Table 1: A", "k,v", "0,5", "1,6", "2,7", "3-7,Reserved"));
        Run shown = run("show", spec, "-f", "csv");
        assertThat(shown.err()).contains("Left out: ");
        assertThat(run("diff", spec, file("c.csv", shown.succeeded())).succeeded())
                .contains("remark: row removed");
    }

    @Test
    void documentsAreMatchedByCaption() throws IOException {
        String before = file(
                "a.md",
                table("Table 1: Old", "k,v", "1,2")
                        + table("Table 2: Sizes", "k,v", "1,20", "2,30")
                        + table("Table 3: Same", "k,v", "1,1"));
        String after = file(
                "b.md",
                table("Table 1: Sizes", "k,v", "1,20", "2,31")
                        + table("Table 3: Same", "k,v", "1,1")
                        + table("Table 4: <b>New</b> \\<i>", "k,v", "7,8"));
        assertThat(changes(run("diff", before, after).differed()))
                .containsExactly(
                        "table removed: 1 row, 2 columns",
                        "table renumbered: Table 2 -> Table 1",
                        "cell changed: row 2, v: 30 -> 31",
                        "table added: 1 row, 2 columns")
                .inOrder();
        assertThat(run("diff", before, after, "-f", "json").differed())
                .containsMatch("(?s)\"differences\" : 4.*\"kind\" : \"cell changed\",\\s*\"row\" : \"2\"");
        assertThat(run("diff", before, after, "-f", "html").differed())
                .contains("<td class=\"before\">30</td><td class=\"after\">31</td>");
        run("diff", before, before).succeeded();
    }

    @Test
    void thePageMarksTheWordsThatDiffer() throws IOException {
        assertThat(run(
                                "diff",
                                file("a.csv", "k,v\n1,up to <b> bits\n"),
                                file("b.csv", "k,v\n1,up to <i> bits\n"),
                                "-f",
                                "html")
                        .differed())
                .contains("up to <mark>&lt;i&gt;</mark> bits");
    }

    @Test
    void oneSlipInARandomTableIsOneDifferenceWithOrWithoutAKey() throws IOException {
        Random random = new Random(13);
        for (int round = 0; round < 60; round++) {
            int width = 1 + random.nextInt(4);
            int[] cells = random.ints(width * (3L + random.nextInt(30)), 0, 2 + random.nextInt(4))
                    .toArray();
            String before = csv(cells, width, round % 2 == 0);
            cells[random.nextInt(cells.length)] += 1;
            String after = csv(cells, width, round % 2 == 0);
            List<String> changes = changes(diff(before, after).differed());
            assertWithMessage("%s against %s: %s", before, after, changes)
                    .that(changes.size())
                    .isAtMost(round % 2 == 0 ? 1 : 2);
        }
    }

    private static String csv(int[] cells, int width, boolean keyed) {
        StringBuilder text = new StringBuilder((keyed ? "key," : "") + "a,b,c,d".substring(0, 2 * width - 1));
        for (int i = 0; i < cells.length; i++) {
            text.append(i % width > 0 ? "," : keyed ? "/" + i + "," : "/").append(cells[i]);
        }
        return text.toString();
    }

    @Test
    void picturesAreNotCalledEqual() throws IOException {
        String spec = file("s.md", table("Table 1: A", "k,v", "1,![](a.png)", "2,3"));
        assertThat(run("diff", spec, spec).succeeded()).contains("not compared: 1 cell that neither side can read");
    }
}
