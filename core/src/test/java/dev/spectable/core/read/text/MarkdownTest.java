package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.text.Typed.captions;
import static dev.spectable.core.read.text.Typed.refusal;
import static dev.spectable.core.read.text.Typed.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class MarkdownTest {
    private static String table(String value) {
        return "| k | v |\n|---|---|\n| 1 | " + value + " |\n";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\'', textBlock = """
            **12** => 12
            2*3*4 => 2*3*4
            2**3**4 => 2**3**4
            2*N*3 => 2*N*3
            4*N* => 4N
            snake_case_name => snake_case_name
            ~~12~~16 => ~~12~~16
            2^10^ => 2^10
            2^3+2^4 => 2^3+2^4
            10~16~ => 10_16
            *N*~RB~ => NRB
            1~5,7~9 => 1~5,7~9
            64<br>128 => 64⏎128
            1<!-- 2 -->3 => 13
            <span hidden>9</span>5 => 5
            &minus;1 &amp; \\* => −1 & *
            `a\\|b` => a|b
            [see][Gate] [x] => see [x]
            [x]: y => [x]: y
            - 5 => - 5
            8[^2] => 8 (NOTE 2)
            [12]{.underline} => 12
            [12]{.old} => ?
            $\\frac{1}{2}$ => 1/2
            $5 or $6 => $5 or $6
            List<String> => List<String>
            1<x-y>2</x-y> => ?
            ![5](a.png) => ?
            """)
    void aCellIsWhatItPrints(String markdown, String printed) {
        assertThat(rows("t.md", table(markdown) + "\n[gate]: gate.md\n")).containsExactly("k|v", "1|" + printed);
    }

    @Test
    void surplusCellsAreKept() {
        assertThat(rows("t.md", table("a | b"))).contains("1|a|b");
    }

    @Test
    void rowsThatLookLikeOtherBlocks() {
        assertThat(rows("t.md", "# | v\n- | -\n- | a\n1. | b\n> 5 | c\n"))
                .containsExactly("#|v", "-|a", "1.|b", "> 5|c");
    }

    @Test
    void aCommentedRowIsGoneAndTheRestStay() {
        assertThat(rows("t.md", table("a") + "<!-- | 2 | b | -->\n| 3 | c |\n")).containsExactly("k|v", "1|a", "3|c");
    }

    @Test
    void aTableInCodeIsOnlyTheLastResort() {
        String example = "Table 1: A\n\n```\n" + table("7") + "```\n\n";
        assertThat(rows("t.md#Table 1", example + table("8"))).contains("1|8");
        assertThat(rows("t.md", example)).contains("1|7");
        assertThat(rows("t.md#Table 1", example + "Table 2: B\n\n" + table("8")))
                .contains("1|7");
    }

    @Test
    void htmlAroundATableCounts() {
        assertThat(rows("t.md", "<div hidden>\n\n" + table("7") + "\n</div>\n\n<div>\n" + table("8") + "</div>\n"))
                .contains("1|8");
        assertThat(rows("t.md", "<style>.a { display: none }</style>\n\n" + table("<i class=a>7</i>8")))
                .contains("1|8");
    }

    @Test
    void markdownInsideAnHtmlTable() {
        assertThat(rows("t.md", "<table>\n<tr><td>k<td>v\n\n    <tr><td>1<td>\n\n**2**^3^\n\n</table>\n"))
                .containsExactly("k|v", "1|2^3");
    }

    @Test
    void captionsOnEitherSide() {
        String below = table("7") + "\n*Table 1: A*\n\n" + table("8") + "\n*Table 2: B*\n";
        assertThat(rows("t.md#Table 1", below)).contains("1|7");
        assertThat(captions("t.md", table("7") + "\n: First {#tbl:a}\n\n" + table("8")))
                .containsExactly("First", "");
        assertThat(captions("t.md", "Table 1: A\nsizes\n" + table("7") + "Table 2: B\n" + table("8")))
                .containsExactly("Table 1: A sizes", "Table 2: B");
    }

    @Test
    void aCaptionOfManyLines() {
        assertThat(rows("t.md#Table 1", "Table 1: Sizes\n" + "*Of* many more words\n".repeat(90) + "\n" + table("7")))
                .contains("1|7");
    }

    @Test
    void aTableOfThousandsOfRowsInAQuote() {
        assertThat(rows("t.md", (table("7") + "| 2 | 8 |\n".repeat(3000)).replaceAll("(?m)^", "> ")))
                .hasSize(3002);
    }

    @Test
    void pandocsSimpleTables() {
        String simple = """
                    Id Crop
                  ---- -------
                     1 oats
                    22 rye

                  : Crops
                """;
        assertThat(rows("t.md#Crops", simple)).containsExactly("Id|Crop", "1|oats", "22|rye");
        assertThat(refusal("t.md", simple.replace("  22 rye", "  22222 rye"))).startsWith("[shape] t.md:4");
        assertThat(rows("t.md", "  --- ---\n  1   a\n  2   b\n  --- ---\n")).containsExactly("1|a", "2|b");
    }

    @Test
    void pandocsMultilineTables() {
        String text = """
                  -------------------
                  Plot     Crops
                  number
                  -------- ----------
                  1        oats and
                           rye

                  2        64
                           128
                  -------------------
                """;
        assertThat(rows("t.md", text)).containsExactly("Plot number|Crops", "1|oats and rye", "2|64⏎128");
    }

    @Test
    void nestingHasALimit() {
        assertThat(refusal("t.md", ">".repeat(100_000))).startsWith("[limit]");
        assertThat(refusal("t.md", table("<b>".repeat(900)))).startsWith("[limit]");
    }
}
