package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A level or upright line.
 *
 * @param at its y if it is level, and else its x
 * @param joints where the pieces that it was drawn in meet
 */
record Ruling(boolean level, double at, double from, double to, List<Double> joints) {
    /** A shorter piece is a dot, a dash or a corner. */
    private static final double SHORTEST_PIECE = 10;

    Ruling(boolean level, double at, double from, double to) {
        this(level, at, from, to, List.of());
    }

    static Ruling along(Box box) {
        return box.width() >= box.height()
                ? new Ruling(true, box.centreY(), box.left(), box.right())
                : new Ruling(false, box.centreX(), box.top(), box.bottom());
    }

    double length() {
        return to - from;
    }

    Box box() {
        return level ? new Box(from, at, to, at) : new Box(at, from, at, to);
    }

    boolean meets(Ruling across, double reach) {
        return across.at >= from - reach
                && across.at <= to + reach
                && at >= across.from - reach
                && at <= across.to + reach;
    }

    /** Joins the pieces of each line: writers draw a border cell by cell, and a dotted one dot by dot. */
    static List<Ruling> joined(List<Ruling> pieces) {
        List<Ruling> sorted = new ArrayList<>(pieces);
        sorted.sort(Comparator.comparing(Ruling::level).thenComparingDouble(Ruling::at));
        List<Ruling> lines = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            Ruling first = sorted.get(start);
            if (i == sorted.size() || sorted.get(i).level != first.level || sorted.get(i).at - first.at > 0.8) {
                joinInLine(new ArrayList<>(sorted.subList(start, i)), lines);
                start = i;
            }
        }
        return lines;
    }

    private static void joinInLine(List<Ruling> pieces, List<Ruling> lines) {
        pieces.sort(Comparator.comparingDouble(Ruling::from));
        Ruling line = pieces.get(0);
        List<Double> joints = new ArrayList<>();
        for (Ruling piece : pieces) {
            if (piece.from > line.to + 2.3) {
                lines.add(line.withJoints(joints));
                joints.clear();
                line = piece;
            } else if (piece.to > line.to) {
                if (piece.length() > SHORTEST_PIECE && piece.from > line.to - 2.3) {
                    joints.add(piece.from);
                }
                line = new Ruling(line.level, piece.length() > line.length() ? piece.at : line.at, line.from, piece.to);
            }
        }
        lines.add(line.withJoints(joints));
    }

    private Ruling withJoints(List<Double> places) {
        return new Ruling(level, at, from, to, List.copyOf(places));
    }
}
