package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.EquationBuilder.EMPTY;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Fenced;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.model.equation.Equation.Symbols;
import dev.spectable.core.model.equation.Equation.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the arithmetic of AsciiMath, in which AsciiDoc writes equations unless it is told otherwise. */
public final class AsciiMath {
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+(\\d++(?:\\.\\d++)?|[a-zA-Z]++|\"[^\"]*+\"|[-+*<>=!~:|.@\\\\]++|//|__|\\^\\^|\\S)");
    private static final Map<String, String> SIGNS = Map.of(
            "*", "⋅", "xx", "×", "//", "/", "+-", "±", "<=", "≤", ">=", "≥", "!=", "≠", "~~", "≈", "...", "…", "oo",
            "∞");
    private static final Set<String> ENDINGS = Set.of("", ")", "]", "}");

    private final List<String> tokens;
    private int position;
    private int depth;

    private AsciiMath(String source) {
        NotUnderstood.checkLength(source.length());
        tokens = TOKEN.matcher(source.strip())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    public static Span read(String source) {
        return NotUnderstood.orEquation(() -> {
            AsciiMath parser = new AsciiMath(source);
            Equation equation = parser.sequence();
            if (!parser.peek().isEmpty()) {
                throw NotUnderstood.with("a misplaced " + Phrases.quote(parser.peek()));
            }
            return equation;
        });
    }

    private Equation sequence() {
        EquationBuilder line = new EquationBuilder();
        while (!ENDINGS.contains(peek())) {
            Equation term = scripted();
            line.endNumber();
            if (term instanceof Words) {
                line.gap();
            }
            line.add(accept("/") ? new Fraction(bare(term), bare(scripted())) : term);
            if (term instanceof Words) {
                line.gap();
            }
        }
        return line.build();
    }

    private Equation scripted() {
        EquationBuilder line = new EquationBuilder();
        line.add(simple());
        Equation lower = accept("_") ? script() : EMPTY;
        line.scripts(lower, accept("^") ? script() : EMPTY);
        return line.build();
    }

    /** A minus sign takes what follows it along: {@code 2^-3}. */
    private Equation script() {
        EquationBuilder line = new EquationBuilder();
        boolean negative = accept("-");
        line.symbols(negative ? "-" : "");
        line.add(negative ? simple() : bare(simple()));
        return line.build();
    }

    private Equation simple() {
        NotUnderstood.checkNesting(++depth);
        String token = next();
        Equation simple = switch (token) {
            case "(", "[", "{" -> bracketed(token);
            case "sqrt" -> new Root(bare(simple()), null);
            case "frac" -> new Fraction(bare(simple()), bare(simple()));
            case "floor" -> new Fenced("⌊", bare(simple()), "⌋");
            case "ceil" -> new Fenced("⌈", bare(simple()), "⌉");
            default -> atom(token);
        };
        depth--;
        return simple;
    }

    private Equation bracketed(String open) {
        Equation inside = sequence();
        String close = next();
        boolean isMatrix = !inside.parts().isEmpty()
                && inside.parts().get(0) instanceof Fenced
                && inside.parts().contains(new Symbols(","));
        if (close.isEmpty() || isMatrix) {
            throw NotUnderstood.with(isMatrix ? "a matrix in AsciiMath" : "its end missing");
        }
        return new Fenced(open, inside, close);
    }

    private static Equation atom(String token) {
        if (token.matches("\\d[\\d.]*+|[a-zA-Z]|[-+=<>,;!'%]|[^\\p{ASCII}]")) {
            return new Symbols(token);
        } else if (token.length() > 1 && token.startsWith("\"")) {
            return new Words(token.substring(1, token.length() - 1));
        } else if (TexSymbols.isFunction(token) || token.equals("mod")) {
            return new Words(token);
        }
        return Optional.ofNullable(SIGNS.get(token))
                .or(() -> token.matches("[a-zA-Z]++") ? TexSymbols.character(token) : Optional.empty())
                .map(Symbols::new)
                .orElseThrow(() -> NotUnderstood.unknown("symbol", token));
    }

    /** The brackets around an argument only group it. */
    private static Equation bare(Equation argument) {
        if (argument instanceof Symbols symbols && symbols.text().matches("[-+]")) {
            throw NotUnderstood.with("a misplaced " + Phrases.quote(symbols.text()));
        }
        return argument instanceof Fenced fenced && "([{".contains(fenced.open()) ? fenced.inside() : argument;
    }

    private String peek() {
        return position < tokens.size() ? tokens.get(position) : "";
    }

    private String next() {
        String token = peek();
        position++;
        return token;
    }

    private boolean accept(String token) {
        return peek().equals(token) && next().equals(token);
    }
}
