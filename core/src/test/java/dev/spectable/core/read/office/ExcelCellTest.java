package dev.spectable.core.read.office;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.office.OfficeFiles.open;
import static dev.spectable.core.read.office.OfficeFiles.rows;
import static dev.spectable.core.read.office.OfficeFiles.zip;

import dev.spectable.core.model.document.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ExcelCellTest {
    /** Style 1 has all four lines, 2 none below, and 3 none above. */
    private static final String BORDERS = """
            <borders><border/>
              <border><left style='thin'/><right style='thin'/><top style='thin'/><bottom style='thin'/></border>
              <border><left style='thin'/><right style='thin'/><top style='thin'/><bottom/></border>
              <border><left style='thin'/><right style='thin'/><top/><bottom style='thin'/></border>
            </borders>
            <cellXfs><xf numFmtId='164'/><xf borderId='1'/><xf borderId='2'/><xf borderId='3'/></cellXfs>
            """;

    private static Grid read(String format, String calculation, String sheet) {
        return open(
                        "t.xlsx",
                        zip(
                                "xl/workbook.xml",
                                        "<workbook><sheets><sheet name='S' id='a'/></sheets>" + calculation
                                                + "</workbook>",
                                "xl/_rels/workbook.xml.rels",
                                        "<Relationships><Relationship Id='a' Target='/xl/s.xml'/></Relationships>",
                                "xl/styles.xml",
                                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                                                + "'/></numFmts>" + BORDERS + "</styleSheet>",
                                "xl/s.xml", "<worksheet>" + sheet + "</worksheet>"))
                .read("");
    }

    private static String oneRow(String cells) {
        return "<sheetData><row>" + cells + "</row></sheetData>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General              | 0.30000000000000004   | 0.3
            0000                 | 11                    | 0011
            0.00                 | 1.2345                | 1.2345
            #,##0.00_);[Red](0.0)| -2                    | -2.0
            0.0%                 | 0.5                   | 50.0%
            '# ?/?'              | 0.25                  | 0.25
            0.00E+00             | 1500                  | 1500
            0.0 "ms"             | 3                     | 3.0
            0 "m2"               | 3                     | 3
            0;-0;;@              | 0                     | 0
            General              | 9007199254740992      | 9007199254740992
            General              | 2.5E+17               | 250000000000000000
            General              | 9223372036854775807   | 9223372036854775807
            General              | 1.23456789012345E+18  | !
            General              | NaN                   | !
            d-mmm                | 45883                 | !
            [h]                  | 2                     | !
            0.0,,                | 2500000               | !
            ;;;                  | 7                     | !
            "0x"00               | 10                    | !
            "-"0                 | 5                     | !
            -0.0                 | 5                     | !
            0;-0;"-"             | -5                    | -5
            00"."00              | 1234                  | !
            """)
    void aNumberGainsZerosButNeverChanges(String format, String stored, String shown) {
        String read =
                rows(read(format, "", oneRow("<c><v>" + stored + "</v></c>"))).get(0);
        assertThat(read.startsWith("!") ? "!" : read).isEqualTo(shown);
    }

    @Test
    void richTextKeepsItsSpansAndLines() {
        String raised = "<r><t>2</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>10</t></r>";
        String greek = "<r><rPr><rFont val='Symbol'/></rPr><t>m</t></r><r><t>s_x000D_\nx</t></r>";
        String cells = "<c t='inlineStr'><is>" + raised + "</is></c><c t='inlineStr'><is>" + greek + "</is></c>";
        assertThat(rows(read("", "", oneRow(cells)))).containsExactly("2^10|μs/x");
    }

    @Test
    void aResultThatAwaitsCalculationIsDoubted() {
        Grid grid =
                read("", "<calcPr fullCalcOnLoad='1'/>", oneRow("<c><f>1+1</f><v>2</v></c><c><f>2+2</f><v>0</v></c>"));
        assertThat(rows(grid).get(0)).startsWith("2|!a formula that was never calculated");
        assertThat(grid.doubts().get(0).message()).contains("cell A1 has a formula");
    }

    @Test
    void cellsInOneDrawnBoxAreMergedAndThoseBesideTheTableAreNot() {
        String sheet = """
                <sheetData>
                  <row><c s='2'/><c s='1'><v>1</v></c><c><v>9</v></c></row>
                  <row><c s='3'><v>7</v></c><c s='1'><v>2</v></c></row>
                  <row><c s='1'/><c s='1'><v>3</v></c></row>
                </sheetData>
                """;
        assertThat(rows(read("", "", sheet))).containsExactly("7|1|9", "^7|2|", "|3|");
    }

    @Test
    void whatIsHiddenIsReadAndReported() {
        Grid grid = read(
                "",
                "",
                "<cols><col min='2' max='9' hidden='1'/></cols><sheetData><row><c><v>1</v></c><c><v>2</v></c></row>"
                        + "<row hidden='1'><c><v>3</v></c></row><row hidden='1'/></sheetData>");
        assertThat(rows(grid)).containsExactly("1|2", "3|");
        assertThat(grid.doubts().get(0).message()).contains("hides rows that were read all the same: 2.");
        assertThat(grid.doubts().get(1).message()).contains("hides columns that were read all the same: B.");
    }

    @Test
    void textThatItsFormatHidesOrAddsDigitsToIsUnreadable() {
        String cell = oneRow("<c t='inlineStr'><is><t>10</t></is></c>");
        assertThat(rows(read("\"0x\"@", "", cell)).get(0)).startsWith("!text in the number format");
        assertThat(rows(read(";;;", "", cell)).get(0)).startsWith("!text in the number format");
        assertThat(rows(read("0;-0;;@", "", cell))).containsExactly("10");
    }

    @Test
    void aValueUnderABlankMergedCellDoesNotShow() {
        String cells = oneRow("<c><v>1</v></c><c/><c><v>9</v></c><c><v>2</v></c>");
        assertThat(OfficeFiles.rows(read("General", "", cells + "<mergeCells><mergeCell ref='B1:C1'/></mergeCells>")))
                .containsExactly("1|||2");
    }
}
