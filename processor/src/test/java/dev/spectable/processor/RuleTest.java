package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule language. Each expression that holds is also negated, to see it fail. */
final class RuleTest extends BuildTest {
    private static final String TABLE = """
            k,v,w,word,flag,code,Size,,
            ,,,,,,1,2,3
            1,3,0.5,ab,yes,100,1,2,3
            2,5,-,cd,no,101,4,5,6
            3,7,0.25,ef,yes,111,7,8,9
            """;
    private static final String METHODS =
            " interface T { @Key int k(); int v(); @Column(absent = \"-\") double w(); String word(); boolean flag(); @Bits int code(); int size(int n); }";

    private Outcome check(List<String> rules) {
        return build.file("t.csv", TABLE)
                .compile("@SpecTable(\"t.csv\")"
                        + rules.stream()
                                .map(rule -> "\n@Rule(\"" + rule + "\")")
                                .collect(joining()) + METHODS);
    }

    private void assertTrueOnPaper(String... rules) {
        assertThat(check(List.of(rules)).rows("k")).hasSize(3);
        for (List<String> few = List.of(rules);
                !few.isEmpty();
                few = few.subList(Math.min(10, few.size()), few.size())) {
            List<String> negated =
                    few.stream().limit(10).map(rule -> "!(" + rule + ")").toList();
            assertThat(Set.copyOf(check(negated).errorLines())).hasSize(negated.size());
        }
    }

    @Test
    void precedenceAndChains() {
        assertTrueOnPaper(
                "-2^8 == -256",
                "2^3^2 == 512",
                "2^-2 == 0.25",
                "-k^2 < 0",
                "8 / 2 / 2 == 2",
                "0 <= k < v <= 7",
                "v == 2 * k + 1 == v",
                "0 < k == k",
                "k == 2 == !flag",
                "(k < 2) == (v < 4)",
                "1 ≤ k ≠ 0",
                "k = k && k <> 0",
                "0x1F + 0b11 + .5e1 == 39");
    }

    @Test
    void arithmeticIsExact() {
        assertTrueOnPaper(
                "FLOOR(3 * (1/3)) == 1",
                "1/3 + 1/6 == 0.5",
                "CEILING(LOG(512) / LOG(2)) == 9",
                "CEILING(LOG(2^64 + 1) / LOG(2)) == 65",
                "FLOOR(LOG(2^64 - 1) / LOG(2)) == 63",
                "LOG10(0.001) == -3",
                "SQRT(2)^2 == 2",
                "FLOOR(SQRT(2^100 - 1)) == 2^50 - 1",
                "8^(2/3) == 4",
                "LOG(E) == 1",
                "2.7169 < 1.001^1000 < 2.717",
                "-7 % 3 == -1",
                "FLOOR(-0.5) == -1",
                "ROUND(2.5, 0) + ROUND(3.5) == 6",
                "ROUND(125.6, -1) == 130",
                "FACT(5) == 120",
                "SIN(30) == 0.5",
                "COSR(PI) == -1",
                "SQRT(2) != 1.41421356237309504880");
    }

    @Test
    void functionsOfTheRelease() {
        assertTrueOnPaper(
                "SWITCH(k, 1, 'ab', 2, 'cd', 'ef') == word",
                "COALESCE(SWITCH(k, 9, 0), k) == k",
                "IF(k % 2, flag, NOT(flag))",
                "SUM(flag, !flag) == 1",
                "AVERAGE(k, v) * 2 == k + v",
                "MAX(k, v) - MIN(k, v) == ABS(k - v)",
                "STR_LENGTH(word + k) == 3",
                "STR_SPLIT(word + ',x', ',')[1] == 'x'",
                "STR_UPPER(STR_SUBSTRING(word, 1)) < 'G'",
                "STR_STARTS_WITH(v * 10, v)");
    }

    @Test
    void wholeTablesAndBits() {
        assertTrueOnPaper(
                "total(v) == 15",
                "total(w) == 0.75",
                "count(flag) == 2",
                "count(v > prev(v)) == 2",
                "total(size(n)) == 9 + 3 * n",
                "v < total(v)",
                "total(v / total(v)) == 1",
                "xor(5, 3, 1) == 7",
                "xor(flag, !flag)",
                "bitCount(code) == k",
                "length(code) == length(word) + 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0 <= v <= 5|t.csv:5, row 3: v is 7, but must be <= 5",
                "4 <= v <= 9|t.csv:3, row 1: v is 3, but must be >= 4",
                "prev(v) < v > 3|t.csv:3, row 1: v is 3, but must be > 3",
                "total(v) == 14|t.csv: total(v) is 15, but must be 14",
                "total(1 / (k - 2)) == 0|t.csv: total(1 / (k - 2)) == 0 cannot be evaluated: Division by zero at t.csv:4",
                "bitCount(k - 2) >= 0|t.csv:3, row 1: bitCount(k - 2) >= 0 cannot be evaluated: bitCount needs a number from 0",
                "IF(k > 0, 1, word * 2) == 1|word is text, but * needs a number. Declare word as a number",
                "word + 1 > 0|\"word + 1 > 0\" compares text with a number",
                "IF(flag, 1, 'a') == 1|'a' is text, but IF needs a number",
                "word && flag|word is text, but && needs true or false",
                "count(v) == 3|v is a number, but count needs true or false",
                "k != v != 0|a chain of != does not say",
                "bit(v, 0) == 1|v is a number, but bit needs a @Bits column",
                "ABS(k, v) > 0|ABS takes 1 argument",
                "hasV|the rule names \"hasV\", which is no method. Give v an absent text",
                "siz(1) > 0|the rule calls \"siz\", which is no function or group of columns. Did you mean \"size\"?",
                "k & 1|\"k & 1\" cannot be parsed at position 3"
            })
    void mistakes(String rule, String message) {
        assertThat(check(List.of(rule)).onlyError()).startsWith("[rule] " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"MAX(v) < 9|total(e)", "w != NULL|Write hasW", "k < 2 == v < 4|Add those brackets"})
    void rulesThatProbablyMeanSomethingElse(String rule, String hint) {
        build.allowingWarnings();
        assertThat(check(List.of(rule)).warnings().get(0)).contains(hint);
    }

    @Test
    void aRowThatLacksOneSideOfAConditionCountsWhereTheOtherSettlesIt() {
        build.file("t.csv", "k,a,b\n1,5,-\n2,-,7\n3,0,0\n4,-,0\n");
        String declaration = "@SpecTable(\"t.csv\") @Rule(\"RULE\") interface T {"
                + " @Key int k(); @Column(absent = \"-\") int a(); @Column(absent = \"-\") int b(); }";
        assertThat(build.compile(declaration.replace("RULE", "count(a > 9 || b > 6) == 0"))
                        .onlyError())
                .contains("is 1, but must be 0");
        String holds = "count(a > 0 || b > 0) == 2 && count(!(a > 0 && b > 0)) == 2 && count(a > 0 && 7 / b > 0) == 0";
        assertThat(build.compile(declaration.replace("RULE", holds)).errors()).isEmpty();
    }

    @Test
    void theLengthOfATextCountsCharacters() {
        assertThat(build.file("t.csv", "k,s\n1,a\n2,\uD835\uDC00\n")
                        .compile(
                                "@SpecTable(\"t.csv\") @Rule(\"length(s) == 1\") interface T { @Key int k(); String s(); }")
                        .errors())
                .isEmpty();
    }
}
