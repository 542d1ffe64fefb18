package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

final class MarkupFileTest extends BuildTest {
    private static final String METHODS = "@Key int k(); String v();";

    @Test
    void pipeTable() {
        String text =
                "# Title\n\n**Table 1\u20112: Other**\n\nk | v\n-|-\n9 | z\n\nTable 1-1: Wanted\n\n| **k** | v |\n|:--|--:|\n| 1 | a \\| b |\n| 2 | *c*<br>&amp; d |\n\n| 3 | e_f_g |\n\nProse.\n";
        assertThat(table("t.md#Table 1-1", text, METHODS).rows("k", "v"))
                .containsExactly("1 a | b", "2 c & d", "3 e_f_g");
        assertThat(table("t.md#table 1-2", text, METHODS).rows("k", "v")).containsExactly("9 z");
    }

    @Test
    void pipeRowsAreNeitherPaddedNorCut() {
        assertThat(table("t.md", "|k|v|\n|-|-|\n|1|a|b|\n|2|\n|3|c|\n", METHODS).errorLines())
                .hasSize(2);
    }

    @Test
    void tablesPrintedSideBySide() {
        assertThat(table("t.md", "|k|v|k|v|\n|-|-|-|-|\n|1|a|3|c|\n|2|b|||\n", METHODS)
                        .rows("k", "v"))
                .containsExactly("1 a", "2 b", "3 c")
                .inOrder();
    }

    @Test
    void gridTableWithMergedCells() {
        String text = """
                +--------+-----------------+
                | **k**  | **Symbol**      |
                |        +--------+--------+
                |        | **0**  | **1**  |
                +:======:+:======:+:======:+
                | 0      | D      | a+b    |
                |        |        | c      |
                +--------+--------+--------+
                | 1      | F               |
                +--------+-----------------+
                | 2 -- 9 | Reserved        |
                +--------+-----------------+

                : Formats
                """;
        Outcome formats = table("t.md#Formats", text, "@Key int k(); String symbol(int n);");
        assertThat(formats.rows("k")).containsExactly("0", "1");
        assertThat(List.of(
                        formats.call("TTable.symbol", 0, 0),
                        formats.call("TTable.symbol", 0, 1),
                        formats.call("TTable.symbol", 1, 1)))
                .containsExactly("D", "a+b c", "F")
                .inOrder();
        assertThat(table("t.md", text.replace("| D      |", "| D"), METHODS).onlyError())
                .startsWith("[shape] t.md:6 is 21 characters wide");
    }

    @Test
    void htmlWithSpans() {
        String html = """
                <p>Table 1: Other</p><table><tr><td>k<td>v<tr><td>9<td>z</table>
                <table><caption>Table 2: Shifts</caption>
                <tr><th rowspan=2>Row<th rowspan=2>Column<th colspan=2>Set
                <tr><th>0<th>1
                <tr><td rowspan=2>0<td>0<td>25<sup>*</sup><td><del>3</del><ins>7</ins>
                <tr><td>4<td colspan=2>&minus;1
                <tr><td colspan=4>NOTE: none
                </table>""";
        Outcome shifts = table("t.html#Table 2", html, "@Key int row(); @Key int column(); int set(int n);");
        assertThat(List.of(
                        shifts.call("TTable.set", 0, 0, 0),
                        shifts.call("TTable.set", 0, 0, 1),
                        shifts.call("TTable.set", 0, 4, 1)))
                .containsExactly(25, 7, -1)
                .inOrder();
        assertThat(table("t.html#Table 1", html, METHODS).rows("v")).containsExactly("z");
    }

    @Test
    void htmlInItsDeclaredEncoding() {
        String html = "<meta charset=gbk><table><tr><th>k<th>v<tr><td>1<td>时隙</table>";
        assertThat(table("t.htm", html.getBytes(Charset.forName("GBK")), METHODS)
                        .rows("v"))
                .containsExactly("时隙");
    }

    @Test
    void aPowerIsNotReadAsDigitsAlsoInsideMarkdown() {
        assertThat(table(
                                "t.md",
                                "Prose\n\n<table><tr><th>k<th>v\n<tr><td>1<td>2<sup>10</sup></table>\n",
                                "@Key int k(); int v();")
                        .onlyError())
                .startsWith("[cell] t.md:4, row 1: v is \"2^10\", whose superscript");
    }
}
