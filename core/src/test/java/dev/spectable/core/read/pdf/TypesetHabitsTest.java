package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;

import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.TableFile;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What TeX, equation editors and writers of Word files do to a table. */
class TypesetHabitsTest {
    /** Three columns with a line on either side of each, and rules across them only where they are asked for. */
    private static Drawing boxed(Drawing drawing, double... rules) {
        DoubleStream.of(rules).forEach(y -> drawing.line(66, y, 366, y));
        DoubleStream.of(66, 166, 266, 366).forEach(x -> drawing.line(x, rules[0], x, rules[rules.length - 1]));
        return drawing;
    }

    private static void assertRows(Grid grid, String... rows) {
        assertThat(rows(grid)).containsExactlyElementsIn(rows).inOrder();
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void aDoubleRuleDoesNotCutOffTheHeader() {
        Drawing drawing = new Drawing().table(100, "Id|Load").table(118.6, "1|20", "2|30");

        assertRows(drawing.file().read(""), "Id|Load", "1|20", "2|30");
    }

    @Test
    void rulesMayPartOnlyGroupsOfRows() {
        Drawing drawing = boxed(new Drawing(), 100, 116, 144, 172)
                .aligned(100, "Lane|Use|Load")
                .aligned(116, "A|sand|1", "|clay|2")
                .aligned(144, "B|lime|3", "C|salt|4");

        assertRows(drawing.file().read(""), "Lane|Use|Load", "A|sand|1", "^|clay|2", "B|lime|3", "C|salt|4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void groupsMayHoldOnlyWords(boolean hasColumnLines) {
        double[] rules = {100, 116, 144, 172, 188};
        Drawing drawing = (hasColumnLines ? boxed(new Drawing(), rules) : new Drawing())
                .text(72, 90, "Table 1: Uses")
                .aligned(100, "Lane|Use|Side")
                .aligned(116, "A|sand|left", "|clay|right")
                .aligned(144, "B|lime|left", "|salt|both")
                .aligned(172, "C|peat|none");
        DoubleStream.of(rules).forEach(y -> drawing.line(66, y, 366, y));

        Grid grid = drawing.file().read("Table 1");

        assertThat(grid.rows().stream().map(row -> row.cell(1).text()))
                .containsExactly("Use", "sand", "clay", "lime", "salt", "peat");
        assertThat(grid.doubts()).isEmpty();
    }

    @Test
    void cellsOfSeveralNumbersStayOneRow() {
        Drawing drawing = new Drawing().table(100, "Id|Low|High", "1|2\n3|4\n5", "6|7|8");

        assertRows(drawing.file().read(""), "Id|Low|High", "1|2\n3|4\n5", "6|7|8");
    }

    @Test
    void aRowStartsAboveTheKeyThatIsCentredInIt() {
        Drawing drawing = boxed(new Drawing(), 100, 116, 168)
                .aligned(100, "Id|Use|Load")
                .aligned(116, "1|sand|20")
                .text(72, 152, "2")
                .aligned(128, "|for the", "|yard and", "|the shed")
                .text(272, 152, "30");

        assertRows(drawing.file().read(""), "Id|Use|Load", "1|sand|20", "2|for the\nyard and\nthe shed|30");
    }

    @Test
    void aFootThatSaysContinuedIsNoRow() {
        Drawing drawing = new Drawing()
                .table(700, "Id|Load", "1|20", "Continued on next page|<")
                .page()
                .table(100, "Id|Load", "2|30");

        assertRows(drawing.file().read(""), "Id|Load", "1|20", "2|30");
    }

    @Test
    void aTableThatLeavesItsPageHalfEmptyMayHaveEnded() {
        Drawing drawing = new Drawing().table(100, "Id|Use", "a|sand").page().table(100, "Lane|Side", "b|left");

        assertThat(drawing.file().read("").doubts().toString()).contains("has room for its rows");
    }

    @Test
    void aCaptionMayStandBelowEachPagesPart() {
        Drawing drawing = new Drawing()
                .table(700, "Id|Load", "1|20")
                .text(72, 750, "Table 1: Loads")
                .page()
                .table(100, "Id|Load", "2|30")
                .text(72, 150, "Table 1: Loads");

        assertRows(drawing.file().read("Table 1"), "Id|Load", "1|20", "2|30");
    }

    @Test
    void aLevelWatermarkIsInNoCell() {
        Drawing drawing = new Drawing().table(100, "Id|Load", "1|20", "2|30").raw("0.8 g");

        assertRows(drawing.text(190, 140, "Courier", 60, "7").file().read(""), "Id|Load", "1|20", "2|30");
    }

    @Test
    void theLineNumbersOfADraftAreNoColumn() {
        Drawing drawing = new Drawing().aligned(100, "Table 1: Loads", "Use|Load", "sand|20", "clay|30");
        IntStream.range(1, 5).forEach(line -> drawing.text(40, 100 + 12 * line, String.valueOf(line)));

        assertRows(drawing.file().read("Table 1"), "Use|Load", "sand|20", "clay|30");
    }

    @Test
    void captionsSideBySideHaveATableEach() {
        TableFile file = new Drawing()
                .text(72, 95, "Table 1: Gates")
                .aligned(100, "Id|Load", "1|10", "2|20")
                .text(372, 95, "Table 2: Sheds")
                .aligned(100, "|||Id|Load", "|||3|30", "|||4|40")
                .file();

        assertRows(file.read("Table 1"), "Id|Load", "1|10", "2|20");
        assertRows(file.read("Table 2"), "Id|Load", "3|30", "4|40");
    }

    @Test
    void aTitleAboveAGroupIsNoPartOfItsFirstRow() {
        Drawing drawing = new Drawing()
                .text(72, 90, "Table 1: Loads")
                .aligned(100, "Use|Low|High")
                .aligned(116, "Light", "sand|1|2", "clay|3|4")
                .aligned(158, "Heavy ones, for the yard", "lime|5|6", "salt|7|8");
        DoubleStream.of(100, 116, 198).forEach(y -> drawing.line(66, y, 300, y));

        assertThat(rows(drawing.file().read("Table 1"))).containsAtLeast("sand|1|2", "clay|3|4", "lime|5|6");
    }

    @Test
    void theLastCellMayGoOnWithAnotherSentence() {
        Drawing drawing = new Drawing()
                .text(72, 90, "Table 1: Loads")
                .aligned(100, "Id|Load|Use", "1|20|Kept dry.", "||At most 63.", "2|30|Wet");

        assertRows(drawing.file().read("Table 1"), "Id|Load|Use", "1|20|Kept dry.\nAt most 63.", "2|30|Wet");
    }

    @Test
    void aShortRuleOnTheBaselineIsAnUnderscore() {
        Drawing drawing = new Drawing()
                .table(100, "Id|Name", "1|DRY")
                .fill(195.6, 127.6, 3, 0.4)
                .text(198.6, 128, "SAND");

        assertThat(rows(drawing.file().read(""))).contains("1|DRY_SAND");
    }

    @Test
    void anAccentBelongsToTheLetterBelowIt() {
        assertThat(BuiltGlyphs.composed(Stream.of("`", "e")
                                .map(text -> new Glyph(Span.of(Span.Kind.TEXT, text), 0, 0, 6, 10, 0, false, 0))
                                .toList())
                        .stream()
                        .map(Glyph::text))
                .containsExactly("è");
    }

    @Test
    void theGapsInAVectorAreNoColumns() {
        Drawing drawing = new Drawing().table(100, "Id|Sequence of it", "1|[+1", "2|[+1", "3|[-1");
        DoubleStream.of(128, 144, 160).forEach(y -> drawing.text(250, y, "]").text(215, y, "-1"));

        assertThat(drawing.file().read("").rows().stream().map(Row::size).distinct())
                .containsExactly(2);
    }

    @Test
    void aTextTypedIntoSeveralRowsOfOneBoxIsOne() {
        Drawing drawing = boxed(new Drawing(), 100, 116, 164)
                .aligned(100, "Lane|Use|Load")
                .aligned(116, "Behind the|sand|1")
                .aligned(132, "shed|clay|2")
                .aligned(148, "|lime|3")
                .line(166, 132, 366, 132)
                .line(166, 148, 366, 148);

        assertRows(drawing.file().read(""), "Lane|Use|Load", "Behind the\nshed|sand|1", "^|clay|2", "^|lime|3");
    }
}
