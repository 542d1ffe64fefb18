package dev.spectable.core.read.typeset;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.Readers;
import dev.spectable.core.read.common.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsciiDocReaderTest {
    private static String read(String text) {
        return Typeset.shown(Typeset.grid("t.adoc", text));
    }

    private static String refusal(String text) {
        return Typeset.refusal("t.adoc", text);
    }

    private static String table(String body) {
        return "|===\n" + body + "\n|===\n";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            *bold* _it_ `code` snake_case_name => bold it code snake_case_name
            2^10^ and 10~2~ => 2^10 and 10_2
            2 * 3 * 4 => 2 * 3 * 4
            \\*a* +*b*+ pass:[_c_] => *a* *b* _c_
            [.line-through]#1# 2 => ~~1~~ 2
            a \\| b {vbar} c &lt; d => a | b | c < d
            {width} {0} \\{width} => 32 {0} {width}
            https://example.org[site] <<top>> <<other,there>> [[here]] => site Doors there
            stem:[1/sqrt(2)] latexmath:[2^{10}] => 1/sqrt(2) 2^10
            2**3 + 2**4 => !formatting that may hide or join text
            [.secret]#1# => !formatting that may hide or join text
            1{missing} => !the unresolved attribute "{missing}"
            <<elsewhere>> => !a reference to "elsewhere"
            image:one.png[1] => !a picture
            +++<s>1</s>+++ => !the HTML "<s>1</s>"
            """)
    void readsInlineMarkup(String source, String expected) {
        assertThat(read(":width: 32\n\n[[top]]\n== Doors\n\n" + table("| " + source)))
                .isEqualTo(expected);
    }

    @Test
    void aFootnoteIsNoPartOfANumber() {
        Cell cell = Typeset.grid("t.adoc", table("| 25footnote:[4 at most]"))
                .rows()
                .get(0)
                .cell(0);
        assertThat(cell.lines().get(0).spans().stream().map(Span::kind).toList())
                .containsExactly(Span.Kind.TEXT, Span.Kind.NOTE_MARK);
    }

    @Test
    void cellsSpanAndRepeat() {
        assertThat(read("[cols=3*]\n" + table("2.2+^.^s| a | b\n| c\n3*| d"))).isEqualTo("a|←a|b / ↑a|↑a|c / d|d|d");
        assertThat(read(table("|1|2+|a\n|4|5|6"))).isEqualTo("1|2+|a / 4|5|6");
    }

    @Test
    void linesOfACellStayApart() {
        assertThat(read(table("| 1\n2 +\n3\n\n4\n// 5\na|\n* 6\n* 7\nl| *8*"))).isEqualTo("1 2¶3¶4 / 6¶7 / *8*");
        assertThat(read(table("a|\n!===\n! 1 ! 2\n!==="))).startsWith("!the AsciiDoc block");
    }

    @Test
    void readsAnEquationBlock() {
        assertThat(read(table("a|\n[latexmath]\n++++\n\\[\\sqrt[3]{8}\n\\]\n++++")))
                .isEqualTo("root(3, 8)");
    }

    @Test
    void readsSeparatedForms() {
        assertThat(read(",===\nId,Name\n\n1,\"a, \"\"b\"\"\"\n,===")).isEqualTo("Id|Name / 1|a, \"b\"");
        assertThat(read(":===\n1:a\\:b\n2:\n:===")).isEqualTo("1|a:b / 2|");
        assertThat(read("[format=csv,separator=;]\n" + table("1;a|b"))).isEqualTo("1|a|b");
    }

    @Test
    void theHeaderIsStatedOrStandsApart() {
        Map<String, Boolean> headers = Map.of(
                table("| a\n\n| b"),
                true,
                table("| a\n| b"),
                false,
                table("| a\n\nmore\n| b"),
                false,
                "[%header]\n" + table("| a\n| b"),
                true,
                "[options=\"noheader\"]\n" + table("| a\n\n| b"),
                false);
        headers.forEach((text, expected) -> assertWithMessage(text)
                .that(Typeset.grid("t.adoc", text).rows().get(0).markedAsHeader())
                .isEqualTo(expected));
    }

    @Test
    void findsOnlyPrintedTablesUnderTheirOwnTitles() {
        String text = "////\n" + table("| 1") + "////\n\n.Listing\n----\n" + table("| 2") + "----\n\nAbove\n\n"
                + table("| 3") + "\n:old!:\nifdef::old[]\n" + table("| 4") + "endif::[]\n\n[#doors]\n.*Door* kinds\n"
                + table("| 5");
        List<Candidate> tables = Typeset.tables("t.adoc", text);
        assertThat(tables.stream().map(Candidate::caption).toList()).containsExactly("Above", "Door kinds");
        assertThat(tables.get(1).aliases()).containsExactly("doors");
    }

    @Test
    void conditionsHoldOnlyWhereTheFileSettlesThem() {
        String rows = table("| 1\nifdef::wide[]\n| 2\nendif::[]\nifndef::wide[| 3]");
        assertThat(read(":wide:\n\n" + rows)).isEqualTo("1 / 2");
        assertThat(read(":!wide:\n\n" + rows)).isEqualTo("1 / 3");
        assertThat(refusal(rows)).contains("condition");
        assertThat(Typeset.grid("t.adoc", "ifdef::wide[]\n" + table("| 1") + "endif::[]")
                        .doubts())
                .hasSize(1);
    }

    @Test
    void refusesTablesThatDoNotAddUp() {
        assertThat(refusal(table("| 1 | 2\n| 3"))).contains("t.adoc:3: the last row has too few cells");
        assertThat(refusal(table("| 1 | 2\n| 3 2+| 4"))).contains("does not fit");
        assertThat(refusal(table("| 1\ninclude::rows.adoc[]"))).contains("t.adoc:3 includes another file");
        assertThat(refusal("|===\n| 1")).contains("never ends");
        assertThat(refusal(table("| x| 2"))).contains("takes the letter for a style");
        assertThat(refusal(table("1000*| " + "x".repeat(2_000)))).startsWith("[limit]");
        assertThat(refusal(table("99999*| 1"))).startsWith("[limit]");
        assertThat(refusal(":a: 0123456789\n" + ":a: {a}{a}{a}{a}\n".repeat(40) + table("| {a}")))
                .startsWith("[limit]");
    }

    @Test
    void survivesAnyTokens() {
        Typeset.fuzz(
                "t.adoc",
                "|===\n| ",
                List.of(
                        "|",
                        " |",
                        "\n|",
                        "\n",
                        " 2+|",
                        " .2+|",
                        " 2*|",
                        " a|",
                        "1",
                        "x",
                        " ",
                        "*",
                        "**",
                        "_",
                        "`",
                        "^",
                        "~",
                        "#",
                        "+",
                        "\\",
                        "[",
                        "]",
                        "{a}",
                        "<<",
                        ">>",
                        "stem:[",
                        "link:a[",
                        "&amp;",
                        "//",
                        "ifdef::a[]",
                        "\uE000",
                        "$"),
                "\n|===");
    }

    @Test
    void readsTheRelocationsOfRiscV() throws IOException {
        String samples = System.getProperty("spectable.samples", "");
        Path file = Path.of(samples, "inputs", "riscv-elf.adoc");
        assumeTrue(!samples.isEmpty() && Files.exists(file));
        Grid grid = Readers.read(new SourceFile("riscv-elf.adoc", Files.readAllBytes(file), ""), "Relocation types");
        Map<String, String> names = new HashMap<>();
        grid.rows().stream()
                .skip(1)
                .forEach(row -> names.put(row.cell(0).text(), row.cell(1).text()));
        assertThat(names).hasSize(64);
        names.values().removeIf("Reserved"::equals);
        assertThat(names).hasSize(58);
        assertThat(names.keySet().stream().mapToInt(Integer::parseInt).sum()).isEqualTo(2012);
        assertThat(names).containsAtLeast("2", "64", "19", "CALL_PLT");
    }
}
