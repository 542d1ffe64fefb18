package dev.spectable.processor.sttd;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.Channel;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.processor.sttd.emit.BlockTypes;
import dev.spectable.processor.sttd.model.BlockChannel;
import dev.spectable.processor.sttd.model.CommonPilots;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled tables of the block channels and of the CPICH, with changes that their checks must catch. */
final class BlockTableTest {
    private static final List<String> BLOCKS = Tables.bundled("block-channels");
    private static final List<String> CPICH = Tables.bundled("cpich-pilots");

    private final Problems problems = new Problems();

    private static String firstError(Problems found) {
        assertThat(found.hasErrors()).isTrue();
        return found.errors().get(0).toString();
    }

    private static String blockError(List<String> table) {
        Problems found = new Problems();
        assertThat(SttdPipeline.blockChannel(Tables.request(Channel.PICH), Tables.grid("t.csv", table), found))
                .isEmpty();
        return firstError(found);
    }

    @Test
    void everyChangedNumberIsCaughtAndLocated() {
        for (int line = 1; line < BLOCKS.size(); line++) {
            for (int column = 2; column < BLOCKS.get(0).split(",", -1).length; column++) {
                List<String> table =
                        Tables.withCell(BLOCKS, line, column, cell -> String.valueOf(Integer.parseInt(cell) + 2));
                assertThat(blockError(table)).contains("t.csv:" + (line + 1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "New,0,256,2,3,0,59,3,1|no whole number of QPSK symbols",
                "New,0,16,4,3,0,1912,0,8|16QAM has neither DTX nor unpaired bits",
                "HS-PDSCH,3,16,2,15,0,4800,0,0|takes 15 slots, but format 0 of the channel takes 3"
            })
    void rowsWhoseSumsAreRight(String row, String message) {
        assertThat(blockError(Stream.concat(BLOCKS.stream(), Stream.of(row)).toList()))
                .contains(message);
    }

    @Test
    void aChannelNeedsARow() {
        assertThat(blockError(BLOCKS.subList(0, 2))).contains("has no row for the PICH");
    }

    @Test
    void aNewFormatIsARow() {
        List<String> table = Stream.concat(BLOCKS.stream(), Stream.of("HS-PDSCH,3,32,4,3,0,960,0,0"))
                .toList();
        BlockChannel channel = SttdPipeline.blockChannel(
                        Tables.request(Channel.HS_PDSCH), Tables.grid("t.csv", table), problems)
                .orElseThrow();
        assertThat(BlockTypes.emit(channel).get(0).enumConstants().keySet()).containsExactly("F0", "F1", "F2", "F3");
    }

    @Test
    void everyFlippedBitOfACommonPilotIsCaughtAndLocated() {
        for (int antenna = 1; antenna <= 2; antenna++) {
            for (int bit = 0; bit < CommonPilots.BITS; bit++) {
                int at = bit;
                int line = 1 + bit % (CPICH.size() - 1);
                List<String> table = Tables.withCell(CPICH, line, antenna, cell -> Tables.flip(cell, at));
                Problems found = new Problems();
                assertThat(SttdPipeline.commonPilots(Tables.request(Channel.CPICH), Tables.grid("t.csv", table), found))
                        .isEmpty();
                assertThat(firstError(found)).contains("t.csv:" + (line + 1));
            }
        }
    }

    @Test
    void theCommonPilotChangesSignWithEachSlot() {
        List<String> table = Tables.withCell(CPICH, 2, 2, cell -> "00111100001111000011");
        assertThat(SttdPipeline.commonPilots(Tables.request(Channel.CPICH), Tables.grid("t.csv", table), problems))
                .isEmpty();
        assertThat(firstError(problems)).contains("is not the inverse of the slot before");
    }
}
