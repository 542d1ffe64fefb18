package dev.spectable.processor.sttd;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.Channel;
import dev.spectable.Revision;
import dev.spectable.core.bind.Binder;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.processor.sttd.bind.SlotFormatBinder;
import dev.spectable.processor.sttd.check.SlotFormatProof;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SlotFormatProofTest {
    private static final List<String> DPCH = Tables.bundled("dpch-slot-formats");

    private static List<String> errors(Channel channel, List<String> table) {
        return Tables.errors(channel, Revision.TS_25_211, Map.of("formats.csv", table));
    }

    @ParameterizedTest
    @CsvSource({"DPCH, dpch", "SCCPCH, sccpch"})
    void everyChangedNumberIsCaughtAndLocated(Channel channel, String stem) {
        List<String> table = Tables.bundled(stem + "-slot-formats");
        for (int line = 1; line < table.size(); line++) {
            String[] cells = table.get(line).split(",", -1);
            List<String> family = family(table, cells[0]);
            int place = family.indexOf(table.get(line));
            for (int column = 1; column < cells.length; column++) {
                String cell = cells[column];
                List<String> changes = cell.contains("-")
                        ? List.of("9-14", "8-15")
                        : Stream.of(
                                        new BigDecimal(cell).add(BigDecimal.ONE),
                                        new BigDecimal(cell)
                                                .multiply(BigDecimal.valueOf(2))
                                                .max(BigDecimal.valueOf(4)))
                                .map(BigDecimal::toPlainString)
                                .toList();
                for (String changed : changes) {
                    List<String> errors = proofErrors(channel, Tables.withCell(family, place, column, old -> changed));
                    assertWithMessage("%s for column %s of %s", changed, column, table.get(line))
                            .that(errors)
                            .isNotEmpty();
                    assertThat(errors.get(0)).contains("formats.csv:" + (place + 1) + ", row " + cells[0] + ":");
                }
            }
        }
    }

    /** The heading, and a format with its A and B formats. No rule looks further. */
    private static List<String> family(List<String> table, String format) {
        String names = format.replaceAll("\\D", "") + "[AB]?,.*";
        return Stream.concat(Stream.of(table.get(0)), table.stream().filter(row -> row.matches(names)))
                .toList();
    }

    private static List<String> proofErrors(Channel channel, List<String> table) {
        Problems problems = new Problems();
        Binder.bind(Tables.grid("formats.csv", table), SlotFormatBinder.request(channel), problems)
                .ifPresent(bound -> SlotFormatProof.run(bound, channel, problems));
        return problems.errors().stream().map(Problem::toString).toList();
    }

    @Test
    void moreFormatsThanOneSwitchShouldHold() {
        List<String> table = Stream.concat(
                        Stream.of(DPCH.get(0)),
                        IntStream.rangeClosed(0, 100).mapToObj(name -> name + ",60,30,128,40,6,22,2,2,8,15"))
                .toList();
        assertThat(errors(Channel.DPCH, table))
                .containsExactly(
                        "[limit] formats.csv is past the limit of 100 slot formats. Choose fewer with formats");
    }

    @Test
    void aChangedNameIsCaughtOnlyWhenItIsAnothersOrItsBaseDiffers() {
        assertThat(errors(Channel.DPCH, Tables.withCell(DPCH, 1, 0, name -> "1"))
                        .get(0))
                .startsWith("[key] formats.csv:5: the key 1 is already that of formats.csv:2");
        assertThat(errors(Channel.DPCH, Tables.withCell(DPCH, 2, 0, name -> "1A"))
                        .get(0))
                .contains("row 1A: NData2 is 4, but an A format");
        assertThat(errors(Channel.DPCH, Tables.withCell(DPCH, 2, 0, name -> "17A")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "11B,120,60,64,80,16,40,4,4,16,8-14|NData1 is 16, but a B format doubles its base, so format"
                        + " 11 at formats.csv:2 gives 12",
                "20,60,30,128,40,6,24,2,2,6,15|NPilot is 6",
                "20,60,30,128,40,5,23,2,2,8,15|a field has an odd number of bits",
                "20,15,7.5,512,10,2,2,2,0,4,15|at SF 512 two TPC bits open the slot",
                "20,15,7.5,512,10,0,6,2,0,2,15|",
                "x,60,30,128,40,6,22,2,2,8,15|a format's name is a number"
            })
    void rowsWhoseSumsAreRight(String row, String message) {
        List<String> errors = errors(Channel.DPCH, List.of(DPCH.get(0), "11,60,30,128,40,6,22,2,2,8,15", row));
        if (message == null) {
            assertThat(errors).isEmpty();
        } else {
            assertThat(errors.get(0)).contains(message);
        }
    }
}
