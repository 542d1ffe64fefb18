package dev.spectable.core.read.office;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.office.OfficeFiles.docx;
import static dev.spectable.core.read.office.OfficeFiles.fixture;
import static dev.spectable.core.read.office.OfficeFiles.open;
import static dev.spectable.core.read.office.OfficeFiles.paragraph;
import static dev.spectable.core.read.office.OfficeFiles.row;
import static dev.spectable.core.read.office.OfficeFiles.rows;
import static dev.spectable.core.read.office.OfficeFiles.run;

import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class WordCellTest {
    private static final String STYLES = """
            <style type='paragraph' styleId='Gone'><rPr><vanish/></rPr></style>
            <style type='paragraph' styleId='Child'><basedOn val='Gone'/></style>
            <style type='paragraph' styleId='Loop'><basedOn val='Loop'/><rPr><strike/></rPr></style>
            <style type='character' styleId='Flip'><rPr><vanish/></rPr></style>
            <style type='character' styleId='Greek'><rPr><rFonts ascii='Symbol'/></rPr></style>
            """;
    private static final String NUMBERING = """
            <abstractNum abstractNumId='0'>
              <lvl ilvl='0'><start val='1'/><numFmt val='upperRoman'/><lvlText val='%1.'/></lvl>
              <lvl ilvl='1'><start val='1'/><numFmt val='lowerLetter'/><lvlText val='%1.%2'/></lvl>
              <lvl ilvl='2'><numFmt val='bullet'/><lvlText val='-'/></lvl>
              <lvl ilvl='3'><numFmt val='hebrew1'/><lvlText val='%4'/></lvl>
            </abstractNum>
            <num numId='1'><abstractNumId val='0'/></num>
            <num numId='2'><abstractNumId val='0'/><lvlOverride ilvl='0'><startOverride val='9'/></lvlOverride></num>
            """;

    private static String read(String before, String cell) {
        byte[] file = docx(before + "<tbl>" + row("k", cell) + "</tbl>", STYLES, NUMBERING);
        return rows(open("t.docx", file).read("")).get(0).substring("k|".length());
    }

    private static String inParagraph(String content) {
        return read("", "<p>" + content + "</p>");
    }

    private static String field(String instruction, String result) {
        return "<r><fldChar fldCharType='begin'/></r><r><instrText>" + instruction + "</instrText></r>"
                + (result.isEmpty() ? "" : "<r><fldChar fldCharType='separate'/></r>" + run("", result))
                + "<r><fldChar fldCharType='end'/></r>";
    }

    private static String item(int list, int level, String text) {
        return "<p><pPr><numPr><ilvl val='" + level + "'/><numId val='" + list + "'/></numPr></pPr>" + run("", text)
                + "</p>";
    }

    /** The .doc is the .docx as LibreOffice saves it. */
    @ParameterizedTest
    @ValueSource(strings = {"traits.docx", "traits.doc"})
    void bothFormatsPrintTheSame(String name) {
        TableFile file = open(name, fixture(name));
        assertThat(rows(file.read("Table 1")))
                .containsExactly(
                        "Trait|Cell",
                        "raised|2^10",
                        "shifted|10^3",
                        "lowered|101_2",
                        "struck|~~12~~16",
                        "hidden|5",
                        "caps|ABC",
                        "symbol font|10 μs",
                        "symbol|≥ 6",
                        "revised|13",
                        "field|42",
                        "paragraphs|64/128",
                        "hyphen|-5",
                        "numbered|3",
                        "numbered again|4",
                        "nested|!a table of its own",
                        "equation|1/4")
                .inOrder();
        Row header = file.read("Table 1").rows().get(0);
        assertThat(header.mark()).isEqualTo(Row.Mark.REPEATED);
        assertThat(header.cell(1).hasHeadingStyle()).isTrue();
        assertThat(rows(file.read("Table 2")))
                .containsExactly("Key|Both|<Both", "^Key|A|B", "k|1|2", "^k|3|", "^k|5|6")
                .inOrder();
    }

    @Test
    void stylesAreInheritedAndToggled() {
        String hidden = "<pPr><pStyle val='Child'/></pPr>" + run("", "1");
        assertThat(inParagraph(hidden + run("<rStyle val='Flip'/>", "2") + run("<vanish val='0'/>", "3")))
                .isEqualTo("23");
        assertThat(inParagraph("<pPr><pStyle val='Loop'/></pPr>" + run("", "1")))
                .isEqualTo("~~1~~");
        assertThat(inParagraph(run("<rStyle val='Greek'/>", "W")
                        + run("<rStyle val='Greek'/><rFonts asciiTheme='minor'/>", "W")))
                .isEqualTo("ΩW");
    }

    @Test
    void onlyAShiftAgainstTheRestIsRaised() {
        assertThat(inParagraph(run("<position val='-6'/>", "1") + run("<position val='-6'/>", "2")))
                .isEqualTo("12");
        assertThat(inParagraph(run("<position val='-6'/>", "1") + run("", "2"))).isEqualTo("_(1)2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<new><r><t>5</t></r></new>",
                "<r><ruby/></r>",
                "<r><rPr><new/></rPr><t>5</t></r>",
                "<r><rPr><em val='dot'/></rPr><t>5</t></r>",
                "<r><rPr><color val='FFFFFF'/></rPr><t>5</t></r>",
                "<r><t>\uE123</t></r>",
                "<r><drawing/></r>",
                "<r><object><OLEObject ProgID='Excel.Sheet.12' id='a'/></object></r>",
                "<r><AlternateContent><Choice><t>5</t></Choice></AlternateContent></r>",
                "<r><fldChar fldCharType='begin'/></r><r><t>5</t></r>",
                "<bdo val='rtl'><r><t>56</t></r></bdo>",
                "<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent><r><t>5</t></r></sdtContent></sdt>"
            })
    void whatIsNotKnownToBeHarmlessIsUnreadable(String markup) {
        assertThat(inParagraph(run("", "1") + markup)).startsWith("!");
    }

    @Test
    void harmlessMarkupLeavesTheText() {
        String control = "<sdt><sdtPr><alias val='9'/></sdtPr><sdtContent>" + run("", "2") + "</sdtContent></sdt>";
        String comment = "<commentRangeEnd/><r><commentReference id='7'/></r>";
        assertThat(inParagraph(
                        run("<i/>", "1") + control + comment + run("<color val='FFFFFF'/><highlight val='red'/>", "3")))
                .isEqualTo("123");
    }

    @Test
    void fieldsPrintTheirResults() {
        assertThat(inParagraph(field("REF _Ref99", "4") + field("XE 5", ""))).isEqualTo("4");
        assertThat(inParagraph(field("SYMBOL 109 \\f \"Symbol\" \\s 10", ""))).isEqualTo("μ");
        assertThat(inParagraph(run("", "1") + field("EQ \\f(1,2)", ""))).startsWith("!a field of the kind EQ");
        assertThat(inParagraph("<fldSimple instr='SEQ row'/>")).endsWith("with no saved result");
    }

    @Test
    void aFootnoteIsAMarkAndNoDigit() {
        assertThat(inParagraph(run("", "25") + "<r><footnoteReference id='8'/></r>"))
                .isEqualTo("25 (NOTE 1)");
        assertThat(inParagraph(run("", "25") + "<r><footnoteReference customMarkFollows='1'/><t>4</t></r>"))
                .isEqualTo("25 (NOTE 4)");
    }

    @Test
    void aDeletedParagraphMarkJoinsTwoParagraphs() {
        assertThat(read("", "<p><pPr><rPr><del/></rPr></pPr>" + run("", "1") + "</p>" + paragraph("2")))
                .isEqualTo("12");
    }

    @Test
    void listsCountThroughTheDocument() {
        String before = item(1, 0, "One") + item(1, 1, "More");
        assertThat(read(before, item(1, 1, "") + item(1, 0, "") + item(1, 1, "x") + item(2, 0, "") + item(2, 0, "")))
                .isEqualTo("I.b/II./II.a x/IX./X.");
        assertThat(read("", item(1, 2, "lane"))).isEqualTo("lane");
        assertThat(read("", item(1, 3, "5"))).startsWith("!a list number");
    }

    @Test
    void aSignThatIsUnderlinedByItselfIsAnother() {
        String line = "<u val='single'/>";
        assertThat(inParagraph(run(line, "+") + run("", "5"))).isEqualTo("±5");
        assertThat(inParagraph(run("", "n ") + run(line, "&lt;") + run("", " 10")))
                .isEqualTo("n ≤ 10");
        assertThat(inParagraph(run(line, "&lt;") + run(line + "<b/>", "10"))).isEqualTo("<10");
        assertThat(inParagraph(run("<u val='none'/>", "+") + run("", "5"))).isEqualTo("+5");
    }

    @Test
    void aTabGroupsNoDigits() {
        assertThat(inParagraph(run("", "12") + "<r><tab/></r>" + run("", "345")))
                .isEqualTo("12/345");
        assertThat(inParagraph(run("<b/>", "12") + "<r><tab/></r>" + run("<b/>", "345")))
                .isEqualTo("12/345");
        assertThat(inParagraph(run("", "NOTE:") + "<r><tab/></r>" + run("", "3")))
                .isEqualTo("NOTE: 3");
    }

    @Test
    void proseOfAnyLengthMayComeBeforeATable() {
        assertThat(read(paragraph("a").repeat(200_001), "1")).isEqualTo("1");
    }

    @Test
    void aRaisedDigitAfterASubscriptNeedsNoBrackets() {
        assertThat(inParagraph(run("", "N")
                        + run("<vertAlign val='subscript'/>", "ID")
                        + run("<vertAlign val='superscript'/>", "0")))
                .isEqualTo("NID^0");
    }

    @Test
    void digitsThatThePageSetsApartOrHidesDoNotFuse() {
        assertThat(inParagraph(run("", "10") + run("<position val='1'/><sz val='12'/>", "3")))
                .isEqualTo("10^3");
        assertThat(inParagraph(run("", "12") + run("<sz val='2'/>", "3"))).contains("too small");
        assertThat(inParagraph(run("", "12") + run("<textFill><noFill/></textFill>", "3")))
                .contains("no fill");
        assertThat(inParagraph(run("<textFill><solidFill/></textFill>", "3"))).isEqualTo("3");
    }

    @Test
    void aDashThatIsABulletMayBeTheSignOfANumber() {
        String bullet = "<pPr><numPr><ilvl val='2'/><numId val='1'/></numPr></pPr>";
        assertThat(inParagraph(bullet + run("", "5"))).contains("a bullet or a minus sign");
        assertThat(inParagraph(bullet + run("", "5 lanes"))).isEqualTo("5 lanes");
    }
}
