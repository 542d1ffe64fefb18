package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNullElse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Attributes that would have no effect, or contradict each other. */
final class DeclarationTest extends BuildTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "|@Column(radix = 12) int v();|v has radix = 12",
                "|@Column(radix = 16) String v();|v has a radix",
                "|@Bits @Column(radix = 16) int v();|v is @Bits, which are binary",
                "|@Bits(width = 3, variable = true) int v();|v has a width and variable",
                "|@Column(unit = \"Hz\") String v();|v has a unit",
                "|@Column(part = Part.LOW) String v();|v has part = Part.LOW",
                "|@Column(blank = Blank.VALUE) int v();|v has blank = Blank.VALUE",
                "|@Column(blank = Blank.ABOVE, absent = \"\") int v();|v says twice",
                "|@Column(pattern = \"(a)(b)\") int v();|v has a pattern with 2 groups",
                "|@Column(pattern = \"(a\") int v();|v has a pattern that is no regular expression",
                "|@Key int[] v();|v identifies rows",
                "|@Key(match = Match.FLOOR) String v();|v has match = Match.FLOOR",
                "|@Key(match = Match.EACH) double v();|v has match = Match.EACH",
                "|String[][] v();|v returns java.lang.String[][]",
                "|boolean[] v();|v returns boolean[]",
                "@Index(\"w\")|int v();|there is no column \"w\"",
                "@Index({})|int v();|@Index needs at least one column",
                "@Index({\"v\", \"v\"})|int v();|@Index needs at least one column, and each only once",
                "@Index(\"v\") @Index(\"v\")|int v();|there is another @Index on v",
                "@Index(\"v\")|int[] v();|v has several values in a row",
                "@Index(value = \"v\", match = Match.RANGE)|int v();|Match.RANGE is for a @Key",
                "@Index(value = \"v\", match = Match.FLOOR)|String v();|Match.FLOOR compares numbers"
            })
    void areRefused(String annotations, String method, String message) {
        Outcome outcome = build.file("t.csv", "k,v\n1,2\n")
                .compile("@SpecTable(\"t.csv\") " + requireNonNullElse(annotations, "")
                        + " interface T { @Key int k(); " + method + " }");
        assertThat(outcome.onlyError()).startsWith("[declaration] " + message);
    }
}
