package dev.spectable.core.value;

import static dev.spectable.core.value.Notation.CLOSE;
import static dev.spectable.core.value.Notation.FOREIGN;
import static dev.spectable.core.value.Notation.NEXT;
import static dev.spectable.core.value.Notation.OPEN;
import static dev.spectable.core.value.Notation.POWER;
import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.equation.Equation;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes an equation as {@link Notation}. What has no value, such as an accent, is written so that nothing parses it.
 */
final class EquationNotation {
    private static final Pattern RAISED = Pattern.compile("\\^(?=" + OPEN + ")");

    private EquationNotation() {}

    static String of(Equation equation) {
        return write(equation, 0);
    }

    private static String write(Equation equation, int above) {
        int depth = above + 1;
        Limit.NESTING.check(depth, ValueLimits.CELL);
        if (equation instanceof Equation.Symbols symbols) {
            return RAISED.matcher(Notation.typed(symbols.text())).replaceAll(String.valueOf(POWER));
        } else if (equation instanceof Equation.Words words) {
            return Notation.typed(words.text());
        } else if (equation instanceof Equation.Sequence sequence) {
            StringBuilder text = new StringBuilder();
            sequence.items().forEach(item -> Notation.appendApart(text, write(item, depth)));
            return text.toString();
        } else if (equation instanceof Equation.Fraction fraction) {
            return OPEN + group(fraction.numerator(), depth) + "/" + group(fraction.denominator(), depth) + CLOSE;
        } else if (equation instanceof Equation.Root root) {
            Equation degree = root.degree();
            String radicand = group(root.radicand(), depth);
            return degree == null
                    ? OPEN + "√" + radicand + CLOSE
                    : OPEN + radicand + POWER + OPEN + "1/" + group(degree, depth) + CLOSE + CLOSE;
        } else if (equation instanceof Equation.Scripts scripts) {
            Equation lower = scripts.lower();
            Equation upper = scripts.upper();
            return write(scripts.base(), depth)
                    + (lower == null ? "" : "_" + group(lower, depth))
                    + (upper == null ? "" : POWER + group(upper, depth));
        } else if (equation instanceof Equation.Fenced fenced) {
            return fenced(fenced, depth);
        } else if (equation instanceof Equation.Matrix matrix) {
            return "[" + rows(matrix, depth) + "]";
        } else if (equation instanceof Equation.Stack stack) {
            return stack.lines().stream().map(line -> write(line, depth)).collect(joining("\n"));
        }
        return String.valueOf(FOREIGN);
    }

    private static String fenced(Equation.Fenced fenced, int depth) {
        String brackets = fenced.open() + fenced.close();
        // Between bars a matrix is a determinant, and behind one brace it is a choice of cases.
        if (fenced.inside() instanceof Equation.Matrix matrix
                && Set.of("[]", "()", "{}", "").contains(brackets)) {
            return "[" + rows(matrix, depth) + "]";
        }
        return brackets.isEmpty()
                ? group(fenced.inside(), depth)
                : fenced.open() + write(fenced.inside(), depth) + fenced.close();
    }

    private static String rows(Equation.Matrix matrix, int depth) {
        return matrix.rows().stream()
                .map(row -> row.stream()
                        .map(element -> write(element, depth) + NEXT)
                        .collect(joining()))
                .collect(joining(";"));
    }

    private static String group(Equation equation, int depth) {
        return OPEN + write(equation, depth) + CLOSE;
    }
}
