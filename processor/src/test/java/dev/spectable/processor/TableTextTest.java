package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class TableTextTest extends BuildTest {
    private static String literal(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a */ int x; /* b",
                "a \\u002a\\u002f \\u000a \\u",
                "$L $T $$ $",
                "say \"hi\" 'x' \\",
                "two\nlines",
                "@deprecated {@link X} <b>&",
                "a\u2028b \u0001 \uD83D\uDCE1",
                "a *\\u002f b"
            })
    void textStaysTextInCellsKeysHeadingsReasonsAndFileNames(String text) {
        String cell = "\"" + text.replace("\"", "\"\"") + "\"";
        String file = "x*/" + text.replaceAll("[^ -~]|[\\\\/]", "") + ".csv";
        build.file(file, "k," + cell + ",w\n" + cell + "," + cell + ",1\nother,plain,2\n");
        Outcome outcome = build.compile("@SpecTable(" + literal(file)
                + ") @Correction(key = \"other\", column = \"w\", was = \"2\", is = \"3\", because = " + literal(text)
                + ") interface T { @Key String k(); @Column(at = 2) String v(); int w(); }");
        assertThat(outcome.call("TTable.v", text)).isEqualTo(text);
        assertThat(outcome.rows("k", "w")).containsExactly(text + " 1", "other 3");
        assertThat(assertThrows(IllegalArgumentException.class, () -> outcome.call("TTable.w", "none")))
                .hasMessageThat()
                .startsWith(file);
        outcome.sources().values().forEach(source -> assertThat(source).matches("[ -~\n]*"));
    }
}
