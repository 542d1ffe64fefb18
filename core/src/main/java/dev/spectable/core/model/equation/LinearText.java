package dev.spectable.core.model.equation;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.model.equation.Equation.Accent;
import dev.spectable.core.model.equation.Equation.Fenced;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Matrix;
import dev.spectable.core.model.equation.Equation.Operator;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.model.equation.Equation.Scripts;
import dev.spectable.core.model.equation.Equation.Sequence;
import dev.spectable.core.model.equation.Equation.Stack;
import dev.spectable.core.model.equation.Equation.Symbols;
import dev.spectable.core.model.equation.Equation.Words;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes an equation on one line, with its structure kept. */
public final class LinearText {
    private static final Pattern ATOM = Pattern.compile("\\d++(?:\\.\\d++)?|\\p{L}'*+|\\S?");
    private static final Pattern NUMBER_OR_NAME = Pattern.compile("\\d++|\\p{L}[\\p{L}\\d]*+");

    /** Signs that bind more loosely than a fraction, which so needs no brackets beside them. */
    private static final String LOOSE_SIGNS = "+-±∓=≠≈<>≤≥,;∈";

    private LinearText() {}

    public static String of(Equation equation) {
        if (equation instanceof Symbols symbols) {
            return symbols.text();
        } else if (equation instanceof Words words) {
            return words.text();
        } else if (equation instanceof Sequence sequence) {
            return sequence(sequence.items());
        } else if (equation instanceof Fraction fraction) {
            return operand(fraction.numerator()) + "/" + operand(fraction.denominator());
        } else if (equation instanceof Root root) {
            Equation degree = root.degree();
            return degree == null
                    ? "sqrt(" + of(root.radicand()) + ")"
                    : "root(" + of(degree) + ", " + of(root.radicand()) + ")";
        } else if (equation instanceof Scripts scripts) {
            Equation base = scripts.base();
            return (base instanceof Scripts ? "(" + of(base) + ")" : operand(base))
                    + script("_", scripts.lower())
                    + script("^", scripts.upper());
        } else if (equation instanceof Fenced fenced) {
            return fenced(fenced);
        } else if (equation instanceof Matrix matrix) {
            return "matrix(" + rows(matrix) + ")";
        } else if (equation instanceof Stack stack) {
            return stack.lines().stream().map(LinearText::of).collect(joining("; "));
        } else if (equation instanceof Accent accent) {
            return accent.name() + "(" + of(accent.base()) + ")";
        }
        Operator operator = (Operator) equation;
        String limits = script("_", operator.lower()) + script("^", operator.upper());
        return operator.name() + limits + "(" + of(operator.operand()) + ")";
    }

    private static String sequence(List<Equation> items) {
        List<String> texts = items.stream().map(LinearText::of).toList();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            Equation item = items.get(i);
            boolean bracketed = item instanceof Stack
                    || (item instanceof Fraction && !(isLoose(texts, i, -1) && isLoose(texts, i, 1)));
            String text = bracketed ? "(" + texts.get(i) + ")" : texts.get(i);
            if (i > 0 && wouldFuse(items.get(i - 1), line, item, text)) {
                line.append(' ');
            }
            line.append(text);
        }
        return line.toString();
    }

    /** Whether the nearest thing on one side of an item is a loose sign, or nothing. */
    private static boolean isLoose(List<String> texts, int item, int side) {
        for (int i = item + side; i >= 0 && i < texts.size(); i += side) {
            String text = texts.get(i).strip();
            if (!text.isEmpty()) {
                return LOOSE_SIGNS.indexOf(text.charAt(side < 0 ? text.length() - 1 : 0)) >= 0;
            }
        }
        return true;
    }

    private static boolean wouldFuse(Equation previous, CharSequence line, Equation next, String text) {
        if (line.isEmpty() || text.isEmpty()) {
            return false;
        }
        char last = line.charAt(line.length() - 1);
        char first = text.charAt(0);
        if (!Character.isLetterOrDigit(last)) {
            return false;
        }
        // N_RB and then K; x^2 and then .5
        boolean extendsScript = previous instanceof Scripts && (Character.isLetterOrDigit(first) || first == '.');
        // 2 and then 3^n, which a reader of the page sees apart
        boolean extendsNumber = Character.isDigit(last) && Character.isDigit(first);
        // K and then sqrt(2)
        boolean extendsName = Character.isLetter(last)
                && Character.isLetter(first)
                && !(next instanceof Symbols || next instanceof Words || next instanceof Scripts);
        return extendsScript || extendsNumber || extendsName;
    }

    private static String fenced(Fenced fenced) {
        String inside = fenced.inside() instanceof Matrix matrix ? rows(matrix) : of(fenced.inside());
        return switch (fenced.open() + fenced.close()) {
            case "⌊⌋" -> "floor(" + inside + ")";
            case "⌈⌉" -> "ceil(" + inside + ")";
            case "" -> "(" + inside + ")";
            default -> fenced.open() + inside + fenced.close();
        };
    }

    private static String rows(Matrix matrix) {
        return matrix.rows().stream()
                .map(row -> row.stream().map(LinearText::element).collect(joining(" ")))
                .collect(joining("; "));
    }

    private static String element(Equation element) {
        String text = of(element);
        boolean looksLikeSeveral = !(element instanceof Fenced) && (text.contains(" ") || text.contains(";"));
        return text.isEmpty() || looksLikeSeveral ? "(" + text + ")" : text;
    }

    /** A side of a fraction, or the base of a script. */
    private static String operand(Equation operand) {
        String text = of(operand);
        boolean single;
        if (operand instanceof Symbols) {
            single = ATOM.matcher(text).matches();
        } else if (operand instanceof Words) {
            single = NUMBER_OR_NAME.matcher(text).matches() || text.length() == 1;
        } else {
            single = text.isEmpty()
                    || !(operand instanceof Sequence || operand instanceof Fraction || operand instanceof Stack);
        }
        return single ? text : "(" + text + ")";
    }

    private static String script(String mark, @Nullable Equation script) {
        if (script == null) {
            return "";
        }
        String text = of(script);
        return mark + (text.length() == 1 || NUMBER_OR_NAME.matcher(text).matches() ? text : "(" + text + ")");
    }
}
