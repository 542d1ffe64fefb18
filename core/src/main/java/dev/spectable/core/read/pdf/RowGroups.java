package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rows of a table that has a rule only after each group of them. A row is painted cell by cell, so another
 * starts where painting goes back to the left.
 */
final class RowGroups {
    /** What is painted from one return to the left until the next. */
    private record Sweep(Map<Integer, List<GlyphLine>> columns) {
        boolean hasNumber(int column) {
            List<GlyphLine> lines = columns.getOrDefault(column, List.of());
            return lines.size() == 1 && AlignedRows.isNumber(lines.get(0));
        }

        Box boxFrom(int first) {
            return Box.around(columns.entrySet().stream()
                    .filter(column -> column.getKey() >= first)
                    .flatMap(column -> column.getValue().stream().map(GlyphLine::box))
                    .toList());
        }

        boolean hasOneWordToACell() {
            return columns.values().stream().allMatch(lines -> lines.size() == 1 && PaintOrder.isOneWord(lines.get(0)));
        }

        /** A cell is finished before the one beside it is begun. Some writers paint a page line by line instead. */
        boolean goesByCells() {
            int last = Collections.max(columns.keySet());
            return columns.entrySet().stream()
                    .anyMatch(column ->
                            column.getKey() < last && column.getValue().size() > 1);
        }
    }

    private RowGroups() {}

    /** The rules that would part those rows. */
    static List<Ruling> rules(Lattice lattice, Ink ink) {
        Map<Integer, List<Glyph>> bands = ink.glyphs().stream()
                .filter(glyph -> glyph.direction() == 0 && !glyph.isSpace())
                .collect(Collectors.groupingBy(
                        glyph -> lattice.rowAt(glyph.centreY()), TreeMap::new, Collectors.toList()));
        List<Ruling> rules = new ArrayList<>();
        bands.forEach((row, glyphs) -> {
            boolean hasEveryWall =
                    IntStream.range(1, lattice.columns()).allMatch(column -> lattice.hasWall(row, column));
            if (hasEveryWall && isRuledOff(lattice, row) && isRuledOff(lattice, row + 1)) {
                rules.addAll(rules(lattice, sweeps(lattice, glyphs), row == 0));
            }
        });
        return rules;
    }

    private static boolean isRuledOff(Lattice lattice, int row) {
        return row == 0
                || row == lattice.rows()
                || IntStream.range(0, lattice.columns()).allMatch(column -> lattice.hasRoof(row, column));
    }

    private static List<Sweep> sweeps(Lattice lattice, List<Glyph> painted) {
        int[] columns = painted.stream()
                .mapToInt(glyph -> lattice.columnAt(glyph.centreX()))
                .toArray();
        int[] starts = IntStream.rangeClosed(0, columns.length)
                .filter(i -> i == 0 || i == columns.length || columns[i] < columns[i - 1])
                .toArray();
        return starts.length < 3
                ? List.of()
                : IntStream.range(1, starts.length)
                        .mapToObj(i -> new Sweep(painted.subList(starts[i - 1], starts[i]).stream()
                                .collect(Collectors.groupingBy(
                                        glyph -> lattice.columnAt(glyph.centreX()),
                                        Collectors.collectingAndThen(Collectors.toList(), GlyphLine::group)))))
                        .toList();
    }

    private static List<Ruling> rules(Lattice lattice, List<Sweep> sweeps, boolean mayBeHeader) {
        // "X" beside the first or the middle row of its group, and no key beside the others
        boolean sharesKey =
                sweeps.stream().skip(1).noneMatch(sweep -> sweep.columns().containsKey(0));
        int first = sharesKey ? 1 : 0;
        boolean goesByCells = sweeps.stream().anyMatch(Sweep::goesByCells);
        boolean areWords = !mayBeHeader && sweeps.stream().allMatch(Sweep::hasOneWordToACell);
        List<Ruling> rules = new ArrayList<>();
        for (int i = 1; i < sweeps.size(); i++) {
            if (!startsRow(sweeps.get(i - 1), sweeps.get(i), goesByCells, areWords)) {
                return List.of();
            }
            double end = sweeps.get(i - 1).boxFrom(first).bottom();
            double start = sweeps.get(i).boxFrom(first).top();
            if (start < end) {
                return List.of();
            }
            Box across = lattice.box(0, first, 1, lattice.columns());
            rules.add(new Ruling(true, (end + start) / 2, across.left(), across.right()));
        }
        return rules;
    }

    private static boolean startsRow(Sweep above, Sweep own, boolean goesByCells, boolean areWords) {
        List<Integer> shared = own.columns().keySet().stream()
                .filter(above.columns()::containsKey)
                .toList();
        // "20" below "10" is a row, however the page is painted.
        boolean hasNumberBelowNumber =
                shared.stream().anyMatch(column -> own.hasNumber(column) && above.hasNumber(column));
        // "3" and "4" in one sweep are two rows, of which the first has only its key.
        boolean hasTwoKeys = Stream.of(above, own)
                .anyMatch(sweep -> sweep.columns().getOrDefault(0, List.of()).stream()
                                .filter(AlignedRows::isNumber)
                                .count()
                        > 1);
        return shared.size() > 1
                && !hasTwoKeys
                && (hasNumberBelowNumber || areWords || (goesByCells && shared.contains(0)));
    }
}
