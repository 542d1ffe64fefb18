package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Limit;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Powers, roots and logarithms to some sixty digits, which the JDK has only to those of a double. */
final class Powers {
    /** The series are summed in fixed point, with so many bits after the point. */
    private static final int POINT = 240;

    private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(POINT);
    private static final BigDecimal DECIMAL_UNIT = new BigDecimal(UNIT);
    private static final BigDecimal SERIES_ERROR = new BigDecimal("1e-60");
    private static final BigInteger LOG_OF_TWO = logNearOne(UNIT.shiftLeft(1));

    private Powers() {}

    static Quantity power(Quantity base, Quantity exponent) {
        if (exponent.isWhole()) {
            return wholePower(base, exponent.wholeFor("^"));
        }
        if (base.signum() < 0) {
            throw new ArithmeticException(base.show() + " is negative, and has no power of " + exponent.show());
        }
        if (base.signum() == 0) {
            return wholePower(base, BigInteger.valueOf(exponent.signum()));
        }
        return exp(log(base).times(exponent));
    }

    private static Quantity wholePower(Quantity base, BigInteger exponent) {
        BigInteger times = exponent.abs();
        if (times.bitLength() > Long.SIZE) {
            throw Limit.RULE_DIGITS.exceeded("the rule");
        }
        Quantity result = Quantity.ONE;
        for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
            result = times.testBit(bit) ? result.times(result).times(base) : result.times(result);
        }
        return exponent.signum() < 0 ? Quantity.ONE.dividedBy(result) : result;
    }

    static Quantity log(Quantity number) {
        if (number.signum() <= 0) {
            throw new ArithmeticException(number.show() + " has no logarithm");
        }
        BigDecimal value = number.toDecimal();
        BigDecimal inherited = number.error().divide(value.subtract(number.error()), Quantity.PRECISION);
        if (value.compareTo(BigDecimal.ONE) < 0) {
            return Quantity.about(
                    logFromOne(BigDecimal.ONE.divide(value, Quantity.PRECISION)).negate(), SERIES_ERROR.add(inherited));
        }
        return Quantity.about(logFromOne(value), SERIES_ERROR.add(inherited));
    }

    private static BigDecimal logFromOne(BigDecimal value) {
        BigInteger fixed = toFixed(value);
        int doublings = fixed.bitLength() - UNIT.bitLength();
        return fromFixed(
                logNearOne(fixed.shiftRight(doublings)).add(LOG_OF_TWO.multiply(BigInteger.valueOf(doublings))));
    }

    /** For x from 1 to 2: twice the series of artanh((x - 1) / (x + 1)). */
    private static BigInteger logNearOne(BigInteger x) {
        BigInteger power = x.subtract(UNIT).shiftLeft(POINT).divide(x.add(UNIT));
        BigInteger square = power.multiply(power).shiftRight(POINT);
        BigInteger sum = BigInteger.ZERO;
        for (int odd = 1; power.signum() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(square).shiftRight(POINT);
        }
        return sum.shiftLeft(1);
    }

    static Quantity exp(Quantity exponent) {
        BigInteger fixed = toFixed(exponent.toDecimal());
        BigInteger rest = fixed.mod(LOG_OF_TWO);
        BigInteger sum = BigInteger.ZERO;
        BigInteger term = UNIT;
        for (int n = 1; term.signum() > 0; n++) {
            sum = sum.add(term);
            term = term.multiply(rest).shiftRight(POINT).divide(BigInteger.valueOf(n));
        }
        // The sum is below 2, so it is off by less than three times what the exponent is.
        Quantity belowTwo =
                Quantity.about(fromFixed(sum), SERIES_ERROR.add(exponent.error().multiply(BigDecimal.valueOf(3))));
        return belowTwo.times(wholePower(Quantity.of(2), fixed.subtract(rest).divide(LOG_OF_TWO)));
    }

    private static BigInteger toFixed(BigDecimal value) {
        return value.multiply(DECIMAL_UNIT).toBigInteger();
    }

    private static BigDecimal fromFixed(BigInteger fixed) {
        return new BigDecimal(fixed).divide(DECIMAL_UNIT, Quantity.PRECISION);
    }
}
