package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Accent;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Operator;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.read.common.Xml;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads Word's own equations, Office Math Markup. */
public final class Omml {
    private static final Set<String> UNPRINTED = Set.of(
            "argPr",
            "ctrlPr",
            "oMathParaPr",
            "sdtPr",
            "sdtEndPr",
            "smartTagPr",
            "del",
            "moveFrom",
            "bookmarkStart",
            "bookmarkEnd",
            "proofErr",
            "permStart",
            "permEnd",
            "commentRangeStart",
            "commentRangeEnd",
            "moveFromRangeStart",
            "moveFromRangeEnd",
            "moveToRangeStart",
            "moveToRangeEnd");

    /** The arguments of each structure. */
    private static final Map<String, List<String>> ARGUMENTS = Map.ofEntries(
            Map.entry("f", List.of("num", "den")),
            Map.entry("rad", List.of("deg", "e")),
            Map.entry("sSub", List.of("e", "sub")),
            Map.entry("sSup", List.of("e", "sup")),
            Map.entry("sSubSup", List.of("e", "sub", "sup")),
            Map.entry("sPre", List.of("e", "sub", "sup")),
            Map.entry("nary", List.of("e", "sub", "sup")),
            Map.entry("func", List.of("fName", "e")),
            Map.entry("limLow", List.of("e", "lim")),
            Map.entry("limUpp", List.of("e", "lim")),
            Map.entry("acc", List.of("e")),
            Map.entry("bar", List.of("e")),
            Map.entry("groupChr", List.of("e")),
            Map.entry("box", List.of("e")),
            Map.entry("phant", List.of("e")),
            Map.entry("d", List.of("e")),
            Map.entry("eqArr", List.of("e")),
            Map.entry("m", List.of("mr")),
            Map.entry("mr", List.of("e")));

    private static final Set<String> WITH_REPEATED_ARGUMENTS = Set.of("d", "eqArr", "m", "mr");

    private final OmmlRun runs;
    private int depth;
    private int arrays;

    private Omml(Predicate<String> isPlainStyle) {
        runs = new OmmlRun(isPlainStyle);
    }

    /** Reads the current {@code oMath} or {@code oMathPara}, in which no character style is known to be harmless. */
    public static Span read(Xml xml) {
        return read(xml, style -> false);
    }

    /** The test tells, by its id, whether a character style leaves text shown, on its line and not struck out. */
    public static Span read(Xml xml, Predicate<String> isPlainStyle) {
        return NotUnderstood.orEquation(() -> new Omml(isPlainStyle).argument(OmmlElement.read(xml)));
    }

    private Equation argument(OmmlElement argument) {
        EquationBuilder line = new EquationBuilder();
        addContent(argument, line);
        return line.build();
    }

    private Equation argument(OmmlElement structure, String name) {
        return argument(structure.child(name));
    }

    private List<Equation> arguments(OmmlElement structure) {
        return structure.all("e").stream().map(this::argument).toList();
    }

    private void addContent(OmmlElement parent, EquationBuilder line) {
        NotUnderstood.checkNesting(++depth);
        for (OmmlElement child : parent.children()) {
            switch (child.name()) {
                case "r" -> runs.add(child, parent.name(), arrays > 0, line);
                case "ins", "moveTo", "sdt", "sdtContent", "smartTag", "hyperlink" ->
                    addContent(new OmmlElement(parent.name(), "", child.children()), line);
                case "oMath" -> {
                    addContent(child, line);
                    line.breakLine();
                }
                default -> {
                    if (!UNPRINTED.contains(child.name()) && !isRemoved(child)) {
                        checkArguments(child);
                        addStructure(child, line);
                    }
                }
            }
        }
        depth--;
    }

    /** Whether the structure's own signs, such as its brackets, are deleted or hidden, and all inside it too. */
    private boolean isRemoved(OmmlElement structure) {
        OmmlElement signs = structure.properties().child("ctrlPr");
        OmmlElement format = (signs.has("ins") ? signs.child("ins") : signs).child("rPr");
        if (format.isOn("strike") || format.isOn("dstrike")) {
            throw NotUnderstood.with("struck-out text");
        }
        boolean removed =
                signs.has("del") || signs.has("moveFrom") || signs.child("ins").has("del") || format.isOn("vanish");
        if (removed && printsText(structure)) {
            throw NotUnderstood.with("a structure that is deleted or hidden only in part");
        }
        return removed;
    }

    private boolean printsText(OmmlElement element) {
        if (element.name().equals("r")) {
            EquationBuilder line = new EquationBuilder();
            runs.add(element, "", false, line);
            return !line.build().equals(EquationBuilder.EMPTY);
        }
        return !UNPRINTED.contains(element.name())
                && element.children().stream().anyMatch(this::printsText);
    }

