package dev.spectable.processor.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out an expression without variables: a complex number, or the elements of a matrix times its factor. */
final class Calculator {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?|\\.\\d+");

    record Complex(double re, double im) {
        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Complex inverse() {
            return new Complex(re / (re * re + im * im), -im / (re * re + im * im));
        }

        Complex power(Complex exponent) {
            Complex scaled = exponent.times(new Complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re)));
            return new Complex(Math.exp(scaled.re) * Math.cos(scaled.im), Math.exp(scaled.re) * Math.sin(scaled.im));
        }
    }

    private String rest;

    private Calculator(String text) {
        rest = text;
    }

    static Optional<List<Complex>> evaluate(String text) {
        Calculator calculator = new Calculator(text.replaceAll("(?<=[\\dj)]) +(?=[-+]?[\\dj])", ",")
                .replace(" ", "")
                .replace("\u221A", "sqrt")
                .replaceAll("[\u00D7\u00B7\u22C5\u2219]", "*"));
        try {
            List<Complex> values = calculator.list();
            return calculator.rest.isEmpty() ? Optional.of(values) : Optional.empty();
        } catch (NumberFormatException notArithmetic) {
            return Optional.empty();
        }
    }

    private List<Complex> list() {
        List<Complex> items = new ArrayList<>(sum());
        while (take(",") || take(";")) {
            items.addAll(sum());
        }
        return items;
    }

    private List<Complex> sum() {
        List<Complex> value = signed();
        while (rest.startsWith("+") || rest.startsWith("-")) {
            Complex left = only(value);
            Complex right = only(signed());
            value = List.of(new Complex(left.re + right.re, left.im + right.im));
        }
        return value;
    }

    private List<Complex> signed() {
        Complex sign = new Complex(take("-") ? -1 : 1, 0);
        take("+");
        List<Complex> value = power().stream().map(sign::times).toList();
        while (!rest.isEmpty() && "+-,;)]}".indexOf(rest.charAt(0)) < 0) {
            if (take("/")) {
                value = value.stream().map(only(power()).inverse()::times).toList();
            } else {
                take("*");
                value = power().stream().map(only(value)::times).toList();
            }
        }
        return value;
    }

    private List<Complex> power() {
        List<Complex> base = atom();
        return take("^")
                ? List.of(only(base).power(only(atom())))
                : take("%") ? List.of(only(base).times(new Complex(0.01, 0))) : base;
    }

    private List<Complex> atom() {
        Matcher number = NUMBER.matcher(rest);
        if (number.lookingAt()) {
            take(number.group());
            return List.of(new Complex(Double.parseDouble(number.group()), 0));
        }
        if (take("(") || take("[") || take("{")) {
            List<Complex> inside = list();
            if (take(")") || take("]") || take("}")) {
                return inside;
            }
        } else if (take("sqrt")) {
            return List.of(only(atom()).power(new Complex(0.5, 0)));
        } else if (take("j")) {
            return List.of(new Complex(0, 1));
        } else if (take("e")) {
            return List.of(new Complex(Math.E, 0));
        } else if (take("\u03C0")) {
            return List.of(new Complex(Math.PI, 0));
        }
        throw new NumberFormatException();
    }

    private boolean take(String start) {
        boolean found = rest.startsWith(start);
        rest = found ? rest.substring(start.length()) : rest;
        return found;
    }

    private static Complex only(List<Complex> values) {
        if (values.size() != 1) {
            throw new NumberFormatException();
        }
        return values.get(0);
    }
}
