package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.Lookup;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class LookupTest extends BuildTest {
    private static final int ROWS = 130;

    /** Keys of each kind, enough of them to split the switches, with values that need each width of packing. */
    @ParameterizedTest
    @CsvSource({"int, 1, 3", "int, 7, 16", "int, 1000003, 31", "long, 99999999977, 64", "String, 13, 40", "double, 3, 1"
    })
    void bothFormsGiveEveryValueAndRefuseOtherKeys(String keyType, long stride, int valueBits) {
        Random random = new Random(stride);
        long[] values =
                random.longs(ROWS).map(value -> value >> (64 - valueBits)).toArray();
        IntFunction<Object> key = row -> key(keyType, (row - 40) * stride);
        build.file(
                "t.csv",
                "k,v,d\n"
                        + IntStream.range(0, ROWS)
                                .mapToObj(row ->
                                        key.apply(row) + "," + (row == 5 ? "-" : values[row]) + "," + row + ".25\n")
                                .collect(joining()));
        for (Lookup form : Lookup.values()) {
            Outcome outcome = build.compile("@SpecTable(value = \"t.csv\", lookup = Lookup." + form
                    + ") interface T { @Key " + keyType + " k(); @Column(absent = \"-\") "
                    + (valueBits > 32 ? "long" : "int") + " v(); double d(); }");
            for (int row = -2; row < ROWS + 2; row++) {
                Object k = key.apply(row);
                boolean exists = row >= 0 && row < ROWS;
                assertThat(outcome.call("TTable.contains", k)).isEqualTo(exists);
                assertThat(outcome.call("TRow.find", k) != null).isEqualTo(exists);
                assertThat(outcome.call("TTable.hasV", k)).isEqualTo(exists && row != 5);
                if (exists && row != 5) {
                    assertThat(((Number) outcome.call("TTable.v", k)).longValue())
                            .isEqualTo(values[row]);
                    assertThat(outcome.call("TTable.d", k)).isEqualTo(row + 0.25);
                } else {
                    assertThrows(IllegalArgumentException.class, () -> outcome.call("TTable.v", k));
                }
            }
        }
    }

    private static Object key(String type, long number) {
        return switch (type) {
            case "int" -> Integer.valueOf((int) number);
            case "long" -> Long.valueOf(number);
            case "double" -> Double.valueOf(number / 2.0);
            default -> number + "x";
        };
    }

    @ParameterizedTest
    @EnumSource(Lookup.class)
    void twentyThousandRowsCompileWithoutAnEnum(Lookup form) {
        build.file(
                "t.csv",
                "k,a,b,c\n"
                        + IntStream.range(0, 20_000)
                                .mapToObj(k -> k + "," + k * 70_001 + "," + k + ".5,text " + k + "\n")
                                .collect(joining()));
        Outcome outcome = build.compile("@SpecTable(value = \"t.csv\", lookup = Lookup." + form
                + ") @Rule(\"a > prev(a)\") interface T { @Key int k(); int a(); double b(); String c(); }");
        assertThat(outcome.notes())
                .containsExactly(
                        "[size] t.csv has 20000 rows, too many for an enum. TTable is generated, and TRow is not");
        for (int k : new int[] {0, 4_095, 4_096, 8_192, 16_383, 16_384, 19_999}) {
            assertThat(List.of(outcome.call("TTable.a", k), outcome.call("TTable.b", k), outcome.call("TTable.c", k)))
                    .containsExactly(k * 70_001, k + 0.5, "text " + k)
                    .inOrder();
        }
    }
}
