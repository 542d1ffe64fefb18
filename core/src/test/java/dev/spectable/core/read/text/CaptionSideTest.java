package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.model.document.Grid;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captions that are nearer to a neighbour than to their own table. */
final class CaptionSideTest {
    /** A slash parts the blocks, and a digit is a table that holds it. */
    private static Grid pick(String caption, String blocks) {
        return Typed.grid(
                "t.md#" + caption,
                Stream.of(blocks.split(" / "))
                        .map(block -> block.matches("\\d") ? "| Id | Value |\n|---|---|\n| 0 | " + block + " |" : block)
                        .collect(Collectors.joining("\n\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Table 1;   1; 1 / In ms. / Table 1: Up / 2 / In s. / Table 2: Down
            Table 2;   2; Table 1: Up / One. / Two. / Three. / 1 / Table 2: Down / One. / Two. / Three. / 2
            Table 1;   1; 1 / Table 1: Up / ## More / 2
            Exhibit 1; 1; 1 / Exhibit 1 uplink / 2 / Exhibit 2 downlink
            Tabelle 1; 1; 1 / Tabelle 1: Auf / 2 / Tabelle 2: Ab
            """)
    void givesEachTableItsOwn(String caption, String value, String blocks) {
        assertThat(pick(caption, blocks).rows().get(1).cell(1).text()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Uplink;  1 / *Uplink* / 2 / *Downlink*
            Table 1; Table 1: Void / ## Other / 1
            """)
    void warnsWhereTheCaptionMayBeAnothers(String caption, String blocks) {
        assertThat(pick(caption, blocks).doubts()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Downlink; *Uplink* / 1 / *Downlink* / 2 / *Index*
            Downlink; ## Uplink / 1 / ## Downlink / 2 / ## Index
            Table 2;  ## Sizes / Table 1: Up / 1 / ## More / Table 2: Down / 2
            """)
    void isSureOfLabelsAbove(String caption, String blocks) {
        assertThat(pick(caption, blocks).doubts()).isEmpty();
    }

    @Test
    void findsCaptionsBelowInCsvAndInTheFirstRowInMarkdown() {
        assertThat(Typed.rows("t.csv#Table 1", "Id,Value\n0,1\nTable 1: Up,\nId,Value\n0,2\nTable 2: Down,\n"))
                .containsExactly("Id|Value", "0|1");
        String table = "| **Table %d: Up** | |\n|---|---|\n| Id | Value |\n| 0 | %<d |\n\n";
        assertThat(Typed.rows("t.md#Table 2", table.formatted(1) + table.formatted(2)))
                .contains("0|2");
    }
}
