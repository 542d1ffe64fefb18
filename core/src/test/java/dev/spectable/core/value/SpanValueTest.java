package dev.spectable.core.value;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Fenced;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Matrix;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.model.equation.Equation.Scripts;
import dev.spectable.core.model.equation.Equation.Sequence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class SpanValueTest {
    private static final Equation HALF = new Fraction(of("1"), of("2"));

    @Test
    void equationsAreExactWhereTheyCanBe() {
        assertThat(read("double", new Root(new Fraction(of("1"), of("9")), null)))
                .isEqualTo("1/3");
        assertThat(read("int", new Root(of("27"), of("3")))).isEqualTo("3");
        assertThat(read("long", row(new Scripts(of("2"), null, of("62")), of("+1"))))
                .isEqualTo("4611686018427387905");
        assertThat(read(
                        "int",
                        new Fenced("⌈", row(new Scripts(new Equation.Words("log"), of("2"), null), of("8")), "⌉")))
                .isEqualTo("3");
        Equation quarterTurn = new Scripts(of("e"), null, row(of("j"), new Fraction(of("π"), of("2"))));
        assertThat(read("int REAL", quarterTurn)).isEqualTo("0");
        assertThat(read("int IMAGINARY", quarterTurn)).isEqualTo("1");
    }

    @Test
    void aFactorMultipliesEveryElement() {
        Equation column = new Fenced("[", new Matrix(List.of(List.of(of("1")), List.of(of("−j")))), "]");
        assertThat(read("double[][] IMAGINARY", row(HALF, column))).isEqualTo("[[0], [-1/2]]");
        assertThat(read("double[] REAL", row(HALF, column))).isEqualTo("[1/2, 0]");
    }

    @Test
    void whatCouldMeanTwoThingsHasNoValue() {
        Matrix square = new Matrix(List.of(List.of(of("1"), of("2")), List.of(of("3"), of("4"))));
        assertThat(read("int[][]", new Fenced("|", square, "|"))).startsWith("refused");
        assertThat(read("double", row(of("2"), HALF))).startsWith("refused");
        assertThat(read("double", row(of("1"), of("2")))).startsWith("refused");
        assertThat(read("double", of("0-3"))).startsWith("refused");
        assertThat(read("int[]", new Fenced("[", of("1-1"), "]"))).startsWith("refused");
        assertThat(read("int[]", new Fenced("[", of("11"), "]"))).startsWith("refused");
        assertThat(read("int", new Scripts(of("101"), of("2"), null))).startsWith("refused");
    }

    @ParameterizedTest
    @EnumSource(names = {"RAISED", "LOWERED", "STRUCK", "NOTE_MARK"})
    void digitsOnBothSidesOfASpanStayApart(Span.Kind kind) {
        CellBuilder cell = new CellBuilder();
        cell.text("1");
        cell.add(kind, "2");
        cell.text("3");
        for (String declaration : List.of("int", "int NOTE", "int POWER", "int[] NOTE", "int NOTE pattern=(.*)")) {
            assertThat(Reads.read(declaration, List.of(cell.build(Reads.PLACE))))
                    .startsWith("refused");
        }
    }

    @Test
    void linesJoinAsTheyWereBroken() {
        assertThat(Reads.read("String", lines("text/", Line.Start.WRAPPED, "plain")))
                .isEqualTo("text/plain");
        assertThat(Reads.read("String", lines("a -", Line.Start.WRAPPED, "b"))).isEqualTo("a - b");
        assertThat(Reads.read("String", lines("a/", Line.Start.PARAGRAPH, "b"))).isEqualTo("a/ b");
        assertThat(Reads.read("String[]", lines("dark", Line.Start.WRAPPED, "red")))
                .isEqualTo("[dark red]");
        assertThat(Reads.read("int[]", lines("12", Line.Start.CUT, "3"))).startsWith("refused");
    }

    private static List<Cell> lines(String first, Line.Start start, String second) {
        CellBuilder cell = new CellBuilder();
        cell.text(first);
        cell.breakLine(start);
        cell.text(second);
        return List.of(cell.build(Reads.PLACE));
    }

    private static String read(String declaration, Equation equation) {
        CellBuilder cell = new CellBuilder();
        cell.add(Span.of(equation));
        return Reads.read(declaration, List.of(cell.build(Reads.PLACE)));
    }

    private static Equation of(String symbols) {
        return new Equation.Symbols(symbols);
    }

    private static Equation row(Equation... items) {
        return new Sequence(List.of(items));
    }
}
