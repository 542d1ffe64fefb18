package dev.spectable.cli.diff;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Pairs the items of two lists in passes, from the surest evidence to the weakest. Items are known by their index. */
final class Pairing {
    private static final int NONE = -1;

    /** Beyond this many comparisons, what no key has paired is reported as removed and added. */
    private static final long MAX_COMPARISONS = 250_000;

    /** How alike two items are, from 0 to 1. */
    interface Likeness {
        double of(int before, int after);
    }

    private record Pair(int before, int after, double likeness) {}

    private final int[] afterOf;
    private final int[] beforeOf;

    Pairing(int beforeCount, int afterCount) {
        afterOf = IntStream.range(0, beforeCount).map(item -> NONE).toArray();
        beforeOf = IntStream.range(0, afterCount).map(item -> NONE).toArray();
    }

    /** Pairs items with equal keys, in order. An empty key pairs nothing. */
    Pairing byKey(IntFunction<String> before, IntFunction<String> after) {
        return byKey(before, after, false);
    }

    /** The same, but only where no other unpaired item has the key. */
    Pairing byUniqueKey(IntFunction<String> before, IntFunction<String> after) {
        return byKey(before, after, true);
    }

    /** Pairs equal items that keep their order, or else all by their place, if that takes no more changes. */
    Pairing inOrder(List<String> before, List<String> after) {
        Map<Integer, Integer> aligned = Alignment.of(before, after);
        long removedAndAdded = before.size() + after.size() - 2L * aligned.size();
        if (before.size() == after.size()
                && IntStream.range(0, before.size())
                                .filter(i -> !before.get(i).equals(after.get(i)))
                                .count()
                        <= removedAndAdded) {
            return byPosition();
        }
        aligned.forEach(this::pair);
        return this;
    }

    /** Pairs the most alike first, and of those the nearest. */
    Pairing byLikeness(Likeness likeness, double atLeast) {
        List<Integer> removed = removed();
        List<Integer> added = added();
        List<Pair> pairs = new ArrayList<>();
        if ((long) removed.size() * added.size() <= MAX_COMPARISONS) {
            removed.forEach(before ->
                    added.forEach(after -> pairs.add(new Pair(before, after, likeness.of(before, after)))));
        }
        pairs.stream()
                .filter(pair -> pair.likeness() >= atLeast)
                .sorted(comparingDouble((Pair pair) -> -pair.likeness())
                        .thenComparingInt(pair -> Math.abs(pair.before() - pair.after())))
                .forEachOrdered(pair -> pair(pair.before(), pair.after()));
        return this;
    }

    /** Pairs the items between two pairs where both sides have as many. */
    Pairing byPosition() {
        return byPosition((before, after) -> true);
    }

    /** The same, for those that may be partners. */
    Pairing byPosition(BiPredicate<Integer, Integer> allowed) {
        int before = 0;
        while (before < afterOf.length) {
            int length = unpairedRun(afterOf, before);
            int after = before == 0 ? 0 : afterOf[before - 1] + 1;
            if (length == unpairedRun(beforeOf, after)) {
                for (int i = 0; i < length; i++) {
                    if (allowed.test(before + i, after + i)) {
                        pair(before + i, after + i);
                    }
                }
            }
            before += length + 1;
        }
        return this;
    }

    /** The items of the newer side that have a partner, in order. */
    List<Integer> paired() {
        return IntStream.range(0, beforeOf.length)
                .filter(this::hasPartner)
                .boxed()
                .toList();
    }

    boolean hasPartner(int after) {
        return beforeOf[after] != NONE;
    }

    int partnerOf(int after) {
        return beforeOf[after];
    }

    List<Integer> removed() {
        return unpaired(afterOf);
    }

    List<Integer> added() {
        return unpaired(beforeOf);
    }

    /** The fewest items of the newer side without which the others keep their order. */
    List<Integer> moved() {
        List<Integer> paired = paired();
        List<Integer> inOldOrder =
                paired.stream().sorted(comparingInt(this::partnerOf)).toList();
        Map<Integer, Integer> staying = Alignment.of(paired, inOldOrder);
        return IntStream.range(0, paired.size())
                .filter(i -> !staying.containsKey(i))
                .mapToObj(paired::get)
                .toList();
    }

    private Pairing byKey(IntFunction<String> before, IntFunction<String> after, boolean unique) {
        Map<String, List<Integer>> candidates = added().stream().collect(groupingBy(after::apply));
        removed().stream().collect(groupingBy(before::apply)).forEach((key, older) -> {
            List<Integer> newer = key.isEmpty() ? List.of() : candidates.getOrDefault(key, List.of());
            if (!unique || (older.size() == 1 && newer.size() == 1)) {
                IntStream.range(0, Math.min(older.size(), newer.size())).forEach(i -> pair(older.get(i), newer.get(i)));
            }
        });
        return this;
    }

    private void pair(int before, int after) {
        if (afterOf[before] == NONE && beforeOf[after] == NONE) {
            afterOf[before] = after;
            beforeOf[after] = before;
        }
    }

    private static int unpairedRun(int[] partners, int from) {
        return (int) Arrays.stream(partners, Math.min(from, partners.length), partners.length)
                .takeWhile(partner -> partner == NONE)
                .count();
    }

    private static List<Integer> unpaired(int[] partners) {
        return IntStream.range(0, partners.length)
                .filter(item -> partners[item] == NONE)
                .boxed()
                .toList();
    }
}
