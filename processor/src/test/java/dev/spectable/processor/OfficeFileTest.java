package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.processor.Office.docx;
import static dev.spectable.processor.Office.paragraph;
import static dev.spectable.processor.Office.sheet;
import static dev.spectable.processor.Office.wordRow;
import static dev.spectable.processor.Office.xlsx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class OfficeFileTest extends BuildTest {
    private static final String METHODS = "@Key int k(); double rate();";

    @Test
    void trackedChangesReadAsAccepted() {
        String body = paragraph("Table 1: Rates") + "<p/><tbl>" + wordRow("k", "Rate")
                + wordRow(
                        "1",
                        "<p><r><t>1</t></r><del><r><delText>2</delText></r></del><ins><r><t>3</t></r></ins><moveFrom><r><t>4</t></r></moveFrom></p>")
                + wordRow("2", "99").replace("<tr>", "<tr><trPr><del/></trPr>")
                + wordRow(
                                "2",
                                "<tcPr><tcPrChange><tcPr><gridSpan val='2'/></tcPr></tcPrChange></tcPr><p><r><noBreakHyphen/><t>5</t></r></p>")
                        .replace("<tr>", "<tr><trPr><ins/></trPr>")
                + "</tbl>";
        assertThat(table("t.docx#Table 1", docx(body), METHODS).rows("k", "rate"))
                .containsExactly("1 13.0", "2 -5.0");
    }

    @Test
    void mergedCellsSectionsAndNotes() {
        String down = "<tcPr><vMerge val='restart'/></tcPr>";
        String below = "<tcPr><vMerge/></tcPr>";
        String body =
                "<tbl>" + wordRow(down + paragraph("k"), "<tcPr><gridSpan val='2'/></tcPr>" + paragraph("Applies"))
                        + wordRow(below, "N4", "N4mb")
                        + wordRow("", "Node messages", "")
                        + wordRow("1", down + paragraph("X"), "-")
                        + wordRow("2", below, "X")
                        + wordRow("3 to 9", "For future use", "")
                        + wordRow("<tcPr><gridSpan val='3'/></tcPr>" + paragraph("NOTE 1: 3 and 4 are kept."))
                        + "</tbl>";
        assertThat(table("t.docx", docx(body), "@Key int k(); boolean n4(); boolean n4mb();")
                        .rows("k", "n4", "n4mb"))
                .containsExactly("1 true false", "2 true true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<r><rPr><vertAlign val='superscript'/></rPr><t>3</t></r>",
                "<r><rPr><strike/></rPr><t>3</t></r>",
                "<r><object/></r>",
                "<oMath><sup><r><t>3</t></r></sup></oMath>"
            })
    void whatIsNotPlainTextNeverPassesForDigits(String run) {
        String body = paragraph("Table 1: Rates") + "<tbl>" + wordRow("k", "Rate")
                + wordRow("1", "<p><r><t>2</t></r>" + run + "</p>") + "</tbl>";
        assertThat(table("t.docx", docx(body), METHODS).onlyError())
                .startsWith("[cell] t.docx, \"Table 1: Rates\", table row 2, row 1: rate is");
    }

    @Test
    void sheetsAreChosenByNameAndNotesAreNoTable() {
        String rates = sheet("k,$", "1,0.37700000000000006", "2,12");
        assertThat(table("t.xlsx", xlsx("Notes", sheet("Read me"), "Rates", rates), METHODS)
                        .rows("k", "rate"))
                .containsExactly("1 0.377", "2 12.0");
        byte[] two = xlsx("Old", sheet("k,$", "1,5"), "Rates", rates);
        assertThat(table("t.xlsx#old", two, METHODS).rows("rate")).containsExactly("5.0");
        assertThat(table("t.xlsx", two, METHODS).onlyError()).contains("holds 2 tables");
    }

    @Test
    void aCellThatExcelTurnedIntoADateIsRefused() {
        assertThat(table("t.xlsx", xlsx("Rates", sheet("k,$", "1,45883@1")), METHODS)
                        .onlyError())
                .startsWith("[cell] t.xlsx, sheet \"Rates\", cell C4, row 1: rate is");
    }

    @Test
    void leadingZerosSurviveOnlyInTheCellsFormat() {
        String methods = "@Key int k(); @Bits int code();";
        assertThat(table("t.xlsx", xlsx("S", sheet("k,Code", "1,11@2", "2,1100@2")), methods)
                        .rows("code"))
                .containsExactly("3", "12");
        assertThat(table("t.xlsx", xlsx("S", sheet("k,Code", "1,11", "2,1100")), methods)
                        .onlyError())
                .contains(
                        "cell C4, row 1: code is \"11\", which has 2 bits, but the column's width is 4. A spreadsheet drops the leading zeros");
    }

    @Test
    void mergedHeadingsInExcel() {
        byte[] book = xlsx(
                "S",
                sheet("k,Size,", ",1,2", "7,10,20")
                        + "<mergeCells><mergeCell ref='B3:B4'/><mergeCell ref='C3:D3'/></mergeCells>");
        assertThat(table("t.xlsx", book, "@Key int k(); int size(int n);").call("TTable.size", 7, 2))
                .isEqualTo(20);
    }

    @Test
    void externalEntitiesAreNeverRead(@TempDir Path elsewhere) throws IOException {
        Path secret = Files.writeString(elsewhere.resolve("secret.txt"), "41");
        String xml = "<!DOCTYPE d [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><document><tbl>" + wordRow("k", "Rate")
                + wordRow("1", "&e;") + "</tbl></document>";
        assertThat(table("t.docx", Office.zip(Map.of("word/document.xml", xml)), METHODS)
                        .onlyError())
                .startsWith("[file] t.docx declares an XML document type");
    }

    @Test
    void damagedFiles() {
        assertThat(table("t.docx", "k,Rate\n", METHODS).onlyError())
                .startsWith("[file] t.docx is not a readable Office file");
        assertThat(table("t.docx", docx("<tbl>"), METHODS).onlyError()).startsWith("[file] t.docx holds malformed XML");
        assertThat(table("t.xlsx", Arrays.copyOf(xlsx("S", sheet("k")), 100), METHODS)
                        .onlyError())
                .startsWith("[file] t.xlsx is not a readable Office file");
    }
}
