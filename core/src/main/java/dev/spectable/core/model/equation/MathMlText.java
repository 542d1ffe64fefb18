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
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes an equation as MathML for a browser. Its text is escaped, and never becomes markup. */
public final class MathMlText {
    private static final Pattern TOKEN = Pattern.compile("\\d++(?:\\.\\d++)?|.", Pattern.DOTALL);
    private static final String UNDER = "under";
    private static final Map<String, String> ACCENTS = Map.of(
            "bar",
            "¯",
            "doublebar",
            "═",
            "hat",
            "^",
            "tilde",
            "~",
            "dot",
            "˙",
            "ddot",
            "¨",
            "vec",
            "→",
            "check",
            "ˇ",
            "breve",
            "˘",
            "brace",
            "⏞");
    private static final Map<String, String> OPERATORS = Map.of(
            "sum",
            "∑",
            "prod",
            "∏",
            "coprod",
            "∐",
            "int",
            "∫",
            "iint",
            "∬",
            "oint",
            "∮",
            "union",
            "⋃",
            "intersection",
            "⋂");

    private MathMlText() {}

    /** A whole {@code math} element. */
    public static String of(Equation equation) {
        return element("math", row(equation));
    }

    private static String row(Equation equation) {
        return element("mrow", content(equation));
    }

    private static String content(Equation equation) {
        if (equation instanceof Symbols symbols) {
            return TOKEN.matcher(symbols.text())
                    .results()
                    .map(token -> symbol(token.group()))
                    .collect(joining());
        } else if (equation instanceof Words words) {
            return token("mtext", words.text());
        } else if (equation instanceof Sequence sequence) {
            return sequence.items().stream().map(MathMlText::content).collect(joining());
        } else if (equation instanceof Fraction fraction) {
            return element("mfrac", row(fraction.numerator()) + row(fraction.denominator()));
        } else if (equation instanceof Root root) {
            Equation degree = root.degree();
            return degree == null
                    ? element("msqrt", row(root.radicand()))
                    : element("mroot", row(root.radicand()) + row(degree));
        } else if (equation instanceof Scripts scripts) {
            return scripted(row(scripts.base()), scripts.lower(), scripts.upper());
        } else if (equation instanceof Fenced fenced) {
            return element("mrow", token("mo", fenced.open()) + row(fenced.inside()) + token("mo", fenced.close()));
        } else if (equation instanceof Matrix matrix) {
            return table(matrix.rows());
        } else if (equation instanceof Stack stack) {
            return table(stack.lines().stream().map(List::of).toList());
        } else if (equation instanceof Accent accent) {
            return accent(accent);
        }
        Operator operator = (Operator) equation;
        String sign = token("mo", OPERATORS.getOrDefault(operator.name(), operator.name()));
        return scripted(sign, operator.lower(), operator.upper()) + row(operator.operand());
    }

    private static String symbol(String text) {
        int first = text.codePointAt(0);
        if (first == ' ') {
            return "<mspace width=\"0.3em\"></mspace>";
        } else if ("()[]{}|".indexOf(first) >= 0) {
            return "<mo stretchy=\"false\">" + text + "</mo>";
        }
        return token(Character.isDigit(first) ? "mn" : Character.isLetter(first) ? "mi" : "mo", text);
    }

    private static String accent(Accent accent) {
        boolean below = accent.name().contains(UNDER);
        String name = accent.name().replace(UNDER, "");
        String mark = below && name.equals("brace") ? "⏟" : ACCENTS.getOrDefault(name, name);
        return element(below ? "munder" : "mover", row(accent.base()) + token("mo", mark));
    }

    private static String scripted(String base, @Nullable Equation lower, @Nullable Equation upper) {
        if (lower == null) {
            return upper == null ? base : element("msup", base + row(upper));
        }
        return upper == null ? element("msub", base + row(lower)) : element("msubsup", base + row(lower) + row(upper));
    }

    private static String table(List<List<Equation>> rows) {
        return element("mtable", rows.stream().map(MathMlText::tableRow).collect(joining()));
    }

    private static String tableRow(List<Equation> cells) {
        return element(
                "mtr", cells.stream().map(cell -> element("mtd", content(cell))).collect(joining()));
    }

    private static String token(String name, String text) {
        return text.isEmpty()
                ? ""
                : element(name, text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
