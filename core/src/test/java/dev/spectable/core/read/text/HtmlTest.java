package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.text.Typed.captions;
import static dev.spectable.core.read.text.Typed.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class HtmlTest {
    private static final String ROWS = "<tr><th>k<th>v<tr><td>1<td>";

    private static String cell(String head, String html) {
        return rows("t.html", head + "<table>" + ROWS + html + "</table>")
                .get(1)
                .substring("1|".length());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1<b>2</b><span lang=en>3</span> => 123
            <span style="font-size:9pt;vertical-align:baseline">1</span><span style="font-size:9pt">2</span> => 12
            2<sup>10</sup> => 2^10
            2<span style="vertical-align: super">10</span> => 2^10
            2<span style="position:relative;top:-3.0pt">10</span> => 2^10
            10<span style="vertical-align:-.2em">16</span> => 10_16
            8<sup><a href="#n1">1</a></sup> => 8 (NOTE 1)
            <s>12</s>16 => ~~12~~16
            <del>12</del><ins>16</ins> => 16
            <p>64<p>128 => 64⏎128
            64<span style="display:block">128</span> => 64⏎128
            <table><tr><td>6<td>4</table> => 6⏎4
            <ol start=3><li>a<li value=7>b</ol> => 3. a⏎7. b
            <ol type=I><li>a<li>b</ol> => I. a⏎II. b
            <span style="font-size:0">9</span>x => x
            <span style="opacity: 0.0">9</span>5 => 5
            <span style="position:absolute;left:-9999px">9</span>5 => 5
            <span style="mso-hide:all">9</span>5<!-- 6 --> => 5
            <font face=Symbol>m</font>s => μs
            <span style="font: bold 10pt 'Symbol', serif">p</span> => π
            <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math> => 1/2
            <span class="math inline">\\(2^{3}\\)</span> => 2^3
            <img src=tick.png alt=Yes> => Yes
            <img src=a.png> => ?
            1<small>2</small> => ?
            1<span style="color:#fff">2</span> => ?
            1<blink>2</blink> => ?
            <div style="display:flex"><span>1</span><span>6</span></div> => 1⏎6
            2<span style="mso-text-raise:3pt">6</span> => 2^6
            <span style="color:rgb(0 0 0 / 0)">9</span>x => x
            <span style="color:rgb(0, 0, 0)">9</span>x => 9x
            <span style="-webkit-text-fill-color:#0000">9</span>x => x
            <span popover>9</span>5 => 5
            <span style="color:#eee;background:#eee">1</span>6 => ?
            1<span style="text-decoration:var(--old)">6</span> => ?
            0.<span style="text-decoration:overline">3</span> => ?
            <div style="height:0;overflow:hidden">1</div> => ?
            <details><summary>a</summary>1</details> => ?
            <style>td :where(.a){display:none}</style><span class=a>1</span>6 => 6
            <style>.md\\:a{display:none}</style><span class=md:a>1</span>6 => 6
            <input value=5> => ?
            <span style="filter:blur(9px)">5</span> => ?
            <bdo dir=rtl>12</bdo> => ?
            <span class=sr-only>0</span>5 => ?
            2<sup>3<sup>4</sup></sup> => ?
            """)
    void aCellIsWhatItPrints(String html, String printed) {
        assertThat(cell("", html)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            .a { display: none } => 1
            td > span.a, p { vertical-align: super } => 1^2
            /* .a { display: none } */ => 12
            .a { display: none } #b { display: inline } => 12
            .a { display: none !important } #b { display: inline } => 1
            @media print { .a { display: none } } => 12
            @media screen { .a { text-decoration: line-through } } => 1~~2~~
            .a:hover { display: none } => 12
            .a::before { content: "." } => 1.2
            .a:after { content: attr(id) } => ?
            .a:lang(en) { display: none } => ?
            """)
    void styleSheets(String css, String printed) {
        assertThat(cell("<style>" + css + "</style>", "1<span class=a id=b>2</span>"))
                .isEqualTo(printed);
    }

    @Test
    void aLinkedSheetCouldPartDigits() {
        String head = "<link rel=stylesheet href=a.css>";
        assertThat(cell(head, "1<span class=a>2</span>")).isEqualTo("?");
        assertThat(cell(head, "<span class=a>12</span>")).isEqualTo("12");
    }

    @Test
    void hiddenRowsCellsAndTablesAreGone() {
        String html = "<div hidden><table>" + ROWS + "7</table></div><table>" + ROWS
                + "8<td hidden>0<tr style='display:none'><td>2<td>9</table>";
        assertThat(rows("t.html", html)).containsExactly("k|v", "1|8");
    }

    @Test
    void captionsBelowAndInTheFirstRow() {
        String below = "<table>" + ROWS + "7</table><p>Table 1: A<table>" + ROWS + "8</table><p>Table 2: B";
        assertThat(rows("t.html#Table 1", below)).contains("1|7");
        assertThat(captions("t.html", "<p>Words<table><tr><td colspan=2>Table 3: C" + ROWS + "9</table>"))
                .containsExactly("Table 3: C");
        assertThat(rows("t.html#two", below.replace("A<table>", "A<table id=two>")))
                .contains("1|8");
    }

    @Test
    void cellsWithNoLineBetweenThemAreOne() {
        String html = """
                <style>td { border: 1px solid } .t { border-top: none } .b { border-bottom-style: none }</style>
                <table><tr><td>k<td>v
                <tr><td>a<td>1
                <tr><td class=b><td>2
                <tr><td class=t>b<td>3
                <tr><td><td>4
                </table>""";
        assertThat(rows("t.html", html))
                .containsExactly("k|v", "a|1", "b|2", "b|3", "|4")
                .inOrder();
    }

    @Test
    void nestingHasALimit() {
        assertThat(Typed.refusal("t.html", "<div>".repeat(5000))).startsWith("[limit]");
    }

    @Test
    void refusesAColumnThatIsHidden() {
        assertThat(Typed.refusal("t.html", "<table><col><col style='visibility:collapse'>" + ROWS + "2</table>"))
                .contains("hides a column");
    }
}
