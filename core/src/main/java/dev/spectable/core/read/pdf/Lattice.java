package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The lines between a table's columns and rows, and which stretches of them part two cells. */
final class Lattice {
    /** Lines this close are one: a double rule, or the borders of two cells that stand apart. */
    static final double NEAR = 3;

    private final double[] xs;
    private final double[] ys;
    private final boolean[][] walls;
    private final boolean[][] roofs;

    /** Each ruling parts the cells along which it runs in full. */
    Lattice(double[] xs, double[] ys, List<Ruling> rulings, Object place) {
        PdfLimits.PAGE_CELLS.check((long) xs.length * ys.length, place);
        this.xs = xs;
        this.ys = ys;
        walls = new boolean[ys.length][xs.length];
        roofs = new boolean[ys.length][xs.length];
        rulings.forEach(this::draw);
    }

    /** The lattice of lines that meet one another. A line that parts no cells, such as an underline, is left out. */
    static Lattice of(List<Ruling> rulings, Object place) {
        Box box = Box.around(rulings.stream().map(Ruling::box).toList());
        Lattice all = new Lattice(
                positions(rulings, false, box.left(), box.right()),
                positions(rulings, true, box.top(), box.bottom()),
                rulings,
                place);
        double[] xs = used(all.xs, column -> IntStream.range(0, all.rows()).anyMatch(row -> all.walls[row][column]));
        double[] ys = used(all.ys, row -> IntStream.range(0, all.columns()).anyMatch(column -> all.roofs[row][column]));
        // The line between two subheadings starts a row, even if no line parts them from the heading above.
        DoubleStream looseEnds = rulings.stream()
                .filter(ruling -> !ruling.level() && nearest(ys, ruling.to()) - nearest(ys, ruling.from()) > 1)
                .flatMapToDouble(ruling -> DoubleStream.of(ruling.from(), ruling.to()))
                .filter(y -> Math.abs(ys[nearest(ys, y)] - y) > 2 * NEAR);
        return new Lattice(
                xs,
                DoubleStream.concat(Arrays.stream(ys), Arrays.stream(clustered(looseEnds)))
                        .sorted()
                        .toArray(),
                rulings,
                place);
    }

    int rows() {
        return ys.length - 1;
    }

    int columns() {
        return xs.length - 1;
    }

    Box box() {
        return box(0, 0, rows(), columns());
    }

    /** From a cell up to, but without, another row and column. */
    Box box(int row, int column, int endRow, int endColumn) {
        return new Box(xs[column], ys[row], xs[endColumn], ys[endRow]);
    }

    /** Whether a line runs down the left of a cell. */
    boolean hasWall(int row, int column) {
        return walls[row][column];
    }

    /** Whether a line runs along the top of a cell. */
    boolean hasRoof(int row, int column) {
        return roofs[row][column];
    }

    int rowAt(double y) {
        return interval(ys, y);
    }

    int columnAt(double x) {
        return interval(xs, x);
    }

    /** Whether a ruling is a piece of the lattice rather than something in a cell. */
    boolean holds(Ruling ruling) {
        Box box = ruling.box();
        double offX = Math.abs(xs[nearest(xs, box.centreX())] - box.centreX());
        double offY = Math.abs(ys[nearest(ys, box.centreY())] - box.centreY());
        if (ruling.length() < NEAR) {
            return Math.min(offX, offY) < NEAR;
        }
        int row = rowAt(box.centreY());
        int column = columnAt(box.centreX());
        return ruling.level()
                ? offY <= NEAR && (ruling.length() >= xs[column + 1] - xs[column] - 2 * NEAR || offY < 0.8)
                : offX <= NEAR && (ruling.length() >= ys[row + 1] - ys[row] - 2 * NEAR || offX < 0.8);
    }

    /** With more lines across the whole table. */
    Lattice withRowsAt(List<Double> more, List<Ruling> rulings, Object place) {
        List<Ruling> all = new ArrayList<>(rulings);
        more.forEach(y -> all.add(new Ruling(true, y, xs[0], xs[columns()])));
        double[] rows = DoubleStream.concat(Arrays.stream(ys), more.stream().mapToDouble(y -> y))
                .sorted()
                .toArray();
        return new Lattice(xs, rows, all, place);
    }

    private void draw(Ruling ruling) {
        double[] across = ruling.level() ? ys : xs;
        double[] along = ruling.level() ? xs : ys;
        int line = nearest(across, ruling.at());
        if (Math.abs(across[line] - ruling.at()) > NEAR) {
            return;
        }
        for (int i = interval(along, ruling.from()); i + 1 < along.length && along[i] < ruling.to(); i++) {
            double slack = Math.min(NEAR, (along[i + 1] - along[i]) * 0.4);
            if (ruling.from() <= along[i] + slack && ruling.to() >= along[i + 1] - slack) {
                if (ruling.level()) {
                    roofs[line][i] = true;
                } else {
                    walls[i][line] = true;
                }
            }
        }
    }

    private static double[] positions(List<Ruling> rulings, boolean level, double first, double last) {
        return clustered(DoubleStream.concat(
                DoubleStream.of(first, last),
                rulings.stream().filter(ruling -> ruling.level() == level).mapToDouble(Ruling::at)));
    }

    /** The middle of each group of positions that are near one another, in order. */
    static double[] clustered(DoubleStream positions) {
        double[] sorted = positions.sorted().toArray();
        DoubleStream.Builder middles = DoubleStream.builder();
        int start = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] - sorted[i - 1] > NEAR || sorted[i] - sorted[start] > 2 * NEAR) {
                middles.add((sorted[start] + sorted[i - 1]) / 2);
                start = i;
            }
        }
        return middles.build().toArray();
    }

    private static double[] used(double[] lines, IntPredicate partsCells) {
        return IntStream.range(0, lines.length)
                .filter(i -> i == 0 || i == lines.length - 1 || partsCells.test(i))
                .mapToDouble(i -> lines[i])
                .toArray();
    }

    static int nearest(double[] lines, double position) {
        int i = interval(lines, position);
        return i + 1 < lines.length && lines[i + 1] - position < position - lines[i] ? i + 1 : i;
    }

    static int interval(double[] lines, double position) {
        int found = Arrays.binarySearch(lines, position);
        return Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
    }
}
