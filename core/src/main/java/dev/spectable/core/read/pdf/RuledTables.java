package dev.spectable.core.read.pdf;

import dev.spectable.core.read.pdf.Block.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tables that a page's lines draw.
 *
 * @param rest what is outside them
 */
record RuledTables(List<Part> parts, Ink rest) {
    private static final double REACH = 2;
    private static final double DOUBLE_RULE = 4.5;

    static RuledTables find(Ink page, int number, String place) {
        PdfLimits.RULINGS.check(
                page.rulings().stream()
                        .filter(ruling -> ruling.length() > Lattice.NEAR)
                        .count(),
                place);
        List<Part> parts = new ArrayList<>();
        Ink rest = page;
        int cells = 0;
        List<List<Ruling>> frames = frames(page.rulings());
        List<Box> grids = frames.stream()
                .filter(frame -> frame.size() > 4)
                .map(RuledTables::around)
                .toList();
        for (List<Ruling> frame : frames) {
            Lattice lattice = Lattice.of(frame, place);
            Box box = lattice.box();
            // A browser draws a table's own border a little way outside those of its cells.
            boolean isOuterBorder = lattice.rows() * lattice.columns() == 1
                    && frame.size() <= 4
                    && grids.stream()
                            .anyMatch(
                                    grid -> box.contains(grid) && grid.grown(8).contains(box));
            if (isOuterBorder
                    || !mayBeTable(lattice)
                    || parts.stream().anyMatch(outer -> outer.box().grown(1).contains(box))) {
                continue;
            }
            cells += lattice.rows() * lattice.columns() + 100;
            PdfLimits.PAGE_CELLS.check(cells, place);
            Ink inside = Ink.blank(box);
            Ink outside = Ink.blank(page.box());
            divide(rest, inside, outside);
            if (inside.hasText() || lattice.columns() > 1) {
                int drawn = frame.size();
                if (frame.addAll(HiddenBorders.atSeams(lattice, frame, inside))) {
                    lattice = Lattice.of(frame, place);
                }
                if (frame.addAll(HiddenColumns.walls(lattice, frame, inside))) {
                    lattice = Lattice.of(frame, place);
                    cells += lattice.rows() * lattice.columns();
                }
                if (!frame.addAll(RowGroups.rules(lattice, inside))) {
                    UnruledRows.inPaintOrder(lattice, inside)
                            .forEach(y -> frame.add(new Ruling(true, y, box.left(), box.right())));
                }
                parts.add(
                        part(frame.size() > drawn ? Lattice.of(frame, place) : lattice, frame, inside, number, place));
                rest = outside;
            }
        }
        return new RuledTables(parts, rest);
    }

    /** A single cell is the last row of a table, a note, at most. A large one is the border of a figure or a page. */
    private static boolean mayBeTable(Lattice lattice) {
        if (lattice.rows() < 1 || lattice.columns() < 1 || lattice.box().width() < 20) {
            return false;
        }
        return lattice.rows() * lattice.columns() > 1
                || (lattice.box().height() < 400 && lattice.box().width() > 100);
    }

    private static Part part(Lattice lattice, List<Ruling> frame, Ink ink, int number, String place) {
        Cells cells = new Cells(lattice, ink);
        List<Double> starts = UnruledRows.find(lattice, cells);
        List<List<Piece>> rows = cells.pieces();
        List<List<Piece>> byLine =
                starts.isEmpty() ? rows : new Cells(lattice.withRowsAt(starts, frame, place), ink).pieces();
        boolean isGrid = byLine.size() > 1 && !looksLikeAFigure(rows);
        return new Part(number, lattice.box(), rows, byLine, isGrid ? Part.Evidence.GRID : Part.Evidence.BOX, null);
    }

    /** The squares of a resource grid are mostly empty, and the boxes of a diagram hold arrows. */
    private static boolean looksLikeAFigure(List<List<Piece>> rows) {
        List<Long> texts = rows.stream()
                .map(row -> row.stream().filter(Piece::isText).count())
                .toList();
        boolean hasHeadings = IntStream.range(0, Math.min(3, rows.size()))
                .anyMatch(row -> texts.get(row) > 1
                        && texts.get(row) * 2 >= rows.get(row).size());
        long all = rows.stream().mapToLong(List::size).sum();
        return !hasHeadings
                && (Collections.max(texts) < 2
                        || texts.stream().mapToLong(count -> count).sum() * 2 < all);
    }

