package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A number in a rule: an exact fraction or, for a root or a logarithm, a fraction within a known distance of it. Two
 * numbers are equal when those distances cannot tell them apart, so {@code LOG(512) / LOG(2)} is 9.
 */
final class Quantity {
    static final MathContext PRECISION = new MathContext(68);
    private static final MathContext BOUND = new MathContext(4, RoundingMode.UP);
    private static final int MAX_BITS = (int) (Limit.RULE_DIGITS.max() / Math.log10(2)) + 1;
    static final Quantity ZERO = of(0);
    static final Quantity ONE = of(1);
    static final Quantity HALF = ONE.dividedBy(of(2));

    private final BigInteger numerator;
    private final BigInteger denominator;
    private final BigDecimal error;
    private final @Nullable BigDecimal printed;

    private Quantity(BigInteger numerator, BigInteger denominator, BigDecimal error, @Nullable BigDecimal printed) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.error = error;
        this.printed = printed;
    }

    static Quantity of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    static Quantity of(BigInteger whole) {
        return fraction(whole, BigInteger.ONE, BigDecimal.ZERO);
    }

    /** A number that keeps the digits it was printed with. */
    static Quantity of(BigDecimal printed) {
        return decimal(printed, BigDecimal.ZERO, printed);
    }

    static Quantity of(Real real) {
        if (real.isDecimal()) {
            return of(real.numerator());
        }
        return real.exact()
                ? of(real.numerator()).dividedBy(of(real.denominator()))
                : about(real.toDecimal(), real.toDecimal().abs().movePointLeft(60));
    }

    static Quantity about(BigDecimal value, BigDecimal error) {
        return decimal(value.round(PRECISION), error.round(BOUND), null);
    }

    private static Quantity decimal(BigDecimal value, BigDecimal error, @Nullable BigDecimal printed) {
        Limit.RULE_DIGITS.check(Math.abs((long) value.precision() - value.scale()), "the rule");
        return value.scale() <= 0
                ? new Quantity(value.toBigInteger(), BigInteger.ONE, error, printed)
                : new Quantity(value.unscaledValue(), BigInteger.TEN.pow(value.scale()), error, printed);
    }

    private static Quantity fraction(BigInteger numerator, BigInteger denominator, BigDecimal error) {
        if (Math.abs(numerator.bitLength() - denominator.bitLength()) > MAX_BITS) {
            throw Limit.RULE_DIGITS.exceeded("the rule");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return new Quantity(numerator, denominator, error, null);
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        Quantity reduced = new Quantity(numerator.divide(common), denominator.divide(common), error, null);
        if (reduced.denominator.bitLength() <= MAX_BITS) {
            return reduced;
        }
        BigDecimal rounded = reduced.toDecimal();
        return about(rounded, error.add(rounded.ulp()));
    }

    Quantity plus(Quantity other) {
        return fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator),
                error.add(other.error, BOUND));
    }

    Quantity minus(Quantity other) {
        return plus(other.negate());
    }

    Quantity times(Quantity other) {
        BigDecimal bound = isExact() && other.isExact()
                ? BigDecimal.ZERO
                : toDecimal()
                        .abs()
                        .add(error)
                        .multiply(other.error)
                        .add(other.toDecimal().abs().multiply(error), BOUND);
        return fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator), bound);
    }

    Quantity dividedBy(Quantity other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        BigDecimal bound = BigDecimal.ZERO;
        if (!other.isExact()) {
            BigDecimal size = other.toDecimal().abs();
            bound = other.error.divide(size.multiply(size.subtract(other.error)), BOUND);
        }
        return times(fraction(/* numerator= */ other.denominator, /* denominator= */ other.numerator, bound));
    }

    /** As in Java, it has this number's sign. */
    Quantity remainder(Quantity divisor) {
        Quantity ratio = dividedBy(divisor);
        return minus(divisor.times(ratio.signum() < 0 ? ratio.ceiling() : ratio.floor()));
    }

    Quantity negate() {
        return new Quantity(numerator.negate(), denominator, error, null);
    }

    Quantity abs() {
        return numerator.signum() < 0 ? negate() : this;
    }

    Quantity floor() {
        Quantity below = of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
        Quantity above = below.plus(ONE);
        return compare(above) == 0 && compare(below) != 0 ? above : below;
    }

    Quantity ceiling() {
        return negate().floor().negate();
    }

    /** The nearest whole number, and the even one of two. */
    Quantity nearest() {
        Quantity below = floor();
        int side = minus(below).compare(HALF);
        return side > 0 || (side == 0 && below.numerator.testBit(0)) ? below.plus(ONE) : below;
    }

    int signum() {
        return isExact() || toDecimal().abs().compareTo(error) > 0 ? numerator.signum() : 0;
    }

    int compare(Quantity other) {
        return isExact() && other.isExact()
                ? numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator))
                : minus(other).signum();
    }

    /** Whether the other number is within half a unit of this one's last printed digit. A fraction has no such slack. */
    boolean isPrintedFor(Quantity other) {
        Quantity slack = printed == null ? ZERO : of(BigDecimal.valueOf(5, printed.scale() + 1));
        return minus(other).abs().compare(slack) <= 0;
    }

    /** The other number with as many decimals as this one was printed with. */
    String showAlike(Quantity other) {
        return printed == null
                ? other.show()
                : other.toDecimal()
                        .setScale(Math.max(0, printed.scale()), RoundingMode.HALF_UP)
                        .toPlainString();
    }

    boolean isWhole() {
        return (isExact() && denominator.equals(BigInteger.ONE)) || compare(floor()) == 0;
    }

    /** The whole number that something needs; anything else cannot be evaluated. */
    BigInteger wholeFor(String user) {
        if (!isWhole()) {
            throw new ArithmeticException(user + " needs a whole number, not " + show());
        }
        return denominator.equals(BigInteger.ONE) ? numerator : floor().numerator;
    }

    /** As {@link #wholeFor}, where a number past an int is as much too large as the largest int. */
    int intFor(String user) {
        BigInteger whole = wholeFor(user);
        return whole.bitLength() < Integer.SIZE ? whole.intValue() : whole.signum() * Integer.MAX_VALUE;
    }

    BigDecimal error() {
        return error;
    }

    private boolean isExact() {
        return error.signum() == 0;
    }

    BigDecimal toDecimal() {
        if (printed != null) {
            return printed;
        }
        return denominator.equals(BigInteger.ONE)
                ? new BigDecimal(numerator)
                : new BigDecimal(numerator).divide(new BigDecimal(denominator), PRECISION);
    }

    /** Short enough for a message. */
    String show() {
        return isWhole()
                ? wholeFor("").toString()
                : toDecimal().round(new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    /** With all its digits, as it joins a text. */
    @Override
    public String toString() {
        return printed == null && isWhole() ? show() : toDecimal().toPlainString();
    }
}
