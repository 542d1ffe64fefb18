package dev.spectable.core.read.pdf;

import dev.spectable.core.read.common.SharedBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Deals a table's ink out to the cells of its lattice, and merges those that no line parts. */
final class Cells {
    /** Narrower than any text. Such a cell is left over where rows do not quite line up. */
    private static final double SLIVER = 8;

    private static final String OVERFLOW = "text that runs into the next cell";

    private static final String BLANK_IN_BOX =
            "was read as blank, but shares a box with several texts, of which one may apply to it";

    private static final String HYPHEN = "keeps a hyphen at the end of a line, which may only break a word";

    private record Area(int row, int column, int endRow, int endColumn) {}

    private final Lattice lattice;
    private final Ink[][] inks;
    private final List<Glyph> painted;
    private final double[] orders;
    private final boolean paintsSpaces;

    Cells(Lattice lattice, Ink ink) {
        this.lattice = lattice;
        painted = ink.glyphs();
        paintsSpaces = painted.stream().anyMatch(Glyph::isSpace);
        orders = painted.stream().mapToDouble(Glyph::order).toArray();
        inks = new Ink[lattice.rows()][lattice.columns()];
        for (int row = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                inks[row][column] = Ink.blank(lattice.box(row, column, row + 1, column + 1));
            }
        }
        Glyph previous = null;
        for (Glyph glyph : ink.glyphs()) {
            at(glyph.centreX(), glyph.centreY()).glyphs().add(glyph);
            if (previous != null && runsThroughWall(previous, glyph)) {
                for (Glyph half : List.of(previous, glyph)) {
                    at(half.centreX(), half.centreY()).marks().add(new Mark(half.box(), OVERFLOW));
                }
            }
            previous = glyph;
        }
        ink.rulings().stream()
                .filter(ruling -> !lattice.holds(ruling))
                .forEach(ruling -> at(ruling.box().centreX(), ruling.box().centreY())
                        .rulings()
                        .add(ruling));
        ink.marks().stream()
                .filter(mark -> !isOnLattice(mark.box()))
                .forEach(mark ->
                        at(mark.box().centreX(), mark.box().centreY()).marks().add(mark));
    }

    List<GlyphLine> lines(int row, int column) {
        return GlyphLine.group(inks[row][column].glyphs());
    }

    List<List<Piece>> pieces() {
        List<List<Piece>> rows = Stream.<List<Piece>>generate(ArrayList::new)
                .limit(lattice.rows())
                .toList();
        boolean[][] taken = new boolean[lattice.rows()][lattice.columns()];
        for (int row = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                if (!taken[row][column]) {
                    Area area = areaFrom(row, column, taken);
                    List<Area> cells = byRows(area);
                    if (isOneWrappedText(cells)) {
                        add(area, any -> "", rows);
                        continue;
                    }
                    cells.stream()
                            .flatMap(part -> byColumns(part).stream())
                            .forEach(cell -> add(cell, lines -> doubt(cell, lines, cells.size() > 1), rows));
                }
            }
        }
        rows.forEach(
                row -> row.sort(Comparator.comparingDouble(piece -> piece.box().left())));
        return HiddenBorders.doubted(rows);
    }

    /** A writer may type "Time domain" and "resource" into two of the rows that share a box. */
    private boolean isOneWrappedText(List<Area> box) {
        if (box.size() < 2 || box.get(0).row() == 0) {
            return false;
        }
        List<String> texts = box.stream()
                .map(cell -> GlyphLine.group(ink(cell).glyphs()).stream()
                        .map(GlyphLine::text)
                        .collect(Collectors.joining(" ")))
                .toList();
        List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
        return filled.size() > 1
                && Collections.indexOfSubList(texts, filled) >= 0
                && SharedBox.isOneText(filled, filled.size() < texts.size());
    }

    private String doubt(Area area, List<CellLine> lines, boolean sharesBox) {
        Ink ink = ink(area);
        if (sharesBox && !ink.hasText()) {
            return BLANK_IN_BOX;
        }
        return isInterrupted(area, ink) ? HiddenBorders.DOUBT : isHyphenated(area, lines) ? HYPHEN : "";
    }

    private void add(Area area, Function<List<CellLine>, String> doubt, List<List<Piece>> rows) {
        Ink ink = ink(area);
        List<CellLine> lines = CellReader.read(ink);
        Piece piece = new Piece(
                area.row(),
                area.endRow() - area.row(),
                ink.box(),
                lines,
                !lattice.hasRoof(area.row(), area.column()),
                !lattice.hasRoof(area.endRow(), area.column()),
                doubt.apply(lines));
        if (!piece.isBlank() || ink.box().width() >= SLIVER) {
            rows.subList(area.row(), area.endRow()).forEach(row -> row.add(piece));
        }
    }

    /** TeX, which paints no spaces, breaks "metric" into "met-" and "ric". */
    private boolean isHyphenated(Area area, List<CellLine> lines) {
        return !paintsSpaces
                && area.row() > 0
                && IntStream.range(1, lines.size())
                        .anyMatch(i -> lines.get(i - 1).text().matches(".*\\p{L}\\p{Ll}-")
                                && lines.get(i).text().matches("\\p{Ll}{2}.*"));
    }

    /** A cell is painted in one go, unless it is really several. */
    private boolean isInterrupted(Area area, Ink ink) {
        List<Glyph> glyphs = ink.glyphs().stream()
                .filter(glyph -> !glyph.isSpace())
                .sorted(Comparator.comparingInt(Glyph::order))
                .toList();
        return area.row() > 0
                && IntStream.range(1, glyphs.size())
                        .filter(i -> glyphs.get(i).y() - glyphs.get(i - 1).y()
                                > glyphs.get(i).size() * 0.9)
                        .anyMatch(i -> isPaintedBetween(
                                glyphs.get(i - 1).order(), glyphs.get(i).order(), area));
    }

    private Ink at(double x, double y) {
        return inks[lattice.rowAt(y)][lattice.columnAt(x)];
    }

    /** The rounded corner of a frame, or the speck where two of its lines cross. */
    private boolean isOnLattice(Box mark) {
        Box cell = at(mark.centreX(), mark.centreY()).box();
        boolean isSpeck = Math.max(mark.width(), mark.height()) < Lattice.NEAR && mark.width() > 0;
        return (isSpeck && !cell.grown(-2).contains(mark))
                || mark.grown(Lattice.NEAR).contains(lattice.box());
    }

    private boolean runsThroughWall(Glyph first, Glyph second) {
        boolean oneWord = first.direction() == 0
                && first.y() == second.y()
                && !first.isSpace()
                && !second.isSpace()
                && Math.abs(second.x() - first.right()) < first.size() * 0.03;
        if (!oneWord) {
            return false;
        }
        int column = lattice.columnAt(second.centreX());
        return lattice.columnAt(first.centreX()) != column && lattice.hasWall(lattice.rowAt(second.centreY()), column);
    }

    /** The largest rectangle from a cell in which there is no line. */
    private Area areaFrom(int row, int column, boolean[][] taken) {
        int endColumn = column + 1;
        while (endColumn < lattice.columns() && !lattice.hasWall(row, endColumn) && !taken[row][endColumn]) {
            endColumn++;
        }
        int endRow = row + 1;
        while (endRow < lattice.rows() && continuesDown(endRow, column, endColumn)) {
            endRow++;
        }
        for (int covered = row; covered < endRow; covered++) {
            Arrays.fill(taken[covered], column, endColumn, true);
        }
        return new Area(row, column, endRow, endColumn);
    }

    private boolean continuesDown(int row, int column, int endColumn) {
        boolean widens = (column > 0 && lattice.hasWall(row - 1, column) && !lattice.hasWall(row, column))
                || (endColumn < lattice.columns()
                        && lattice.hasWall(row - 1, endColumn)
                        && !lattice.hasWall(row, endColumn));
        return !widens
                && IntStream.range(column, endColumn)
                        .noneMatch(i -> lattice.hasRoof(row, i) || (i > column && lattice.hasWall(row, i)));
    }

    private Ink ink(Area area) {
        if (area.endRow() - area.row() == 1 && area.endColumn() - area.column() == 1) {
            return inks[area.row()][area.column()];
        }
        Ink ink = Ink.blank(lattice.box(area.row(), area.column(), area.endRow(), area.endColumn()));
        for (int row = area.row(); row < area.endRow(); row++) {
            Arrays.stream(inks[row], area.column(), area.endColumn()).forEach(ink::addAll);
        }
        return ink;
    }

    /** Texts with no line between them are still several cells if other cells were painted between them. */
    private List<Area> byRows(Area area) {
        List<Area> cells = new ArrayList<>();
        int texts = 0;
        int lastPainted = -1;
        for (int row = area.row(); row < area.endRow() && area.endRow() - area.row() > 1; row++) {
            Area band = new Area(row, area.column(), row + 1, area.endColumn());
            IntSummaryStatistics own = ink(band).glyphs().stream()
                    .filter(glyph -> !glyph.isSpace())
                    .mapToInt(Glyph::order)
                    .summaryStatistics();
            if (own.getCount() == 0) {
                cells.add(band);
                continue;
            }
            if (texts > 0 && !isPaintedBetween(lastPainted, own.getMin(), area)) {
                Area start = cells.remove(cells.size() - 1);
                while (!ink(start).hasText()) {
                    start = cells.remove(cells.size() - 1);
                }
                cells.add(new Area(start.row(), area.column(), row + 1, area.endColumn()));
            } else {
                cells.add(band);
                texts++;
            }
            lastPainted = own.getMax();
        }
        return texts > 1 ? cells : List.of(area);
    }

    private boolean isPaintedBetween(int first, int second, Area area) {
        Box own = lattice.box(area.row(), area.column(), area.endRow(), area.endColumn());
        int from = -Arrays.binarySearch(orders, first + 0.5) - 1;
        return IntStream.range(from, orders.length)
                .takeWhile(i -> orders[i] < second)
                .mapToObj(painted::get)
                .anyMatch(glyph -> !own.contains(glyph.centreX(), glyph.centreY()));
    }

    /** Texts with no line between them are still several cells if each keeps to its own column. */
    private List<Area> byColumns(Area area) {
        if (area.endColumn() - area.column() == 1) {
            return List.of(area);
        }
        Ink ink = ink(area);
        List<Box> runs = GlyphLine.group(ink.glyphs()).stream()
                .flatMap(line ->
                        Formulas.whole(line, paintsSpaces ? AlignedRows.cells(line, true) : line.runs(0.6)).stream())
                .map(GlyphLine::box)
                .toList();
        boolean keepToColumns =
                runs.stream().allMatch(run -> lattice.columnAt(run.left() + 1) == lattice.columnAt(run.right() - 1));
        long filled = runs.stream()
                .map(run -> lattice.columnAt(run.centreX()))
                .distinct()
                .count();
        if (!keepToColumns || filled < 2 || !ink.marks().isEmpty()) {
            return List.of(area);
        }
        return IntStream.range(area.column(), area.endColumn())
                .mapToObj(column -> new Area(area.row(), column, area.endRow(), column + 1))
                .toList();
    }
}
