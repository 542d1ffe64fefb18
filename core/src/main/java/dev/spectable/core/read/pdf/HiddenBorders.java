package dev.spectable.core.read.pdf;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Notices two rows with no line between them by how their sides are drawn, or the room left for a border. */
final class HiddenBorders {
    static final String DOUBT = "was read as one cell, but its lines may be rows with no line between them";

    private static final int MOST_SEAMS = 50;

    private HiddenBorders() {}

    /**
     * The few lines that a table with ruled rows leaves out, as between two rows of headings. Its sides are drawn row
     * by row, and show where.
     */
    static List<Ruling> atSeams(Lattice lattice, List<Ruling> frame, Ink ink) {
        Box box = lattice.box();
        NavigableSet<Double> right = joints(frame, box.right());
        // Where a line between columns starts, the lattice has a row already.
        NavigableSet<Double> ruled = frame.stream()
                .map(ruling -> ruling.level() ? ruling.at() : ruling.from())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Double> seams = joints(frame, box.left()).stream()
                .filter(y -> !right.subSet(y - 1, y + 1).isEmpty())
                .filter(y ->
                        ruled.subSet(y - 2 * Lattice.NEAR, y + 2 * Lattice.NEAR).isEmpty())
                .toList();
        if (seams.size() * 2 > lattice.rows() || seams.size() > MOST_SEAMS) {
            return List.of();
        }
        return seams.stream()
                .filter(y -> ink.glyphs().stream()
                        .noneMatch(glyph -> !glyph.isSpace() && Math.abs(glyph.centreY() - y) < glyph.size() * 0.3))
                .map(y -> new Ruling(true, y, box.left(), box.right()))
                .toList();
    }

    private static NavigableSet<Double> joints(List<Ruling> frame, double x) {
        return frame.stream()
                .filter(side -> !side.level() && Math.abs(side.at() - x) <= Lattice.NEAR)
                .flatMap(side -> side.joints().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static List<List<Piece>> doubted(List<List<Piece>> rows) {
        double usual = rows.stream()
                .flatMap(List::stream)
                .flatMapToDouble(HiddenBorders::pitches)
                .min()
                .orElse(0);
        NavigableSet<Double> heights = rows.stream()
                .flatMap(List::stream)
                .map(piece -> piece.box().height())
                .collect(Collectors.toCollection(TreeSet::new));
        // Two lines are a little further apart than others, and exactly as far as two rows of one line each.
        DoublePredicate partsRows = pitch -> pitch > usual + 0.3
                && pitch < usual + 1.6
                && !heights.subSet(pitch - 0.15, pitch + 0.15).isEmpty();
        UnaryOperator<Piece> doubted =
                piece -> piece.row() > 0 && piece.rows() == 1 && pitches(piece).anyMatch(partsRows)
                        ? piece.withDoubt(DOUBT)
                        : piece;
        return rows.stream()
                .map(row -> row.size() == 1 ? row : row.stream().map(doubted).toList())
                .toList();
    }

    /** Scripts and symbols push lines apart too, so only plain lines count. */
    private static DoubleStream pitches(Piece piece) {
        List<CellLine> lines = piece.lines();
        return IntStream.range(1, lines.size())
                .filter(i -> isPlain(lines.get(i - 1)) && isPlain(lines.get(i)))
                .mapToDouble(i ->
                        lines.get(i).box().bottom() - lines.get(i - 1).box().bottom());
    }

    private static boolean isPlain(CellLine line) {
        return line.spans().size() == 1 && line.text().chars().allMatch(c -> c < 0x80);
    }
}
