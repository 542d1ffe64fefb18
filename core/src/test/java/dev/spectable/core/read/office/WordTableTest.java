package dev.spectable.core.read.office;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.office.OfficeFiles.RULED;
import static dev.spectable.core.read.office.OfficeFiles.docx;
import static dev.spectable.core.read.office.OfficeFiles.open;
import static dev.spectable.core.read.office.OfficeFiles.paragraph;
import static dev.spectable.core.read.office.OfficeFiles.row;
import static dev.spectable.core.read.office.OfficeFiles.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.TableFile;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

final class WordTableTest {
    private static final String STYLES = """
            <style type='table' styleId='Grid'>
              <tblPr><tblBorders><insideH val='single'/><insideV val='single'/></tblBorders></tblPr>
            </style>
            <style type='table' styleId='Odd'>
              <basedOn val='Grid'/><tblStylePr type='lastRow'><rPr><strike/></rPr></tblStylePr>
            </style>
            """;

    private static List<String> read(String table) {
        return rows(open("t.docx", docx("<tbl>" + table + "</tbl>", STYLES, "")).read(""));
    }

    private static String with(String properties, String text) {
        return "<tcPr>" + properties + "</tcPr>" + paragraph(text);
    }

    private static String without(String sides, String text) {
        return with("<tcBorders>" + sides.replaceAll("(\\w+) ?", "<$1 val='nil'/>") + "</tcBorders>", text);
    }

    @Test
    void aTableStyleGivesLinesAndFormats() {
        String style = "<tblPr><tblStyle val='Odd'/><tblLook val='0040'/></tblPr>";
        assertThat(read(style
                        + row("k", "v")
                        + row(without("bottom", ""), "1")
                        + row(without("top", "a"), "2")
                        + row("b", "")))
                .containsExactly("k|v", "a|1", "^a|2", "~~b~~|");
    }

    @Test
    void aLineOnEitherSideOrASecondTextKeepsCellsApart() {
        assertThat(read(RULED + row("k", "v") + row(without("bottom", "a"), "1") + row("", "2")))
                .contains("|2");
        assertThat(read(RULED
                        + row(without("bottom", "a"), "1")
                        + row(without("top bottom", ""), "2")
                        + row(without("top", "b"), "3")))
                .containsExactly("a|1", "|2", "b|3");
    }

    @Test
    void aWhiteLineShowsOnlyAgainstShading() {
        String white = "<tcBorders><top val='single' color='FFFFFF'/><bottom val='single' color='FFFFFF'/></tcBorders>";
        String shaded = white + "<shd val='clear' fill='CCCCCC'/>";
        assertThat(read(RULED + row(with(white, "a"), "1") + row(with(white, ""), "2")))
                .contains("^a|2");
        assertThat(read(RULED + row(with(shaded, "a"), "1") + row(with(shaded, ""), "2")))
                .contains("|2");
    }

    @Test
    void blanksStayBlankWhereATableIsNotRuled() {
        String underline = "<tcBorders><bottom val='single'/></tcBorders>";
        String body = row("1", "x", "") + row("2", "", "") + row("3", "", "");
        assertThat(read(row(with(underline, "k"), with(underline, "a"), with(underline, "b")) + body))
                .containsExactly("k|a|b", "1|x|", "2||", "3||");
        String columnsOnly = "<tblPr><tblBorders><insideV val='single'/></tblBorders></tblPr>";
        assertThat(read(columnsOnly + row(with(underline, "k"), with(underline, "a"), with(underline, "b")) + body))
                .containsExactly("k|a|b", "1|x|", "2||", "3||");
    }

    @Test
    void cellsSideBySideMergeWhereTheirLineIsUsual() {
        assertThat(read(RULED
                        + row("k", "a", "b")
                        + row("1", "2", "3")
                        + row("4", without("right", ""), without("left", "5"))))
                .contains("4|5|<5");
    }

    @Test
    void oneTextReplacesARangeInThreeCells() {
        String range = row("1", without("right", "10"), without("left right", "–"), without("left", "20"));
        String none = row("2", without("right", ""), without("left right", "N/A"), without("left", ""));
        assertThat(read(RULED + range + range + none)).containsExactly("1|10|–|20", "1|10|–|20", "2|N/A|<N/A|<N/A");
    }

