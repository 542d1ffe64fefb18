package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.text.Typed.captions;
import static dev.spectable.core.read.text.Typed.refusal;
import static dev.spectable.core.read.text.Typed.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class RecordsTest {
    private static String json(String text) {
        return text.replace('\'', '"');
    }

    @Test
    void jsonStaysAsTyped() {
        assertThat(rows(
                        "t.json",
                        json("[{'a': 1.10, 'b': ' x', 'c': null}, {'b': '\\u212B', 'a': 1E400, 'c': true},]")))
                .containsExactly("a|b|c", "1.10| x|", "1E400|\u212B|true");
    }

    @Test
    void fieldsInsideFields() {
        String text = json("[{'id': 1, 'size': {'w': 2}, 'tags': [3, 4], 'm': [[1, 2], [3, 4]]}, {'id': 2,"
                + " 'size': [{'w': 1}, 5]}]");
        assertThat(rows("t.json", text)).containsExactly("id|size w|tags|m|size", "1|2|3⏎4|[1 2; 3 4]|", "2|?|||?");
    }

    @Test
    void otherShapesOfList() {
        assertThat(rows("t.json", json("{'EUR': {'digits': 2}, 'JPY': {'digits': 0}}")))
                .containsExactly("key|digits", "EUR|2", "JPY|0");
        assertThat(rows("t.json", json("{'200': 'OK', '404': 'Gone'}")))
                .containsExactly("key|value", "200|OK", "404|Gone");
        assertThat(rows("t.json", "[7, null, 9]")).containsExactly("index|value", "0|7", "1|", "2|9");
        assertThat(rows("t.json", json("[['k', 'v'], [1, 2]]"))).containsExactly("k|v", "1|2");
        assertThat(rows("t.json", json("{'k': 1}\n{'k': 2}"))).containsExactly("k", "1", "2");
        assertThat(refusal("t.json", json("[{'k': 1},\n7]"))).startsWith("[shape] t.json:2");
    }

    @Test
    void aListIsPickedByItsOwnName() {
        String text = json("{'tags': ['a'], 'panes': [], 'panes old': [{'k': 1, 'v': 2}], 'meta': {'a': 1, 'b': 2}}");
        assertThat(rows("t.json", text)).contains("1|2");
        assertThat(refusal("t.json#panes", text)).contains("is empty");
        String nested = json("[{'title': 'Doors', 'items': [{'k': 1}]}, {'title': 'Panes', 'items': [{'k': 2}]}]");
        assertThat(rows("t.json#Panes", nested)).containsExactly("k", "2");
    }

    @Test
    void linesPickRecords() {
        assertThat(rows("t.json#L2-L3", json("[\n{'k': 1},\n{'k': 2},\n{'k': 3}\n]")))
                .containsExactly("k", "1", "2");
        assertThat(rows("t.xml#L2-L3", "<a>\n<b k='1'/>\n<b k='2'/>\n<b k='3'/>\n</a>"))
                .containsExactly("k", "1", "2");
    }

    @Test
    void yamlAliasesMergesAndTags() {
        String text = """
                base: &base {size: 010, on: no}
                doors:
                  - {id: 1, <<: *base}
                  - {id: 2, <<: *base, size: ~}
                  - {id: 3, size: !include other.yaml, on: NULL}
                """;
        assertThat(rows("t.yaml", text)).containsExactly("id|size|on", "1|010|no", "2||no", "3|?|NULL");
    }

    @Test
    void aKeyGivenTwiceIsRefused() {
        assertThat(refusal("t.json", json("[{'k': 1,\n'k': 2}]"))).startsWith("[file] t.json:2 has the key \"k\"");
        assertThat(refusal("t.yaml", "- k: 1\n  k: 2\n")).startsWith("[file] t.yaml:2 has the key \"k\"");
    }

    @Test
    void expansionAndNestingHaveLimits() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x]\n");
        StringBuilder xml = new StringBuilder("<!DOCTYPE a [<!ENTITY a0 'x'>");
        for (int i = 1; i <= 12; i++) {
            yaml.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(10) + "]\n");
            xml.append("<!ENTITY a" + i + " '" + ("&a" + (i - 1) + ";").repeat(10) + "'>");
        }
        assertThat(refusal("t.yaml", yaml.toString())).startsWith("[limit]");
        assertThat(refusal("t.xml", xml + "]><a>&a12;</a>")).startsWith("[limit]");
        assertThat(refusal("t.yaml", "a: &a [*a]")).startsWith("[file]");
        assertThat(refusal("t.yaml", "[".repeat(50_000))).startsWith("[limit]");
        assertThat(refusal("t.json", "[".repeat(50_000))).startsWith("[limit]");
        assertThat(refusal("t.xml", "<a>".repeat(50_000))).startsWith("[limit]");
    }

    @Test
    void noOtherFileIsOpened(@TempDir Path folder) throws IOException {
        String other =
                Files.writeString(folder.resolve("other.xml"), "7").toUri().toString();
        String type = "<!DOCTYPE a SYSTEM '" + other + "' [<!ENTITY far SYSTEM '" + other + "'><!ENTITY near '5'>]>";
        assertThat(rows("t.xml", type + "<a><b k='1&odd;2'><v>1&far;</v></b><b k='&mu;'><v>&near;</v></b></a>"))
                .containsExactly("k|v", "?|?", "μ|5");
        assertThat(refusal("t.xml", type + "<a><b k='1'/>&far;<b k='2'/></a>")).contains("not in this file");
        assertThat(refusal("t.xml", "<a><record k='1'/><xi:include href='" + other + "'/></a>"))
                .contains("not in this file");
    }

    @Test
    void aRegistrysOtherListsAreNoTables() {
        String text = """
                <registry id="yard"><title>Yard</title>
                  <registry id="gates"><title>Gates</title>
                    <range><value>0-9</value></range><range><value>10-19</value></range>
                    <record date="2020"><value>1</value><use>front
                      gate <xref type="rfc" data="rfc1"/></use>
                      <xref type="rfc" data="rfc2"/><xref type="text">a note</xref></record>
                    <record><value>2<sup>8</sup></value></record>
                  </registry>
                  <people><person id="a"/><person id="b"/></people>
                </registry>""";
        assertThat(rows("t.xml", text))
                .containsExactly("date|value|use|xref", "2020|1|front gate [rfc1]|rfc2⏎a note", "|?||");
    }

    @Test
    void rfcVersion3() {
        String text = """
                <rfc version="3"><middle><section><name>Yard</name>
                <table anchor="gates"><name>The <tt>Gates</tt></name>
                <thead><tr><th>k</th><th>v</th></tr></thead>
                <tbody><tr><td rowspan="2">1</td><td>2<sup>8</sup><cref>ask</cref></td></tr>
                <tr><td><t>64</t><t>128</t></td></tr>
                <tr><td><xref target="RFC1" section="4"/></td><td><artwork>x</artwork></td></tr></tbody>
                </table></section></middle></rfc>""";
        assertThat(captions("t.xml", text)).containsExactly("Table 1: The Gates");
        assertThat(rows("t.xml#gates", text)).containsExactly("k|v", "1|2^8", "1|64⏎128", "Section 4 of [RFC1]|?");
    }

    @Test
    void rfcVersion2() {
        String table = "<texttable title='Gates'><ttcol>k</ttcol><ttcol>v</ttcol><c>1</c><c>a&nbsp;b</c></texttable>";
        assertThat(rows("t.xml#Gates", "<rfc>" + table + "</rfc>")).containsExactly("k|v", "1|a b");
        assertThat(refusal("t.xml", "<rfc>" + table.replace("<c>1</c>", "") + "</rfc>"))
                .startsWith("[shape]");
    }
}
