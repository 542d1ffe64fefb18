package dev.spectable.core.value;

import static dev.spectable.core.value.Notation.CLOSE;
import static dev.spectable.core.value.Notation.OPEN;
import static dev.spectable.core.value.Notation.POWER;

import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Computes a formula without variables. What a reader of the page could take in two ways has no value. */
final class Formula {
    private static final String NUMBER = "(?:\\d++(?:\\.\\d++)?|\\.\\d++)";
    private static final String FRACTION_SIGN = "[¼-¾⅐-⅞]";
    private static final Pattern DECIMAL = Pattern.compile(NUMBER);
    private static final Pattern MIXED = Pattern.compile("(\\d*+) ?(" + FRACTION_SIGN + ")");
    private static final Pattern NAME =
            Pattern.compile("sqrt|floor|ceil|exp|sin|cos|ln|log_(?:\\d{1,3}+|" + OPEN + "\\d{1,3}" + CLOSE + ")");
    private static final Pattern TYPED_FRACTION =
            Pattern.compile("[-+]? ?(?:" + NUMBER + " ?[/⁄∕] ?" + NUMBER + "|\\d*+ ?" + FRACTION_SIGN + ")");
    private static final Pattern SIGN_OF_ARITHMETIC = Pattern.compile("[√πj" + POWER + "]|sqrt|(?<!\\^)" + OPEN);

    /** After a number: {@code 0.1(6)} may recur, and 2 before a built-up half may be two and a half. */
    private static final Pattern PART_OF_NUMBER =
            Pattern.compile("\\(\\d++\\)|" + OPEN + OPEN + "\\d++" + CLOSE + "/" + OPEN + "\\d++" + CLOSE + CLOSE);

    /** As in {@code 5 x 10⁻³}. */
    private static final Pattern LETTER_FOR_TIMES = Pattern.compile("(?<=\\d ?)x(?= ?10" + POWER + ")");

    private static final String TIMES = "*×·⋅∙•∗";
    private static final String OVER = "/⁄∕÷";
    private static final String OPENING = "(⌊⌈" + OPEN;
    private static final String CLOSING = ")⌋⌉" + CLOSE;

    /** Ends the parse of a text that is no formula. */
    private static final class NoFormula extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoFormula() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private int at;
    private int depth;

    private Formula(String text) {
        this.text = text;
    }

    static Optional<Complex> value(Notation notation) {
        String text = LETTER_FOR_TIMES.matcher(notation.text()).replaceFirst("×");
        if (!notation.inEquation()
                && !TYPED_FRACTION.matcher(text).matches()
                && !SIGN_OF_ARITHMETIC.matcher(text).find()) {
            return Optional.empty();
        }
        ValueLimits.FORMULA.check(text.length(), ValueLimits.CELL);
        Formula formula = new Formula(text);
        try {
            Complex value = formula.sum();
            return formula.at == text.length() ? Optional.of(value) : Optional.empty();
        } catch (NoFormula e) {
            return Optional.empty();
        }
    }

    private Complex sum() {
        boolean signed = peek() == '+';
        Complex sum = signed(this::product);
        while (peek() == '+' || peek() == '-') {
            // As in "1 -1", and in "+1-1" where the gap was lost.
            boolean afterGap = text.charAt(at - 1) == ' ' && !text.startsWith(" ", at + 1);
            boolean startsNextItem = afterGap || signed;
            Complex term = signed(this::product);
            boolean bothReal = sum.isReal() && term.isReal();
            Complex next = sum.plus(term);
            // As in "0-3".
            boolean mayBeRange = depth == 0
                    && term.real().numerator().signum() < 0
                    && next.real().numerator().signum() < 0;
            require(!bothReal || !(startsNextItem || mayBeRange));
            // "1 -j" may be two items, where "0.5 -0.5j" is one; and "1+j -j" is no sum that a table prints.
            require(!afterGap || depth > 0 || !((isUnit(sum) && isUnit(term)) || !sum.isReal()));
            sum = next;
        }
        return sum;
    }

    /** 1, j, or minus either. */
    private static boolean isUnit(Complex number) {
        double real = Math.abs(number.real().toDouble());
        double imaginary = Math.abs(number.imaginary().toDouble());
        return real + imaginary == 1 && real * imaginary == 0;
    }

