package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.TableFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageBreaksTest {
    private static final String HEADER = "Id|Load|Use";

    private static Drawing furnished(Drawing drawing, int page) {
        return drawing.text(72, 40, "Crane Handbook")
                .text(400, 40, "Part " + (7 * page))
                .text(72, 810, "Page " + page + " of 2");
    }

    private static Grid read(List<String> first, String... second) {
        Drawing drawing =
                furnished(new Drawing(), 1).text(72, 660, "Table 1: Cranes").table(670, first.toArray(String[]::new));
        return furnished(drawing.page(), 2)
                .table(80, second)
                .text(72, 300, "That is all.")
                .file()
                .read("Table 1");
    }

    @Test
    void joinsPartsWithoutTheRepeatedHeader() {
        Grid grid = read(List.of(HEADER, "1|20|Logs"), HEADER, "2|30|Coal");

        assertThat(rows(grid)).containsExactly(HEADER, "1|20|Logs", "2|30|Coal").inOrder();
        assertThat(grid.rows().get(2).place().toString()).isEqualTo("t.pdf, page 2, row 2");
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void keepsARowThatReadsAsTheFirstDid() {
        assertThat(rows(read(List.of(HEADER, "1|20|Logs", "2|30|Coal"), HEADER, "1|20|Logs")))
                .containsExactly(HEADER, "1|20|Logs", "2|30|Coal", "1|20|Logs")
                .inOrder();
    }

    @Test
    void joinsALastRowThatIsAloneOnItsPage() {
        assertThat(rows(read(List.of(HEADER, "1|20|Logs"), "2|30|Coal")))
                .containsExactly(HEADER, "1|20|Logs", "2|30|Coal")
                .inOrder();
    }

    @Test
    void mendsARowThatTheBreakCuts() {
        Grid grid = read(List.of(HEADER, "1|20|Logs", "2|30|Coal, ore and"), HEADER, "||other bulk", "3|40|Sand");

        assertThat(rows(grid))
                .containsExactly(HEADER, "1|20|Logs", "2|30|Coal, ore and\nother bulk", "3|40|Sand")
                .inOrder();
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void mendsAMergedCellThatTheBreakCuts() {
        Grid grid = read(List.of(HEADER, "1|20|Logs", "^|25|Ore"), "|30|Coal", "2|40|Sand");

        assertThat(rows(grid))
                .containsExactly(HEADER, "1|20|Logs", "^|25|Ore", "^|30|Coal", "2|40|Sand")
                .inOrder();
    }

    @Test
    void joinsAPartWhoseFirstCellIsOpenAtBothEnds() {
        Drawing drawing = new Drawing()
                .text(72, 660, "Table 1: Cranes")
                .table(670, HEADER, "1|20|Logs", "^|25|Ore")
                .page()
                .line(72, 80, 72, 96)
                .raw("1 0 0 1 100 0 cm")
                .table(80, "30|Coal");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly(HEADER, "1|20|Logs", "^|25|Ore", "^|30|Coal")
                .inOrder();
    }

    @Test
    void warnsWhereABlankMayBeAMerge() {
        Grid grid = read(List.of(HEADER, "1|20|Logs", "2|25|Ore"), "|30|Coal", "3|40|Sand");

        assertThat(rows(grid)).contains("|30|Coal");
        assertThat(grid.doubts().get(0).message()).contains("page 2, row 1 follows a page break");
    }

    @Test
    void warnsOfATableWithOtherColumnsAfterTheBreak() {
        Grid grid = read(List.of(HEADER, "1|20|Logs"), "Unit|Mass", "t|1000");

        assertThat(rows(grid)).hasSize(2);
        assertThat(grid.doubts().get(0).message()).contains("page 2 opens with a table");
    }

    @Test
    void joinsPastFootnotesAndARepeatedCaption() {
        Drawing drawing = new Drawing()
                .text(72, 660, "Table 1: Cranes")
                .table(670, HEADER, "1|20|Logs")
                .text(72, 720, "Continued on next page")
                .text(72, 750, "Courier", 8, "1 Dry timber only.")
                .page()
                .text(72, 70, "Table 1 (continued)")
                .table(80, HEADER, "2|30|Coal");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly(HEADER, "1|20|Logs", "2|30|Coal")
                .inOrder();
    }

    @Test
    void findsATableWhoseCaptionEndsThePageBefore() {
        Drawing drawing = new Drawing().text(72, 760, "Table 1: Cranes").page().table(80, HEADER, "1|20|Logs");

        assertThat(rows(drawing.file().read("Table 1"))).containsExactly(HEADER, "1|20|Logs");
    }

    @Test
    void refusesATableThatRunsOntoADamagedPageButNotOneBeforeIt() {
        TableFile file = new Drawing()
                .text(72, 90, "Table 1: Hoists")
                .table(100, HEADER, "9|10|Bags")
                .text(72, 660, "Table 2: Cranes")
                .table(670, HEADER, "1|20|Logs")
                .page()
                .text(72, 90, "Missing", 10, "2")
                .file();

        assertThat(rows(file.read("Table 1"))).contains("9|10|Bags");
        assertThat(assertThrows(Refusal.class, () -> file.read("Table 2")).reason())
                .contains("page 2 is damaged");
    }
}