    private static void checkArguments(OmmlElement structure) {
        List<String> allowed = ARGUMENTS.get(structure.name());
        if (allowed == null) {
            throw NotUnderstood.unknown("element", structure.name());
        }
        Set<String> seen = new HashSet<>();
        for (OmmlElement child : structure.children()) {
            String name = child.name();
            boolean expected =
                    allowed.contains(name) && (seen.add(name) || WITH_REPEATED_ARGUMENTS.contains(structure.name()));
            if (!expected && !name.equals(structure.name() + "Pr") && !UNPRINTED.contains(name)) {
                throw NotUnderstood.unknown("element", name);
            }
        }
    }

    private void addStructure(OmmlElement structure, EquationBuilder line) {
        OmmlElement properties = structure.properties();
        switch (structure.name()) {
            case "f" -> addFraction(structure, line);
            case "sSub", "sSup", "sSubSup" -> {
                addContent(structure.child("e"), line);
                line.scripts(argument(structure, "sub"), argument(structure, "sup"));
            }
            case "sPre" -> {
                line.prescripts(argument(structure, "sub"), argument(structure, "sup"));
                addContent(structure.child("e"), line);
            }
            case "limLow" -> {
                addContent(structure.child("e"), line);
                line.limits(argument(structure, "lim"), EquationBuilder.EMPTY);
            }
            case "limUpp" -> {
                addContent(structure.child("e"), line);
                line.limits(EquationBuilder.EMPTY, argument(structure, "lim"));
            }
            case "func" -> {
                line.gap();
                addContent(structure.child("fName"), line);
                line.gap();
                addContent(structure.child("e"), line);
            }
            case "box" -> addContent(structure.child("e"), line);
            case "phant" -> {
                if (properties.has("show") && !properties.isOn("show")) {
                    line.symbols(" ");
                } else {
                    addContent(structure.child("e"), line);
                }
            }
            default -> line.add(structure(structure, properties));
        }
    }

    private void addFraction(OmmlElement fraction, EquationBuilder line) {
        Equation numerator = argument(fraction, "num");
        Equation denominator = argument(fraction, "den");
        String type = fraction.properties().valueOf("type", "bar");
        switch (type) {
            case "bar", "skw" -> line.add(new Fraction(numerator, denominator));
            case "lin" -> line.slashed(numerator, denominator);
            case "noBar" -> line.add(EquationBuilder.stack(List.of(numerator, denominator)));
            default -> throw NotUnderstood.unknown("kind of fraction", type);
        }
    }

    private Equation structure(OmmlElement structure, OmmlElement properties) {
        boolean below = !properties.valueOf("pos", "bot").equals("top");
        return switch (structure.name()) {
            case "rad" -> new Root(argument(structure, "e"), unlessHidden(structure, "deg"));
            case "acc" -> new Accent(Glyphs.accent(properties.valueOf("chr", "^"), false), argument(structure, "e"));
            case "bar" -> new Accent(Glyphs.accent("¯", below), argument(structure, "e"));
            case "groupChr" ->
                new Accent(Glyphs.accent(properties.valueOf("chr", "⏟"), below), argument(structure, "e"));
            case "nary" -> operator(structure, properties.valueOf("chr", "∫"));
            case "d" -> delimited(structure, properties);
            case "eqArr" -> array(structure);
            case "m" -> {
                structure.all("mr").forEach(Omml::checkArguments);
                yield Matrices.of(
                        structure.all("mr").stream().map(this::arguments).toList());
            }
            default -> throw NotUnderstood.unknown("element", structure.name());
        };
    }

    private Equation operator(OmmlElement structure, String sign) {
        return new Operator(
                Glyphs.operator(sign).orElseThrow(() -> NotUnderstood.unknown("operator", sign)),
                unlessHidden(structure, "sub"),
                unlessHidden(structure, "sup"),
                argument(structure, "e"));
    }

    /** Word hides only the empty box, so an argument that is hidden and yet filled may or may not print. */
    private @Nullable Equation unlessHidden(OmmlElement structure, String name) {
        Equation argument = EquationBuilder.orNull(argument(structure, name));
        if (argument != null && structure.properties().isOn(name + "Hide")) {
            throw NotUnderstood.with("a hidden degree or limit");
        }
        return argument;
    }

    private Equation delimited(OmmlElement structure, OmmlElement properties) {
        EquationBuilder inside = new EquationBuilder();
        String separator = "";
        for (OmmlElement part : structure.all("e")) {
            inside.symbols(separator);
            addContent(part, inside);
            inside.gap();
            separator = properties.valueOf("sepChr", "|");
        }
        return EquationBuilder.fenced(
                properties.valueOf("begChr", "("), inside.build(), properties.valueOf("endChr", ")"));
    }

    private Equation array(OmmlElement structure) {
        arrays++;
        List<Equation> lines = arguments(structure);
        arrays--;
        return EquationBuilder.stack(lines);
    }
}
