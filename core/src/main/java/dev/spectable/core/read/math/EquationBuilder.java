package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.Items.SPACE;
import static dev.spectable.core.read.math.Items.isDigit;
import static dev.spectable.core.read.math.Items.isLetterOrDigit;
import static dev.spectable.core.read.math.Items.isLetterOrPrime;
import static dev.spectable.core.read.math.Items.join;
import static dev.spectable.core.read.math.Items.textOf;

import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Fenced;
import dev.spectable.core.model.equation.Equation.Scripts;
import dev.spectable.core.model.equation.Equation.Sequence;
import dev.spectable.core.model.equation.Equation.Stack;
import dev.spectable.core.model.equation.Equation.Symbols;
import dev.spectable.core.model.equation.Equation.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what is printed from left to right. The tree depends on the print alone, and not on how a notation groups it:
 * typed brackets are paired, and a script goes to what stands just before it.
 */
final class EquationBuilder {
    static final Symbols EMPTY = new Symbols("");

    private static final String OPENING = "([{⌊⌈⟨";
    private static final String CLOSING = ")]}⌋⌉⟩";
    private static final Symbols POINT = new Symbols(".");

    private final List<Equation> lines = new ArrayList<>();

    private final List<Equation> items = new ArrayList<>();

    private final Deque<Integer> openBrackets = new ArrayDeque<>();
    private boolean gapDue;
    private boolean numberEnded;

    void symbols(String text) {
        text(text, false);
    }

    void words(String text) {
        text(text, true);
    }

    void text(String text, boolean upright) {
        Glyphs.plain(text).codePoints().forEach(code -> character(code, upright));
    }

    /** The name of a function, which is set apart from the letters and digits around it. */
    void function(String name) {
        gap();
        words(name);
        gap();
    }

    /** A gap too slight to keep, unless letters or digits would run together without it. */
    void gap() {
        gapDue = true;
    }

    /** Keeps a number that is added next apart from one that was added last. */
    void endNumber() {
        numberEnded = true;
    }

    void add(Equation part) {
        if (part instanceof Symbols symbols) {
            symbols(symbols.text());
        } else if (part instanceof Words words) {
            words(words.text());
        } else if (part instanceof Sequence sequence) {
            sequence.items().forEach(this::add);
        } else {
            append(part);
        }
    }

    /** Sets scripts, either of which may be empty, on what was added last. */
    void scripts(Equation lower, Equation upper) {
        if (upper instanceof Symbols marks && marks.text().matches("'+")) {
            symbols(marks.text());
            scripts(lower, EMPTY);
        } else if (!lower.equals(EMPTY) || !upper.equals(EMPTY)) {
            items.add(withScripts(takeBase(), orNull(lower), orNull(upper)));
            NotUnderstood.checkLength(items.size());
        }
    }

    /** A limit set under or over what was added last. Over a number it is no power, so a number may carry none. */
    void limits(Equation under, Equation over) {
        Equation base = at(items.size() - 1);
        if (!(base instanceof Words
                || base instanceof Equation.Accent
                || textOf(base).matches("[^\\p{L}\\p{N} ]"))) {
            throw NotUnderstood.with("text set over or under another");
        }
        scripts(under, over);
    }

    /** A fraction on one line, with a slash. A sum beside the slash shows no brackets, and so is given none. */
    void slashed(Equation numerator, Equation denominator) {
        if (isSum(numerator) || isSum(denominator)) {
            add(numerator);
            symbols("/");
            add(denominator);
        } else {
            add(new Equation.Fraction(numerator, denominator));
        }
    }

    private static boolean isSum(Equation part) {
        List<Equation> terms = part instanceof Sequence sequence ? sequence.items() : List.of(part);
        String signs = terms.stream()
                .map(term -> term instanceof Symbols symbols ? symbols.text() : "x")
                .collect(Collectors.joining());
        return signs.chars().skip(1).anyMatch(sign -> "+-±∓=<>≤≥,;".indexOf(sign) >= 0);
    }