    @Test
    void rowsAHairApartShareTheirColumns() {
        String grid =
                "<tblGrid><gridCol w='30'/><gridCol w='970'/><gridCol w='30'/><gridCol w='970'/><gridCol w='30'/></tblGrid>";
        String wide = "<gridSpan val='2'/>";
        String shifted =
                row(with(wide, "1"), with(wide, "2")).replace("<tr>", "<tr><trPr><gridBefore val='1'/></trPr>");
        assertThat(read(grid + row(with(wide, "k"), with(wide, "v")) + shifted)).containsExactly("k|v", "1|2");
    }

    @Test
    void emptyCellsThatEvenOutTheEdgeMakeNoColumn() {
        String grid = "<tblGrid><gridCol w='900'/><gridCol w='900'/><gridCol w='30'/></tblGrid>";
        assertThat(read(grid + row("k", "v", "") + row("1", with("<gridSpan val='2'/>", "2"))))
                .containsExactly("k|v", "1|2");
    }

    @Test
    void aRowMayStartLateAndMergeTheOldWay() {
        String late = row("1", "2").replace("<tr>", "<tr><trPr><gridBefore val='1'/></trPr>");
        assertThat(read(row("k", with("<hMerge val='restart'/>", "v"), with("<hMerge/>", "")) + late))
                .containsExactly("k|v|<v", "|1|2");
    }

    @Test
    void aMergeThatStartsInADeletedRowDoesNotReachTheRowAboveIt() {
        String deleted = row(with("<vMerge val='restart'/>", "b"), "2").replace("<tr>", "<tr><trPr><del/></trPr>");
        assertThat(read(row("a", "1") + deleted + row(with("<vMerge/>", ""), "3")))
                .containsExactly("a|1", "|3");
    }

    @Test
    void tablesInsideAFrameOrATextBoxAreFound() {
        String inner = "<tbl>" + row("k", "v") + "</tbl>";
        String frame = "<tbl>" + row(paragraph("Table 1: Framed") + inner) + "</tbl>";
        String box =
                "<p><r><pict><txbxContent>" + paragraph("Table 2: Boxed") + inner + "</txbxContent></pict></r></p>";
        assertThat(open("t.docx", docx(frame + box, "", "")).tables().stream()
                        .map(Candidate::caption)
                        .toList())
                .containsExactly("Table 1: Framed", "Table 2: Boxed");
    }

    @Test
    void aFaultInOneTableLeavesTheOthers() {
        String broken = paragraph("Table 1") + "<tbl>" + row(with("<gridSpan val='x'/>", "k")) + "</tbl>";
        TableFile file =
                open("t.docx", docx(broken + paragraph("Table 2") + "<tbl>" + row("k", "v") + "</tbl>", "", ""));
        assertThat(assertThrows(Refusal.class, () -> file.read("Table 1")).tag())
                .isEqualTo(Tag.SHAPE);
        assertThat(rows(file.read("Table 2"))).containsExactly("k|v");
    }

    @Test
    void adjoiningTablesWithTheSameHeadingsShareTheirCaption() {
        String first = "<tbl>" + row("k", "v") + row("1", "a") + "</tbl>";
        String second = "<tbl>" + row("k", "v") + row("2", "b") + "</tbl>";
        String caption = paragraph("Table 1: Parts");
        for (String body : List.of(
                caption + "<tbl>" + row(first, second) + "</tbl>",
                caption + first + "<p/>" + second,
                caption + first + paragraph("(continued)") + second,
                first + "<p/>" + second + caption)) {
            assertThat(rows(open("t.docx", docx(body, "", "")).read("Table 1")))
                    .containsExactly("k|v", "1|a", "k|v", "2|b")
                    .inOrder();
        }
        assertThat(rows(open("t.docx", docx(caption + first + paragraph("Others are:") + second, "", ""))
                        .read("Table 1")))
                .containsExactly("k|v", "1|a");
    }

    @Test
    void anAdjoiningTableThatMayBeAPartIsReported() {
        String body = paragraph("Table 1") + "<tbl>" + row("k", "v") + row("1", "a") + "</tbl><p/><tbl>" + row("2", "b")
                + "</tbl>";
        assertThat(open("t.docx", docx(body, "", ""))
                        .read("Table 1")
                        .doubts()
                        .get(0)
                        .message())
                .contains("adjoins a table with no caption");
    }

