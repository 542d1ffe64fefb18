package dev.spectable.processor.sttd;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.processor.sttd.Tables.flip;

import dev.spectable.Channel;
import dev.spectable.Revision;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.bind.PilotBinder;
import dev.spectable.processor.sttd.check.PilotProof;
import dev.spectable.processor.sttd.model.PrintedPilots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PilotProofTest {
    private static final List<String> ONE = Tables.bundled("dpch-pilots-antenna1");
    private static final List<String> TWO = Tables.bundled("dpch-pilots-antenna2");

    private static List<String> dpch(Map<String, List<String>> files, String... formats) {
        return Tables.errors(Channel.DPCH, Revision.TS_25_211, files, formats);
    }

    /** Both tables are the user's here, so that no bundled one can settle a disagreement. */
    @ParameterizedTest
    @CsvSource({
        "DPCH, TS_25_211, dpch, 960, 0",
        "SCCPCH, TS_25_211, sccpch, 720, 0",
        "DPCH, S1_11, s1.11-dpch, 896, 128",
        "SCCPCH, S1_11, s1.11-sccpch, 768, 128",
        "PCCPCH, S1_11, s1.11-pccpch, 256, 128"
    })
    void everyFlippedBitIsCaughtAndLocated(
            Channel channel, Revision revision, String stem, int bits, int bitsWithOneWitness) {
        SttdRequest request = Tables.request(channel, revision);
        List<Integer> slots = (revision == Revision.S1_11 ? IntStream.rangeClosed(1, 16) : IntStream.range(0, 15))
                .boxed()
                .toList();
        int flipped = 0;
        int undecided = 0;
        for (int antenna = 1; antenna <= 2; antenna++) {
            List<String> table = Tables.bundled(stem + "-pilots-antenna" + antenna);
            PrintedPilots other =
                    bind(request, 3 - antenna, slots, Tables.bundled(stem + "-pilots-antenna" + (3 - antenna)));
            List<String> cellNames = cellNames(table);
            PrintedPilots sound = bind(request, antenna, slots, table);
            for (int at = 2; at < 2 * cellNames.size(); at++) {
                int column = at / 2;
                // Binding is the slow part, so it is done once with this bit flipped in every slot.
                PrintedPilots allWrong = bind(request, antenna, slots, flippedInEverySlot(table, column, at % 2));
                for (int line = 2; line < table.size(); line++, flipped++) {
                    String[] cells = table.get(line).split(",", -1);
                    String wrong = flip(cells[column], at % 2);
                    PrintedPilots own = withSlotOf(allWrong, Integer.parseInt(cells[0]), sound);
                    Problems problems = new Problems();
                    PilotProof.run(antenna == 1 ? List.of(own, other) : List.of(other, own), channel, slots, problems);
                    List<String> errors =
                            problems.errors().stream().map(Problem::toString).toList();
                    assertThat(errors).hasSize(1);
                    String place = antenna + ".csv:" + (line + 1) + ", ";
                    if (errors.get(0).contains("No rule tells")) {
                        undecided++;
                        assertThat(errors.get(0))
                                .containsMatch(place + "(slot \\d+, )?" + cellNames.get(column)
                                        + "(: found|, which reads) " + wrong);
                    } else {
                        assertThat(errors.get(0))
                                .startsWith("[sttd] " + place + "slot " + cells[0] + ", " + cellNames.get(column)
                                        + ": found " + wrong);
                        assertThat(errors.get(0))
                                .endsWith(" " + cells[column] + ". The antenna " + antenna + " table is at fault");
                    }
                }
            }
        }
        assertThat(flipped).isEqualTo(bits);
        // In S1.11, two symbols of 16 slots stand once on each antenna, and no autocorrelation binds them.
        assertThat(undecided).isEqualTo(bitsWithOneWitness);
    }

    private static List<String> flippedInEverySlot(List<String> table, int column, int bit) {
        List<String> changed = table;
        for (int line = 2; line < table.size(); line++) {
            changed = Tables.withCell(changed, line, column, cell -> flip(cell, bit));
        }
        return changed;
    }

    private static PrintedPilots withSlotOf(PrintedPilots donor, int slot, PrintedPilots table) {
        var symbols = new HashMap<>(table.symbols());
        symbols.replaceAll(
                (position, symbol) -> position.slot() == slot ? donor.symbols().get(position) : symbol);
        return new PrintedPilots(
                table.antenna(), table.title(), false, table.columns(), symbols, table.damage(), table.lacking());
    }

    private static PrintedPilots bind(SttdRequest request, int antenna, List<Integer> slots, List<String> table) {
        return new PilotBinder(request, antenna, slots, new Problems())
                .bind(Tables.grid(antenna + ".csv", table), false);
    }

    private static List<String> cellNames(List<String> table) {
        String[] titles =
                table.get(0).replace("\"", "").replace("2B, 3B", "2B; 3B").split(",", -1);
        String[] symbols = table.get(1).split(",", -1);
        Arrays.setAll(titles, i -> titles[i].isEmpty() ? titles[i - 1] : titles[i].replace(';', ','));
        return IntStream.range(0, titles.length)
                .mapToObj(i -> titles[i] + ", symbol " + symbols[i])
                .toList();
    }

    @Test
    void aBundledTableSettlesWhatNoRuleDoes() {
        List<String> table = Tables.withCell(Tables.bundled("s1.11-pccpch-pilots-antenna1"), 2, 4, cell -> "00");
        assertThat(Tables.errors(Channel.PCCPCH, Revision.S1_11, Map.of("1.csv", table)))
                .containsExactly("[sttd] 1.csv:3, slot 1, Npilot = 8, symbol 3: found 00, but antenna 2 and the"
                        + " pattern's invariants give 10. The antenna 1 table is at fault");
    }

    @Test
    void theSameSlipOnBothAntennasBreaksTheAutocorrelation() {
        List<String> errors = dpch(Map.of(
                "1.csv",
                Tables.withCell(ONE, 5, 13, cell -> flip(cell, 0)),
                "2.csv",
                Tables.withCell(TWO, 5, 15, cell -> flip(cell, 0))));
        assertThat(errors).hasSize(2);
        assertThat(errors.get(0)).startsWith("[sttd] 1.csv:6, slot 3, Npilot = 16, symbol 5");
        assertThat(errors.get(1)).startsWith("[sttd] 2.csv:6, slot 3, Npilot = 16, symbol 7");
    }

    @Test
    void aTableNeedsOnlyTheColumnsThatItsFormatsUse() {
        List<String> eight = Stream.concat(
                        Stream.of("Slot,Npilot = 8"),
                        TWO.stream()
                                .skip(2)
                                .map(line -> line.replaceFirst("^(\\d+),.{9}(..),(..),(..),(..).*", "$1,$2 $3 $4 $5")))
                .toList();
        assertThat(dpch(Map.of("2.csv", eight), "11", "11B")).isEmpty();
        assertThat(dpch(Map.of("2.csv", eight), "11", "2B"))
                .containsExactly("[column] 2.csv has no column \"Npilot = 4 (2B, 3B)\", which formats 2B use. Add it,"
                        + " or leave them out with formats");
    }

    @Test
    void missingAndForeignSlots() {
        assertThat(dpch(Map.of("1.csv", Tables.withCell(ONE, 16, 0, slot -> "15"))))
                .containsExactly(
                        "[sttd] 1.csv:17: there is no slot \"15\". In TS_25_211 they are 0 to 14",
                        "[sttd] 1.csv has no row for slot 14. It needs slots 0 to 14");
    }

    private static List<String> scan(String... header) {
        return Stream.concat(
                        Stream.of(header),
                        TWO.stream().skip(2).map(line -> line.replace(',', ' ').replaceFirst("^0 ", "Slot #0 ")))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Test
    void aScanIsLaidOutByItsSymbolNumbersOrItsWidth() {
        assertThat(dpch(Map.of("2.txt", scan("Npitot =2 | Npi", "Symbol 0 O 1 0]1 2 3 0 1 2 3 4 5 6 7 0 1", "#"))))
                .isEmpty();
        assertThat(dpch(Map.of("2.txt", scan()))).isEmpty();
    }

    @Test
    void aScansDamageIsLocatedAndNeverRepaired() {
        List<String> scan = scan("Npilot");
        scan.set(2, scan.get(2).replaceFirst("^1 10 10", "l 1O 10"));
        scan.set(3, scan.get(3).replaceFirst("^2 11 ", "11 ]"));
        scan.set(4, scan.get(4).replaceFirst("^3 10 10", "3 1010"));
        assertThat(dpch(Map.of("2.txt", scan)))
                .containsExactly(
                        "[sttd] 2.txt:3, slot 1, Npilot = 2, symbol 0: found \"1O\", but STTD of antenna 1"
                                + " gives 10; the slot number reads \"l\"",
                        "[sttd] 2.txt:4, slot 2, the slot number is missing; stray \"]\" where a space or | belongs",
                        "[sttd] 2.txt:5, slot 3, the row has 16 symbols, not 17, among them \"1010\"; STTD"
                                + " makes the row "
                                + TWO.get(5).substring(2).replace(',', ' '));
    }

    @Test
    void aCutOffScanIsRefused() {
        List<String> scan = scan("Symbol 0 0 1 0 1 2 3 0 1 2 3 4 5 6 7 0 1");
        scan.replaceAll(line -> line.replaceFirst(" [01]{2}$", ""));
        assertThat(dpch(Map.of("2.txt", scan)).get(0))
                .startsWith("[sttd] 2.txt is cut off: the symbols from Npilot = 4 (2B, 3B), symbol 1 on are"
                        + " missing. STTD makes them slot 0: 10; slot 1: 01;");
    }
}