    private Complex signed(Supplier<Complex> operand) {
        if (take("-")) {
            return operand.get().negate();
        }
        take("+");
        return operand.get();
    }

    private Complex product() {
        Complex product = power();
        boolean divided = false;
        while (true) {
            if (take(TIMES)) {
                product = product.times(signed(this::power));
            } else if (take(OVER)) {
                require(!divided);
                divided = true;
                product = product.dividedBy(signed(this::power));
            } else if (startsFactor()) {
                // 1/2√2 may have the root above the line or below it.
                require(!divided);
                // Nobody multiplies by one: "1 j" is two items.
                require(text.charAt(at - 1) != ' ' || !product.isReal() || !isUnit(product));
                product = product.times(power());
            } else {
                return product;
            }
        }
    }

    private boolean startsFactor() {
        char next = peek();
        String before = text.substring(0, at).stripTrailing();
        char last = before.charAt(before.length() - 1);
        if (Character.isDigit(next)) {
            return last == 'j' || last == 'π';
        }
        require(!Character.isDigit(last) || !ahead(PART_OF_NUMBER).lookingAt());
        return (OPENING + "√").indexOf(next) >= 0 || Character.isLetter(next);
    }

    private Complex power() {
        if (peek() == 'e' && !text.startsWith("exp", at)) {
            at++;
            require(take("" + POWER));
            return atom().exp();
        }
        Complex base = atom();
        return take("" + POWER) ? base.toThe(signed(this::atom)) : base;
    }

    private Complex atom() {
        ValueLimits.DEPTH.check(++depth, ValueLimits.CELL);
        Complex value = OPENING.indexOf(peek()) >= 0 ? bracketed() : word();
        depth--;
        return value;
    }

    private Complex bracketed() {
        char open = text.charAt(at++);
        Complex inside = sum();
        require(take("" + CLOSING.charAt(OPENING.indexOf(open))));
        return open == '⌊' ? apply("floor", inside) : open == '⌈' ? apply("ceil", inside) : inside;
    }

    private Complex word() {
        if (take("j")) {
            return Complex.J;
        } else if (take("π")) {
            return Complex.of(Arithmetic.PI);
        } else if (take("√")) {
            return apply("sqrt", atom());
        }
        Matcher name = ahead(NAME);
        if (name.lookingAt()) {
            at = name.end();
            boolean bracketed = OPENING.indexOf(peek()) >= 0;
            Complex value = apply(name.group(), atom());
            // "sin 2π" and "log2 8/4" do not show where the argument ends.
            require(bracketed || peek() == 0 || (CLOSING + "+-").indexOf(peek()) >= 0);
            return value;
        }
        Matcher mixed = ahead(MIXED);
        if (mixed.lookingAt()) {
            at = mixed.end();
            List<Complex> sides = Pattern.compile("⁄")
                    .splitAsStream(Normalizer.normalize(mixed.group(2), Normalizer.Form.NFKD))
                    .map(Formula::number)
                    .toList();
            return number("0" + mixed.group(1)).plus(sides.get(0).dividedBy(sides.get(1)));
        }
        Matcher decimal = ahead(DECIMAL);
        require(decimal.lookingAt());
        at = decimal.end();
        return number(decimal.group());
    }

    private static Complex apply(String function, Complex argument) {
        if (function.equals("exp")) {
            return argument.exp();
        }
        Real x = argument.requireReal();
        return Complex.of(
                switch (function) {
                    case "sqrt" -> Arithmetic.sqrt(x);
                    case "floor" -> Arithmetic.round(x, RoundingMode.FLOOR);
                    case "ceil" -> Arithmetic.round(x, RoundingMode.CEILING);
                    case "sin", "cos" -> Arithmetic.wave(x, function.equals("sin"));
                    case "ln" -> Arithmetic.log(x);
                    default ->
                        Arithmetic.divide(
                                Arithmetic.log(x),
                                Arithmetic.log(
                                        number(function.replaceAll("\\D", "")).real()));
                });
    }

    private static Complex number(String digits) {
        return Complex.of(new BigDecimal(digits));
    }

    private Matcher ahead(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private boolean take(String signs) {
        boolean found = signs.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new NoFormula();
        }
    }
}
