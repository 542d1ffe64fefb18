package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Takes what a page paints, and works out what of it can be seen. */
final class Canvas {
    /** A filled shape no thicker than this is a line. */
    private static final double THIN = 3.1;

    private static final int BANDS = 128;

    private record Line(Box box, int colour, int order) {}

    private record Ground(Box box, int colour, boolean opaque, int order) {}

    private final Box page;
    private final Object place;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Integer> glyphColours = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> bars = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Map<Integer, List<Ground>> groundsByBand = new HashMap<>();
    private final Set<Integer> shades = new HashSet<>();
    private int order;

    Canvas(Box page, Object place) {
        this.page = page;
        this.place = place;
    }

    /** Counts one more thing painted. */
    int nextOrder() {
        PdfLimits.PAGE_ITEMS.check(++order, place);
        return order;
    }

    int itemCount() {
        return order;
    }

    void glyph(Glyph glyph, int colour, Box clip) {
        double x = glyph.centreX();
        double y = glyph.centreY();
        boolean losesTopOrFoot = glyph.direction() == 0
                && x >= clip.left()
                && x <= clip.right()
                && Math.abs(y - clip.centreY()) < clip.height() / 2 + glyph.size() / 4;
        if (clip.contains(x, y) || losesTopOrFoot) {
            glyphs.add(glyph);
            glyphColours.add(colour);
        } else if (!glyph.isSpace()
                && clip.width() > 2
                && clip.height() > 2
                && clip.grown(glyph.size() * 1.5).contains(x, y)) {
            double insideX = Math.max(clip.left() + 1, Math.min(clip.right() - 1, x));
            double insideY = Math.max(clip.top() + 1, Math.min(clip.bottom() - 1, y));
            marks.add(new Mark(new Box(insideX, insideY, insideX, insideY), Mark.CUT_OFF));
        }
    }

    void line(Box box, int colour, Box clip) {
        nextOrder();
        Box seen = box.within(clip.grown(1));
        if (seen.width() >= 0 && seen.height() >= 0) {
            lines.add(new Line(seen, colour, order));
        }
    }

    void rectangle(Box box, Pen pen) {
        Box seen = box.within(pen.clip);
        if (Math.min(seen.width(), seen.height()) <= THIN) {
            line(seen, pen.fill, pen.clip);
        } else {
            ground(seen, pen.fill, pen.fillOpacity == 1 && !pen.blends && pen.fill != Pen.UNKNOWN_COLOUR);
            shades.add(pen.fill);
            boolean isBullet = Math.max(seen.width(), seen.height()) < 8 && !Pen.isPale(pen.fill);
            if (isBullet) {
                marks.add(new Mark(seen, Mark.DRAWING));
            } else if (ThickRules.mayBeOne(seen) && !Pen.isPale(pen.fill)) {
                bars.add(new Line(seen, pen.fill, order));
            }
        }
    }

    /** A picture or a shape. One that is as thin as a line is a line, which is how some writers draw borders. */
    void mark(Box box, String what, int colour, Box clip) {
        Box seen = box.within(clip);
        double thickness = Math.min(seen.width(), seen.height());
        if (thickness < 0) {
            return;
        }
        if (thickness <= 1.6 && Math.max(seen.width(), seen.height()) > 4 * thickness) {
            line(seen, colour, clip);
        } else if (colour != Pen.WHITE) {
            ground(seen, Pen.UNKNOWN_COLOUR, false);
            marks.add(new Mark(seen, what));
        }
    }

    Ink ink() {
        List<Glyph> seen = new ArrayList<>(glyphs.size());
        List<Glyph> hidden = new ArrayList<>();
        for (int i = 0; i < glyphs.size(); i++) {
            (shows(glyphs.get(i), glyphColours.get(i)) ? seen : hidden).add(glyphs.get(i));
        }
        markBlackedOut(hidden, seen);
        List<Line> drawn = withoutUnderscores(seen);
        boolean hasDarkLines = lines.stream().anyMatch(line -> !Pen.isPale(line.colour()));
        List<Ruling> rulings = new ArrayList<>();
        for (Line line : drawn) {
            // Word shades a cell's margins with strips as thin as its borders.
            boolean isShading =
                    hasDarkLines && Pen.isPale(line.colour()) && shades.contains(line.colour()) && isLostInShade(line);
            if (!isShading && (line.colour() != Pen.WHITE || partsShades(line.box()))) {
                rulings.add(Ruling.along(line.box()));
            }
        }
        rulings.addAll(ThickRules.of(
                bars.stream().filter(bar -> !isEdgeOfShade(bar)).map(Line::box).toList(), marks));
        return new Ink(page, BuiltGlyphs.composed(seen), Ruling.joined(rulings), marks);
    }

