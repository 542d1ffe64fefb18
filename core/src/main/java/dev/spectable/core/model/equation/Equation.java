package dev.spectable.core.model.equation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An equation as it is set on the page. What it means is decided later, by whatever needs its value. */
public sealed interface Equation {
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
