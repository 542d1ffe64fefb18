package dev.spectable.core.read.pdf;

import dev.spectable.core.read.pdf.Block.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The columns that the parts of one table share. */
final class PartColumns {
    /** Rows that were drawn one by one may stand this far out of line. */
    private static final double OUT_OF_LINE = 12;

    private final Part first;
    private final double[] edges;
    private final int[] columnOfEdge;

    PartColumns(List<Part> parts) {
        first = parts.get(0);
        List<double[]> rows = new ArrayList<>();
        for (Part part : parts) {
            DoubleUnaryOperator onFirst = onFirst(part);
            part.rows()
                    .forEach(row -> rows.add(edgesOf(row.stream()).map(onFirst).toArray()));
        }
        edges = Lattice.clustered(rows.stream().flatMapToDouble(Arrays::stream));
        // For each edge, the nearest one to its left that some row has too.
        int[] sharesRowWith = new int[edges.length];
        Arrays.fill(sharesRowWith, -1);
        for (double[] row : rows) {
            int[] own = Arrays.stream(row)
                    .mapToInt(x -> Lattice.nearest(edges, x))
                    .distinct()
                    .sorted()
                    .toArray();
            for (int i = 1; i < own.length; i++) {
                sharesRowWith[own[i]] = Math.max(sharesRowWith[own[i]], own[i - 1]);
            }
        }
        columnOfEdge = new int[edges.length];
        int start = 0;
        for (int i = 1; i < edges.length; i++) {
            boolean isSameLine = edges[i] - edges[i - 1] < OUT_OF_LINE && sharesRowWith[i] < start;
            start = isSameLine ? start : i;
            columnOfEdge[i] = columnOfEdge[i - 1] + (isSameLine ? 0 : 1);
        }
    }

    /** Whether a part that opens a page continues the table that ended the page before. */
    static boolean fit(Part first, Part previous, Part next) {
        if (previous.evidence() == Part.Evidence.UNKNOWN || next.evidence() == Part.Evidence.UNKNOWN) {
            return next.evidence() == Part.Evidence.UNKNOWN;
        }
        if (previous.isRuled() != next.isRuled()) {
            return false;
        }
        if (!next.isRuled()) {
            boolean sameType = Math.abs(previous.textSize() - next.textSize()) < 0.3;
            boolean sameWidth = Math.abs(previous.box().width() - next.box().width())
                    < previous.box().width() * 0.3;
            boolean uncertain = first.fault() != null || next.fault() != null;
            return sameType
                    && (uncertain
                            ? sameWidth
                            : edgesOf(first).length == edgesOf(next).length && (sameWidth || edgesOf(next).length > 3));
        }
        double[] own = edgesOf(next);
        if (repeatsHeader(first, next) && edgesOf(first).length == own.length) {
            return true;
        }
        double[] above = edgesOf(previous);
        double shift = previous.box().centreX() - next.box().centreX();
        long shared = Arrays.stream(own)
                .filter(x -> Math.abs(above[Lattice.nearest(above, x + shift)] - x - shift) < OUT_OF_LINE)
                .count();
        return Math.abs(previous.box().width() - next.box().width()) < 2 * OUT_OF_LINE
                && shared * 4 >= Math.min(own.length, above.length) * 3L;
    }

    int count() {
        return edges.length == 0 ? 0 : columnOfEdge[edges.length - 1];
    }

    /** The column that starts at a position in a part. */
    DoubleToIntFunction columnsOf(Part part) {
        DoubleUnaryOperator onFirst = onFirst(part);
        return x -> columnOfEdge[Lattice.nearest(edges, onFirst.applyAsDouble(x))];
    }

    /** Margins may be mirrored on facing pages, and columns without lines are as wide as the text on each page. */
    private DoubleUnaryOperator onFirst(Part part) {
        double[] own = edgesOf(part);
        double[] firsts = edgesOf(first);
        double widening = Math.abs(part.box().width() - first.box().width());
        boolean hasHeadingForEachColumn = Stream.of(first, part)
                .allMatch(each -> !each.rows().isEmpty() && each.rows().get(0).size() == own.length - 1);
        boolean isLaidOutAnew = (widening > 2 * OUT_OF_LINE || hasHeadingForEachColumn) && repeatsHeader(first, part);
        if (own.length == firsts.length && (!part.isRuled() || isLaidOutAnew)) {
            return x -> firsts[Lattice.nearest(own, x)];
        }
        double shift = first.box().centreX() - part.box().centreX();
        return x -> Math.abs(shift) < OUT_OF_LINE && widening > 1 ? x : x + shift;
    }

    private static boolean repeatsHeader(Part first, Part part) {
        return first.rows().get(0).size() > 1 && first.hasFirstRowOf(part);
    }

    private static double[] edgesOf(Part part) {
        return Lattice.clustered(DoubleStream.concat(
                DoubleStream.of(part.box().left(), part.box().right()),
                edgesOf(part.rows().stream().flatMap(List::stream))));
    }

    private static DoubleStream edgesOf(Stream<Piece> pieces) {
        return pieces.flatMapToDouble(
                piece -> DoubleStream.of(piece.box().left(), piece.box().right()));
    }
}
