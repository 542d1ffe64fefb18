package dev.spectable.processor.sttd.check;

import dev.spectable.processor.sttd.model.PrintedPilots;
import dev.spectable.processor.sttd.model.PrintedPilots.Position;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what antenna 1's odd symbols are from all the cells that repeat them, bit by bit. Where cells disagree, the
 * autocorrelation down the slots decides, then a bundled table, then a majority.
 */
final class PilotConsensus {
    /** Beyond this many open bits in a column, more than one word may fit. */
    private static final int MAX_OPEN_BITS = 6;

    private static final int UNDECIDED = -1;

    /** One bit of one odd symbol, down all the slots. */
    record BitColumn(int symbol, int bit) implements Comparable<BitColumn> {
        @Override
        public int compareTo(BitColumn other) {
            return Integer.compare(2 * symbol + bit, 2 * other.symbol + other.bit);
        }
    }

    /** For each slot, the number of cells that read 0 and 1, and what a bundled table reads. */
    private static final class Votes {
        final int[][] counts;
        final int[] bundled;

        Votes(int slots) {
            counts = new int[slots][2];
            bundled = new int[slots];
            Arrays.fill(bundled, UNDECIDED);
        }
    }

    private final List<Integer> slots;
    private final Map<BitColumn, int[]> decided = new HashMap<>();
    private final List<BitColumn> uncorrelated = new ArrayList<>();

    PilotConsensus(List<PrintedPilots> tables, List<Integer> slots, boolean encoded) {
        this.slots = slots;
        Map<BitColumn, Votes> votes = new TreeMap<>();
        for (PrintedPilots table : tables) {
            table.symbols()
                    .forEach((position, symbol) ->
                            symbol.value().ifPresent(value -> vote(votes, table, position, value, encoded)));
        }
        votes.forEach((column, cast) -> decided.put(column, decide(column, cast)));
    }

    /** The value that a cell with this rule must have, if the tables determine it. */
    OptionalInt expected(SymbolRule rule, int slot) {
        if (rule.source() == SymbolRule.CONSTANT) {
            return OptionalInt.of(rule.inverted());
        }
        int[] first = decided.get(new BitColumn(rule.source(), 0));
        int[] second = decided.get(new BitColumn(rule.source(), 1));
        int row = slots.indexOf(slot);
        if (first == null || second == null || row < 0 || first[row] == UNDECIDED || second[row] == UNDECIDED) {
            return OptionalInt.empty();
        }
        return OptionalInt.of((first[row] << 1 | second[row]) ^ rule.inverted());
    }

    /** The columns that are no frame synchronisation word, and that no one change would make one. */
    List<BitColumn> uncorrelated() {
        return uncorrelated;
    }

    private void vote(Map<BitColumn, Votes> votes, PrintedPilots table, Position position, int value, boolean encoded) {
        SymbolRule rule = SymbolRule.of(table.antenna(), position.column(), position.symbol(), encoded);
        int row = slots.indexOf(position.slot());
        for (int bit = 0; bit < 2 && rule.source() != SymbolRule.CONSTANT; bit++) {
            Votes cast = votes.computeIfAbsent(new BitColumn(rule.source(), bit), unused -> new Votes(slots.size()));
            int read = (value ^ rule.inverted()) >>> (1 - bit) & 1;
            cast.counts[row][read]++;
            if (table.bundled()) {
                cast.bundled[row] = read;
            }
        }
    }

    private int[] decide(BitColumn column, Votes votes) {
        int[] bits = new int[slots.size()];
        List<Integer> open = new ArrayList<>();
        for (int row = 0; row < bits.length; row++) {
            int[] counts = votes.counts[row];
            bits[row] = votes.bundled[row] != UNDECIDED
                    ? votes.bundled[row]
                    : counts[0] == counts[1] ? UNDECIDED : counts[0] > counts[1] ? 0 : 1;
            if ((counts[0] > 0) == (counts[1] > 0)) {
                open.add(row);
            }
        }
        if (slots.size() != SlotLayout.SLOTS_PER_FRAME || open.size() > MAX_OPEN_BITS) {
            return bits;
        }
        List<int[]> words = completions(bits, open);
        if (words.isEmpty()) {
            // All the cells of one slot may be wrong alike.
            words = IntStream.range(0, bits.length)
                    .filter(row -> !open.contains(row))
                    .boxed()
                    .flatMap(row -> completions(
                            bits, Stream.concat(open.stream(), Stream.of(row)).toList())
                            .stream())
                    .toList();
            if (words.size() != 1) {
                uncorrelated.add(column);
            }
        }
        return words.size() == 1 ? words.get(0) : bits;
    }

    private static List<int[]> completions(int[] bits, List<Integer> open) {
        List<int[]> words = new ArrayList<>();
        for (int choice = 0; choice < 1 << open.size(); choice++) {
            int[] word = bits.clone();
            for (int i = 0; i < open.size(); i++) {
                word[open.get(i)] = choice >>> i & 1;
            }
            if (isSynchronisationWord(word)) {
                words.add(word);
            }
        }
        return words;
    }

    private static boolean isSynchronisationWord(int[] word) {
        return IntStream.range(1, word.length)
                .allMatch(shift -> IntStream.range(0, word.length)
                                .map(i -> word[i] == word[(i + shift) % word.length] ? 1 : -1)
                                .sum()
                        == -1);
    }
}
