package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Puts a page that is set in two columns into reading order. */
final class TextColumns {
    private static final int FEWEST_LINES = 6;

    private TextColumns() {}

    /** The areas of the body, in the order in which they are read. */
    static List<Box> areas(Box body, List<GlyphLine> lines, List<Block.Part> tables) {
        double middle = body.centreX();
        List<Box> runs = lines.stream()
                .flatMap(line -> line.runs(GlyphLine.WIDE).stream())
                .map(GlyphLine::box)
                .toList();
        List<Box> prose =
                runs.stream().filter(run -> run.width() > body.width() * 0.3).toList();
        double reach = body.width() * 0.05;
        List<Box> left = prose.stream()
                .filter(run -> run.right() < middle + reach && run.right() > middle - 2 * reach)
                .toList();
        List<Box> right = prose.stream()
                .filter(run -> run.left() > middle - reach && run.left() < middle + 2 * reach)
                .toList();
        if (left.size() < FEWEST_LINES || right.size() < FEWEST_LINES) {
            return List.of(body);
        }
        double gutter = Box.around(right).left() - 3;
        List<Box> things = Stream.concat(runs.stream(), tables.stream().map(Block::box))
                .sorted(Comparator.comparingDouble(Box::top))
                .toList();
        List<Box> areas = new ArrayList<>();
        double top = body.top();
        List<Box> across = things.stream()
                .filter(box -> box.left() < gutter - 1 && box.right() > gutter + 1)
                .toList();
        for (int i = 0; i <= across.size(); i++) {
            double from = i == 0 ? body.top() : across.get(i - 1).bottom();
            double to = i == across.size() ? body.bottom() : across.get(i).top();
            List<Box> between = Stream.concat(left.stream(), right.stream())
                    .filter(run -> run.top() >= from && run.bottom() <= to)
                    .toList();
            if (between.size() >= FEWEST_LINES) {
                // A wide table without lines has no run that crosses the gutter, so the columns start with the prose.
                double start =
                        i == 0 ? from : Math.max(from, Box.around(between).top() - 1);
                areas.add(new Box(body.left(), top, body.right(), start));
                areas.add(new Box(body.left(), start, gutter, to));
                areas.add(new Box(gutter, start, body.right(), to));
                top = to;
            }
        }
        areas.add(new Box(body.left(), top, body.right(), body.bottom()));
        return areas;
    }
}
