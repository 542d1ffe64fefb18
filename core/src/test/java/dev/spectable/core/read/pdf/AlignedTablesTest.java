package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.TableFile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlignedTablesTest {
    private static Drawing captioned() {
        return new Drawing().text(72, 90, "Table 1: Cranes");
    }

    @Test
    void readsColumnsWithNoLines() {
        String[] printed = {"Id|Max load|Use", "1|200|light goods", "2|450|", "3|900|steel"};
        Drawing drawing =
                captioned().aligned(100, printed).text(72, 180, "The grade is painted on the jib of each crane.");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactlyElementsIn(printed)
                .inOrder();
    }

    @Test
    void spansAHeadingOverTheRuleBelowIt() {
        Drawing drawing = captioned()
                .line(70, 100, 300, 100)
                .text(224, 112, "Load")
                .line(170, 116, 300, 116)
                .aligned(116, "Id|Low|High")
                .line(70, 132, 300, 132)
                .aligned(132, "1|20|30", "2|21|31")
                .line(70, 160, 300, 160);

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly("|Load|<", "Id|Low|High", "1|20|30", "2|21|31")
                .inOrder();
    }

    @Test
    void joinsWrappedLinesWhereSpacingShowsTheRows() {
        Drawing drawing = captioned()
                .aligned(100, "Id|Use")
                .aligned(118, "1|Coal and", "|Ore")
                .aligned(148, "2|Logs");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly("Id|Use", "1|Coal and\nOre", "2|Logs")
                .inOrder();
    }

    @Test
    void refusesALineThatMayBeWrappedOrARow() {
        TableFile file =
                captioned().aligned(100, "Id|Use", "1|Coal", "|Ore", "2|Logs").file();

        Refusal refusal = assertThrows(Refusal.class, () -> file.read("Table 1"));
        assertThat(refusal.tag()).isEqualTo(Tag.SHAPE);
        assertThat(refusal.reason()).contains("may be a row, or the rest of the row above");
    }

    @Test
    void refusesTextThatClosesAGapBetweenColumns() {
        TableFile file = captioned()
                .aligned(100, "Id|Use|Load", "1|Coal|20", "2|Logs and planks of|30", "3|Ore|40")
                .file();

        assertThat(assertThrows(Refusal.class, () -> file.read("Table 1")).reason())
                .contains("does not keep to");
    }

    @Test
    void takesNoRowForARunningHead() {
        Drawing drawing = captioned().aligned(100, "Id|Load");
        List<String> printed = IntStream.range(0, 150).mapToObj(i -> i + "|7").toList();
        drawing.aligned(112, printed.subList(0, 55).toArray(String[]::new));
        drawing.page().aligned(40, printed.subList(55, 116).toArray(String[]::new));
        drawing.page().aligned(40, printed.subList(116, 150).toArray(String[]::new));

        assertThat(rows(drawing.file().read("Table 1")).subList(1, 151)).isEqualTo(printed);
    }

    @Test
    void readsAPageInTwoColumns() {
        Drawing drawing = new Drawing();
        for (int line = 0; line < 20; line++) {
            drawing.text(310, 60 + 12 * line, "words that fill the column on the right");
            if (line < 8) {
                drawing.text(60, 60 + 12 * line, "words that fill the column on the left");
            }
        }
        drawing.text(72, 180, "Table 1: Cranes").aligned(192, "Id|Load", "1|20", "2|30");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly("Id|Load", "1|20", "2|30")
                .inOrder();
    }
}
