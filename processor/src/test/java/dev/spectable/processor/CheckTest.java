package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class CheckTest extends BuildTest {
    private static final String TABLE = """
            k,Order,Rate,Efficiency,Code,Mode,Size,,
            ,,,,,,1,2,3
            0,2,120,0.2344,100,low,9,8,10
            1,4,616,2.4063,101,mid,1,2,3
            2,4,reserved,,110,mid,4,5,6
            """;
    private static final String METHODS =
            " interface T { @Key int k(); int order(); @Column(absent = \"reserved\") double rate(); @Column(absent = \"\") double efficiency(); @Bits int code(); String mode(); int size(int n); }";

    private Outcome check(String attributes, String annotations) {
        return build.file("t.csv", TABLE)
                .compile("@SpecTable(value = \"t.csv\"" + attributes + ")\n" + annotations + "\n" + METHODS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "efficiency ~= order * rate / 1024",
                "k == prev(k) + 1",
                "bit(code, 0) == 1",
                "bit(code, 2) != bit(prev(code), 2)",
                "IF(k == 0, mode == 'low', mode == 'mid')",
                "hasRate == hasEfficiency",
                "CEILING(k / 2) <= 1",
                "size(3) > size(1)",
                "STR_MATCHES(mode, '[a-z]+')"
            })
    void rulesThatHold(String rule) {
        assertThat(check("", "@Rule(\"" + rule + "\")").rows("k")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "efficiency ~= order * rate / 1024 - k / 100000|t.csv:4, row 1: efficiency is 2.4063, but order * rate / 1024 - k / 100000 is 2.4062",
                "size(n) >= size(n - 1)|t.csv:3, row 0, n = 2: size(n) is 8, but must be >= size(n - 1), which is 9",
                "order > prev(order)|t.csv:5, row 2: order is 4, but must be > prev(order), which is 4",
                "k > 0 && order > 0|t.csv:3, row 0: k > 0 && order > 0 does not hold, where k is 0",
                "order / k > 0|t.csv:3, row 0: order / k > 0 cannot be evaluated: Division by zero",
                "ordr > 0|the rule names \"ordr\", which is no method. Did you mean \"order\"?",
                "order >|\"order >\" cannot be parsed",
                "order + 1|\"order + 1\" gives a number, not true or false",
                "size > 0|size is a group of columns. Write size(n)",
                "order != '2'|\"order != '2'\" compares a number with text",
                "order * 2 ~= rate|~= takes its tolerance from a cell's printed digits",
                "size(4) > 0|\"size(4) > 0\" applies to no row",
                "RANDOM() < 2|RANDOM cannot be used in a rule"
            })
    void rulesThatDoNot(String rule, String message) {
        assertThat(check("", "@Rule(\"" + rule + "\")").onlyError()).startsWith("[rule] " + message);
    }

    @Test
    void exceptionsMustBeNeededAndEachRuleGetsItsOwnErrors() {
        Outcome outcome = check(
                "",
                "@Rule(value = \"order == 4\", except = \"0\")\n@Rule(value = \"order > 0\", except = \"1\")\n@Rule(value = \"order > 0\", except = \"9\")");
        assertThat(outcome.errorLines()).containsExactly(3L, 4L);
        assertThat(outcome.errors().get(0))
                .contains("t.csv:4, row 1: order > 0 holds here, so except = \"1\" is not needed");
    }

    @Test
    void uniqueness() {
        assertThat(check("", "@Unique({\"order\", \"code\"})").rows("k")).hasSize(3);
        assertThat(check("", "@Unique({\"order\", \"mode\"})").onlyError())
                .isEqualTo("[unique] t.csv:5, row 2: order, mode = \"4\", \"mid\", the same as in t.csv:4, row 1");
        assertThat(check("", "@Unique(\"ordr\")").onlyError()).contains("Did you mean \"order\"?");
    }

    @Test
    void rowCountAndSkips() {
        assertThat(check(", rows = 2, skip = \"1\"", "").rows("k")).containsExactly("0", "2");
        assertThat(check(", rows = 4", "").onlyError()).isEqualTo("[rows] t.csv has 3 rows, from 0 to 2, but rows = 4");
        assertThat(check(", skip = \"7\"", "").onlyError()).startsWith("[skip] t.csv has no row \"7\" to skip");
    }

    private static String correction(String key, String column, String was, String is) {
        return "@Correction(key = \"" + key + "\", column = \"" + column + "\", was = \"" + was + "\", is = \"" + is
                + "\", because = \"erratum\")";
    }

    @Test
    void correctionsApplyBeforeTheRulesAndAreRecorded() {
        Outcome corrected = check(
                "",
                "@Rule(\"size(n) >= size(n - 1)\")" + correction("0", "size(1)", "9", "7")
                        + correction("2", "k", "2", "5"));
        assertThat(corrected.call("TTable.size", 0, 1)).isEqualTo(7);
        assertThat(corrected.rows("k")).containsExactly("0", "1", "5");
        assertThat(corrected.sources().get("TTable")).contains("Corrected: size(1) of row 0 from 9 to 7 (erratum)");
    }

    @Test
    void correctionsThatNoLongerFit() {
        assertThat(check("", correction("1", "order", "2", "4")).onlyError())
                .startsWith("[correction] t.csv:4, row 1: order reads \"4\", not \"2\"");
        assertThat(check("", correction("8", "order", "2", "4")).onlyError()).startsWith("[correction] no row \"8\"");
        assertThat(check("", correction("1", "ordr", "4", "2")).onlyError()).contains("Did you mean \"order\"?");
    }
}
