package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.EquationBuilder.EMPTY;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Accent;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.model.equation.Equation.Symbols;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads presentation MathML. */
public final class MathMl {
    /** Attributes that can hide an element, move it, or change the shape of a matrix. */
    private static final List<String> UNSAFE_ATTRIBUTES = List.of("hidden", "voffset", "rowspan", "columnspan", "dir");

    private static final Pattern HARMLESS_STYLE = Pattern.compile(
            "(?i)\\s*+(?:(?:(?:font|padding|margin|background|math)[a-z-]*+|color|text-align|(?:min-)?width)\\s*+:.*+"
                    + "|display\\s*+:\\s*+(?:block|inline)[ a-z-]*+)?");
    private static final Pattern NO_THICKNESS = Pattern.compile("\\s*+[0.]++[a-z%]*+\\s*+");

    private int depth;

    private MathMl() {}

    public static Span read(Element math) {
        return NotUnderstood.orEquation(() -> new MathMl().equation(math));
    }

    private Equation equation(Element element) {
        EquationBuilder line = new EquationBuilder();
        add(element, line);
        return line.build();
    }

    private void add(Element element, EquationBuilder line) {
        NotUnderstood.checkNesting(++depth);
        checkAttributes(element);
        switch (name(element)) {
            case "math", "mrow", "mstyle", "mpadded", "mtd" -> children(element).forEach(child -> add(child, line));
            case "semantics" -> children(element).stream().limit(1).forEach(child -> add(child, line));
            case "mi", "mo" -> addName(token(element).strip(), element, line);
            case "mn" -> addNumber(element, line);
            case "mtext" -> line.words(token(element));
            case "mspace", "mphantom" -> {
                if (element.attr("linebreak").equals("newline")) {
                    line.breakLine();
                }
                line.symbols(" ");
            }
            case "msub", "msup", "msubsup" -> addScripts(element, line);
            case "munder", "mover", "munderover" -> addLimits(element, line);
            default -> line.add(structure(element));
        }
        depth--;
    }

    private static void addName(String name, Element element, EquationBuilder line) {
        if (name.matches("\\p{L}{2,}+")) {
            line.function(name);
        } else {
            line.text(name, element.attr("mathvariant").equals("normal"));
        }
    }

    /** Two numbers in a row stay two. */
    private static void addNumber(Element element, EquationBuilder line) {
        line.endNumber();
        line.symbols(token(element).strip());
    }

    private void addScripts(Element element, EquationBuilder line) {
        String name = name(element);
        List<Element> parts = children(element, name.equals("msubsup") ? 3 : 2);
        add(parts.get(0), line);
        line.scripts(
                name.equals("msup") ? EMPTY : equation(parts.get(1)),
                name.equals("msub") ? EMPTY : equation(parts.get(parts.size() - 1)));
    }

    private void addLimits(Element element, EquationBuilder line) {
        String name = name(element);
        List<Element> parts = children(element, name.equals("munderover") ? 3 : 2);
        Equation base = equation(parts.get(0));
        Equation mark = equation(parts.get(1));
        if (parts.size() == 2 && mark instanceof Symbols symbols && Glyphs.isAccent(symbols.text())) {
            line.add(new Accent(Glyphs.accent(symbols.text(), name.equals("munder")), base));
        } else {
            line.add(base);
            Equation over = parts.size() == 3 ? equation(parts.get(2)) : name.equals("mover") ? mark : EMPTY;
            line.limits(name.equals("mover") ? EMPTY : mark, over);
            line.gap();
        }
    }

    private Equation structure(Element element) {
        return switch (name(element)) {
            case "mfrac" -> {
                List<Equation> sides = equations(children(element, 2));
                yield NO_THICKNESS.matcher(element.attr("linethickness")).matches()
                        ? EquationBuilder.stack(sides)
                        : new Fraction(sides.get(0), sides.get(1));
            }
            case "msqrt" -> new Root(separated(element, ""), null);
            case "mroot" -> {
                List<Equation> parts = equations(children(element, 2));
                yield new Root(parts.get(0), EquationBuilder.orNull(parts.get(1)));
            }
            case "mfenced" ->
                EquationBuilder.fenced(
                        attribute(element, "open", "("),
                        separated(element, attribute(element, "separators", ",").replaceAll("\\s", "")),
                        attribute(element, "close", ")"));
            case "mtable" ->
                Matrices.of(children(element).stream().map(this::row).toList());
            default -> throw NotUnderstood.unknown("element", name(element));
        };
    }

    private List<Equation> row(Element row) {
        checkAttributes(row);
        if (!name(row).equals("mtr")) {
            throw NotUnderstood.unknown("kind of row", name(row));
        }
        return equations(children(row));
    }

    /** The last separator repeats. */
    private Equation separated(Element element, String separators) {
        EquationBuilder line = new EquationBuilder();
        List<Element> parts = children(element);
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && !separators.isEmpty()) {
                line.symbols(String.valueOf(separators.charAt(Math.min(i, separators.length()) - 1)));
            }
            add(parts.get(i), line);
        }
        return line.build();
    }

    private List<Equation> equations(List<Element> elements) {
        return elements.stream().map(this::equation).toList();
    }

    private static void checkAttributes(Element element) {
        for (String attribute : UNSAFE_ATTRIBUTES) {
            if (element.hasAttr(attribute) && !element.attr(attribute).matches("ltr|1")) {
                throw NotUnderstood.with("the attribute " + Phrases.quote(attribute));
            }
        }
        for (String declaration : element.attr("style").split(";", -1)) {
            if (!HARMLESS_STYLE.matcher(declaration).matches()) {
                throw NotUnderstood.unknown("style", declaration.strip());
            }
        }
    }

    private static String token(Element element) {
        if (element.childrenSize() > 0) {
            throw NotUnderstood.unknown("element", name(element.child(0)));
        }
        return element.wholeText();
    }

    private static List<Element> children(Element element) {
        if (!element.ownText().isBlank()) {
            throw NotUnderstood.with("text outside its elements");
        }
        NotUnderstood.checkLength(element.childrenSize());
        return element.children();
    }

    private static List<Element> children(Element element, int count) {
        List<Element> children = children(element);
        if (children.size() != count) {
            throw NotUnderstood.with(Phrases.count(children.size(), "part") + " in " + Phrases.quote(name(element)));
        }
        return children;
    }

    private static String attribute(Element element, String name, String otherwise) {
        return element.hasAttr(name) ? element.attr(name).strip() : otherwise;
    }

    private static String name(Element element) {
        return element.normalName().substring(element.normalName().indexOf(':') + 1);
    }
}
