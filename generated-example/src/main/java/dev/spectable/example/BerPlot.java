package dev.spectable.example;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Draws the simulated points over the curves that theory gives. */
final class BerPlot {
    private static final int LEFT = 70;
    private static final int RIGHT = 620;
    private static final int TOP = 45;
    private static final int BOTTOM = 375;
    private static final int DECADES = 5;
    private static final Map<Scheme, String> COLOURS =
            Map.of(Scheme.ONE_ANTENNA, "#d55e00", Scheme.STTD_KNOWN, "#0072b2", Scheme.STTD_ESTIMATED, "#009e73");

    private final StringBuilder svg = new StringBuilder();

    private BerPlot() {}

    static String svg(List<BerPoint> points) {
        BerPlot plot = new BerPlot();
        plot.svg.append(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 425' width='640' font-family='sans-serif' font-size='13'>\n<rect width='640' height='425' fill='white'/>\n");
        plot.axes();
        plot.curve(Theory::oneAntenna);
        plot.curve(Theory::sttd);
        int legendY = BOTTOM - 80;
        for (Scheme scheme : Scheme.values()) {
            points.stream()
                    .filter(point -> y(point.rate(scheme)) <= BOTTOM)
                    .forEach(point -> plot.marker(scheme, x(point.ebN0Db()), y(point.rate(scheme))));
            plot.marker(scheme, LEFT + 25, legendY);
            plot.text(LEFT + 45, legendY + 4, "start", scheme.label());
            legendY += 20;
        }
        plot.line(at(LEFT + 15, legendY) + " " + at(LEFT + 35, legendY), "#444");
        plot.text(LEFT + 45, legendY + 4, "start", "theory");
        return plot.svg + "</svg>\n";
    }

    private void axes() {
        for (int decade = 0; decade <= DECADES; decade++) {
            double y = y(Math.pow(10, -decade));
            line(at(LEFT, y) + " " + at(RIGHT, y), "#ddd");
            text(LEFT - 8, y + 4, "end", decade == 0 ? "1" : "1e-" + decade);
        }
        for (int db = 0; db <= BerReport.MAX_DB; db += 2 * BerReport.STEP_DB) {
            line(at(x(db), TOP) + " " + at(x(db), BOTTOM), "#ddd");
            text(x(db), BOTTOM + 18, "middle", String.valueOf(db));
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "Eb/N0 (dB)");
        text(
                (LEFT + RIGHT) / 2.0,
                TOP - 18,
                "middle",
                "Bit error rate in Rayleigh fading, DPCH format " + FramePrinter.nameOf(Link.FORMAT));
    }

    private void curve(DoubleUnaryOperator theory) {
        line(
                IntStream.rangeClosed(0, BerReport.MAX_DB)
                        .mapToObj(db -> at(x(db), y(theory.applyAsDouble(db))))
                        .collect(joining(" ")),
                "#444");
    }

    private void line(String points, String colour) {
        svg.append("<polyline points='" + points + "' fill='none' stroke='" + colour + "'/>\n");
    }

    /** Shapes differ as well as colours, for print and for colour-blind readers. */
    private void marker(Scheme scheme, double x, double y) {
        String shape = switch (scheme) {
            case ONE_ANTENNA -> "m-4,-4h8v8h-8z";
            case STTD_KNOWN -> "m-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0";
            case STTD_ESTIMATED -> "m0,-5l5,9h-10z";
        };
        svg.append("<path d='M" + at(x, y) + shape + "' fill='" + COLOURS.get(scheme) + "'/>\n");
    }

    private void text(double x, double y, String anchor, String text) {
        svg.append("<text transform='translate(" + at(x, y) + ")' text-anchor='" + anchor + "'>" + text + "</text>\n");
    }

    private static String at(double x, double y) {
        return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
    }

    private static double x(int db) {
        return LEFT + (double) (RIGHT - LEFT) * db / BerReport.MAX_DB;
    }

    private static double y(double rate) {
        return TOP - (BOTTOM - TOP) * Math.log10(rate) / DECADES;
    }
}
