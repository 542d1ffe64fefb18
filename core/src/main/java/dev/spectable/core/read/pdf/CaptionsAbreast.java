package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Parts the stretch of a page where two tables stand side by side, each with its own caption. */
final class CaptionsAbreast {
    private static final double NARROWEST_GAP = 4;

    /** What is this near the captions shows where their tables end. What is further off may be another table. */
    private static final double REACH = 40;

    private CaptionsAbreast() {}

    /** The areas of the body, in the order in which they are read. */
    static List<Box> areas(Ink text, List<GlyphLine> lines, List<Block.Part> tables) {
        Box body = text.box();
        List<Box> areas = new ArrayList<>();
        double top = body.top();
        for (GlyphLine line : lines) {
            List<GlyphLine> runs = line.runs(GlyphLine.WIDE);
            if (line.baseline() > top
                    && runs.size() == 2
                    && runs.stream().allMatch(run -> Block.Paragraph.isCaption(run.text()))) {
                Box between = Box.between(
                        runs.get(0).box().right(), top, runs.get(1).box().left(), body.bottom());
                Box gap = gap(between, line.baseline(), things(text, lines, tables));
                areas.add(new Box(body.left(), top, body.right(), gap.top()));
                areas.add(new Box(body.left(), gap.top(), gap.centreX(), gap.bottom()));
                areas.add(new Box(gap.centreX(), gap.top(), body.right(), gap.bottom()));
                top = gap.bottom();
            }
        }
        areas.add(new Box(body.left(), top, body.right(), body.bottom()));
        return areas;
    }

    private static List<Box> things(Ink text, List<GlyphLine> lines, List<Block.Part> tables) {
        return Stream.of(
                        lines.stream()
                                .flatMap(line -> line.runs(GlyphLine.WIDE).stream())
                                .map(GlyphLine::box),
                        tables.stream().map(Block::box),
                        text.rulings().stream().map(Ruling::box))
                .flatMap(boxes -> boxes)
                .toList();
    }

    /** The strip of blank paper that runs up and down from between the captions. The nearest things narrow it first. */
    private static Box gap(Box between, double baseline, List<Box> things) {
        Box gap = between;
        for (Box thing : things.stream()
                .sorted(Comparator.comparingDouble(box -> Math.abs(box.centreY() - baseline)))
                .toList()) {
            if (!gap.grown(-0.1).touches(thing)) {
                continue;
            }
            double left = thing.left() - gap.left();
            double right = gap.right() - thing.right();
            boolean mayBeTheirs =
                    Math.abs(thing.top() - baseline) < REACH || Math.abs(thing.bottom() - baseline) < REACH;
            if (Math.max(left, right) >= (mayBeTheirs ? NARROWEST_GAP : Math.max(NARROWEST_GAP, gap.width() / 2))) {
                gap = left > right
                        ? new Box(gap.left(), gap.top(), thing.left(), gap.bottom())
                        : new Box(thing.right(), gap.top(), gap.right(), gap.bottom());
            } else {
                gap = thing.centreY() < baseline
                        ? new Box(gap.left(), thing.bottom() + 0.5, gap.right(), gap.bottom())
                        : new Box(gap.left(), gap.top(), gap.right(), Math.max(baseline, thing.top() - 0.5));
            }
        }
        return gap;
    }
}
