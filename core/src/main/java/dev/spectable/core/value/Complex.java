package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Any number that a cell can print. */
record Complex(Real real, Real imaginary) {
    static final Complex ONE = of(Arithmetic.ONE);
    static final Complex J = new Complex(Arithmetic.ZERO, Arithmetic.ONE);

    static Complex of(Real real) {
        return new Complex(real, Arithmetic.ZERO);
    }

    static Complex of(BigDecimal printed) {
        return of(Real.of(printed));
    }

    boolean isReal() {
        return Arithmetic.isZero(imaginary);
    }

    Real requireReal() {
        if (!isReal()) {
            throw new Refusal(
                    Tag.CELL,
                    "which is complex. Read it with two methods, @Column(part = Part.REAL) and Part.IMAGINARY");
        }
        return real;
    }

    Complex plus(Complex other) {
        return new Complex(Arithmetic.plus(real, other.real), Arithmetic.plus(imaginary, other.imaginary));
    }

    Complex negate() {
        return new Complex(Arithmetic.negate(real), Arithmetic.negate(imaginary));
    }

    Complex times(Complex other) {
        Complex byReal = new Complex(Arithmetic.times(real, other.real), Arithmetic.times(imaginary, other.real));
        return other.isReal()
                ? byReal
                : byReal.plus(new Complex(
                        Arithmetic.negate(Arithmetic.times(imaginary, other.imaginary)),
                        Arithmetic.times(real, other.imaginary)));
    }

    Complex dividedBy(Complex other) {
        if (other.isReal()) {
            return new Complex(Arithmetic.divide(real, other.real), Arithmetic.divide(imaginary, other.real));
        }
        Complex conjugate = new Complex(other.real, Arithmetic.negate(other.imaginary));
        return times(conjugate).dividedBy(of(other.times(conjugate).real));
    }

    Complex toThe(Complex exponent) {
        if (!exponent.isReal() || !exponent.real.isWhole()) {
            return exponent.times(of(Arithmetic.log(requireReal()))).exp();
        }
        BigInteger times = exponent.real.numerator().toBigInteger().abs();
        ValueLimits.DIGITS.check(times.bitLength(), ValueLimits.CELL);
        Complex result = ONE;
        for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
            result = times.testBit(bit) ? result.times(result).times(this) : result.times(result);
        }
        return exponent.real.numerator().signum() < 0 ? ONE.dividedBy(result) : result;
    }

    Complex exp() {
        return new Complex(Arithmetic.wave(imaginary, false), Arithmetic.wave(imaginary, true))
                .times(of(Arithmetic.exp(real)));
    }
}
