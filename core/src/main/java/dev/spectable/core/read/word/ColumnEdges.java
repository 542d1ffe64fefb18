package dev.spectable.core.read.word;

import dev.spectable.core.read.word.StoredTable.StoredCell;
import dev.spectable.core.read.word.StoredTable.StoredRow;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds the columns that a reader sees. Word gives each row its own edges, and a row that was pasted in or dragged is
 * often a hair off the others.
 */
final class ColumnEdges {
    /** Two edges are one if the narrowest cell beside either is this many times as wide as the gap. */
    private static final int SLIVER_RATIO = 4;

    private static final class Edge {
        long narrowestNeighbour = Long.MAX_VALUE;

        /** The nearest left edge of a cell that ends here. */
        long nearestStart = Long.MIN_VALUE;

        int column;
    }

    private final NavigableMap<Long, Edge> edges = new TreeMap<>();
    private int count;

    ColumnEdges(List<StoredRow> rows) {
        rows.forEach(row -> row.cells().forEach(this::add));
        long first = edges.isEmpty() ? 0 : edges.firstKey();
        long narrowest = Long.MAX_VALUE;
        for (Map.Entry<Long, Edge> entry : edges.entrySet()) {
            Edge edge = entry.getValue();
            narrowest = Math.min(narrowest, edge.narrowestNeighbour);
            boolean holdsCell = edge.nearestStart >= first;
            if (holdsCell || (entry.getKey() - first) * SLIVER_RATIO > narrowest) {
                count++;
                first = entry.getKey();
                narrowest = edge.narrowestNeighbour;
            }
            edge.column = count;
        }
    }

    int count() {
        return count;
    }

    /** The column that starts at an edge of some cell. */
    int columnAt(long edge) {
        return Objects.requireNonNull(edges.get(edge)).column;
    }

    boolean hasEdgeBetween(long left, long right) {
        return left < right && !edges.subMap(left, false, right, false).isEmpty();
    }

    private void add(StoredCell cell) {
        Edge left = edges.computeIfAbsent(cell.left(), at -> new Edge());
        Edge right = edges.computeIfAbsent(cell.right(), at -> new Edge());
        left.narrowestNeighbour = Math.min(left.narrowestNeighbour, cell.right() - cell.left());
        right.narrowestNeighbour = Math.min(right.narrowestNeighbour, cell.right() - cell.left());
        right.nearestStart = Math.max(right.nearestStart, cell.left());
    }
}
