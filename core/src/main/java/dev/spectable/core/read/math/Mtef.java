package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.EquationBuilder.EMPTY;
import static dev.spectable.core.read.math.EquationBuilder.orNull;

import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Accent;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Operator;
import dev.spectable.core.model.equation.Equation.Root;
import dev.spectable.core.model.equation.Equation.Symbols;
import dev.spectable.core.read.math.MtefRecord.Array;
import dev.spectable.core.read.math.MtefRecord.Glyph;
import dev.spectable.core.read.math.MtefRecord.Pile;
import dev.spectable.core.read.math.MtefRecord.Slot;
import dev.spectable.core.read.math.MtefRecord.Template;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns the records of a MathType or Equation Editor equation into the tree. */
final class Mtef {
    private static final int TEXT_TYPEFACE = 1;
    private static final int FUNCTION_TYPEFACE = 2;
    private static final String LEFT_FENCES = "⟨({[|‖⌊⌈";
    private static final String RIGHT_FENCES = "⟩)}]|‖⌋⌉";
    private static final String INTERVAL_ENDS = "()[]";
    private static final Map<Integer, String> PRIMES = Map.of(5, "'", 6, "''", 18, "'''");
    private static final Map<Integer, String> ACCENTS =
            Map.of(2, "dot", 3, "ddot", 8, "tilde", 9, "hat", 11, "vec", 14, "vec", 17, "bar", 29, "underbar");

    private Mtef() {}

    static Equation read(byte[] mtef) {
        return equation(MtefParser.parse(mtef));
    }

    private static Equation equation(MtefRecord record) {
        EquationBuilder line = new EquationBuilder();
        add(record, line);
        return line.build();
    }

    private static void add(MtefRecord record, EquationBuilder line) {
        if (record instanceof Slot slot) {
            slot.items().forEach(item -> add(item, line));
        } else if (record instanceof Glyph glyph) {
            addGlyph(glyph, line);
        } else if (record instanceof Template template) {
            addTemplate(template, line);
        } else if (record instanceof Pile pile) {
            line.add(EquationBuilder.stack(
                    pile.lines().stream().map(Mtef::equation).toList()));
        } else if (record instanceof Array array) {
            line.add(matrix(array));
        }
    }

    private static Equation matrix(Array array) {
        if (array.cells().size() != array.rows() * array.columns()) {
            throw Bytes.damaged();
        }
        List<Equation> cells = array.cells().stream().map(Mtef::equation).toList();
        return Matrices.of(IntStream.range(0, array.rows())
                .mapToObj(row -> cells.subList(row * array.columns(), (row + 1) * array.columns()))
                .toList());
    }

    private static void addGlyph(Glyph glyph, EquationBuilder line) {
        String text = printed(glyph);
        if (glyph.marks().isEmpty()) {
            line.text(text, glyph.typeface() == TEXT_TYPEFACE || glyph.typeface() == FUNCTION_TYPEFACE);
            return;
        }
        Equation marked = new Symbols(Glyphs.plain(text));
        StringBuilder primes = new StringBuilder();
        for (int mark : glyph.marks()) {
            String accent = ACCENTS.get(mark);
            if (accent != null) {
                marked = new Accent(accent, marked);
            } else if (PRIMES.containsKey(mark)) {
                primes.append(PRIMES.get(mark));
            } else {
                throw NotUnderstood.unknown("embellishment", String.valueOf(mark));
            }
        }
        line.add(marked);
        line.symbols(primes.toString());
    }

    /** MTEF's codes are Unicode, with spaces of several widths in a private page for each version. */
    private static String printed(Glyph glyph) {
        int code = glyph.code();
        boolean isSpace = (code & 0xFFF0) == 0xEB00 || (code & 0xFFF0) == 0xEF00;
        if (isSpace && (code & 0x0F) <= 8) {
            boolean hasWidth = (code & 0x0F) > 1;
            return hasWidth ? " " : "";
        }
        return Glyphs.inFont(glyph.font(), Character.toString(code));
    }

