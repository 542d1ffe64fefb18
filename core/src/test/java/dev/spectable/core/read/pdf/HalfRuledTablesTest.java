package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;

import dev.spectable.core.model.document.Grid;
import java.util.List;
import java.util.stream.DoubleStream;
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

    @Test
    void findsARowWithNoRuleByTheSeamsOfTheFrame() {
        Drawing drawing = new Drawing();
        List<String> rows = List.of("Id|Use", "a b|sand", "c d|clay", "e f|lime", "g h|salt");
        for (int row = 0; row < rows.size(); row++) {
            double y = 100 + 16 * row;
            drawing.aligned(y, rows.get(row)).line(66, y, 66, y + 16).line(266, y, 266, y + 16);
            if (row != 2) {
                drawing.line(66, y, 266, y);
            }
        }

        assertThat(rows(drawing.line(66, 180, 266, 180).file().read(""))).isEqualTo(rows);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tellsRowsFromWrappedCellsByTheOrderOfPainting(boolean hasColumnLines) {
        Drawing drawing = new Drawing()
                .text(72, 90, "Table 1: Loads")
                .aligned(100, "Kind|Use|Lane")
                .aligned(116, "dry sand|for the")
                .text(172, 140, "yard")
                .text(272, 128, "left")
                .aligned(140, "wet clay|bricks|");
        DoubleStream.of(100, 116, 156).forEach(y -> drawing.line(66, y, 366, y));
        DoubleStream.of(66, 166, 266, 366).filter(x -> hasColumnLines).forEach(x -> drawing.line(x, 100, x, 156));

        Grid grid = drawing.file().read("Table 1");

        assertThat(rows(grid))
                .containsExactly("Kind|Use|Lane", "dry sand|for the\nyard|left", "wet clay|bricks|")
                .inOrder();
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void readsCellsInsideABorderThatStandsApart() {
        Drawing drawing = new Drawing().table(100, "Id|Load", "1|20", "2|30").raw("69.5 691.5 205 53 re S");

        assertThat(rows(drawing.file().read("")))
                .containsExactly("Id|Load", "1|20", "2|30")
                .inOrder();
    }

    @Test
    void doubtsAHyphenThatTexMayHaveAdded() {
        Grid grid = new Drawing()
                .table(100, "Id|Use", "1|navigation-met-\nric")
                .file()
                .read("");

        assertThat(grid.doubts().toString()).contains("may only break a word");
    }

    @Test
    void keepsAFullRowAfterAPageBreakApartFromOneWithBlanks() {
        Drawing drawing = new Drawing()
                .table(700, "Kind|Code|Use|See", "a|1|sand|x", "b|2|clay|y", "|3-254|Spare|")
                .page()
                .table(100, "Kind|Code|Use|See", "c|255|Kept|z");

        assertThat(rows(drawing.file().read(""))).containsAtLeast("|3-254|Spare|", "c|255|Kept|z");
    }

    @Test
    void joinsNoFramedListingToTheTableOnTheNextPage() {
        Drawing drawing = new Drawing()
                .table(700, "begin\nend|<")
                .page()
                .table(100, "Id|Load", "1|20")
                .text(72, 150, "Table 1: Loads");

        assertThat(rows(drawing.file().read("Table 1"))).containsExactly("Id|Load", "1|20");
    }

    @ParameterizedTest
    @ValueSource(doubles = {4.5, 6})
    void takesAThickBarForTheRuleBelowTheHeadings(double thickness) {
        Drawing drawing = new Drawing()
                .text(72, 85, "Table 1: Cranes")
                .aligned(100, "Id|Use")
                .fill(66, 116, 100, thickness)
                .fill(166, 116, thickness, thickness)
                .fill(166 + thickness, 116, 100, thickness);
        List<String> body = List.of("A|sand", "B|gravel", "C|coal", "D|ore");
        for (int row = 0; row < body.size(); row++) {
            drawing.aligned(122 + 16 * row, body.get(row)).line(66, 138 + 16 * row, 270, 138 + 16 * row);
        }

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly("Id|Use", "A|sand", "B|gravel", "C|coal", "D|ore")
                .inOrder();
    }

    @Test
    void keepsACellOfManyLinesInATableWithOnlyRowRules() {
        Drawing drawing = new Drawing().text(72, 85, "Table 1: Cranes").aligned(100, "Id|Use");
        drawing.aligned(116, "A|sand", "|ore", "|coal", "|lime", "|salt", "|clay", "|peat", "|logs", "|slag");
        drawing.aligned(228, "B|gravel").aligned(244, "C|chalk");
        DoubleStream.of(100, 116, 228, 244, 260).forEach(y -> drawing.line(66, y, 270, y));

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly(
                        "Id|Use", "A|sand\nore\ncoal\nlime\nsalt\nclay\npeat\nlogs\nslag", "B|gravel", "C|chalk")
                .inOrder();
    }

    @Test
    void takesABorderWithPointedEndsForARule() {
        Drawing drawing = new Drawing().text(72, 85, "Table 1: Cranes").table(100, "Id|Use", "A|sand", "B|gravel");
        drawing.raw("72 741.9 m 73 743 l 171 743 l 172 741.9 l 171 740.8 l 73 740.8 l h f");

        assertThat(rows(drawing.file().read("Table 1")))
                .containsExactly("Id|Use", "A|sand", "B|gravel")
                .inOrder();
    }
}
