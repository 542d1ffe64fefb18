package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.EquationBuilder.EMPTY;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Accent;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.model.equation.Equation.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads LaTeX's notation for equations, as it stands between dollar signs. */
public final class LatexMath {
    private static final Pattern TOKEN = Pattern.compile("\\s*+(\\\\[a-zA-Z]++|\\\\?+.)", Pattern.DOTALL);
    private static final Pattern PLAIN_ARGUMENT = Pattern.compile("\\s*+\\{([^{}]*+)}");
    private static final Pattern COLUMNS = Pattern.compile("\\s*+(?:\\[[tbc]])?\\{(?:[lcr| ]|@\\{})*+}");
    private static final Pattern ROW_SPACING = Pattern.compile("\\[ ?-?[\\d.]++ ?[a-z]{2} ?]");
    private static final Pattern SIZING = Pattern.compile("\\\\(?:[bB]igg?[lrm]?|middle|(?:no)?limits)");
    private static final Set<String> ENDINGS = Set.of("", "}", "&", "\\\\", "\\end", "\\right");
    private static final Map<String, String> MATRIX_BRACKETS =
            Map.of("pmatrix", "()", "bmatrix", "[]", "Bmatrix", "{}", "vmatrix", "||", "Vmatrix", "‖‖");

    private final String source;
    private int position;
    private int depth;
    private boolean upright;

    private LatexMath(String source) {
        this.source = source;
    }

    public static Span read(String source) {
        return NotUnderstood.orEquation(() -> {
            NotUnderstood.checkLength(source.length());
            LatexMath parser = new LatexMath(source);
            EquationBuilder line = new EquationBuilder();
            parser.addGroup(line, "");
            return line.build();
        });
    }

    /** Adds all up to the token that must end it. */
    private void addGroup(EquationBuilder line, String end) {
        boolean uprightOutside = upright;
        addItems(line, end);
        expect(end);
        upright = uprightOutside;
    }

    private Equation group(String end) {
        NotUnderstood.checkNesting(++depth);
        EquationBuilder line = new EquationBuilder();
        addGroup(line, end);
        depth--;
        return line.build();
    }

    private void addItems(EquationBuilder line, String end) {
        while (!ENDINGS.contains(peek()) && !peek().equals(end)) {
            addItem(line);
        }
    }

    private Equation argument() {
        EquationBuilder line = new EquationBuilder();
        addItem(line);
        return line.build();
    }

    private void addItem(EquationBuilder line) {
        NotUnderstood.checkNesting(++depth);
        String token = next();
        if (ENDINGS.contains(token) || Set.of("%", "$", "#", "\\").contains(token)) {
            throw misplaced(token);
        }
        switch (token) {
            case "{" -> addGroup(line, "}");
            case "_" -> line.scripts(argument(), EMPTY);
            case "^" -> addSuperscript(argument(), line);
            case "\\,", "\\!" -> line.gap();
            case "~", "\\;", "\\:", "\\>", "\\ ", "\\\n", "\\quad", "\\qquad" -> line.symbols(" ");
            default -> {
                if (!token.startsWith("\\")) {
                    line.text(token, upright);
                } else if (!SIZING.matcher(token).matches()) {
                    addCommand(token.substring(1), line);
                }
            }
        }
        depth--;
    }

    private static void addSuperscript(Equation script, EquationBuilder line) {
        if (script.equals(new Symbols("∘"))) {
            line.symbols("°");
        } else {
            line.scripts(EMPTY, script);
        }
    }

    private void addCommand(String name, EquationBuilder line) {
        switch (name) {
            case "displaystyle", "textstyle", "scriptstyle", "mathstrut", "strut" -> {}
            case "vphantom" -> argument();
            case "hspace" -> {
                match(PLAIN_ARGUMENT);
                line.symbols(" ");
            }
            case "rm", "bf", "sf", "tt" -> upright = true;
            case "it" -> upright = false;
            case "mathrm", "mathbf", "mathsf", "mathtt" -> addStyled(true, line);
            case "mathit", "boldsymbol", "bm", "mathcal", "mathbb", "ensuremath" -> addStyled(false, line);
            case "text", "textrm", "textnormal", "textit", "textbf", "textsf", "texttt", "mbox" -> line.words(text());
            case "operatorname" -> line.function(text());
            case "bmod", "mod" -> line.function("mod");
            case "pmod" -> {
                line.words(" (mod ");
                addItem(line);
                line.symbols(")");
            }
            case "phantom", "hphantom" -> {
                argument();
                line.symbols(" ");
            }
            case "left" -> {
                String open = delimiter();
                line.add(EquationBuilder.fenced(open, group("\\right"), delimiter()));
            }
            default -> {
                if (TexSymbols.isFunction(name)) {
                    line.function(name);
                } else {
                    line.add(TexSymbols.character(name)
                            .<Equation>map(Symbols::new)
                            .orElseGet(() -> structure(name)));
                }
            }
        }
    }

