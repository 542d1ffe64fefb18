package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.Drawing.require;

import dev.spectable.core.model.equation.Equation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joins the boxes of a drawing into lines with scripts, and into matrices. Distances are in ems. */
final class DrawnLine {
    /** A prime stands this far off the baseline at most. */
    private static final double MAX_OFF_BASELINE = 0.12;

    private static final double MIN_LOWERED = 0.2;
    private static final double MIN_RAISED = 0.35;

    /** Digits that are further apart are two numbers. */
    private static final double MAX_WITHIN_NUMBER = 0.08;

    /** The space beside a sign such as a plus is no wider. */
    private static final double MAX_BESIDE_SIGN = 0.4;

    private static final double MAX_LOPSIDED = 0.25;
    private static final double MAX_AFTER_SCRIPT = 0.55;
    private static final double MIN_BETWEEN_COLUMNS = 0.65;
    private static final double MIN_BETWEEN_ROWS = 1;

    private DrawnLine() {}

    static DrawnBox of(List<DrawnBox> boxes) {
        List<DrawnBox> ordered = fromLeft(boxes);
        DrawnBox first = ordered.get(0);
        EquationBuilder line = new EquationBuilder();
        int right = first.left();
        for (int i = 0; i < ordered.size(); ) {
            DrawnBox box = ordered.get(i);
            int end = i + 1;
            while (end < ordered.size() && (ordered.get(end).size() < first.size() || isPrime(ordered.get(end)))) {
                end++;
            }
            require(isOnLine(box, first));
            if (i > 0) {
                addGap(ordered.get(i - 1), box, box.ems(box.left() - right), line);
                if (end < ordered.size() && leansRight(ordered.get(i - 1), box, ordered.get(end))) {
                    line.symbols(" ");
                }
            }
            line.add(box.content());
            List<DrawnBox> scripts = new ArrayList<>();
            for (DrawnBox attached : ordered.subList(i + 1, end)) {
                if (attached.size() < first.size()) {
                    scripts.add(attached);
                } else {
                    require(isOnLine(attached, first));
                    line.add(attached.content());
                }
            }
            addScripts(box, first.baseline(), scripts, line);
            right = ordered.subList(i, end).stream()
                    .mapToInt(DrawnBox::right)
                    .max()
                    .orElse(right);
            i = end;
        }
        return new DrawnBox(line.build(), first.left(), right, first.baseline(), first.size());
    }

    private static boolean isOnLine(DrawnBox box, DrawnBox first) {
        return box.size() == first.size() && Math.abs(box.ems(box.baseline() - first.baseline())) <= MAX_OFF_BASELINE;
    }

    /** The sign in {@code 1 -1} starts a second number, and is no subtraction. */
    private static boolean leansRight(DrawnBox previous, DrawnBox sign, DrawnBox next) {
        boolean followsNumber = previous.size() == sign.size()
                && Items.textOf(previous.content()).matches(".*[\\dj]");
        int lopsided = (sign.left() - previous.right()) - (next.left() - sign.right());
        return followsNumber && Items.textOf(sign.content()).matches("[-+]") && sign.ems(lopsided) > MAX_LOPSIDED;
    }

    private static boolean isPrime(DrawnBox box) {
        return Items.textOf(box.content()).matches("'++");
    }

    private static boolean isRelation(DrawnBox box) {
        return Items.textOf(box.content()).matches("[=<>≤≥≠≈∈]");
    }

    private static void addGap(DrawnBox previous, DrawnBox box, double gap, EquationBuilder line) {
        boolean followsScript = previous.size() < box.size();
        // One character set over another, as a slash over an equals sign, makes a third.
        require(followsScript || box.ems(box.left() - previous.left()) > MAX_OFF_BASELINE);
        if (gap > (followsScript ? MAX_AFTER_SCRIPT : MAX_BESIDE_SIGN) && !isRelation(previous) && !isRelation(box)) {
            line.symbols(" ");
        } else if (gap > MAX_WITHIN_NUMBER) {
            line.endNumber();
        }
    }

    private static void addScripts(DrawnBox base, int baseline, List<DrawnBox> small, EquationBuilder line) {
        int size = small.stream().mapToInt(DrawnBox::size).max().orElse(0);
        List<DrawnBox> lower = new ArrayList<>();
        List<DrawnBox> upper = new ArrayList<>();
        for (DrawnBox box : small) {
            double rise = base.ems(baseline - box.baseline());
            boolean isScriptOfScript = box.size() < size;
            require(isScriptOfScript || rise >= MIN_RAISED || rise <= -MIN_LOWERED);
            (rise > MAX_OFF_BASELINE ? upper : lower).add(box);
        }
        line.scripts(script(base, lower, size), script(base, upper, size));
    }

    /**
     * A script starts where its base ends: further left it is a limit, and further right it belongs to what follows.
     */
    private static Equation script(DrawnBox base, List<DrawnBox> boxes, int size) {
        if (boxes.isEmpty()) {
            return EquationBuilder.EMPTY;
        }
        DrawnBox script = of(boxes);
        require(script.size() == size && Math.abs(base.ems(script.left() - base.right())) < MAX_BESIDE_SIGN);
        return script.content();
    }

    /** What stands between brackets: one line, or a matrix with something in every place. */
    static DrawnBox ofRows(List<DrawnBox> boxes) {
        DrawnBox first = fromLeft(boxes).get(0);
        List<Integer> baselines = new ArrayList<>();
        boxes.stream()
                .filter(box -> box.size() == first.size())
                .map(DrawnBox::baseline)
                .sorted()
                .forEach(y -> {
                    if (baselines.isEmpty() || first.ems(y - baselines.get(baselines.size() - 1)) > MIN_BETWEEN_ROWS) {
                        baselines.add(y);
                    }
                });
        List<List<DrawnBox>> columns = columns(boxes, MIN_BETWEEN_COLUMNS);
        if (baselines.size() == 1 && columns.size() == 1) {
            return of(boxes);
        }
        List<List<Equation>> rows = baselines.stream()
                .map(y -> columns.stream()
                        .map(column -> element(column, y, baselines))
                        .toList())
                .toList();
        int middle = (baselines.get(0) + baselines.get(baselines.size() - 1)) / 2;
        return new DrawnBox(Matrices.of(rows), first.left(), first.right(), middle, first.size());
    }

    private static Equation element(List<DrawnBox> column, int baseline, List<Integer> baselines) {
        List<DrawnBox> boxes = column.stream()
                .filter(box -> baseline
                        == Collections.min(baselines, Comparator.comparingInt(y -> Math.abs(y - box.baseline()))))
                .toList();
        // A wide gap or a typed space may part two columns that stand unusually close.
        require(columns(boxes, MAX_BESIDE_SIGN).size() == 1
                && boxes.stream().noneMatch(box -> Items.textOf(box.content()).contains(" ")));
        return of(boxes).content();
    }

    private static List<List<DrawnBox>> columns(List<DrawnBox> boxes, double gap) {
        List<List<DrawnBox>> columns = new ArrayList<>();
        int right = 0;
        for (DrawnBox box : fromLeft(boxes)) {
            if (columns.isEmpty() || columns.get(0).get(0).ems(box.left() - right) > gap) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).add(box);
            right = Math.max(right, box.right());
        }
        return columns;
    }

    private static List<DrawnBox> fromLeft(List<DrawnBox> boxes) {
        require(!boxes.isEmpty());
        return boxes.stream().sorted(Comparator.comparingInt(DrawnBox::left)).toList();
    }
}
