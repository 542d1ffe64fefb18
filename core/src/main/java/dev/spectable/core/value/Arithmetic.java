package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Computes with fractions, exactly. Roots and the like are kept to more digits than any type has. */
final class Arithmetic {
    static final Real ZERO = Real.of(BigDecimal.ZERO);
    static final Real ONE = Real.of(BigDecimal.ONE);
    static final Real PI = new Real(Series.PI, BigInteger.ONE, false, false);

    /** A result whose digits after these are all rounding noise is exact, as that of {@code √2·√2} is. */
    private static final MathContext SHORT = new MathContext(20);

    private static final int TRUSTED_DIGITS = 60;

    private Arithmetic() {}

    static Real plus(Real a, Real b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        if (a.exact() && b.exact()) {
            return fraction(
                    a.numerator().multiply(below(b)).add(b.numerator().multiply(below(a))),
                    below(a).multiply(below(b)));
        }
        BigDecimal sum = a.toDecimal().add(b.toDecimal());
        return isNoise(sum, a.toDecimal()) ? ZERO : about(sum);
    }

    static Real negate(Real a) {
        return new Real(a.numerator().negate(), a.denominator(), a.exact(), false);
    }

    static Real times(Real a, Real b) {
        return a.exact() && b.exact()
                ? fraction(a.numerator().multiply(b.numerator()), below(a).multiply(below(b)))
                : about(a.toDecimal().multiply(b.toDecimal()));
    }

    static Real divide(Real a, Real b) {
        if (isZero(b)) {
            throw new Refusal(Tag.CELL, "which divides by zero. Fix the cell, or add a @Correction");
        }
        return a.exact() && b.exact()
                ? fraction(a.numerator().multiply(below(b)), below(a).multiply(b.numerator()))
                : about(a.toDecimal().divide(b.toDecimal(), Series.DIGITS));
    }

    static Real sqrt(Real a) {
        requirePositive(isZero(a) ? ONE : a);
        return divide(about(a.numerator().sqrt(Series.DIGITS)), about(below(a).sqrt(Series.DIGITS)));
    }

    static Real log(Real a) {
        requirePositive(a);
        return about(Series.log(a.toDecimal()));
    }

    static Real exp(Real a) {
        ValueLimits.DIGITS.check((long) Math.abs(a.toDouble()), ValueLimits.CELL);
        return about(Series.exp(a.toDecimal()));
    }

    /** The sine or the cosine of an angle in radians. */
    static Real wave(Real angle, boolean sine) {
        ValueLimits.DIGITS.check((long) Math.abs(angle.toDouble()), ValueLimits.CELL);
        BigDecimal value = Series.wave(angle.toDecimal(), sine);
        return isNoise(value, angle.toDecimal()) ? ZERO : about(value);
    }

    static Real round(Real a, RoundingMode mode) {
        return Real.of(a.numerator().divide(below(a), 0, mode));
    }

    static boolean isZero(Real a) {
        return a.numerator().signum() == 0;
    }

    private static void requirePositive(Real a) {
        if (a.numerator().signum() <= 0) {
            throw new Refusal(Tag.CELL, "which has no real root or logarithm. Fix the cell, or add a @Correction");
        }
    }

    private static BigDecimal below(Real a) {
        return new BigDecimal(a.denominator());
    }

    private static Real fraction(BigDecimal numerator, BigDecimal denominator) {
        int shift = Math.max(
                0, Math.max(bounded(numerator).scale(), bounded(denominator).scale()));
        BigInteger top = numerator.movePointRight(shift).toBigIntegerExact();
        BigInteger bottom = denominator.movePointRight(shift).toBigIntegerExact();
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        return new Real(new BigDecimal(top.divide(common)), bottom.divide(common), true, false);
    }

    private static Real about(BigDecimal value) {
        BigDecimal rounded = bounded(value).round(SHORT);
        return isNoise(value.subtract(rounded), value)
                ? fraction(rounded.stripTrailingZeros(), BigDecimal.ONE)
                : new Real(value.round(Real.PRECISION), BigInteger.ONE, false, false);
    }

    private static boolean isNoise(BigDecimal difference, BigDecimal size) {
        return difference.abs().compareTo(size.abs().movePointLeft(TRUSTED_DIGITS)) <= 0;
    }

    private static BigDecimal bounded(BigDecimal value) {
        ValueLimits.DIGITS.check(Math.abs((long) value.precision() - value.scale()), ValueLimits.CELL);
        return value;
    }
}
