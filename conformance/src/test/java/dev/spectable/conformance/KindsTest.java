package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

final class KindsTest {
    private static List<Object> values(Kinds row) {
        return List.of(
                row.band(),
                row.width(),
                row.code(),
                row.big(),
                row.on(),
                row.letter(),
                row.label(),
                row.mode(),
                row.gain(1));
    }

    @Test
    void rowsHoldEveryType() {
        for (Kinds[] rows : List.<Kinds[]>of(AutomaticRow.values(), SwitchedRow.values(), PackedRow.values())) {
            assertThat(Arrays.stream(rows).map(KindsTest::values).toList())
                    .containsExactly(
                            List.of("low", 1.4, -7, 9_000_000_000L, true, 'a', "first", Kinds.Modulation.QPSK, 10),
                            List.of(
                                    "low",
                                    3.0,
                                    Integer.MAX_VALUE,
                                    -1L,
                                    false,
                                    '\'',
                                    "a \"quoted\" one",
                                    Kinds.Modulation.QAM16,
                                    11),
                            List.of(
                                    "high",
                                    3.0,
                                    Integer.MIN_VALUE,
                                    Long.MAX_VALUE,
                                    true,
                                    '\\',
                                    "third",
                                    Kinds.Modulation.QPSK,
                                    12))
                    .inOrder();
        }
    }

    @Test
    void bothFormsOfLookupAgreeWithTheRows() {
        for (Kinds row : SwitchedRow.values()) {
            String b = row.band();
            double w = row.width();
            assertThat(List.of(
                            b,
                            w,
                            SwitchedTable.code(b, w),
                            SwitchedTable.big(b, w),
                            SwitchedTable.on(b, w),
                            SwitchedTable.letter(b, w),
                            SwitchedTable.label(b, w),
                            SwitchedTable.mode(b, w),
                            SwitchedTable.gain(b, w, 1)))
                    .isEqualTo(values(row));
            assertThat(List.of(
                            b,
                            w,
                            PackedTable.code(b, w),
                            PackedTable.big(b, w),
                            PackedTable.on(b, w),
                            PackedTable.letter(b, w),
                            PackedTable.label(b, w),
                            PackedTable.mode(b, w),
                            PackedTable.gain(b, w, 1)))
                    .isEqualTo(values(row));
        }
    }

    @Test
    void gapsAndUnknownKeys() {
        assertThat(SwitchedRow.of("low", 1.4)).isEqualTo(SwitchedRow.SWITCHED_LOW_1_4);
        assertThat(PackedRow.find("high", 1.4)).isNull();
        assertThat(PackedTable.contains("high", 1.4)).isFalse();
        assertThat(PackedTable.ratio("low", 3)).isEqualTo(0.001);
        assertThat(PackedRow.PACKED_HIGH_3.hasRatio()).isFalse();
        assertThat(SwitchedTable.hasGain("low", 3, 4)).isTrue();
        assertThat(PackedTable.hasGain("low", 3, 2)).isFalse();
        assertThat(assertThrows(IllegalArgumentException.class, PackedRow.PACKED_HIGH_3::ratio))
                .hasMessageThat()
                .isEqualTo("kinds.csv has no ratio for band high, width 3.0");
        assertThrows(IllegalArgumentException.class, () -> PackedTable.gain("low", 3, 3));
        assertThrows(IllegalArgumentException.class, () -> SwitchedTable.gain("low", 3, 3));
        assertThrows(IllegalArgumentException.class, () -> PackedTable.code("high", 1.4));
    }
}
