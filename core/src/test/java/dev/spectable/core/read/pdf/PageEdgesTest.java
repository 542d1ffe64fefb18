package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Near the top and the bottom of a page, neither a row passes for a note or a footer, nor the other way round. */
class PageEdgesTest {
    private static final String HEADER = "Id|Load|Use";
    private static final String PICTURE = "q 300 0 0 45 72 707 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";

    private static Drawing ruled() {
        return new Drawing().text(72, 660, "Table 1: Cranes").table(670, HEADER, "1|20|Logs");
    }

    private static Drawing unruled() {
        return new Drawing().text(72, 660, "Table 1: Cranes").aligned(670, HEADER, "1|20|Logs", "2|30|Coal");
    }

    @ParameterizedTest
    @CsvSource({"8, a Dry timber only.", "10, NOTE Dry timber only.", "11, Copyright Cranes Ltd."})
    void warnsOfRepeatedHeadingsPastANote(int size, String note) {
        Drawing drawing = ruled().text(72, 750, "Courier", size, note).page().table(80, HEADER, "2|30|Coal");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 2 has more rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.3 Hoists", "3 hoists are for hire:"})
    void takesWhatIntroducesATableForNoFootnote(String text) {
        Drawing drawing = ruled().text(72, 750, text).page().table(80, HEADER, "9|90|Oil");

        assertThat(rows(drawing.file().read("Table 1"))).containsExactly(HEADER, "1|20|Logs");
    }

    @Test
    void warnsOfALastRowWithABlankCellThatIsAloneOnItsPage() {
        assertThat(unruled().page().aligned(80, "3|40").doubtsAbout("Table 1"))
                .contains("page 2 opens with text in this table's");
    }

    @Test
    void warnsOfALastRowThatIsAloneOnItsPagePastANote() {
        Drawing drawing = unruled()
                .text(72, 750, "Courier", 8, "a Dry timber only.")
                .page()
                .aligned(80, "3|40|Sand");

        assertThat(drawing.doubtsAbout("Table 1")).contains("page 2 has more rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none|100000|200000", "else|Reserved|Reserved"})
    void keepsALastRowThatTheNextPageEndsWithToo(String last) {
        Drawing drawing = new Drawing()
                .text(72, 715, "Table 1: Cranes")
                .aligned(725, HEADER, "1|20|1000", "2|30|2000", last)
                .page()
                .text(72, 715, "Table 2: Hoists")
                .aligned(725, "No|Span|Fee", "7|55|3000", "8|66|4000", last);

        assertThat(rows(drawing.file().read("Table 1"))).containsExactly(HEADER, "1|20|1000", "2|30|2000", last);
    }

    @Test
    void keepsATableThatStartsAtTheFootWhereTheNextPageHasTheSameHeadings() {
        Drawing drawing = new Drawing()
                .text(72, 736, "Table 1: Cranes")
                .aligned(746, HEADER, "1|20|Logs", "4|50|Coal")
                .page()
                .text(72, 736, "Table 2: Hoists")
                .aligned(746, HEADER, "7|55|Sand", "9|66|Salt");

        assertThat(rows(drawing.file().read("Table 1"))).containsExactly(HEADER, "1|20|Logs", "4|50|Coal");
    }

    @Test
    void givesTheCaptionOfAPictureToNoLaterTable() {
        Drawing drawing = new Drawing()
                .text(72, 80, "Table 1: Cranes")
                .raw(PICTURE)
                .text(72, 160, "The hoists are these:")
                .table(170, HEADER, "9|90|Oil");

        assertThat(assertThrows(Refusal.class, () -> drawing.file().read("Table 1")))
                .hasMessageThat()
                .contains("the table is a picture");
    }

    @Test
    void takesPicturesBelowTheirCaptionsForNoLogo() {
        Drawing drawing = new Drawing()
                .text(72, 80, "Table 1: Cranes")
                .raw(PICTURE)
                .page()
                .text(72, 80, "Table 2: Hoists")
                .raw(PICTURE);

        assertThat(assertThrows(Refusal.class, () -> drawing.file().read("Table 1")))
                .hasMessageThat()
                .contains("the table is a picture");
    }
}