    /** Moves what lies in the box of {@code inside} there, and the rest to {@code outside}. */
    static void divide(Ink ink, Ink inside, Ink outside) {
        Box box = inside.box();
        Box wider = box.grown(Lattice.NEAR);
        for (Glyph glyph : ink.glyphs()) {
            (box.contains(glyph.centreX(), glyph.centreY()) ? inside : outside)
                    .glyphs()
                    .add(glyph);
        }
        ink.rulings()
                .forEach(ruling -> (wider.contains(ruling.box()) ? inside : outside)
                        .rulings()
                        .add(ruling));
        ink.marks()
                .forEach(mark -> (box.contains(mark.box().centreX(), mark.box().centreY()) ? inside : outside)
                        .marks()
                        .add(mark));
    }

    /** Where a cell is open at both of a page's breaks, its side meets nothing, but is as long as the others. */
    private static void attach(List<Ruling> loose, List<List<Ruling>> frames) {
        for (List<Ruling> frame : frames) {
            Box box = around(frame);
            loose.removeIf(side -> Math.abs(side.from() - box.top()) < 1.5
                    && Math.abs(side.to() - box.bottom()) < 1.5
                    && frame.add(side));
        }
        loose.stream()
                .collect(Collectors.groupingBy(side -> List.of(Math.round(side.from()), Math.round(side.to()))))
                .values()
                .stream()
                .filter(sides -> sides.size() > 2 && sides.get(0).length() > 100)
                .forEach(sides -> frames.add(new ArrayList<>(sides)));
    }

    /** The sides of a table may stop at a double rule, and start again below it. */
    private static void joinStacked(List<List<Ruling>> frames) {
        frames.sort(Comparator.comparingDouble(frame -> around(frame).top()));
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < frames.size(); ) {
            Box lower = around(frames.get(i));
            boolean hasColumns = frames.get(i).size() > 4;
            int upper = IntStream.range(0, i)
                    .filter(at -> Math.abs(lower.top() - boxes.get(at).bottom()) <= DOUBLE_RULE
                            && (hasColumns || frames.get(at).size() > 4)
                            && Math.abs(lower.left() - boxes.get(at).left()) < 1
                            && Math.abs(lower.right() - boxes.get(at).right()) < 1)
                    .findFirst()
                    .orElse(-1);
            if (upper < 0) {
                boxes.add(lower);
                i++;
            } else {
                frames.get(upper).addAll(frames.remove(i));
                boxes.set(upper, boxes.get(upper).union(lower));
            }
        }
    }

    private static Box around(List<Ruling> frame) {
        return Box.around(frame.stream().map(Ruling::box).toList());
    }

    /** The groups of lines that meet one another, the largest first. */
    private static List<List<Ruling>> frames(List<Ruling> rulings) {
        List<Ruling> level = new ArrayList<>();
        List<Ruling> upright = new ArrayList<>();
        rulings.stream()
                .filter(ruling -> ruling.length() > Lattice.NEAR)
                .forEach(ruling -> (ruling.level() ? level : upright).add(ruling));
        List<List<Ruling>> frames = new ArrayList<>();
        List<Ruling> loose = new ArrayList<>();
        while (!upright.isEmpty()) {
            List<Ruling> frame = new ArrayList<>(List.of(upright.remove(upright.size() - 1)));
            for (int i = 0; i < frame.size(); i++) {
                Ruling ruling = frame.get(i);
                (ruling.level() ? upright : level).removeIf(across -> ruling.meets(across, REACH) && frame.add(across));
            }
            if (frame.size() > 1) {
                frames.add(frame);
            } else {
                loose.add(frame.get(0));
            }
        }
        attach(loose, frames);
        joinStacked(frames);
        frames.sort(Comparator.comparingDouble(
                frame -> -frame.stream().mapToDouble(Ruling::length).max().orElse(0)));
        return frames;
    }
}