    private void addStyled(boolean isUpright, EquationBuilder line) {
        boolean outside = upright;
        upright = isUpright;
        addItem(line);
        upright = outside;
    }

    private Equation structure(String name) {
        return switch (name) {
            case "frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac" -> new Fraction(argument(), argument());
            case "binom", "dbinom", "tbinom" -> binomial(argument(), argument());
            case "sqrt" -> {
                Equation degree = accept("[") ? group("]") : EMPTY;
                yield new Root(argument(), EquationBuilder.orNull(degree));
            }
            case "bar", "hat", "tilde", "dot", "ddot", "vec", "check", "breve", "underbar", "underbrace" ->
                new Accent(name, argument());
            case "widehat", "widetilde", "overbrace" -> new Accent(name.substring(4), argument());
            case "overline" -> new Accent("bar", argument());
            case "underline" -> new Accent("underbar", argument());
            case "begin" -> environment(match(PLAIN_ARGUMENT).group(1));
            default -> throw NotUnderstood.unknown("command", "\\" + name);
        };
    }

    private static Equation binomial(Equation upper, Equation lower) {
        return EquationBuilder.fenced("(", EquationBuilder.stack(List.of(upper, lower)), ")");
    }

    private Equation environment(String name) {
        String brackets = MATRIX_BRACKETS.get(name);
        if (brackets != null) {
            return EquationBuilder.fenced(brackets.substring(0, 1), Matrices.of(rows(name)), brackets.substring(1));
        }
        return switch (name) {
            case "matrix", "smallmatrix" -> Matrices.of(rows(name));
            case "cases" -> EquationBuilder.fenced("{", Matrices.of(rows(name)), "");
            case "array" -> {
                match(COLUMNS);
                yield Matrices.of(rows(name));
            }
            case "aligned", "gathered", "split" ->
                EquationBuilder.stack(
                        rows(name).stream().map(LatexMath::aligned).toList());
            default -> throw NotUnderstood.unknown("environment", name);
        };
    }

    private static Equation aligned(List<Equation> parts) {
        EquationBuilder line = new EquationBuilder();
        for (Equation part : parts) {
            line.gap();
            line.add(part);
        }
        return line.build();
    }

    private List<List<Equation>> rows(String environment) {
        List<List<Equation>> rows = new ArrayList<>();
        while (!accept("\\end")) {
            List<Equation> row = new ArrayList<>();
            do {
                boolean outside = upright;
                EquationBuilder cell = new EquationBuilder();
                addItems(cell, "");
                row.add(cell.build());
                upright = outside;
            } while (accept("&"));
            rows.add(List.copyOf(row));
            if (!peek().equals("\\end")) {
                expect("\\\\");
                Matcher spacing = at(ROW_SPACING);
                position = spacing.lookingAt() ? spacing.end() : position;
            }
        }
        if (!match(PLAIN_ARGUMENT).group(1).equals(environment)) {
            throw misplaced("\\end");
        }
        return rows;
    }

    private String delimiter() {
        String token = next();
        if (token.startsWith("\\")) {
            return TexSymbols.character(token.substring(1)).orElseThrow(() -> misplaced(token));
        } else if (!token.matches("[.()\\[\\]|<>/]")) {
            throw misplaced(token);
        }
        return token.replace(".", "").replace('<', '⟨').replace('>', '⟩');
    }

    private String text() {
        String text = match(PLAIN_ARGUMENT).group(1);
        if (text.replaceAll("\\\\[_%&#$ ,]", "").matches("(?s).*[\\\\$%].*")) {
            throw NotUnderstood.with("commands in the text " + Phrases.quote(text));
        }
        return text.replaceAll("\\\\[ ,]|~", " ").replace("\\", "");
    }

    private Matcher at(Pattern pattern) {
        return pattern.matcher(source).region(position, source.length());
    }

    private Matcher match(Pattern pattern) {
        Matcher matcher = at(pattern);
        if (!matcher.lookingAt()) {
            throw NotUnderstood.with("the unknown argument " + Phrases.quote(source.substring(position)));
        }
        position = matcher.end();
        return matcher;
    }

    /** The empty string at the end. */
    private String peek() {
        Matcher token = at(TOKEN);
        return token.lookingAt() ? token.group(1) : "";
    }

    private String next() {
        return peek().isEmpty() ? "" : match(TOKEN).group(1);
    }

    private boolean accept(String token) {
        return peek().equals(token) && next().equals(token);
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw misplaced(peek());
        }
    }

    private static NotUnderstood misplaced(String token) {
        return NotUnderstood.with(token.isEmpty() ? "its end missing" : "a misplaced " + Phrases.quote(token));
    }
}
