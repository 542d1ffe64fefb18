package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class DelimitedFileTest extends BuildTest {
    private static final String CLEAN = "Index,Offset,Rate,Unit\n0,-1,0.25,µs\n1,16,1.5,café\n";
    private static final String METHODS = "@Key int index(); int offset(); double rate(); String unit();";

    private void assertReadsClean(String name, byte[] content) {
        assertThat(table(name, content, METHODS).rows("index", "offset", "rate", "unit"))
                .containsExactly("0 -1 0.25 µs", "1 16 1.5 café")
                .inOrder();
    }

    static List<String> resavings() {
        return List.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=:\n" + CLEAN.replace(',', ':'),
                CLEAN.replace("\n", "\n\n,,,\n  \n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replaceAll("(?m)^(?=.)", ","),
                CLEAN.replaceAll("[^,\n]+", " \"$0\""),
                CLEAN.replace(",", "\u00A0, "),
                "Index of rates, second edition\nAuthor,Nobody\n\n" + CLEAN,
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("Index,Offset,Rate", "**INDEX**,$\\mathrm{Offset}_{k}$,<b>rate</b> (NOTE 1)"),
                CLEAN.replace("Unit\n", "Unit\n,(chips),(Hz),\n"),
                CLEAN.replace("-1", "\u22121").replace("16", "+16"),
                CLEAN.replace("-1", "\u20131").replace("16", "0x10"),
                CLEAN.replace("16", "16*").replace("1.5", "1.5 (NOTE 2)").replace("café", "café (NOTE 3)"),
                CLEAN.replace("16", "\uFF11\uFF16").replace("-1", "-1.0").replace("0.25", "2.5E-1"),
                CLEAN.replace("\n0,", "\nSlot #0,"),
                CLEAN.replace("\n0,", "\nSlot 0,"),
                CLEAN.replace("é", "e\u0301"),
                CLEAN.replace("\n1,", "\nIndex,Offset,Rate,Unit\n,Later values,,\n1,")
                        + "2 to 7,Reserved,,\nNOTE 1: Offsets, in chips.\n",
                "Unit,Rate,Other,Offset,Index\nµs,0.25,x,-1,0\ncafé,1.5,y,16,1\n");
    }

    @ParameterizedTest
    @MethodSource("resavings")
    void aResavedFileReadsLikeTheCleanOne(String content) {
        assertReadsClean("t.csv", content.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void anyCommonEncoding(String charset) {
        assertReadsClean("a folder/T 1.TSV", CLEAN.replace(',', '\t').getBytes(Charset.forName(charset)));
    }

    @Test
    void assumingACodePageIsSaid() {
        assertThat(table("t.csv", CLEAN.getBytes(Charset.forName("windows-1252")), METHODS)
                        .notes()
                        .get(0))
                .contains("[encoding] t.csv is not Unicode, and was read as windows-1252");
    }

    @Test
    void anotherCodePageMustBeNamedUnlessItsTextIsUnused() {
        byte[] cyrillic = "Index,Unit\n0,мкс\n".getBytes(Charset.forName("windows-1251"));
        assertThat(table("t.csv", cyrillic, "@Key int index(); String unit();").onlyError())
                .startsWith("[encoding] t.csv:2, row 0");
        assertThat(table("t.csv", cyrillic, "@Key int index();").rows("index")).containsExactly("0");
        assertThat(build.compile(
                                "@SpecTable(value = \"t.csv\", encoding = \"windows-1251\") interface T { @Key int index(); String unit(); }")
                        .rows("unit"))
                .containsExactly("мкс");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1,16,1.5|[shape] t.csv:3 has 3 cells, but the table has 4 columns",
                "1,16,1,5,x|[shape] t.csv:3 has 5 cells, but the table has 4 columns",
                "1|[shape] t.csv:3 has 1 cell",
                "1,\"1,024\",1.5,x|[cell] t.csv:3, row 1: offset is \"1,024\", which is ambiguous: the comma may be a decimal mark or a thousands separator",
                "1,1.000,1.5,x|[cell] t.csv:3, row 1: offset is \"1.000\", which is ambiguous",
                "1,16,\"1,5\",x|[cell] t.csv:3, row 1: rate is \"1,5\", which has a decimal comma",
                "1,2.5,1.5,x|[cell] t.csv:3, row 1: offset is \"2.5\", which is not a whole number",
                "1,10²,1.5,x|[cell] t.csv:3, row 1: offset is \"10²\", whose superscript",
                "1,2147483648,1.5,x|[cell] t.csv:3, row 1: offset is \"2147483648\", which is too large for an int",
                "1,16,NaN,x|[cell] t.csv:3, row 1: rate is \"NaN\", which is not a number",
                "1,16,1e999,x|[cell] t.csv:3, row 1: rate is \"1e999\", which is out of the range",
                "1,,1.5,x|[cell] t.csv:3, row 1: offset is \"\", a blank cell",
                ",16,1.5,x|[cell] t.csv:3: the key index is \"\"",
                "Total,15,1.75,x|[cell] t.csv:3: the key index is \"Total\"",
                "2-7,16,1.5,x|[cell] t.csv:3: the key index is \"2-7\"",
                "0,16,1.5,x|[key] t.csv:3: the key 0 is already that of t.csv:2",
                "1,16,1.5,\"x|[file] t.csv:3: a quote opens a cell and is never closed"
            })
    void aRowThatCannotBeReadWithCertaintyIsRefused(String row, String message) {
        assertThat(table("t.csv", CLEAN.replace("1,16,1.5,café", row), METHODS).onlyError())
                .startsWith(message);
    }

    @Test
    void aFirstRowWithoutItsKeyIsNotTakenForPartOfTheHeader() {
        assertThat(table("t.csv", CLEAN.replace("\n0,", "\n,"), METHODS).onlyError())
                .startsWith("[cell] t.csv:2: the key index");
    }

    @Test
    void aRowAboveTheHeaderIsNotTakenForATitle() {
        assertThat(table("t.csv", "2,3,4.5,x\n" + CLEAN, METHODS).onlyError())
                .startsWith("[shape] t.csv:1 looks like a row");
    }

    @Test
    void otherCellsSettleTheDecimalMark() {
        String methods = "@Key int k(); double v();";
        assertThat(table("t.csv", "k;v\n1;1,024\n2;0,5\n3;1.000,5\n", methods).rows("v"))
                .containsExactly("1.024", "0.5", "1000.5");
        assertThat(table("t.csv", "k,v\n1,1.024\n2,1 024\n3,\"1,024,000\"\n", methods)
                        .rows("v"))
                .containsExactly("1.024", "1024.0", "1024000.0");
        assertThat(table("t.csv", "k;v\n1;1.024\n2;0,5\n", methods).onlyError()).contains("ambiguous");
    }

    @Test
    void filesWithoutRows() {
        assertThat(table("t.csv", "", METHODS).onlyError()).isEqualTo("[file] t.csv is empty");
        assertThat(table("t.csv", "Index,Offset,Rate,Unit\n", METHODS).onlyError())
                .startsWith("[rows] t.csv has no rows below its header");
        assertThat(table("t.ods", "%PDF", METHODS).onlyError()).contains("Save it as .xlsx or .csv");
        assertThat(table("t.csv", Office.docx(""), METHODS).onlyError()).contains("is not a text file");
    }

    @Test
    void positionsWorkWithAndWithoutAHeader() {
        String methods = "@Key @Column(at = 1) int k(); @Column(at = 3) double v();";
        assertThat(table("t.csv", CLEAN, methods).rows("k", "v")).containsExactly("0 0.25", "1 1.5");
        assertThat(table("t.csv", "Rates\nSource,Nobody\n" + CLEAN, methods).rows("k", "v"))
                .containsExactly("0 0.25", "1 1.5");
        assertThat(table("t.csv", CLEAN.replaceFirst(".*\n", ""), methods).rows("k", "v"))
                .containsExactly("0 0.25", "1 1.5");
    }
}
