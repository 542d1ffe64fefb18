package dev.spectable.core.model.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An equation as it is set on the page. What it means is decided later, by whatever needs its value. */
public sealed interface Equation {
    /** The equations directly inside this one. */
    default List<Equation> parts() {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        } else if (this instanceof Fraction fraction) {
            return List.of(fraction.numerator(), fraction.denominator());
        } else if (this instanceof Root root) {
            return present(root.radicand(), root.degree());
        } else if (this instanceof Scripts scripts) {
            return present(scripts.base(), scripts.lower(), scripts.upper());
        } else if (this instanceof Fenced fenced) {
            return List.of(fenced.inside());
        } else if (this instanceof Matrix matrix) {
            return matrix.rows().stream().flatMap(List::stream).toList();
        } else if (this instanceof Stack stack) {
            return stack.lines();
        } else if (this instanceof Accent accent) {
            return List.of(accent.base());
        } else if (this instanceof Operator operator) {
            return present(operator.lower(), operator.upper(), operator.operand());
        }
        return List.of();
    }

    private static List<Equation> present(@Nullable Equation... parts) {
        return Arrays.stream(parts).filter(Objects::nonNull).toList();
    }

    /** Digits, one-letter variables and signs that stand side by side, such as {@code 1+j}. A space is a printed gap. */
    record Symbols(String text) implements Equation {}

    /** Upright text or the name of a function, such as {@code mod} or {@code for even n}. */
    record Words(String text) implements Equation {}

    /** Parts that follow each other on one line. */
    record Sequence(List<Equation> items) implements Equation {}

    record Fraction(Equation numerator, Equation denominator) implements Equation {}

    /** A square root has no degree. */
    record Root(Equation radicand, @Nullable Equation degree) implements Equation {}

    /** The base is just what carries the scripts: in {@code 3*2^10}, the 2. */
    record Scripts(
            Equation base,
            @Nullable Equation lower,
            @Nullable Equation upper) implements Equation {}

    /** Brackets of any kind, floor and ceiling included. A side with no bracket is empty. */
    record Fenced(String open, Equation inside, String close) implements Equation {}

    /** Rows of elements, without the brackets around them. */
    record Matrix(List<List<Equation>> rows) implements Equation {}

    /** Lines set one below the other that are not a matrix. */
    record Stack(List<Equation> lines) implements Equation {}

    /** A mark above or below, by its name: {@code bar}, {@code hat}, {@code tilde}. */
    record Accent(String name, Equation base) implements Equation {}

    /** A sum, product or integral, by its name. */
    record Operator(
            String name, @Nullable Equation lower, @Nullable Equation upper, Equation operand) implements Equation {}
}
