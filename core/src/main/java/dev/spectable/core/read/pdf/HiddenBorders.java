package dev.spectable.core.read.pdf;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Notices two rows with no line between them by the half point that a word processor leaves for their border. */
final class HiddenBorders {
    static final String DOUBT = "was read as one cell, but its lines may be rows with no line between them";

    private static final double BORDER = 0.5;

    private HiddenBorders() {}

    static List<List<Piece>> doubted(List<List<Piece>> rows) {
        double usual = rows.stream()
                .flatMap(List::stream)
                .flatMapToDouble(HiddenBorders::pitches)
                .min()
                .orElse(0);
        return rows.stream()
                .map(row -> row.stream()
                        .map(piece -> piece.row() > 0
                                        && piece.rows() == 1
                                        && row.size() > 1
                                        && pitches(piece).anyMatch(pitch -> Math.abs(pitch - usual - BORDER) < 0.08)
                                ? new Piece(
                                        piece.row(),
                                        1,
                                        piece.box(),
                                        piece.lines(),
                                        piece.openAbove(),
                                        piece.openBelow(),
                                        DOUBT)
                                : piece)
                        .toList())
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