    /** Moves the lines that are underscores to the glyphs, which stay in the order of painting. */
    private List<Line> withoutUnderscores(List<Glyph> seen) {
        Glyph[] byOrder = new Glyph[order + 2];
        seen.forEach(glyph -> byOrder[glyph.order()] = glyph);
        List<Line> rest = new ArrayList<>();
        for (Line line : lines) {
            Stream.of(byOrder[line.order() - 1], byOrder[line.order() + 1])
                    .filter(neighbour -> neighbour != null && line.colour() != Pen.WHITE)
                    .flatMap(neighbour -> BuiltGlyphs.underscore(line.box(), line.order(), neighbour).stream())
                    .findFirst()
                    .ifPresentOrElse(
                            underscore -> {
                                byOrder[line.order()] = underscore;
                                seen.add(underscore);
                            },
                            () -> rest.add(line));
        }
        seen.sort(Comparator.comparingInt(Glyph::order));
        return rest;
    }

    private void ground(Box box, int colour, boolean opaque) {
        Ground ground = new Ground(box, colour, opaque, nextOrder());
        for (int band = band(box.top()); band <= band(box.bottom()); band++) {
            List<Ground> grounds = groundsByBand.computeIfAbsent(band, key -> new ArrayList<>());
            // Only a drawing piles up so many, and looking through them all for each glyph would take too long.
            if (grounds.size() < 1_000) {
                grounds.add(ground);
            }
        }
    }

    private int band(double y) {
        return (int) Math.max(0, Math.min(BANDS, (y - page.top()) / page.height() * BANDS));
    }

    /** Text does not show in the colour of its ground, nor below a later patch. */
    private boolean shows(Glyph glyph, int colour) {
        int behind = Pen.WHITE;
        double x = glyph.centreX();
        double y = glyph.centreY();
        for (Ground ground : groundsByBand.getOrDefault(band(y), List.of())) {
            if (ground.box().contains(x, y)) {
                if (ground.order() < glyph.order()) {
                    behind = ground.opaque() ? ground.colour() : Pen.UNKNOWN_COLOUR;
                } else if (ground.opaque()) {
                    return false;
                }
            }
        }
        return colour != behind || colour == Pen.UNKNOWN_COLOUR;
    }

    /** What is left of "2000" beside a dark patch is not 20. A patch with text of its own is a cell's shade. */
    private void markBlackedOut(List<Glyph> hidden, List<Glyph> seen) {
        if (hidden.isEmpty()) {
            return;
        }
        Set<Ground> writtenOn = seen.stream()
                .filter(glyph -> !glyph.isSpace())
                .flatMap(this::darkGroundsAt)
                .collect(Collectors.toSet());
        for (Glyph glyph : hidden) {
            if (!glyph.isSpace()
                    && darkGroundsAt(glyph)
                            .anyMatch(patch -> patch.order() > glyph.order() && !writtenOn.contains(patch))) {
                double x = glyph.centreX();
                double y = glyph.centreY();
                marks.add(new Mark(new Box(x, y, x, y), Mark.BLACKED_OUT));
            }
        }
    }

    private Stream<Ground> darkGroundsAt(Glyph glyph) {
        return groundsAt(glyph.centreX(), glyph.centreY())
                .filter(ground -> ground.opaque() && !Pen.isPale(ground.colour()));
    }

    private Stream<Ground> groundsAt(double x, double y) {
        return groundsByBand.getOrDefault(band(y), List.of()).stream()
                .filter(ground -> ground.box().contains(x, y));
    }

    private boolean isLostInShade(Line line) {
        Box box = line.box();
        Box near = box.grown(0.7);
        return box.width() > box.height()
                ? hasShade(box.centreX(), near.top(), line.colour())
                        && hasShade(box.centreX(), near.bottom(), line.colour())
                : hasShade(near.left(), box.centreY(), line.colour())
                        && hasShade(near.right(), box.centreY(), line.colour());
    }

    private boolean isEdgeOfShade(Line bar) {
        Box near = bar.box().grown(0.7);
        return hasShade(near.centreX(), near.top(), bar.colour())
                || hasShade(near.centreX(), near.bottom(), bar.colour());
    }

    private boolean hasShade(double x, double y, int colour) {
        return groundsAt(x, y).anyMatch(ground -> ground.colour() == colour);
    }

    private boolean partsShades(Box line) {
        Box near = line.grown(1);
        return DoubleStream.of(near.top(), near.centreY(), near.bottom())
                .boxed()
                .flatMap(y -> groundsByBand.getOrDefault(band(y), List.of()).stream())
                .anyMatch(ground -> ground.opaque()
                        && ground.colour() != Pen.WHITE
                        && ground.box().touches(near));
    }
}
