package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Writes out the numbers that a run or an ellipsis stands for. */
final class Progression {
    private static final int TERMS_COMPARED = 3;

    private Progression() {}

    /** From the first to the last, both included. */
    static List<Complex> through(BigDecimal first, BigDecimal last, BigDecimal step) {
        if (step.signum() == 0) {
            throw unclear();
        }
        BigDecimal[] steps = last.subtract(first).divideAndRemainder(step);
        if (steps[0].signum() < 0 || steps[1].signum() != 0) {
            throw unclear();
        }
        ValueLimits.ITEMS.check((long) (steps[0].doubleValue() + 1), ValueLimits.CELL);
        return IntStream.rangeClosed(0, steps[0].intValue())
                .mapToObj(n -> Complex.of(first.add(step.multiply(BigDecimal.valueOf(n)))))
                .toList();
    }

    /** What an ellipsis leaves out, given all the items before it and up to two after it. */
    static List<Complex> between(List<Complex> before, List<Complex> after) {
        if (before.isEmpty() || after.isEmpty()) {
            throw unclear();
        }
        List<BigDecimal> start = decimals(before.subList(Math.max(0, before.size() - TERMS_COMPARED), before.size()));
        List<BigDecimal> end = decimals(after);
        BigDecimal from = start.get(start.size() - 1);
        BigDecimal step = start.size() > 1 ? from.subtract(start.get(start.size() - 2)) : BigDecimal.ONE;
        boolean endAgrees = end.size() > 1 && end.get(1).subtract(end.get(0)).compareTo(step) == 0;
        boolean settled = switch (start.size()) {
            case 1 -> from.scale() <= 0 && (end.size() == 1 || endAgrees);
            case 2 -> endAgrees || step.abs().compareTo(BigDecimal.ONE) == 0 || !mayMultiply(start, end.get(0));
            default -> start.get(1).subtract(start.get(0)).compareTo(step) == 0 || opensRun(start);
        };
        List<Complex> all = settled ? through(from, end.get(0), step) : List.of();
        if (all.size() < 2) {
            throw unclear();
        }
        return all.subList(1, all.size() - 1);
    }

    /** {@code 55, 183, 184, …}: after a gap, two neighbours start a run of their own. */
    private static boolean opensRun(List<BigDecimal> start) {
        return start.get(2).subtract(start.get(1)).compareTo(BigDecimal.ONE) == 0
                && start.get(1).subtract(start.get(0)).compareTo(BigDecimal.ONE) > 0;
    }

    /** {@code 2, 4, …, 64} may count in twos, or double. */
    private static boolean mayMultiply(List<BigDecimal> start, BigDecimal last) {
        double first = start.get(0).doubleValue();
        double steps =
                Math.log(last.doubleValue() / first) / Math.log(start.get(1).doubleValue() / first);
        return steps > 1 && Math.abs(steps - Math.rint(steps)) < 1e-9;
    }

    private static List<BigDecimal> decimals(List<Complex> items) {
        if (!items.stream().allMatch(item -> item.isReal() && item.real().isDecimal())) {
            throw unclear();
        }
        return items.stream().map(item -> item.real().numerator()).toList();
    }

    private static Refusal unclear() {
        return new Refusal(
                Tag.CELL,
                "which does not show one even step from its first number to its last. Write it out in a @Correction");
    }
}