    /** Sets scripts before what is added next. */
    void prescripts(Equation lower, Equation upper) {
        if (!items.isEmpty()) {
            symbols(" ");
        }
        scripts(lower, upper);
    }

    void breakLine() {
        lines.add(join(items));
        NotUnderstood.checkLength(lines.size());
        items.clear();
        openBrackets.clear();
    }

    Equation build() {
        breakLine();
        return stack(lines);
    }

    static Equation stack(List<Equation> lines) {
        List<Equation> printed =
                lines.stream().filter(line -> !line.equals(EMPTY)).toList();
        return printed.isEmpty() ? EMPTY : printed.size() == 1 ? printed.get(0) : new Stack(printed);
    }

    static Equation fenced(String open, Equation inside, String close) {
        return open.isEmpty() && close.isEmpty()
                ? inside
                : new Fenced(Glyphs.plain(open), Matrices.joined(inside), Glyphs.plain(close));
    }

    static @Nullable Equation orNull(Equation part) {
        return part.equals(EMPTY) ? null : part;
    }

    private void character(int code, boolean upright) {
        String text = Character.toString(code);
        if (Glyphs.isInvisibleOperator(code)) {
            gap();
        } else if (Character.isLetter(code)) {
            append(upright ? new Words(text) : new Symbols(text));
        } else if (closesBracket(code)) {
            List<Equation> enclosed = items.subList(openBrackets.pop(), items.size());
            Equation fenced = fenced(textOf(enclosed.get(0)), join(enclosed.subList(1, enclosed.size())), text);
            enclosed.clear();
            append(fenced);
        } else if (code != ' ' || !at(items.size() - 1).equals(SPACE)) {
            append(new Symbols(text));
            if (OPENING.indexOf(code) >= 0) {
                openBrackets.push(items.size() - 1);
            }
        }
    }

    /** Any closing bracket will do, as in the interval {@code [0, 1)}. */
    private boolean closesBracket(int code) {
        return CLOSING.indexOf(code) >= 0 && !openBrackets.isEmpty();
    }

    private void append(Equation item) {
        Equation first = item instanceof Scripts scripts ? scripts.base() : item;
        Equation last = at(items.size() - 1);
        boolean wordsMeet = gapDue && isLetterOrDigit(last) && isLetterOrDigit(first);
        boolean numbersMeet = numberEnded && isDigit(last) && isDigit(first);
        if (wordsMeet || numbersMeet) {
            items.add(SPACE);
        }
        gapDue = false;
        numberEnded = false;
        items.add(item);
        NotUnderstood.checkLength(items.size());
    }

    /** Removes the last number, word, letter or structure. A gap or an opening bracket carries no script. */
    private Equation takeBase() {
        int end = items.size();
        if (end == 0 || at(end - 1).equals(SPACE) || Objects.equals(openBrackets.peek(), end - 1)) {
            return EMPTY;
        }
        int start = end - 1;
        while (start > 0 && textOf(at(start)).equals("'") && isLetterOrPrime(at(start - 1))) {
            start--;
        }
        while (at(start) instanceof Words && at(start - 1) instanceof Words) {
            start--;
        }
        while (isDigit(at(start)) && (isDigit(at(start - 1)) || isDecimalPoint(start - 1))) {
            start -= isDecimalPoint(start - 1) ? 2 : 1;
        }
        List<Equation> taken = items.subList(start, end);
        Equation base = join(taken);
        taken.clear();
        return base;
    }

    private boolean isDecimalPoint(int index) {
        return at(index).equals(POINT) && isDigit(at(index - 1));
    }

    private static Scripts withScripts(Equation base, @Nullable Equation lower, @Nullable Equation upper) {
        if (base instanceof Scripts inner
                && (lower == null || inner.lower() == null)
                && (upper == null || inner.upper() == null)) {
            return new Scripts(
                    inner.base(), lower == null ? inner.lower() : lower, upper == null ? inner.upper() : upper);
        }
        return new Scripts(base, lower, upper);
    }

    private Equation at(int index) {
        return index < 0 ? EMPTY : items.get(index);
    }
}
