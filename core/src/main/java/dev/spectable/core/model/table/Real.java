package dev.spectable.core.model.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The value of a {@code double} column, which keeps what a double cannot: its printed digits, or its being a fraction.
 *
 * @param numerator for a decimal number, the number with its printed digits
 * @param denominator positive, and 1 for a decimal number
 * @param exact false for a root or the like, whose numerator is rounded to {@link #PRECISION}
 * @param negativeZero whether it was printed as {@code -0.0}
 */
public record Real(BigDecimal numerator, BigInteger denominator, boolean exact, boolean negativeZero) {
    public static final MathContext PRECISION = new MathContext(68);

    public static Real of(BigDecimal printed) {
        return new Real(printed, BigInteger.ONE, true, false);
    }

    /** Whether the numerator is the number, digit for digit. */
    public boolean isDecimal() {
        return exact && denominator.equals(BigInteger.ONE);
    }

    public boolean isWhole() {
        return isDecimal()
                && (numerator.scale() <= 0 || numerator.stripTrailingZeros().scale() <= 0);
    }

    public BigDecimal toDecimal() {
        return denominator.equals(BigInteger.ONE)
                ? numerator
                : numerator.divide(new BigDecimal(denominator), PRECISION);
    }

    public double toDouble() {
        return negativeZero ? -0.0 : toDecimal().doubleValue();
    }

    /** As it was printed, as a fraction, or else with the digits of a double. */
    @Override
    public String toString() {
        if (!exact) {
            return String.valueOf(toDouble());
        }
        return (negativeZero ? "-" : "") + numerator.toPlainString() + (isDecimal() ? "" : "/" + denominator);
    }
}
