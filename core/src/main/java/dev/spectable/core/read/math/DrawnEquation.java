package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.Drawing.require;

import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Fraction;
import dev.spectable.core.model.equation.Equation.Root;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Recovers an equation from where Equation Editor drew its parts, for documents that have lost the object and kept the
 * picture. The editor sets by fixed rules, and whatever departs from them stays a picture. Distances are in ems.
 */
final class DrawnEquation {
    /** From the baseline up to the bar of a fraction. */
    private static final double AXIS = 0.25;

    /** A numerator sits closer to its bar than a row of a matrix does to a line below it. */
    private static final double MAX_ABOVE_BAR = 0.55;

    private DrawnEquation() {}

    static Equation read(Drawing drawing) {
        require(!drawing.isSpoilt());
        List<DrawnBox> boxes = drawing.runs.stream()
                .filter(run -> !DrawnFrame.isBracket(run))
                .map(DrawnBox::of)
                .toList();
        return DrawnLine.of(resolved(boxes, DrawnFrame.of(drawing), 0)).content();
    }

    /** Turns each frame, with all that it holds, into one box. */
    private static List<DrawnBox> resolved(List<DrawnBox> allBoxes, List<DrawnFrame> allFrames, int depth) {
        NotUnderstood.checkNesting(depth);
        List<DrawnBox> boxes = new ArrayList<>(allBoxes);
        List<DrawnFrame> frames = new ArrayList<>(allFrames);
        frames.sort(Comparator.comparingInt(frame -> frame.left() - frame.right()));
        while (!frames.isEmpty()) {
            DrawnFrame widest = frames.remove(0);
            List<DrawnBox> inner = take(boxes, box -> widest.holds(box.left(), box.right(), box.baseline()));
            List<DrawnFrame> nested = take(frames, frame -> widest.holds(frame.left(), frame.right(), frame.middle()));
            boxes.add(
                    switch (widest.shape()) {
                        case BAR -> fraction(widest, inner, nested, depth + 1);
                        case ROOT -> {
                            DrawnBox radicand = DrawnLine.of(resolved(inner, nested, depth + 1));
                            yield framed(widest, new Root(radicand.content(), null), radicand);
                        }
                        case BRACKETS -> fenced(widest, resolved(inner, nested, depth + 1));
                    });
        }
        return boxes;
    }

    private static DrawnBox fraction(DrawnFrame bar, List<DrawnBox> boxes, List<DrawnFrame> frames, int depth) {
        List<DrawnBox> above = take(boxes, box -> box.baseline() < bar.top());
        DrawnBox numerator = DrawnLine.of(resolved(above, take(frames, frame -> frame.middle() < bar.top()), depth));
        DrawnBox denominator = DrawnLine.of(resolved(boxes, frames, depth));
        require(numerator.size() == denominator.size()
                && above.stream().anyMatch(box -> numerator.ems(bar.top() - box.baseline()) < MAX_ABOVE_BAR));
        return new DrawnBox(
                new Fraction(numerator.content(), denominator.content()),
                bar.left(),
                bar.right(),
                bar.top() + (int) (AXIS * numerator.size()),
                numerator.size());
    }

    private static DrawnBox fenced(DrawnFrame frame, List<DrawnBox> boxes) {
        DrawnBox inside = DrawnLine.ofRows(boxes);
        String brackets = frame.brackets();
        return framed(
                frame,
                EquationBuilder.fenced(brackets.substring(0, 1), inside.content(), brackets.substring(1)),
                inside);
    }

    private static DrawnBox framed(DrawnFrame frame, Equation content, DrawnBox inside) {
        return new DrawnBox(content, frame.left(), frame.right(), inside.baseline(), inside.size());
    }

    private static <T> List<T> take(List<T> from, Predicate<T> wanted) {
        List<T> taken = new ArrayList<>(from.stream().filter(wanted).toList());
        from.removeIf(wanted);
        return taken;
    }
}
