package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellTextTest {
    private static final double X = 177;
    private static final double Y = 128;

    /** The blank cell whose first line starts at X and Y. */
    private static Cell cell(UnaryOperator<Drawing> content) {
        return content.apply(new Drawing().table(100, "Id|Value", "1\n \n |"))
                .file()
                .read("")
                .rows()
                .get(1)
                .cell(1);
    }

    private static List<Span> spans(Cell cell) {
        return cell.lines().stream().flatMap(line -> line.spans().stream()).toList();
    }

    @Test
    void keepsRaisedAndLoweredTextApart() {
        Cell cell = cell(page -> page.text(X, Y, "2")
                .text(X + 6, Y - 4, "Courier", 6, "10")
                .text(X + 18, Y, "N")
                .text(X + 24, Y + 1.5, "Courier", 6, "RB"));

        assertThat(spans(cell))
                .containsExactly(
                        Span.of(Span.Kind.TEXT, "2"),
                        Span.of(Span.Kind.RAISED, "10"),
                        Span.of(Span.Kind.TEXT, " N"),
                        Span.of(Span.Kind.LOWERED, "RB"))
                .inOrder();
    }

    @Test
    void tellsStruckTextFromUnderlined() {
        Cell cell = cell(
                page -> page.text(X, Y, "12 13").line(X, Y - 3, X + 12, Y - 3).line(X + 18, Y + 1, X + 30, Y + 1));

        assertThat(spans(cell))
                .containsExactly(Span.of(Span.Kind.STRUCK, "12"), Span.of(Span.Kind.TEXT, " 13"))
                .inOrder();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 Tr", "1 g", "0 0 0 0 k", "0 0 1 1 re W n"})
    void leavesOutWhatCannotBeSeen(String hiding) {
        assertThat(cell(page -> page.text(X, Y, "4")
                                .raw("q " + hiding)
                                .text(X + 6, Y, "9")
                                .raw("Q"))
                        .text())
                .isEqualTo("4");
    }

    @Test
    void leavesOutTextBelowAPatchAndReadsWhiteOnBlack() {
        Cell cell = cell(page ->
                page.text(X, Y, "99").fill(X - 2, Y - 10, 40, 13).raw("1 g").text(X, Y, "42"));

        assertThat(cell.text()).isEqualTo("42");
    }

    @Test
    void readsTextThatIsPaintedTwiceOnce() {
        assertThat(cell(page -> page.text(X, Y, "11").text(X + 0.3, Y, "11")).text())
                .isEqualTo("11");
    }

    @Test
    void readsSymbolsAsTheyPrint() {
        assertThat(cell(page -> page.text(X, Y, "Symbol", 10, "£m")).text()).isAnyOf("≤μ", "≤µ");
    }

    @Test
    void marksBoldCells() {
        assertThat(cell(page -> page.text(X, Y, "Courier-Bold", 10, "Load")).hasHeadingStyle())
                .isTrue();
        assertThat(cell(page -> page.text(X, Y, "Load")).hasHeadingStyle()).isFalse();
    }

    static Stream<UnaryOperator<Drawing>> drawnEquations() {
        return Stream.of(
                page -> page.text(X + 3, Y, "1").line(X, Y + 2, X + 12, Y + 2).text(X, Y + 12, "10"),
                page -> page.text(X, Y, "1").line(X + 6, Y + 2, X + 10, Y - 8).text(X + 11, Y, "10"),
                page -> page.line(X, Y - 9, X + 12, Y - 9).text(X, Y, "10"),
                page -> page.text(X, Y, "1").text(X + 6, Y + 4, "2"),
                page -> page.text(X, Y + 6, "3")
                        .text(X + 6, Y + 2, "Courier", 6, "1")
                        .text(X + 6, Y + 9, "Courier", 6, "2"));
    }

    @ParameterizedTest
    @MethodSource("drawnEquations")
    void keepsNoDigitOfADrawnEquation(UnaryOperator<Drawing> equation) {
        Cell cell = cell(equation);

        assertThat(cell.whyUnreadable().orElse("")).contains("equation");
        assertThat(cell.text()).doesNotContainMatch("\\d");
    }

    @Test
    void keepsNoRowOfAMatrix() {
        Cell cell = cell(page -> page.text(X + 6, Y, "1").text(X, Y + 12, "[0]").text(X + 6, Y + 24, "1"));

        assertThat(cell.whyUnreadable().orElse("")).contains("matrix");
    }

    @Test
    void namesPicturesUnmappedGlyphsAndOverflow() {
        String picture = "q 9 0 0 9 180 712 cm BI /W 1 /H 1 /BPC 8 /CS /G ID ( EI Q";

        assertThat(cell(page -> page.raw(picture)).whyUnreadable()).hasValue("a picture");
        assertThat(cell(page -> page.text(X, Y, "Unmapped", 10, "7"))
                        .whyUnreadable()
                        .orElse(""))
                .contains("no Unicode map");
        assertThat(cell(page -> page.text(X - 17, Y, "12345")).whyUnreadable().orElse(""))
                .contains("next cell");
    }

    @ParameterizedTest
    @CsvSource({"'1, 2, 3, 4, 5,', 6, WRAPPED", "15, 30, PARAGRAPH", "partialCoherenc, e, CUT"})
    void tellsWhyALineStarts(String first, String second, Line.Start start) {
        assertThat(cell(page -> page.text(X, Y, first).text(X, Y + 12, second))
                        .lines()
                        .get(1)
                        .start())
                .isEqualTo(start);
    }
}