    private static void addTemplate(Template template, EquationBuilder line) {
        int variation = template.variation();
        switch (template.selector()) {
            case MtefTemplates.SUBSCRIPT, MtefTemplates.SUPERSCRIPT, MtefTemplates.BOTH_SCRIPTS -> {
                List<Equation> scripts = slots(template, 2);
                if ((variation & MtefTemplates.PRECEDES) == 0) {
                    line.scripts(scripts.get(0), scripts.get(1));
                } else {
                    line.prescripts(scripts.get(0), scripts.get(1));
                }
            }
            case MtefTemplates.FRACTION -> {
                List<Equation> sides = slots(template, 2);
                if ((variation & MtefTemplates.IS_ON_BASELINE) == 0) {
                    line.add(new Fraction(sides.get(0), sides.get(1)));
                } else {
                    line.slashed(sides.get(0), sides.get(1));
                }
            }
            case MtefTemplates.LIMIT -> {
                List<Equation> parts = slots(template, 3);
                line.add(parts.get(0));
                line.limits(parts.get(1), parts.get(2));
            }
            case MtefTemplates.BRACE -> {
                List<Equation> parts = slots(template, 2);
                boolean below = (variation & MtefTemplates.IS_ON_TOP) == 0;
                line.add(new Accent(Glyphs.accent("⏞", below), parts.get(0)));
                line.limits(below ? parts.get(1) : EMPTY, below ? EMPTY : parts.get(1));
            }
            default -> line.add(structure(template, variation));
        }
    }

    private static Equation structure(Template template, int variation) {
        int selector = template.selector();
        if (selector <= MtefTemplates.LAST_FENCE) {
            return EquationBuilder.fenced(
                    (variation & MtefTemplates.HAS_LEFT) == 0 ? "" : LEFT_FENCES.substring(selector, selector + 1),
                    slots(template, 1).get(0),
                    (variation & MtefTemplates.HAS_RIGHT) == 0 ? "" : RIGHT_FENCES.substring(selector, selector + 1));
        }
        return switch (selector) {
            case MtefTemplates.INTERVAL ->
                EquationBuilder.fenced(
                        intervalEnd(variation), slots(template, 1).get(0), intervalEnd(variation >> 4));
            case MtefTemplates.ROOT -> {
                List<Equation> parts = slots(template, 2);
                yield new Root(parts.get(0), orNull(parts.get(1)));
            }
            case MtefTemplates.UNDERBAR -> accent(variation == 0 ? "underbar" : "doubleunderbar", template);
            case MtefTemplates.OVERBAR -> accent(variation == 0 ? "bar" : "doublebar", template);
            case MtefTemplates.TILDE -> accent("tilde", template);
            case MtefTemplates.HAT -> accent("hat", template);
            case MtefTemplates.VECTOR -> {
                boolean pointsRightAbove = (variation & 0x07) == 0x02;
                yield pointsRightAbove ? accent("vec", template) : unknown(template);
            }
            case MtefTemplates.INTEGRAL -> {
                boolean isSingleAndOpen = (variation & 0x0F) == 1;
                yield isSingleAndOpen ? operator("int", template) : unknown(template);
            }
            case MtefTemplates.SUM -> operator("sum", template);
            case MtefTemplates.PRODUCT -> operator("prod", template);
            case MtefTemplates.COPRODUCT -> operator("coprod", template);
            case MtefTemplates.UNION -> operator("union", template);
            case MtefTemplates.INTERSECTION -> operator("intersection", template);
            default -> unknown(template);
        };
    }

    private static String intervalEnd(int bits) {
        return String.valueOf(INTERVAL_ENDS.charAt(bits & 0x03));
    }

    private static Equation accent(String name, Template template) {
        return new Accent(name, slots(template, 1).get(0));
    }

    private static Equation operator(String name, Template template) {
        List<Equation> parts = slots(template, 3);
        return new Operator(name, orNull(parts.get(1)), orNull(parts.get(2)), parts.get(0));
    }

    private static Equation unknown(Template template) {
        throw NotUnderstood.unknown("template", template.selector() + "." + template.variation());
    }

    /** The characters among a template's parts are its own signs, which its selector already tells. */
    private static List<Equation> slots(Template template, int count) {
        List<Equation> slots = template.parts().stream()
                .filter(part -> !(part instanceof Glyph))
                .map(Mtef::equation)
                .toList();
        if (slots.size() != count) {
            throw Bytes.damaged();
        }
        return slots;
    }
}
