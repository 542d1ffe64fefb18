package dev.spectable.core.bind;

import dev.spectable.Match;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Holds that no argument finds two rows. */
final class KeyChecks {
    private static final Limit COMPARISONS = new Limit(
            20_000_000, "range cost", "comparisons of ranges", "Use Match.RANGE on one key only, or split the table");

    /** The least and greatest value that finds a row, as numbers that are ordered as the values are. */
    private record Bounds(long low, long high) {
        static Bounds of(Range range, ValueType type) {
            return type.isWhole()
                    ? new Bounds(range.lowestWhole(type.bits()), range.highestWhole(type.bits()))
                    : new Bounds(ordinal(range.lowestDouble()), ordinal(range.highestDouble()));
        }

        private static long ordinal(double value) {
            long size = Double.doubleToLongBits(Math.abs(value));
            return value < 0 ? -size : size;
        }

        boolean meets(Bounds other) {
            return low <= other.high && other.low <= high;
        }
    }

    private record Box(Draft draft, int order, List<Bounds> sides) {
        boolean meets(Box other) {
            return IntStream.range(0, sides.size()).allMatch(i -> sides.get(i).meets(other.sides.get(i)));
        }
    }

    private final Binding binding;
    private final List<BoundColumn> keys;
    private long comparisons;

    private KeyChecks(Binding binding) {
        this.binding = binding;
        this.keys = binding.keys();
    }

    static void run(Binding binding, List<Draft> drafts) {
        KeyChecks checks = new KeyChecks(binding);
        List<Draft> readable =
                drafts.stream().filter(draft -> draft.key().isReadable()).toList();
        if (binding.keys(Match.RANGE).isEmpty()) {
            checks.repeats(readable);
        } else {
            checks.boxesByOtherKeys(readable).forEach(checks::overlaps);
        }
    }

    private void repeats(List<Draft> drafts) {
        Map<List<String>, Draft> byKey = new HashMap<>();
        for (Draft draft : drafts) {
            Draft earlier = byKey.putIfAbsent(draft.key().key().parsed(), draft);
            if (earlier != null) {
                error(
                        draft,
                        draft.key().key() + " is already that of " + earlier.place()
                                + ". Fix one of them, or mark more columns @Key");
            }
        }
    }

    private Collection<List<Box>> boxesByOtherKeys(List<Draft> drafts) {
        Map<List<String>, List<Box>> boxes = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            List<String> others = new ArrayList<>();
            List<Bounds> sides = new ArrayList<>();
            for (int part = 0; part < keys.size(); part++) {
                if (((Value.Present) draft.key().values().get(part)).content() instanceof Range range) {
                    sides.add(Bounds.of(range, keys.get(part).request().type()));
                } else {
                    others.add(draft.key().key().parsed().get(part));
                }
            }
            if (sides.stream().anyMatch(side -> side.low() > side.high())) {
                error(draft, printed(draft) + " holds no value of its type. Fix the cell, or declare it as double");
            } else if (!sides.isEmpty()) {
                List<Box> alike = boxes.computeIfAbsent(others, added -> new ArrayList<>());
                alike.add(new Box(draft, alike.size(), sides));
            }
        }
        return boxes.values();
    }

    /** Sweeps along the first range, so a box is compared only with those that are still open there. */
    private void overlaps(List<Box> boxes) {
        List<Box> open = new ArrayList<>();
        boxes.sort(Comparator.comparingLong(box -> box.sides().get(0).low()));
        for (Box box : boxes) {
            comparisons += open.size();
            COMPARISONS.check(comparisons, binding.title());
            open.removeIf(other -> !other.sides().get(0).meets(box.sides().get(0)));
            open.stream()
                    .filter(box::meets)
                    .findFirst()
                    .ifPresentOrElse(other -> report(box, other), () -> open.add(box));
        }
    }

    private void report(Box one, Box other) {
        Draft earlier = (one.order() < other.order() ? one : other).draft();
        Draft later = (one.order() < other.order() ? other : one).draft();
        error(
                later,
                printed(later) + " overlaps " + printed(earlier) + " of " + earlier.place()
                        + ". Mend one with a @Correction, leave it out with skip or where, or mark more columns @Key");
    }

    private static String printed(Draft draft) {
        return Phrases.quote(String.join(", ", draft.key().key().printed()));
    }

    private void error(Draft draft, String reason) {
        binding.problems().error(Tag.KEY, keys.get(0).request().site(), draft.place() + ": the key " + reason);
    }
}
