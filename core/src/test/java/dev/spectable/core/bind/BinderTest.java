package dev.spectable.core.bind;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.model.request.ValueType.INT;
import static dev.spectable.core.model.request.ValueType.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.core.layout.Drawn;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.read.Readers;
import dev.spectable.core.read.common.SourceFile;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class BinderTest {
    private static Asked gainBy(Match match) {
        return new Asked().key("id", INT, match).column("gain", INT);
    }

    @Test
    void upperBoundsChainAcrossARowThatIsLeftOut() {
        assertThat(gainBy(Match.RANGE).skip("≤ 14").rows("Id|Gain / 0|1 / ≤ 10|2 / ≤ 14|3 / < 20|4 / ≥ 20|5"))
                .containsExactly("0..0 1", "1..10 2", "15..19 4", "20..127 5")
                .inOrder();
    }

    @Test
    void eachValueOfAnotherKeyHasAChainOfItsOwn() {
        Asked asked = new Asked().key("bank").key("id", INT, Match.RANGE);
        assertThat(asked.rows("Bank|Id / 1|≤ 5 / 2|≤ 7 / 1|≤ 9")).containsExactly("1 -128..5", "2 -128..7", "1 6..9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0-10|1 / 10-20|2", "≤ 14|1 / ≤ 10|2", "≥ 10|1 / ≥ 20|2", "0-50|1 / 7|2", "5|1 / 5|2"})
    void otherOverlapsAreErrors(String rows) {
        assertThat(gainBy(Match.RANGE).errors("Id|Gain / " + rows))
                .containsMatch("^\\[key] t:3: .* overlaps .* of t:2");
    }

    @Test
    void rangesInTwoKeysOverlapOnlyWhereBothDo() {
        Supplier<Asked> both = () -> new Asked().key("x", INT, Match.RANGE).key("y", INT, Match.RANGE);
        assertThat(both.get().rows("X|Y / 0-5|0-5 / 3-9|6-9")).hasSize(2);
        assertThat(both.get().errors("X|Y / 0-5|0-5 / 3-9|6-9 / 4-4|5-5")).contains("t:4");
    }

    @Test
    void aReservedRangeIsARowOnlyWhereTheInterfaceCanReadIt() {
        String table = "Id|Gain / 0-3|1 / 4-7|Reserved";
        assertThat(gainBy(Match.RANGE).rows(table)).containsExactly("0..3 1");
        assertThat(new Asked()
                        .key("id", INT, Match.RANGE)
                        .column("gain", STRING)
                        .rows(table))
                .containsExactly("0..3 1", "4..7 Reserved");
    }

    @Test
    void aReservedRangeWithAValueIsNotLeftOutInSilence() {
        Asked asked = gainBy(Match.EXACT);
        assertThat(asked.rows("Id|Gain|Remark / 0|1|a / 4-7|2|not used by relays"))
                .containsExactly("0 1");
        assertThat(asked.warnings()).contains("t:3");
    }

    @Test
    void aLineOfKeysSharesItsSingleCellsAndMayBePadded() {
        Asked asked = gainBy(Match.EACH).column("use", STRING).skip("1").correct("4", "gain", "9", "19");
        assertThat(asked.rows("Id|Gain|<|<|Use / 0 – 2|5|6|7|a / 3 – 4|8|9|-|b"))
                .containsExactly("0 5 a", "2 7 a", "3 8 b", "4 19 b")
                .inOrder();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 – 1|5|6|7", "0 – 3|5|6|7", "0 – 2|5|<|7"})
    void aLineHasACellForEachKeyAndNoMore(String line) {
        assertThat(gainBy(Match.EACH).errors("Id|Gain|<|< / " + line + " / 8 – 10|1|2|3"))
                .matches("\\[shape] t:2: [^\\n]*");
    }

    @Test
    void aBlankRepeatsACorrectedCellAndOneOfARowThatIsLeftOut() {
        Asked asked = new Asked()
                .key("id")
                .column("gain", "Gain", Blank.ABOVE, Part.WHOLE)
                .correct("1", "gain", "51", "15")
                .skip("3");
        assertThat(asked.rows("Id|Gain / 1|51 / 2| / 3|30 / 4|")).containsExactly("1 15", "2 15", "4 30");
    }

    @Test
    void oneCorrectionMendsBothEndsOfARange() {
        Asked asked = new Asked()
                .key("id")
                .column("low", "Band", Blank.UNDECLARED, Part.LOW)
                .column("high", "Band", Blank.UNDECLARED, Part.HIGH)
                .correct("2", "low", "3 – 4", "30 – 40");
        assertThat(asked.rows("Id|Band|<|< / 1|10|–|20 / 2|3|–|4")).containsExactly("1 10 20", "2 30 40");
    }

    @Test
    void rowsThatFailWhereNeedNoKeyOrValues() {
        Asked asked = gainBy(Match.EXACT).column("use", STRING).where("use != 'free'");
        assertThat(asked.rows("Id|Gain|Use / 1|5|a / 1|picture|free / x||free / 2|6|b"))
                .containsExactly("1 5 a", "2 6 b");
    }

    @Test
    void withoutAKeyRowsAreNumberedOnceOthersAreLeftOut() {
        Asked asked = new Asked().column("delay", INT).where("delay > 10").correct("1", "delay", "70", "71");
        assertThat(asked.rows("Delay / 5 / 30 / 70 / 70"))
                .containsExactly("30", "71", "70")
                .inOrder();
    }

    @Test
    void aSkipThatIsOneRowsNumberAndAnothersFirstCellIsRefused() {
        assertThat(new Asked().column("gain", INT).skip("1").errors("Id|Gain / 1|5 / 2|6 / 3|7"))
                .startsWith("[skip]");
    }

    @Test
    void linesUnderOneMergedKey() {
        String table = "Id|Gain|Step / 1|5|15 / ^|^|30 / 2|6|60";
        assertThat(gainBy(Match.EXACT).rows(table)).containsExactly("1 5", "2 6");
        assertThat(new Asked().key("id").column("step", INT.withDimensions(1)).rows(table))
                .containsExactly("1 [15, 30]", "2 [60]");
        assertThat(new Asked().key("id").column("step", INT).errors(table))
                .contains("the key 1 is already that of t:2");
    }

    @Test
    void aPartMayLackARowOnlyWhereThatIsDeclared() {
        String table = "Id|Gain / 1|5 / 2|6 / Id|Loss / 2|8";
        assertThat(gainBy(Match.EXACT).column("loss", INT, "").rows(table)).containsExactly("1 5 absent", "2 6 8");
        assertThat(gainBy(Match.EXACT).column("loss", INT).errors(table)).startsWith("[shape] t:2, row 1");
    }

    @Test
    void aColumnIsFoundByAnyLevelsOfItsHeading() {
        Asked asked = new Asked().key("id").column("v", "4 ports, High", Blank.UNDECLARED, Part.WHOLE);
        assertThat(asked.rows("Id|Width|<|<|< / ^|2 ports|<|4 ports|< / ^|Low|High|Low|High / 1|5|6|7|8"))
                .containsExactly("1 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Name|Size|Kind / a|1|pale / ||Green / b|2|red; heading of a section
            Name|Size|Kind / a|1|pale / Notes: x|some|red; as a note
            """)
    void warnsOfALeftOutLineThatMayBeData(String drawing, String warning) {
        Asked asked = new Asked().key("name", ValueType.STRING, Match.EXACT).column("kind", ValueType.STRING);
        asked.rows(drawing);
        assertThat(asked.warnings()).contains(warning);
    }

    @Test
    void refusesTheRowsOfAnotherTableInTheSameGrid() {
        List<Row> rows = Drawn.grid("Id|Size / 1|5 / Table 1 (continued)|< / 2|6 / Table 2: Down|< / 3|7")
                .rows();
        Asked asked = new Asked().key("id").column("size", ValueType.INT);
        asked.tryToBind(new Grid("t", "Table 1: Up", Grid.Separation.EXACT, rows));
        assertThat(asked.problems.errors()).hasSize(1);
        assertThat(asked.problems.errors().get(0).message()).contains("t:5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gain", "Gain \uFFFC"})
    void aHeadingIsFoundWithoutItsEquation(String heading) {
        assertThat(new Asked().column(heading, INT).rows("equation|Gain limit / 1|2"))
                .containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Port p for N_SF = 2", "Port \uFFFC for NSF=2", "Port tilde(p) for = 2"})
    void eachEquationOfAHeadingMayLoseItsAccentsOrBeLeftOut(String heading) {
        String table = "|Port $\\tilde{p}$ for $N_{SF}$ = 1|Port $\\tilde{p}$ for $N_{SF}$ = 2|\n|-|-|\n|5|6|\n";
        Grid grid = Readers.read(new SourceFile("t.md", table.getBytes(UTF_8), ""), "");
        assertThat(Asked.rows(new Asked().column(heading, INT).tryToBind(grid).orElseThrow()))
                .containsExactly("6");
    }

    @Test
    void positionsMayReachPastTheFirstBlockThatEquationsHead() {
        String table = "equation|Id|equation|Id / 0|5|2|7 / 1|6|3|8";
        assertThat(new Asked().at(1).at(4).rows(table)).containsExactly("0 7", "1 8");
        assertThat(new Asked().at(1).at(2).rows(table)).containsExactly("0 5", "1 6", "2 7", "3 8");
    }

    @Test
    void aPositionBeyondAColumnThatDoesNotShowIsDoubted() {
        Grid grid = Drawn.grid("*Id|*Gain / 0|5").shiftedFrom(2);
        Asked before = new Asked().at(1);
        before.tryToBind(grid);
        assertThat(before.warnings()).isEmpty();
        Asked beyond = new Asked().at(2);
        beyond.tryToBind(grid);
        assertThat(beyond.warnings()).contains("columns = \"1-2\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    *Name|*Use|*Unit / A|x|^ / B|y|ms / C|z|ms;              t:2, "A x", is read as part of the header
                    *Name|*Use|*Size / A|x|2 / *Label|*Size|*Use / C|5|y;    t:3, "Label Size Use", is read as a row
                    *Name|*Use|*Size / 0-3|Not used for paging|n1 / 4-7|x|y; t:2, "0-3 Not used for paging n1", is read as a range
                    """)
    void aRowOfWordsWhoseRoleIsInDoubtIsReported(String table, String warning) {
        Asked asked = new Asked().key("name", STRING, Match.EXACT).column("use", STRING);
        (table.contains("Size") ? asked.column("size", STRING) : asked).rows(table);
        assertThat(asked.warnings()).contains(warning);
    }
}
