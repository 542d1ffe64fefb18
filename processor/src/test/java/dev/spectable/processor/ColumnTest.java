package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ColumnTest extends BuildTest {
    @Test
    void anExactHeadingBeatsAPrefix() {
        assertThat(table(
                                "t.csv",
                                "k,Rate limit,Rate,C+,C-\n1,2,3,4,5\n",
                                "@Key int k(); int rate(); int rateL(); @Column(\"C-\") int minus();")
                        .rows("rate", "rateL", "minus"))
                .containsExactly("3 2 5");
    }

    @Test
    void everyColumnProblemIsReportedOnItsMethodWithTheOtherProblems() {
        Outcome outcome = table(
                "t.csv",
                "k,Efficiency,Rate a,Rate b,N = 16\n1,x,3,4,5\n",
                "@Key int k();\nint efficency();\nint rate();\n@Column(\"N = 1\") int n();\n@Column(at = 9) int far();\nint eff();");
        assertThat(outcome.errorLines()).containsExactly(2L, 3L, 4L, 5L, 6L).inOrder();
        assertThat(outcome.errors().get(0))
                .isEqualTo(
                        "[column] t.csv:1 has no column \"efficency\". Did you mean \"Efficiency\"? Its columns: \"k\", \"Efficiency\", \"Rate a\", \"Rate b\", \"N = 16\"");
        assertThat(outcome.errors().get(1))
                .contains("has 2 columns that match \"rate\": \"Rate a\" at 3, \"Rate b\" at 4");
    }

    @Test
    void errorsAreCappedWithACountOfTheRest() {
        List<String> errors = table(
                        "t.csv",
                        "k,v\n"
                                + IntStream.range(0, 80)
                                        .mapToObj(k -> k + ",x\n")
                                        .collect(joining()),
                        "@Key int k(); int v();")
                .errors();
        assertThat(errors).hasSize(51);
        assertThat(errors.get(50)).startsWith("[more] and 30 more problems");
    }

    @Test
    void aBlankPartOfAKeyMeansAsAbove() {
        assertThat(table(
                                "t.csv",
                                "a;b;Set;\n;;0;1\n0;0;5;6\n;3;7;8\n1;0;9;9\n",
                                "@Key int a(); @Key int b(); int set(int n);")
                        .constants())
                .containsExactly("T_0_0", "T_0_3", "T_1_0");
        assertThat(table("t.csv", "a,b,v\n0,0,5\n,,7\n", "@Key int a(); @Key int b(); int v();")
                        .errors())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"k,Set,/,1,2|", "k,Set,Set/,1,2|", ",Set,/k,1,2|", "k,Set 1,Set 2|", "k,1,2|@Column(at = 2)"})
    void groupsUnderAnyKindOfHeader(String header, String annotation) {
        assertThat(table(
                                "t.csv",
                                header.replace('/', '\n') + "\n7,10,20\n8,30,40\n",
                                "@Key int k(); " + Objects.toString(annotation, "") + " int set(int n);")
                        .call("TTable.set", 7, 2))
                .isEqualTo(20);
    }

    @Test
    void columnNumbersMayCountDownOrEqualAnAbsentText() {
        Outcome octets =
                table("t.csv", "k,Bit,,\n,2,1,0\n7,5,0,6\n", "@Key int k(); @Column(absent = \"0\") int bit(int n);");
        assertThat(List.of(
                        octets.call("TTable.bit", 7, 2),
                        octets.call("TTable.hasBit", 7, 1),
                        octets.call("TTable.bit", 7, 0)))
                .containsExactly(5, false, 6)
                .inOrder();
    }

    @Test
    void aTitleThatStartsLikeTheOnlyNamedColumnIsNoHeader() {
        assertThat(table("t.csv", "Index of rates\nIndex,R\n1,2\n", "@Key int index(); @Column(at = 2) int rate();")
                        .rows("index", "rate"))
                .containsExactly("1 2");
    }

    @Test
    void bitPatternsFromACellOrAGroup() {
        String table =
                "k,Word,Pilot,,\n,,0,1,2\n0,1000 0000 0000 0000 0000 0000 0000 0001,11,00,10\n1,00000000000000000000000000000010,00,00,01\n";
        Outcome patterns = table("t.csv", table, "@Key int k(); @Bits int word(); @Bits long pilot();");
        assertThat(patterns.rows("word", "pilot")).containsExactly("-2147483647 50", "2 1");
        Outcome switched = build.compile("@SpecTable(value = \"t.csv\", lookup = Lookup.SWITCH)"
                + " interface T { @Key int k(); @Bits long pilot(); }");
        assertThat(switched.sources().get("TTable")).contains("case 0: return 0b11_00_10L;");
    }

    @Test
    void zerosThatASpreadsheetAteAreMissedEvenWhenAllRowsLostAsMany() {
        assertThat(table("t.csv", "k,Pilot,\n,0,1\n0,11,0\n1,10,1\n", "@Key int k(); @Bits int pilot();")
                        .errors()
                        .get(0))
                .startsWith("[bits] t.csv:3, row 0: pilot is \"11 0\", whose cells differ in width. A spreadsheet");
        assertThat(table("t.csv", "k,Pilot\n0,10\n1,11\n", "@Key int k(); @Bits(width = 3) int pilot();")
                        .errors())
                .hasSize(2);
    }

    @Test
    void enumsAsValuesAndKeys() {
        String methods = "enum Mode { QPSK, QAM_16 } @Key Mode mode(); int bits();";
        Outcome modes = table("t.csv", "Mode,Bits\nqpsk,2\n16-QAM,4\n", methods);
        assertThat(modes.call("TTable.bits", modes.load("p.T$Mode").getEnumConstants()[1]))
                .isEqualTo(4);
        assertThat(table("t.csv", "Mode,Bits\nQPSL,2\n", methods).onlyError())
                .contains("Did you mean \"QPSK\"? Its constants: QPSK, QAM_16");
    }

    @Test
    void theSuggestedKeyIsTheColumnWithTheReservedRange() {
        assertThat(table("t.csv", "Side,Code\nAccess,0\nCore,1\nSpare,2 to 15\n", "")
                        .onlyError())
                .contains("@Key @Column(\"Code\") int code();");
    }

    @Test
    void anEmptyInterfaceGetsDeclarationsThatCompile() {
        String table =
                "Index,Name,Code rate (x 1024),class,Size,\n,,,,1,2\n0,low,120.5,01,8,9\n1,high,reserved,10,16,17\n";
        String message = table("t.csv", table, "").onlyError();
        assertThat(message).startsWith("[column] T has no methods");
        Outcome pasted = table("t.csv", table, message.substring(message.indexOf('\n')));
        assertThat(pasted.rows("index", "nameValue", "hasCodeRate", "classValue"))
                .containsExactly("0 low true 1", "1 high false 2");
        assertThat(pasted.call("TTable.size", 1, 2)).isEqualTo(17);
    }
}
