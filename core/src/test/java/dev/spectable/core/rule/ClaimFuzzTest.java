package dev.spectable.core.rule;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is typed, the outcome is a verdict or a refusal. */
final class ClaimFuzzTest {
    private static final List<String> ATOMS =
            List.of("0", "1", "-1", "2.5", "1e3", "63", "'a'", "'a,b'", "''", "TRUE", "NULL", "PI");
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "%", "^", "==", "!=", "<", ">=", "~=", "&&", "||", ",", "[", ")");
    private static final List<String> FUNCTIONS = List.of(
            "",
            "-",
            "!",
            "IF",
            "SWITCH",
            "COALESCE",
            "SQRT",
            "LOG",
            "FACT",
            "ROUND",
            "MIN",
            "AVERAGE",
            "total",
            "count",
            "prev",
            "xor",
            "bit",
            "bitCount",
            "length",
            "item",
            "ASIN",
            "COT",
            "ATAN2",
            "STR_LEFT",
            "STR_SPLIT",
            "STR_MATCHES",
            "STR_SUBSTRING");

    @Test
    void noExpressionCrashes() {
        Random random = new Random(1);
        int judged = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = expression(random, 3) + " == " + expression(random, 1);
            try {
                judged += new Claim(text, List.of())
                                .judge(new Scope(List.of(), 2, (row, column) -> List.of()))
                                .applies()
                        ? 1
                        : 0;
            } catch (Refusal refusal) {
                assertThat(refusal.tag()).isAnyOf(Tag.RULE, Tag.LIMIT);
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(judged).isGreaterThan(1_000);
    }

    private static String expression(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(3)) {
            case 0 -> pick(random, ATOMS);
            case 1 -> expression(random, depth - 1) + pick(random, OPERATORS) + expression(random, depth - 1);
            default ->
                Stream.generate(() -> expression(random, depth - 1))
                        .limit(1 + random.nextInt(3))
                        .collect(joining(",", pick(random, FUNCTIONS) + "(", ")"));
        };
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
