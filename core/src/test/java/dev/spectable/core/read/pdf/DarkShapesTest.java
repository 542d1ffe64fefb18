package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;

import dev.spectable.core.model.document.Cell;
import org.junit.jupiter.api.Test;

/** A dark shape in a cell is part of what the cell says. */
class DarkShapesTest {
    private static Drawing withRow(String row) {
        return new Drawing().text(72, 90, "Table 1: Cranes").table(100, "Id|Load|Use", row, "2|30|Coal");
    }

    private static String firstRow(Drawing drawing) {
        return rows(drawing.file().read("Table 1")).get(1);
    }

    @Test
    void takesAnArrowForNoBorder() {
        String arrow = "180 717 m 200 717 l 200 715.5 l 204 718 l 200 720.5 l 200 719 l 180 719 l f";

        assertThat(firstRow(withRow("1||Logs").raw(arrow))).isEqualTo("1|" + Cell.OBJECT + "|Logs");
    }

    @Test
    void doesNotReadWhatIsLeftOfANumberThatIsPartlyBlackedOut() {
        assertThat(firstRow(withRow("1|2000|Logs").fill(189, 118, 14, 12))).contains("" + Cell.OBJECT);
    }

    @Test
    void readsTextThatIsPaintedAgainOnADarkShade() {
        Drawing drawing =
                withRow("1|2000|Logs").fill(172, 116, 100, 16).raw("1 g").text(177, 128, "2000");

        assertThat(firstRow(drawing)).isEqualTo("1|2000|Logs");
    }
}
