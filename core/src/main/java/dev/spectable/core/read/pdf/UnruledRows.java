package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows of a table that has lines between its columns, but none between the rows of its body. */
final class UnruledRows {
    private static final int FEWEST_LINES = 3;

    private UnruledRows() {}

    /** Where rows may start inside the lattice's rows.  */
    static List<Double> find(Lattice lattice, Cells cells) {
        List<Double> starts = new ArrayList<>();

        for (int row = 0; row < lattice.rows(); row++) {
            int at = row;
            List<GlyphLine> keys = cells.lines(row, 0);
            boolean mayBeWrappedHeader = row == 0 && lattice.rows() > 1 && keys.size() <= FEWEST_LINES;
            if (keys.size() < 2 || mayBeWrappedHeader) {
                continue;
            }
            List<List<GlyphLine>> columns = IntStream.range(0, lattice.columns())
                    .mapToObj(column -> cells.lines(at, column))
                    .filter(lines -> !lines.isEmpty())
                    .toList();
            if (areRows(keys, columns, lattice.box(row, 0, row + 1, 1))) {

                keys.stream().skip(1).forEach(key -> starts.add(key.baseline() - key.size() * 0.85));
            }
        }
        return starts;
    }

    /** Where rows start in a body that is all one box, by the order in which its text was painted. */
    static List<Double> inPaintOrder(Lattice lattice, Ink ink) {
        if (lattice.rows() > 2 || lattice.columns() < 2) {
            return List.of();
        }
        List<GlyphLine> lines = GlyphLine.group(ink.glyphs());
        PaintOrder order = new PaintOrder(lines);
        List<Double> starts = new ArrayList<>();
        String key = "";
        for (int i = 0; i < lines.size(); i++) {
            GlyphLine line = lines.get(i);
            if (lattice.columnAt(line.box().left() + 1) > 0
                    || lattice.rowAt(line.box().centreY()) < lattice.rows() - 1) {
                continue;
            }
            boolean standsClear = i > 0 && line.baseline() - lines.get(i - 1).baseline() > line.size() * 0.95;
            if (!key.isEmpty() && !order.isWrapped(i)) {
                if (!standsClear || lattice.columnAt(line.box().right() - 1) == 0 || !order.startsRow(i, key)) {
                    return List.of();
                }
                starts.add(line.baseline() - line.size() * 0.85);
            }
            key = line.runsAt(at -> lattice.columnAt(line.glyphs().get(at).centreX()) > 0)
                    .get(0)
                    .text();
        }
        return starts;
    }

    /** The parts with each line as a row, if that is how most of the table is printed. */
    static List<Block.Part> apply(List<Block.Part> parts) {
        int ruled = parts.stream().mapToInt(part -> part.rows().size()).sum();
        int byLine = parts.stream().mapToInt(part -> part.rowsByLine().size()).sum();
        return byLine >= 2 * ruled ? parts.stream().map(Block.Part::byLine).toList() : parts;
    }

    private static boolean areRows(List<GlyphLine> keys, List<List<GlyphLine>> columns, Box keyCell) {
        // "1", "2", "3", or keys so short that the next one would have fitted beside them.
        boolean keysAreNotWrapped = IntStream.range(1, keys.size()).allMatch(i -> {
            GlyphLine above = keys.get(i - 1);
            boolean isOneWord = !(above.text() + keys.get(i).text()).contains(" ");
            return (isOneWord && !above.text().matches(".*\\p{L}[-/]"))
                    || above.box().width() + keys.get(i).box().width() + 15 < keyCell.width();
        });
        boolean oneColumnMatches = columns.stream().skip(1).anyMatch(lines -> besideKeys(keys, lines) == keys.size());
        boolean allStartBesideAKey = columns.stream().allMatch(lines -> besideKeys(keys, lines.subList(0, 1)) == 1);
        boolean allMatch = columns.stream().allMatch(lines -> lines.size() == keys.size());
        return oneColumnMatches
                && allStartBesideAKey
                && (keysAreNotWrapped || (allMatch && columns.stream().anyMatch(UnruledRows::areNumbers)));
    }

    private static long besideKeys(List<GlyphLine> keys, List<GlyphLine> lines) {
        NavigableSet<Double> baselines =
                keys.stream().map(GlyphLine::baseline).collect(Collectors.toCollection(TreeSet::new));
        return lines.stream()
                .filter(line -> !baselines
                        .subSet(line.baseline() - 0.6, line.baseline() + 0.6)
                        .isEmpty())
                .count();
    }

    private static boolean areNumbers(List<GlyphLine> lines) {
        return lines.stream().allMatch(AlignedRows::isNumber);
    }
}
