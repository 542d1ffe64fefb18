package dev.spectable.processor.sttd.model;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Place;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A pilot table as it is printed, damage included.
 *
 * @param symbols by column, slot and symbol; a cut-off column or a misshapen row has no entries
 * @param damage what is wrong with a slot's row as a whole, by slot
 * @param lacking the symbols that are cut off in every row
 */
public record PrintedPilots(
        int antenna,
        String title,
        boolean bundled,
        Set<PilotColumn> columns,
        Map<Position, Symbol> symbols,
        Map<Integer, RowDamage> damage,
        List<Position> lacking) {
    /** One cell of the table. */
    public record Position(int slot, PilotColumn column, int symbol) {
        /** A slot's cells in these columns, from the left. */
        public static Stream<Position> inRow(int slot, Collection<PilotColumn> columns) {
            return columns.stream()
                    .flatMap(column -> IntStream.range(0, column.symbols())
                            .mapToObj(symbol -> new Position(slot, column, symbol)));
        }
    }

    /** What a cell reads. */
    public record Symbol(Place place, String text) {
        private static final List<String> SYMBOLS = List.of("00", "01", "10", "11");

        public OptionalInt value() {
            return SYMBOLS.contains(text) ? OptionalInt.of(SYMBOLS.indexOf(text)) : OptionalInt.empty();
        }
    }

    /** {@code lost} tells that the row's cells cannot be assigned to columns. */
    public record RowDamage(Place place, List<String> faults, boolean lost) {}

    /** The table's patterns, once the proof has found no fault. */
    public PilotTable proved(List<Integer> slots, List<PilotColumn> wanted) {
        Map<PilotColumn, List<Integer>> patterns = new EnumMap<>(PilotColumn.class);
        wanted.forEach(column -> patterns.put(
                column, slots.stream().map(slot -> pattern(column, slot)).toList()));
        return new PilotTable(antenna, title, slots, patterns);
    }

    private int pattern(PilotColumn column, int slot) {
        return IntStream.range(0, column.symbols())
                .map(symbol -> requireNonNull(symbols.get(new Position(slot, column, symbol)))
                        .value()
                        .orElseThrow())
                .reduce(0, (bits, next) -> bits << 2 | next);
    }
}
