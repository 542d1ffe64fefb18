package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that no line parts in a framed table, which may have lines between its rows or some columns. */
final class HiddenColumns {
    private static final double NARROWEST = 8;
    private static final int MOST_IN_A_BOX = 60;
    private static final int FEWEST_LINES = 3;

    private final List<Ruling> rules;
    private final double[] ys;

    /** For each stretch between two rules, its lines of text, cut at their gaps. */
    private final List<List<List<GlyphLine>>> bands = new ArrayList<>();

    private HiddenColumns(Lattice lattice, List<Ruling> frame, Ink ink) {
        rules = frame.stream().filter(Ruling::level).toList();
        ys = Lattice.clustered(DoubleStream.concat(
                DoubleStream.of(lattice.box().top(), lattice.box().bottom()),
                rules.stream().mapToDouble(Ruling::at)));
        boolean paintsSpaces = ink.glyphs().stream().anyMatch(Glyph::isSpace);
        Map<Integer, List<Glyph>> glyphs = ink.glyphs().stream()
                .filter(glyph -> glyph.direction() == 0)
                .collect(Collectors.groupingBy(glyph -> Lattice.interval(ys, glyph.centreY())));
        for (int band = 0; band + 1 < ys.length; band++) {
            bands.add(GlyphLine.group(glyphs.getOrDefault(band, List.of())).stream()
                    .map(line -> Formulas.whole(line, AlignedRows.cells(line, paintsSpaces)))
                    .toList());
        }
    }

    /** The lines that would part those columns. They stop at a text that spans them. */
    static List<Ruling> walls(Lattice lattice, List<Ruling> frame, Ink ink) {
        if (lattice.columns() > MOST_IN_A_BOX) {
            return List.of();
        }
        HiddenColumns table = new HiddenColumns(lattice, frame, ink);
        List<Ruling> walls = new ArrayList<>();
        for (int column = 0; column < lattice.columns(); column++) {
            Box box = lattice.box(0, column, lattice.rows(), column + 1);
            List<Double> seams = table.seams(box);
            (seams.isEmpty() ? table.gutters(box) : seams).forEach(x -> walls.addAll(table.wallsAt(x)));
        }
        return walls.isEmpty() ? walls : Ruling.joined(walls);
    }

    /** Most writers draw a rule cell by cell, so its pieces meet where the columns do. */
    private List<Double> seams(Box box) {
        double[] joints = rules.stream()
                .flatMap(rule -> rule.joints().stream())
                .mapToDouble(x -> x)
                .filter(x -> x > box.left() + NARROWEST && x < box.right() - NARROWEST)
                .toArray();
        double[] places = Lattice.clustered(Arrays.stream(joints));
        if (places.length > MOST_IN_A_BOX) {
            return List.of();
        }
        List<List<List<GlyphLine>>> own = textIn(box);
        return Arrays.stream(places)
                .filter(x -> {
                    long met = Arrays.stream(joints)
                            .filter(joint -> Math.abs(joint - x) <= Lattice.NEAR)
                            .count();
                    long crossing = rules.stream()
                            .filter(rule -> rule.from() < x && rule.to() > x)
                            .count();
                    return met > 0 && met * 2 >= crossing && own.stream().anyMatch(band -> isParted(band, x));
                })
                .boxed()
                .toList();
    }

    /** A gap that parts a heading and most rows. In one or two rows it may be a tab stop. */
    private List<Double> gutters(Box box) {
        List<List<List<GlyphLine>>> own =
                textIn(box).stream().filter(band -> !band.isEmpty()).toList();
        List<List<GlyphLine>> lines = own.stream().flatMap(List::stream).toList();
        boolean isOneBox = own.size() == 1;
        if (lines.size() < (isOneBox ? FEWEST_LINES : 2)
                || lines.size() > PdfLimits.TEXT_LINES.max()
                || lines.stream().allMatch(line -> line.size() < 2 || AlignedTables.isListMark(line.get(0)))) {
            return List.of();
        }
        List<List<List<GlyphLine>>> rows =
                isOneBox ? lines.stream().map(List::of).toList() : own;
        // A line with fewer texts than the first may have one that spans a gap.
        int fullest = Math.min(
                lines.get(0).size(),
                lines.stream().skip(1).mapToInt(List::size).max().orElse(0));
        double[] edges = Gutters.edges(
                boxes(rows.get(0).stream().flatMap(List::stream).toList()),
                rows.stream()
                        .skip(1)
                        .flatMap(List::stream)
                        .map(HiddenColumns::boxes)
                        .flatMap(line -> line.size() < fullest ? line.stream().map(List::of) : Stream.of(line))
                        .toList(),
                box);
        if (edges.length > MOST_IN_A_BOX) {
            return List.of();
        }
        return Arrays.stream(edges)
                .filter(x -> {
                    long parted = rows.stream().filter(row -> isParted(row, x)).count();
                    boolean partsHeadings = rows.stream().limit(2).anyMatch(row -> isParted(row, x));
                    boolean isNeverCrossed = rows.stream().noneMatch(row -> isCrossed(row, x));
                    return isOneBox
                            ? parted == rows.size()
                            : partsHeadings && parted > 1 && (parted * 2 > rows.size() || isNeverCrossed);
                })
                .boxed()
                .toList();
    }

    private List<Ruling> wallsAt(double x) {
        return IntStream.range(0, bands.size())
                .filter(band -> !isCrossed(bands.get(band), x))
                .mapToObj(band -> new Ruling(false, x, ys[band], ys[band + 1]))
                .toList();
    }

    private List<List<List<GlyphLine>>> textIn(Box box) {
        return bands.stream()
                .map(band -> band.stream()
                        .map(line -> line.stream()
                                .filter(run -> run.box().left() > box.left() - 1
                                        && run.box().right() < box.right() + 1)
                                .toList())
                        .filter(line -> !line.isEmpty())
                        .toList())
                .toList();
    }

    private static boolean isParted(List<List<GlyphLine>> lines, double x) {
        return !isCrossed(lines, x)
                && lines.stream().anyMatch(line -> line.get(0).box().left() < x)
                && lines.stream()
                        .anyMatch(line -> line.get(line.size() - 1).box().right() > x);
    }

    private static boolean isCrossed(List<List<GlyphLine>> lines, double x) {
        return lines.stream()
                .flatMap(List::stream)
                .anyMatch(run -> run.box().left() < x - 1 && run.box().right() > x + 1);
    }

    private static List<Box> boxes(List<GlyphLine> runs) {
        return runs.stream().map(GlyphLine::box).toList();
    }
}
