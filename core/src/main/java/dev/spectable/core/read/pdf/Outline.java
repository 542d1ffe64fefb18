package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.List;

/** The path that a page is building, in the page's coordinates. */
final class Outline {
    private static final double ASKEW = 0.3;

    /** A stroke of a path. It is straight if it is level or upright. */
    private record Side(Box box, boolean straight, boolean curved) {}

    private final List<List<Side>> figures = new ArrayList<>();
    private final Object place;
    private int sides;
    private double startX;
    private double startY;
    private double x;
    private double y;
    private boolean clips;

    Outline(Object place) {
        this.place = place;
    }

    void moveTo(Transform transform, double toX, double toY) {
        x = transform.x(toX, toY);
        y = transform.y(toX, toY);
        startX = x;
        startY = y;
        if (figures.isEmpty() || !figures.get(figures.size() - 1).isEmpty()) {
            figures.add(new ArrayList<>());
        }
    }

    void lineTo(Transform transform, double toX, double toY) {
        side(transform.x(toX, toY), transform.y(toX, toY), false);
    }

    void curveTo(Transform transform, double toX, double toY) {
        side(transform.x(toX, toY), transform.y(toX, toY), true);
    }

    void rectangle(Transform transform, double left, double bottom, double width, double height) {
        moveTo(transform, left, bottom);
        lineTo(transform, left + width, bottom);
        lineTo(transform, left + width, bottom + height);
        lineTo(transform, left, bottom + height);
        close();
    }

    void close() {
        side(startX, startY, false);
    }

    void useAsClip() {
        clips = true;
    }

    void stroke(Canvas canvas, Pen pen) {
        if (pen.strokeOpacity == 0) {
            return;
        }
        for (List<Side> figure : figures) {
            List<Box> bent = new ArrayList<>();
            for (Side side : figure) {
                if (side.straight()) {
                    canvas.line(side.box(), pen.stroke, pen.clip);
                } else {
                    bent.add(side.box());
                }
            }
            if (!bent.isEmpty()) {
                canvas.mark(Box.around(bent), Mark.DRAWING, pen.stroke, pen.clip);
            }
        }
    }

    void fill(Canvas canvas, Pen pen) {
        List<List<Side>> drawn =
                figures.stream().filter(figure -> !figure.isEmpty()).toList();
        if (pen.fillOpacity == 0 || drawn.isEmpty()) {
            return;
        }
        if (drawn.size() == 2 && isFrame(bounds(drawn.get(0)), bounds(drawn.get(1)))) {
            drawn.get(0).stream().filter(Side::straight).forEach(side -> canvas.line(side.box(), pen.fill, pen.clip));
            return;
        }
        for (List<Side> figure : drawn) {
            if ((figure.size() <= 4 && figure.stream().allMatch(Side::straight)) || isMitredBorder(figure)) {
                canvas.rectangle(bounds(figure), pen);
            } else {
                canvas.mark(bounds(figure), Mark.DRAWING, pen.fill, pen.clip);
            }
        }
    }

    /** Forgets the path, once it has narrowed the clip if that was asked for. */
    void end(Pen pen) {
        if (clips && sides > 0) {
            pen.clip = pen.clip.within(
                    bounds(figures.stream().flatMap(List::stream).toList()));
        }
        figures.clear();
        sides = 0;
        clips = false;
    }

    /** XSL formatters point the ends of a cell's border, so that it meets the next one as a picture frame does. */
    private static boolean isMitredBorder(List<Side> figure) {
        if (figure.size() > 8 || figure.stream().anyMatch(Side::curved)) {
            return false;
        }
        Box box = bounds(figure);
        double length = Math.max(box.width(), box.height());
        double thickness = Math.min(box.width(), box.height());
        List<Box> alongIt = figure.stream()
                .filter(Side::straight)
                .map(Side::box)
                .filter(side -> Math.max(side.width(), side.height()) > length - 2 * ThickRules.THICKEST)
                .toList();
        return thickness <= Math.min(ThickRules.THICKEST, length / 4)
                && alongIt.size() > 1
                && !hasHead(Box.around(alongIt), thickness);
    }

    /** An arrow is thicker than its shaft. */
    private static boolean hasHead(Box shaft, double thickness) {
        return thickness > Math.min(shaft.width(), shaft.height()) + ASKEW;
    }

    /** A border may be filled as a box with a slightly smaller box left out. */
    private static boolean isFrame(Box outer, Box inner) {
        return Math.min(inner.width(), inner.height()) > 6
                && outer.grown(3).contains(inner)
                && inner.grown(3).contains(outer);
    }

    private static Box bounds(List<Side> figure) {
        Box bounds = figure.get(0).box();
        for (Side side : figure) {
            bounds = bounds.union(side.box());
        }
        return bounds;
    }

    private void side(double toX, double toY, boolean curved) {
        Box box = Box.between(x, y, toX, toY);
        x = toX;
        y = toY;
        if (!figures.isEmpty() && box.width() + box.height() > 0.001) {
            PdfLimits.PAGE_ITEMS.check(++sides, place);
            double across = Math.min(box.width(), box.height());
            boolean straight = !curved && across <= ASKEW && across * 8 <= Math.max(box.width(), box.height());
            figures.get(figures.size() - 1).add(new Side(box, straight, curved));
        }
    }
}
