package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the gaps that run down the whole of a table without lines. */
final class Gutters {
    private Gutters() {}

    /** The table's sides, and the middle of each gap. A heading or a lone text that spans a gap does not close it. */
    static double[] edges(List<Box> headings, List<List<Box>> body, Box table) {
        List<Box> rows = body.stream()
                .filter(line -> line.size() > 1)
                .flatMap(List::stream)
                .toList();
        List<Box> filled = widened(
                merged(rows),
                body.stream()
                        .filter(line -> line.size() == 1 && countOver(line.get(0), headings) < 2)
                        .flatMap(List::stream)
                        .toList());
        List<Box> columns = new ArrayList<>(widened(filled, headings));
        for (int i = 0; i + 1 < columns.size(); i++) {
            // A centred heading may stand clear of the short texts below it.
            boolean headingIsRight =
                    countOver(columns.get(i), headings) == 0 && countOver(columns.get(i + 1), filled) == 0;
            boolean headingIsLeft =
                    countOver(columns.get(i), filled) == 0 && countOver(columns.get(i + 1), headings) == 0;
            if (headingIsRight || headingIsLeft) {
                Box next = columns.remove(i + 1);
                columns.set(i, columns.get(i).union(next));
            }
        }
        return IntStream.rangeClosed(0, columns.size())
                .mapToDouble(i -> i == 0
                        ? table.left()
                        : i == columns.size()
                                ? table.right()
                                : (columns.get(i - 1).right() + columns.get(i).left()) / 2)
                .toArray();
    }

    private static List<Box> widened(List<Box> columns, List<Box> texts) {
        return merged(Stream.concat(columns.stream(), texts.stream().filter(text -> countOver(text, columns) < 2))
                .toList());
    }

    private static long countOver(Box box, List<Box> others) {
        return others.stream()
                .filter(other -> other.left() < box.right() && other.right() > box.left())
                .count();
    }

    private static List<Box> merged(List<Box> boxes) {
        List<Box> columns = new ArrayList<>();
        for (Box next :
                boxes.stream().sorted(Comparator.comparingDouble(Box::left)).toList()) {
            int last = columns.size() - 1;
            if (last >= 0 && next.left() < columns.get(last).right() + 1.5) {
                columns.set(last, columns.get(last).union(next));
            } else {
                columns.add(next);
            }
        }
        return columns;
    }
}
