package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HalfRuledTablesTest {
    /** Three columns in a frame, with a rule below each row that is drawn in so many pieces. */
    private static Drawing framed(Drawing drawing, double top, int pieces, String... rows) {
        double bottom = top + 16 * rows.length;
        for (int row = 0; row <= rows.length; row++) {
            double y = top + 16 * row;
            for (int i = 0; i < pieces; i++) {
                drawing.line(66 + 300.0 * i / pieces, y, 66 + 300.0 * (i + 1) / pieces, y);
            }
            if (row < rows.length) {
                drawing.aligned(y, rows[row]);
            }
        }
        return drawing.line(66, top, 66, bottom).line(366, top, 366, bottom);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void findsColumnsInAFrameWithRowRules(int pieces) {
        Drawing drawing = framed(
                new Drawing(), 100, pieces, "Id|Load|Use", "1|20|sand", "2||gravel", "3|Kept for the use of the yard");

        assertThat(rows(drawing.file().read("")))
                .containsExactly("Id|Load|Use", "1|20|sand", "2||gravel", "3|Kept for the use of the yard|<")
                .inOrder();
    }

    @Test
    void findsColumnsBesideTheOnlyLineBetweenTwo() {
        Drawing drawing = framed(new Drawing(), 100, 1, "Id|Low|High", "1|20|30", "2|21|31")
                .line(150, 100, 150, 148);

        assertThat(rows(drawing.file().read("")))
                .containsExactly("Id|Low|High", "1|20|30", "2|21|31")
                .inOrder();
    }

    @Test
    void takesATabStopInOneCellForNoColumn() {
        Drawing drawing = new Drawing().table(100, "Id|Use", "1|a     b", "2|sand", "3|gravel");

        assertThat(drawing.file().read("").rows().get(1).size()).isEqualTo(2);
    }
}
