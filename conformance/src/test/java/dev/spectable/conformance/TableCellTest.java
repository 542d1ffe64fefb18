package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the generated code with every cell of the bundled files, which it reads by itself. */
final class TableCellTest {
    private static List<List<String>> table(String name) throws IOException {
        try (InputStream in = TableCellTest.class.getResourceAsStream("/dev/spectable/tables/" + name + ".csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> List.of(line.replace("2B, 3B", "2B 3B").split(",", -1)))
                    .toList();
        }
    }

    private static String pattern(List<List<String>> table, int column, int bits, int row) {
        return String.join("", table.get(2 + row).subList(column, column + bits / 2));
    }

    static Stream<Arguments> pilotTables() {
        Map<String, List<IntBinaryOperator>> lookups = new LinkedHashMap<>();
        lookups.put("dpch-pilots-antenna1", List.of(DpchPilots::antenna1, PackedDpchPilots::antenna1));
        lookups.put("dpch-pilots-antenna2", List.of(DpchPilots::antenna2, PackedDpchPilots::antenna2));
        lookups.put("sccpch-pilots-antenna1", List.of(SccpchPilots::antenna1));
        lookups.put("sccpch-pilots-antenna2", List.of(SccpchPilots::antenna2));
        lookups.put("s1.11-dpch-pilots-antenna1", List.of(DraftDpchPilots::antenna1));
        lookups.put("s1.11-dpch-pilots-antenna2", List.of(DraftDpchPilots::antenna2));
        lookups.put("s1.11-sccpch-pilots-antenna1", List.of(DraftSccpchPilots::antenna1));
        lookups.put("s1.11-sccpch-pilots-antenna2", List.of(DraftSccpchPilots::antenna2));
        lookups.put("s1.11-pccpch-pilots-antenna1", List.of(DraftPccpchPilots::antenna1));
        lookups.put("s1.11-pccpch-pilots-antenna2", List.of(DraftPccpchPilots::antenna2));
        return lookups.entrySet().stream()
                .flatMap(each -> each.getValue().stream().map(lookup -> Arguments.of(each.getKey(), lookup)));
    }

    @ParameterizedTest
    @MethodSource("pilotTables")
    void everyPilotCell(String name, IntBinaryOperator lookup) throws IOException {
        List<List<String>> table = table(name);
        int compared = 0;
        for (int bits : new int[] {2, 4, 8, 16}) {
            int column = table.get(0).indexOf("Npilot = " + bits);
            for (int row = 0; column > 0 && row < table.size() - 2; row++, compared++) {
                int slot = Integer.parseInt(table.get(2 + row).get(0));
                assertThat(lookup.applyAsInt(bits, slot))
                        .isEqualTo(Integer.parseInt(pattern(table, column, bits, row), 2));
            }
        }
        assertThat(compared).isAtLeast(15);
    }

    @ParameterizedTest
    @EnumSource(DpchFormat.class)
    void pilotsAsSentAreRepeatedAndOrthogonal(DpchFormat format) throws IOException {
        PackedDpchFormat packed = PackedDpchFormat.valueOf(format.name());
        for (int slot = 0; slot < 15; slot++) {
            int[] sent = {sent(format, 1, slot), sent(format, 2, slot)};
            assertThat(new int[] {DpchPilots.antenna1(format, slot), DpchPilots.antenna2(format, slot)})
                    .isEqualTo(sent);
            assertThat(new int[] {PackedDpchPilots.antenna1(packed, slot), PackedDpchPilots.antenna2(packed, slot)})
                    .isEqualTo(sent);
            if (format.pilotBits() >= 4) {
                // Both parts of the inner product vanish: half the bits agree, also with antenna 2 turned by 90
                // degrees.
                int turned = ((sent[1] & 0x5555_5555) << 1 | (~sent[1] >>> 1 & 0x5555_5555))
                        & (-1 >>> (32 - format.pilotBits()));
                assertThat(Integer.bitCount(sent[0] ^ sent[1])).isEqualTo(format.pilotBits() / 2);
                assertThat(Integer.bitCount(sent[0] ^ turned)).isEqualTo(format.pilotBits() / 2);
            }
        }
    }

    private static int sent(DpchFormat format, int antenna, int slot) throws IOException {
        List<List<String>> table = table("dpch-pilots-antenna" + antenna);
        boolean doubled = format.name().endsWith("B");
        if (doubled && format.pilotBits() == 4 && antenna == 2) {
            return Integer.parseInt(pattern(table, table.get(0).size() - 2, 4, slot), 2);
        }
        int bits = doubled ? format.pilotBits() / 2 : format.pilotBits();
        String printed = pattern(table, table.get(0).indexOf("Npilot = " + bits), bits, slot);
        return Integer.parseUnsignedInt(doubled ? printed.replaceAll("..", "$0$0") : printed, 2);
    }

    @Test
    void everyDpchFormat() throws IOException {
        List<List<String>> rows = table("dpch-slot-formats").subList(1, 50);
        assertThat(DpchFormat.values()).hasLength(49);
        for (List<String> row : rows) {
            DpchFormat f = DpchFormat.of(row.get(0));
            assertThat(f.name()).isEqualTo("F" + row.get(0));
            assertThat(Stream.of(
                                    f.spreadingFactor(),
                                    f.bitsPerSlot(),
                                    f.data1Bits(),
                                    f.data2Bits(),
                                    f.tpcBits(),
                                    f.tfciBits(),
                                    f.pilotBits())
                            .map(String::valueOf)
                            .toList())
                    .isEqualTo(row.subList(3, 10));
            assertThat(f.compressed()).isEqualTo(row.get(10).equals("8-14"));
        }
        DpchFormat f = DpchFormat.F11B;
        assertThat(List.of(
                        f.tpcOffset(),
                        f.tfciOffset(),
                        f.data2Offset(),
                        f.pilotOffset(),
                        f.dataBits(),
                        f.wordsPerSlot()))
                .isEqualTo(List.of(12, 16, 20, 64, 56, 2));
    }

    @Test
    void everySccpchFormat() throws IOException {
        assertThat(SccpchFormat.values()).hasLength(18);
        for (List<String> row : table("sccpch-slot-formats").subList(1, 19)) {
            SccpchFormat f = SccpchFormat.of(row.get(0));
            assertThat(Stream.of(f.spreadingFactor(), f.bitsPerSlot(), f.dataBits(), f.pilotBits(), f.tfciBits())
                            .map(String::valueOf)
                            .toList())
                    .isEqualTo(row.subList(3, 8));
        }
    }
}
