package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ShowTest extends CommandTest {
    private static final String HOSTILE =
            "k,text\n1,=1+1\n2,\"<script>alert(\"\"x\"\")</script>\"\n3,a\u001B[2Jb\n4,-5\n5,@A1\n6,\"a,b\"\n";

    @Test
    void textAlignsTheDataAndAccountsForEveryOtherRow() throws IOException {
        assertThat(run("show", file("t.csv", "Index,Size\n0,16\n1,1024\n2 to 7,Reserved\nNOTE: In bits.,\n"))
                        .succeeded())
                .endsWith("""
                        : 2 rows, 2 columns

                        Index | Size
                        ------+-----
                        0     | 16
                        1     | 1024

                        Not read as data:
                          reserved: 2 to 7 Reserved
                          note: NOTE: In bits.
                        """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k,v,k,v/1,10,3,30/2,20,,||k,v/1,10/2,20/3,30",
                "k,a,b/1,10,11/2,20,21/k,c,d/1,12,13/2,22,23||k,a,b,c,d/1,10,11,12,13/2,20,21,22,23",
                "k,1,2,3/v,10,20,30|--transposed|k,v/1,10/2,20/3,30",
                "a,b,c,d/1,2,3,4/5,6,,|--columns=3-4|c,d/3,4",
                "Room,Game/Attic,Chess|--header-rows=1|Room,Game/Attic,Chess"
            })
    void csvIsTheHeadingsAndTheDataRows(String printed, String option, String expected) throws IOException {
        assertThat(run(
                                "show",
                                file("t.csv", printed.replace('/', '\n')),
                                "--format=csv",
                                option == null ? "--" : option)
                        .succeeded())
                .isEqualTo(expected.replace('/', '\n') + "\n");
    }

    @Test
    void cellTextStaysText() throws IOException {
        String table = file("t.csv", HOSTILE);
        assertThat(run("show", table).succeeded()).contains("a<U+001B>[2Jb");
        assertThat(run("show", table, "-f", "csv").succeeded())
                .isEqualTo(HOSTILE.replace(",=", ",'=").replace(",@", ",'@").replace("\u001B", "<U+001B>"));
        assertThat(run("show", table, "-f", "json").succeeded())
                .containsMatch("(?s)\"<script>alert\\(\\\\\"x.*\"a\\\\u001B\\[2Jb\"");
        String page = run("show", table, "-f", "html").succeeded();
        assertThat(page).contains("<td>&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt;</td>");
        assertThat(page).doesNotContainMatch("<script|\u001B");
    }

    @Test
    void aRowOfTheWrongShapeIsNotHandedToPrograms() throws IOException {
        Run run = run("show", file("t.csv", "k,v\n1,2\n3,4\n5,6,7\n"), "-f", "csv");
        assertThat(run.refused()).containsMatch("\\[shape] .*t.csv:4 has 3 cells");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void thePageShowsMergesRolesEquationsReasonsAndTheDeclaration() throws IOException {
        String page = run("show", file("t.html", """
                <table><caption>Table 1: Gains</caption>
                <tr><th rowspan=2>Index<th colspan=2>Gain<tr><th>low<th>high
                <tr><td>0<td><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math><td><img src=a.png>
                <tr><td>1<td>3<td>4
                <tr><td colspan=3>NOTE: In dB.</table>
                """), "--format", "html").succeeded();
        assertThat(page).contains("<td rowspan=\"2\">Index</td><td colspan=\"2\">Gain</td></tr>");
        assertThat(Pattern.compile("<tr class=\"(\\w+)\">")
                        .matcher(page)
                        .results()
                        .map(row -> row.group(1))
                        .toList())
                .containsExactly("header", "header", "data", "data", "note")
                .inOrder();
        assertThat(page).containsMatch("(?s)<mfrac>.*unreadable: a picture.*@SpecTable\\(.*int index\\(\\);");
        assertThat(page).doesNotContainMatch("src=|<link|url\\(");
    }

    @Test
    void aWholeFileHasAnIndex() throws IOException {
        String page = run(
                        "show",
                        file("s.md", table("Table 1: A", "k,v", "1,2") + table("Table 2: B", "k,v", "3,4")),
                        "-f",
                        "html")
                .succeeded();
        assertThat(page).containsMatch("(?s)<a href=\"#t2\">Table 2: B</a>.*<section id=\"t2\">.*s.md#Table 2&quot;");
    }

    @Test
    void thePageSaysWhenItsDeclarationTurnsTheTable() throws IOException {
        String table = file("t.csv", "Step,4,5,6,7,8\nStart,10,14,22,30,41\n");
        assertThat(run("show", table, "-f", "html").succeeded()).contains("See its rows with --transposed");
        assertThat(run("show", table, "-f", "html", "--transposed").succeeded()).doesNotContain("See its rows");
    }
}
