package dev.spectable.core.model.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The values that find a row by {@code Match.RANGE}. An end that is null has no bound. */
public record Range(
        @Nullable BigDecimal low, boolean lowOpen, @Nullable BigDecimal high, boolean highOpen) {
    /** The least whole number in the range that a type of so many bits holds. */
    public long lowestWhole(int bits) {
        BigDecimal least = BigDecimal.valueOf(-1L << (bits - 1));
        return (low == null
                        ? least
                        : least.max(
                                lowOpen
                                        ? low.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE)
                                        : low.setScale(0, RoundingMode.CEILING)))
                .longValue();
    }

    public long highestWhole(int bits) {
        BigDecimal greatest = BigDecimal.valueOf(~(-1L << (bits - 1)));
        return (high == null
                        ? greatest
                        : greatest.min(
                                highOpen
                                        ? high.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE)
                                        : high.setScale(0, RoundingMode.FLOOR)))
                .longValue();
    }

    public double lowestDouble() {
        return low == null ? Double.NEGATIVE_INFINITY : lowOpen ? Math.nextUp(low.doubleValue()) : low.doubleValue();
    }

    public double highestDouble() {
        return high == null
                ? Double.POSITIVE_INFINITY
                : highOpen ? Math.nextDown(high.doubleValue()) : high.doubleValue();
    }

    /** The same for all spellings of one range: {@code 4}, {@code 0-3}, {@code <=10}, {@code >10 <=20}. */
    @Override
    public String toString() {
        if (low != null && high != null && !lowOpen && !highOpen) {
            return low.compareTo(high) == 0 ? plain(low) : plain(low) + "-" + plain(high);
        }
        String above = low == null ? "" : (lowOpen ? ">" : ">=") + plain(low);
        String below = high == null ? "" : (highOpen ? "<" : "<=") + plain(high);
        return (above + " " + below).strip();
    }

    private static String plain(BigDecimal end) {
        return end.stripTrailingZeros().toPlainString();
    }
}
