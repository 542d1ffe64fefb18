package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;

import dev.spectable.core.model.document.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever stands between two parts of a table, they are joined or the user hears of the other one. */
class StrayRowsTest {
    private static final String HEADER = "Id|Load|Use";
    private static final String LOGO = "q 120 0 0 45 400 785 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";

    private static Drawing pageThatEndsWithATable() {
        return new Drawing().text(72, 660, "Table 1: Cranes").table(670, HEADER, "1|20|Logs");
    }

    @Test
    void joinsPastALogo() {
        Drawing drawing = pageThatEndsWithATable().raw(LOGO).page().raw(LOGO).table(80, "2|30|Coal", "3|40|Sand");
        Grid grid = drawing.file().read("Table 1");

        assertThat(rows(grid))
                .containsExactly(HEADER, "1|20|Logs", "2|30|Coal", "3|40|Sand")
                .inOrder();
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void warnsOfRowsBelowAPictureThatOnlyTheirPageHas() {
        Drawing drawing = pageThatEndsWithATable().page().raw(LOGO).table(80, "2|30|Coal", "3|40|Sand");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 2 has more rows");
    }

    @Test
    void joinsPastADateStampThatNearlyTouchesTheTable() {
        String stamp = "Issue 1.0.0 2019-01-08 09:34:00";
        Drawing drawing = new Drawing()
                .text(72, 738, "Table 1: Cranes")
                .table(748, HEADER, "1|20|Logs")
                .text(72, 791, stamp)
                .page()
                .table(80, "2|30|Coal", "3|40|Sand")
                .text(72, 791, stamp);

        assertThat(rows(drawing.file().read("Table 1"))).contains("3|40|Sand");
    }

    @ParameterizedTest
    @CsvSource({"11, 1 Dry timber only.", "8, a Dry timber only."})
    void warnsOfRowsPastANoteInLargerOrSmallerType(int size, String note) {
        Drawing drawing = pageThatEndsWithATable()
                .text(72, 750, "Courier", size, note)
                .page()
                .table(80, "2|30|Coal", "3|40|Sand");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 2 has more rows");
    }

    @Test
    void takesANumberedHeadingForNoFootnote() {
        Drawing drawing = pageThatEndsWithATable()
                .text(72, 750, "Courier", 14, "1.3 Hoists")
                .page()
                .table(80, "Kind|Span|Use", "3|40|Sand");

        assertThat(drawing.file().read("Table 1").doubts()).isEmpty();
    }

    @Test
    void warnsOfALastRowThatHasNoRules() {
        Drawing drawing = pageThatEndsWithATable().page().raw("1 0 0 1 5 0 cm").aligned(80, "2|30|Coal");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 2 opens with text in this table's columns");
    }

    @Test
    void warnsOfRowsBelowASectionRowThatHasNoSides() {
        Drawing drawing = new Drawing()
                .text(72, 90, "Table 1: Cranes")
                .table(100, HEADER, "1|20|Logs")
                .text(77, 149, "Hired")
                .table(158, "2|30|Coal");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 1 has more rows");
    }

    @ParameterizedTest
    @CsvSource({"11, 1 Dry timber only.", "8, a Dry timber only."})
    void warnsOfTheStartOfATableWhoseCaptionIsBelowItsRest(int size, String note) {
        Drawing drawing = new Drawing()
                .table(670, HEADER, "1|20|Logs")
                .text(72, 750, "Courier", size, note)
                .page()
                .table(80, "2|30|Coal", "3|40|Sand")
                .text(72, 130, "Table 1: Cranes");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 1 has rows that may be the start");
    }

    @Test
    void leavesOutALineOfCodeInAFrameThatEndsThePageBefore() {
        Drawing drawing = new Drawing()
                .table(740, "crane --list|<|<")
                .page()
                .table(80, "||", "1|20|Logs")
                .text(77, 92, "Courier-Bold", 10, "Id")
                .text(177, 92, "Courier-Bold", 10, "Load")
                .text(277, 92, "Courier-Bold", 10, "Use")
                .text(72, 130, "Table 1: Cranes");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly(HEADER, "1|20|Logs")
                .inOrder();
    }

    @Test
    void keepsTheColumnsOfAPartThatGivesThemOtherWidths() {
        Drawing drawing = pageThatEndsWithATable().page();
        for (double y = 80; y <= 112; y += 16) {
            drawing.line(72, y, 372, y);
        }
        for (double x : new double[] {72, 142, 272, 372}) {
            drawing.line(x, 80, x, 112);
        }
        drawing.raw("1 0 0 1 5 0 cm").aligned(80, HEADER, "2|30|Coal");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly(HEADER, "1|20|Logs", "2|30|Coal")
                .inOrder();
    }
}