    @Test
    void theLinesOfOneTextInAnUnlinedBoxAreOneCell() {
        assertThat(besideAnUnlinedBox("", "As given in", "Annex A", ""))
                .containsExactly(
                        "1|As given in/Annex A",
                        "2|^As given in\nAnnex A",
                        "3|^As given in\nAnnex A",
                        "4|^As given in\nAnnex A")
                .inOrder();
        assertThat(besideAnUnlinedBox("15 kHz", "30 kHz", "", "")).containsExactly("1|15 kHz", "2|30 kHz", "3|", "4|");
    }

    @Test
    void linesThatRunOnAreOneCellThoughTheyFillTheirBox() {
        assertThat(besideAnUnlinedBox("Band 3 or", "Band n3"))
                .containsExactly("1|Band 3 or/Band n3", "2|^Band 3 or\nBand n3");
        assertThat(besideAnUnlinedBox("Time domain", "resource")).contains("1|Time domain/resource");
        assertThat(besideAnUnlinedBox("Guaranteed", "(NOTE 1)", "")).contains("3|^Guaranteed\n(NOTE 1)");
        assertThat(besideAnUnlinedBox("enabled", "disabled")).containsExactly("1|enabled", "2|disabled");
        assertThat(besideAnUnlinedBox("First index", "Second index"))
                .containsExactly("1|First index", "2|Second index");
    }

    @Test
    void anAdjoiningTableOfAnotherShapeIsReported() {
        String parts =
                "<tbl>" + row("k", "v") + row("1", "a") + "</tbl><p/><tbl>" + row("i", "x", "y") + row("1", "b", "c");
        TableFile file = open("t.docx", docx(paragraph("Table 1") + parts + "</tbl>", "", ""));
        assertThat(file.read("Table 1").doubts()).hasSize(1);
        assertThat(file.read("[1]").doubts()).isEmpty();
    }

    @Test
    void aLikeTableBeyondANoteOrALabelIsReported() {
        String part = "<tbl>" + row("k", "v") + row("1", "a") + "</tbl>";
        Function<String, List<Doubt>> doubts =
                between -> open("t.docx", docx(paragraph("Table 1: Parts") + part + paragraph(between) + part, "", ""))
                        .read("Table 1")
                        .doubts();
        assertThat(doubts.apply("NOTE: Rounded.")).hasSize(1);
        assertThat(doubts.apply("Second half")).hasSize(1);
        assertThat(doubts.apply("The uplink has these instead:")).isEmpty();
        assertThat(doubts.apply("Table 2: Others")).isEmpty();
    }

    @Test
    void aColumnOfTheGridThatDoesNotShowIsNoted() {
        String wide = "<gridSpan val='2'/>";
        String table = "<tbl><tblGrid><gridCol w='20'/><gridCol w='900'/><gridCol w='900'/></tblGrid>"
                + row(with(wide, "k"), "v")
                + row(with(wide, "1"), "2");
        String note = row(with(wide, "NOTE: x")).replace("<tr>", "<tr><trPr><gridBefore val='1'/></trPr>");
        Grid grid = open("t.docx", docx(table + note + "</tbl>", "", "")).read("");
        assertThat(rows(grid)).contains("1|2");
        assertThat(grid.firstShifted()).isEqualTo(2);
        assertThat(open("t.docx", docx(table + "</tbl>", "", "")).read("").firstShifted())
                .isEqualTo(0);
    }

    @Test
    void blanksAmongSeveralValuesInAnUnlinedBoxAreUnreadable() {
        String blank = "|!a blank that no line parts from several texts";
        assertThat(besideAnUnlinedBox("", "2", "", "4")).containsExactly("1" + blank, "2|2", "3" + blank, "4|4");
    }

    private static List<String> besideAnUnlinedBox(String... texts) {
        StringBuilder table = new StringBuilder("<tbl>" + OfficeFiles.RULED + row("k", "v"));
        for (int i = 0; i < texts.length; i++) {
            String open = (i > 0 ? "<top val='nil'/>" : "") + (i < texts.length - 1 ? "<bottom val='nil'/>" : "");
            table.append(row(String.valueOf(i + 1), with("<tcBorders>" + open + "</tcBorders>", texts[i])));
        }
        String body = table + row("8", "x") + row("9", "y") + "</tbl>";
        return rows(open("t.docx", docx(body, "", "")).read("")).subList(1, 1 + texts.length);
    }
}
