package dev.spectable.core.read.typeset;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexReaderTest {
    private static String read(String text) {
        return Typeset.shown(Typeset.grid("t.tex", text));
    }

    private static String refusal(String text) {
        return Typeset.refusal("t.tex", text);
    }

    private static String table(String columns, String body) {
        return "\\begin{tabular}{" + columns + "}\n" + body + "\n\\end{tabular}\n";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            \\textbf{a}\\_b \\& 5\\% {\\small c} => a_b & 5% c
            1920--1980~MHz => 1920–1980 MHz
            $-$1 and $\\frac{1}{2}$ => -1 and 1/2
            25$^4$ 2\\textsuperscript{10} => 25^4 2^10
            \\sout{1}2 => ~~1~~2
            1\\phantom{0} => 1
            \\verb|a&b%--| => a&b%--
            \\makecell[l]{1\\\\2} => 1¶2
            \\begin{tabular}[c]{@{}c@{}}1\\\\2\\end{tabular} => 1¶2
            \\SI{15}{\\kilo\\hertz} => 15 kHz
            Caf\\'e => Café
            \\hex{1F}\\none => 0x1F
            \\begin{tabular}{cc}1&2\\end{tabular} => !the environment "tabular"
            1\\mystery{2} => !the unknown command "\\mystery"
            \\twice => !a command whose effect is not known, "\\twice"
            1\\textcolor{white}{0} => !digits in white, which may not show
            \\num[round-precision=1]{1.25} => !a number that siunitx may print otherwise, "1.25"
            """)
    void readsText(String source, String expected) {
        String preamble = "\\newcommand{\\hex}[1]{\\texttt{0x#1}}\\def\\none{}\\def\\twice{1}\\def\\twice{2}\n";
        assertThat(read(preamble + table("l", source))).isEqualTo(expected);
    }

    @Test
    void cellsSpanColumnsAndRows() {
        assertThat(read(table("*{3}{c}", "\\multirow{2}{*}{a} & \\multicolumn{2}{|c|}{b}\\\\ & 1 & 2\\\\[2pt] & 3")))
                .isEqualTo("a|b|←b / ↑a|1|2 / |3|");
        assertThat(read(table("cc", " & 1\\\\ \\multirow{-2}{*}{a} & 2"))).isEqualTo("a|1 / ↑a|2");
        assertThat(read(table("cc", "\\multirow{3}{*}{a} & 1\\\\ \\hline & 2"))).isEqualTo("a|1 / |2");
    }

    @Test
    void aRuleThatStopsShortMergesCells() {
        assertThat(read(table(
                        "|c|c|", "\\hline K & V\\\\\\hline & 1\\\\\\cline{2-2} a & 2\\\\\\hline b & 3\\\\\\hline")))
                .isEqualTo("K|V / a|1 / ↑a|2 / b|3");
    }

    @Test
    void columnsAddWhatTheyDeclare() {
        assertThat(read("\\newcolumntype{E}{>{$}c<{$}}" + table("@{}E>{-}p{2cm}@{}", "2^{10} & 1\\\\ & 2")))
                .isEqualTo("2^10|-1 / |-2");
        assertThat(read(table("r@{.}lr@{--}l", "3 & 14 & 1 & 5"))).isEqualTo("3.14|←3.14|1–5|←1–5");
        assertThat(refusal(table("r@{ of }l", "3 & 14"))).contains("between its cells");
        assertThat(refusal(table("lH", "3 & 14"))).contains("unknown column type");
    }

    @Test
    void aLongTableHasItsHeadOnce() {
        Grid grid = Typeset.grid("t.tex", """
                \\begin{longtable}[c]{ll}
                \\caption{Doors}\\label{doors}\\\\ \\toprule Id & Name\\\\ \\midrule \\endfirsthead
                \\caption{Doors, again}\\\\ Id & Name\\\\ \\endhead
                \\multicolumn{2}{r}{more overleaf}\\\\ \\endfoot
                \\bottomrule \\endlastfoot
                9 & widest \\kill
                1 & front % 2 & hatch
                  \\\\
                \\iffalse 3 & side \\\\ \\fi
                4 & back\\\\
                \\end{longtable}
                """);
        assertThat(Typeset.shown(grid)).isEqualTo("Id|Name / 1|front / 4|back");
        assertThat(grid.caption()).isEqualTo("Doors");
        assertThat(grid.rows().stream().map(row -> row.place().number()).toList())
                .containsExactly(2, 7, 10);
    }

    @Test
    void captionsBelongToTheirOwnFloat() {
        String one = table("l", "1");
        List<Candidate> tables = Typeset.tables(
                "t.tex",
                "\\newcommand{\\never}{" + one + "}"
                        + "\\begin{verbatim}" + one + "\\end{verbatim}\n\nPlain \\emph{words}\n" + one
                        + "\\begin{table}\\caption[short]{Above}\\label{up}\\begin{center}" + one
                        + "\\end{center}\\end{table}"
                        + "\\begin{table*}" + one + "\\caption{First}" + one
                        + "\\caption{Second\\label{down}}\\end{table*}"
                        + "\\end{document}" + one);
        assertThat(tables.stream()
                        .map(table -> table.caption() + table.aliases())
                        .toList())
                .containsExactly("Plain words[]", "Above[up]", "First[]", "Second[down]")
                .inOrder();
    }

    @Test
    void anUnknownCommandMayStandForMissingCells() {
        assertThat(Typeset.grid("t.tex", table("ll", "\\row{1}{2}"))
                        .rows()
                        .get(0)
                        .cell(1)
                        .whyUnreadable())
                .isPresent();
    }

    @Test
    void refusesTablesWhoseRowsAreNotKnown() {
        assertThat(refusal(table("l", "1\\\\\n\\input{rows}"))).contains("t.tex:3 has \\input");
        assertThat(refusal(table("l", "\\ifdraft 1\\\\ \\fi"))).contains("\\ifdraft");
        assertThat(refusal(table("l", "1 & 2"))).contains("more cells than the table's 1 column");
        assertThat(refusal(table("l", "{1"))).contains("braces");
        assertThat(refusal("\\begin{tabular}{l} 1")).contains("never closed");
    }

    @Test
    void refusesEndlessExpansion() {
        assertThat(refusal("\\def\\a{\\a\\a}" + table("l", "\\a"))).startsWith("[limit]");
        assertThat(refusal("\\def\\a#1{\\a{#1#1}}" + table("l", "\\a{x}"))).startsWith("[limit]");
        assertThat(refusal(table("*{999}{*{999}{*{999}{|}}}", "1"))).startsWith("[limit]");
    }

    @Test
    void survivesAnyTokens() {
        Typeset.fuzz(
                "t.tex",
                "\\def\\m#1{#1#1}\\begin{tabular}{lll}",
                List.of(
                        "&",
                        "\\\\",
                        "\n",
                        " ",
                        "1",
                        "x",
                        "{",
                        "}",
                        "{}",
                        "$",
                        "%",
                        "\\",
                        "[",
                        "]",
                        "--",
                        "\\m",
                        "\\hline",
                        "\\cline{2-3}",
                        "\\multicolumn{2}{c}",
                        "\\multirow{2}{*}",
                        "\\multirow{-2}{*}",
                        "\\textbf",
                        "\\verb",
                        "\\'",
                        "\\SI",
                        "\\endhead",
                        "\\iffalse",
                        "\\fi",
                        "\\begin{a}",
                        "\\end{a}",
                        "\\caption",
                        "\\textsuperscript",
                        "😀"),
                "\n\\end{tabular}");
    }

    @Test
    void aColumnThatAlignsNumbersTakesACommaForTheDecimalMark() {
        assertThat(read(table("SD{,}{.}{3}l", "1,500 & 2,250 & 3,125"))).isEqualTo("1.500|2.250|3,125");
    }

    @Test
    void whatConvertersAddPrintsNothing() {
        assertThat(read(table("ll", "\\toprule()\nk & v\\\\\n\\midrule()\n1 & 2 \\bigstrut[t]\\\\\n\\bottomrule()")))
                .isEqualTo("k|v / 1|2");
    }

    @Test
    void aTableThatIsNeverTypesetIsNotFound() {
        String ignored = "\\newcommand{\\ignore}[1]{}\\ignore{" + table("l", "old") + "}";
        assertThat(read(ignored + table("l", "new") + "\\endinput\n" + table("l", "draft")))
                .isEqualTo("new");
    }

    @Test
    void theLastOfManyHeadingsNamesATable() {
        assertThat(Typeset.grid("t.tex", "\\section{A}".repeat(9) + "\\section{Table 2: B}" + table("l", "1"))
                        .caption())
                .isEqualTo("Table 2: B");
    }
}
