package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;

import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuledTablesTest {
    private static Grid read(Drawing drawing) {
        return drawing.file().read("");
    }

    @Test
    void readsMergedCellsAndTheirPlaces() {
        Grid grid = read(new Drawing().table(100, "Id|Load|<", "^|Low|High", "1|20|30", "2|^|31"));

        assertThat(rows(grid))
                .containsExactly("Id|Load|<", "^|Low|High", "1|20|30", "2|^|31")
                .inOrder();
        assertThat(grid.rows().get(3).cell(1).text()).isEqualTo("20");
        assertThat(grid.rows().get(3).place().toString()).isEqualTo("t.pdf, page 1, row 4");
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void takesThinRectanglesForLinesAndShadingForNothing() {
        Drawing drawing = new Drawing().raw("0.9 g").fill(72, 100, 200, 16).raw("0 g");
        for (int i = 0; i < 3; i++) {
            drawing.fill(72, 100 + 16 * i, 100, 0.5)
                    .fill(172.5, 100 + 16 * i, 100, 0.5)
                    .fill(72 + 100 * i, 100, 0.5, 32);
        }

        assertThat(rows(read(drawing.aligned(100, " Id| Load").aligned(116, " 1| 20"))))
                .containsExactly("Id|Load", "1|20")
                .inOrder();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 -1 0 842 0", "0 -1 1 0 -250 842", "-1 0 0 -1 595 842"})
    void readsATurnedPage(String matrix) {
        Drawing drawing = new Drawing()
                .raw(matrix + " cm")
                .text(72, 390, "Table 1: Loads")
                .table(400, "Id|Load", "1|20", "2|30");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly("Id|Load", "1|20", "2|30")
                .inOrder();
    }

    @Test
    void keepsTextsWithNoLineBetweenThemApart() {
        Drawing drawing = new Drawing()
                .table(100, "Band|Step", "n1|15")
                .text(77, 144, "n2")
                .text(177, 144, "30")
                .line(72, 132, 72, 148)
                .line(172, 132, 172, 148)
                .line(272, 132, 272, 148)
                .line(72, 148, 272, 148);
        Drawing unlined = new Drawing()
                .table(100, "Band|Step", "n1|15", "^|")
                .text(77, 144, "n2")
                .text(177, 144, "30");

        assertThat(rows(read(unlined))).isEqualTo(rows(read(drawing)));
        assertThat(rows(read(unlined)))
                .containsExactly("Band|Step", "n1|15", "n2|30")
                .inOrder();
    }

    @Test
    void startsARowWhereTheLineBetweenSubheadingsDoes() {
        Drawing drawing = new Drawing()
                .table(100, "Id|Load|<", "^|^|^", "1|20|30", "2|21|31")
                .text(177, 128, "Low")
                .text(277, 128, "High");

        assertThat(rows(read(drawing)))
                .containsExactly("Id|Load|<", "^|Low|High", "1|20|30", "2|21|31")
                .inOrder();
    }

    @Test
    void findsRowsInABodyThatIsRuledOnlyBetweenColumns() {
        Grid grid = read(new Drawing().table(100, "Id|Load", "1\n2\n3\n4|20\n30\n40\n50"));

        assertThat(rows(grid))
                .containsExactly("Id|Load", "1|20", "2|30", "3|40", "4|50")
                .inOrder();
    }

    @Test
    void keepsTheLinesOfOneRowTogetherWhereRowsAreRuled() {
        String[] printed = {"Id|Load", "1|20", "2\n3|30\n40", "4|50"};

        assertThat(rows(read(new Drawing().table(100, printed))))
                .containsExactlyElementsIn(printed)
                .inOrder();
    }

    @Test
    void joinsFramesThatStandSideBySideUnderTheSameHeadings() {
        Drawing drawing = new Drawing()
                .table(100, "Id|Load", "1|20", "2|30")
                .raw("1 0 0 1 220 0 cm")
                .table(100, "Id|Load", "3|40");

        assertThat(rows(read(drawing)))
                .containsExactly("Id|Load||Id|Load", "1|20||3|40", "2|30|||")
                .inOrder();
    }

    @Test
    void givesCaptionsBelowToTheTablesAboveThem() {
        TableFile file = new Drawing()
                .table(100, "Id|Load", "1|20")
                .text(72, 150, "Table 1: Cranes")
                .table(200, "Id|Load", "2|30")
                .text(72, 250, "Table 2: Hoists")
                .file();

        assertThat(rows(file.read("Table 1"))).contains("1|20");
        assertThat(rows(file.read("Table 2"))).contains("2|30");
    }

    @Test
    void takesNeitherAListOfTablesNorAWrappedReferenceForACaption() {
        TableFile file = new Drawing()
                .text(72, 60, "Table 1: Cranes ........ 2")
                .table(80, "Version|Date", "1|May")
                .text(72, 150, "The loads that each crane may lift on a calm day are listed in")
                .text(72, 162, "Table 1. They are in tonnes.")
                .table(180, "Unit|Mass", "t|1000")
                .page()
                .text(72, 300, "Table 1: Cranes")
                .table(310, "Id|Load", "1|20")
                .file();

        assertThat(rows(file.read("Table 1"))).containsExactly("Id|Load", "1|20");
    }
}
