package dev.spectable.core.value;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The functions that the JDK has only to the digits of a double, which are too few to tell whether a result is whole.
 */
final class Series {
    static final MathContext DIGITS = new MathContext(80);
    static final BigDecimal PI =
            new BigDecimal("3.1415926535897932384626433832795028841971693993751058209749445923078164062862090");

    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal NEGLIGIBLE = BigDecimal.ONE.movePointLeft(DIGITS.getPrecision());
    private static final BigDecimal LOG_OF_TEN =
            new BigDecimal("2.3025850929940456840179914546843642076011014886287729760333279009675726096773525");

    private Series() {}

    static BigDecimal log(BigDecimal x) {
        int tens = x.precision() - x.scale() - 1;
        return logNearOne(x.movePointLeft(tens)).add(LOG_OF_TEN.multiply(BigDecimal.valueOf(tens)), DIGITS);
    }

    static BigDecimal exp(BigDecimal x) {
        BigDecimal[] tensAndRest = x.divideAndRemainder(LOG_OF_TEN);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 1; matters(term); n++) {
            sum = sum.add(term, DIGITS);
            term = term.multiply(tensAndRest[1]).divide(BigDecimal.valueOf(n), DIGITS);
        }
        return sum.scaleByPowerOfTen(tensAndRest[0].intValue());
    }

    static BigDecimal wave(BigDecimal angle, boolean sine) {
        BigDecimal x = angle.remainder(PI.multiply(TWO));
        BigDecimal factor = x.multiply(x, DIGITS).negate();
        BigDecimal term = sine ? x : BigDecimal.ONE;
        BigDecimal sum = term;
        for (long n = sine ? 2 : 1; matters(term); n += 2) {
            term = term.multiply(factor).divide(BigDecimal.valueOf(n * (n + 1)), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum;
    }

    /** For x from 1 to 10: twice the series of artanh((x - 1) / (x + 1)). */
    private static BigDecimal logNearOne(BigDecimal x) {
        BigDecimal power = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), DIGITS);
        BigDecimal square = power.multiply(power, DIGITS);
        BigDecimal sum = BigDecimal.ZERO;
        for (int odd = 1; matters(power); odd += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(odd), DIGITS), DIGITS);
            power = power.multiply(square, DIGITS);
        }
        return sum.multiply(TWO);
    }

    private static boolean matters(BigDecimal term) {
        return term.abs().compareTo(NEGLIGIBLE) > 0;
    }
}
