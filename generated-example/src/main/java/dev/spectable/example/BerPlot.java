package dev.spectable.example;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One panel of the plot: the simulated points of some schemes, over the curves that theory gives. */
final class BerPlot {
    private static final int WIDTH = 370;
    private static final int TOP = 55;
    private static final int BOTTOM = 385;
    private static final int DECADES = 5;
    private static final int LEGEND_LINE = 18;
    private static final String HEAD = """
            <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 880 435' width='880' font-family='sans-serif' \
            font-size='13'>
            <rect width='880' height='435' fill='white'/>
            <text x='440' y='20' text-anchor='middle'>Bit error rate in Rayleigh fading: simulated points, \
            and theory's lines</text>
            """;

    /** Shapes differ as well as colours, for print and for colour-blind readers. */
    private enum Marker {
        SQUARE("m-3.5,-3.5h7v7h-7z", "#d55e00"),
        CIRCLE("m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0", "#0072b2"),
        TRIANGLE("m0,-5l4.5,8h-9z", "#009e73"),
        DIAMOND("m0,-5l4,5l-4,5l-4,-5z", "#aa3377");

        private final String shape;
        private final String colour;

        Marker(String shape, String colour) {
            this.shape = shape;
            this.colour = colour;
        }

        static Marker of(Scheme scheme) {
            return switch (scheme.constellation().bitsPerSymbol()) {
                case 2 -> scheme.antennas() == 1 ? SQUARE : CIRCLE;
                case 4 -> TRIANGLE;
                default -> DIAMOND;
            };
        }
    }

    private final int left;
    private final StringBuilder svg = new StringBuilder();

    private BerPlot(int left) {
        this.left = left;
    }

    static String svg(List<BerPoint> points) {
        return HEAD
                + new BerPlot(55).draw(BerReport.DPCH_TITLE, Scheme.DPCH, points)
                + new BerPlot(490).draw(BerReport.HS_PDSCH_TITLE, Scheme.HS_PDSCH, points)
                + "</svg>\n";
    }

    private String draw(String title, List<Scheme> schemes, List<BerPoint> points) {
        axes(title);
        int legendY = BOTTOM - LEGEND_LINE * schemes.size();
        for (Scheme scheme : schemes) {
            curve(scheme);
            points.stream()
                    .filter(point -> point.scheme().equals(scheme) && y(point.rate()) <= BOTTOM)
                    .forEach(point -> marker(scheme, x(point.ebN0Db()), y(point.rate())));
            marker(scheme, left + 15, legendY);
            text(left + 28, legendY + 4, "start", scheme.label());
            legendY += LEGEND_LINE;
        }
        return svg.toString();
    }

    private void axes(String title) {
        for (int decade = 0; decade <= DECADES; decade++) {
            double y = y(Math.pow(10, -decade));
            line(at(left, y) + " " + at(left + WIDTH, y), "#ddd");
            text(left - 8, y + 4, "end", decade == 0 ? "1" : "1e-" + decade);
        }
        for (int db = 0; db <= BerReport.MAX_DB; db += 2 * BerReport.STEP_DB) {
            line(at(x(db), TOP) + " " + at(x(db), BOTTOM), "#ddd");
            text(x(db), BOTTOM + 18, "middle", String.valueOf(db));
        }
        text(left + WIDTH / 2.0, BOTTOM + 40, "middle", "Eb/N0 (dB)");
        text(left + WIDTH / 2.0, TOP - 8, "middle", title);
    }

    private void curve(Scheme scheme) {
        line(
                IntStream.rangeClosed(0, BerReport.MAX_DB)
                        .mapToObj(db -> at(x(db), y(Theory.bitErrorRate(scheme, db))))
                        .collect(joining(" ")),
                Marker.of(scheme).colour);
    }

    private void line(String points, String colour) {
        svg.append("<polyline points='" + points + "' fill='none' stroke='" + colour + "'/>\n");
    }

    /** The marker of an estimated channel is hollow. */
    private void marker(Scheme scheme, double x, double y) {
        Marker marker = Marker.of(scheme);
        String fill = scheme.estimates() ? "white" : marker.colour;
        svg.append("<path d='M" + at(x, y) + marker.shape + "' fill='" + fill + "' stroke='" + marker.colour + "'/>\n");
    }

    private void text(double x, double y, String anchor, String text) {
        svg.append("<text transform='translate(" + at(x, y) + ")' text-anchor='" + anchor + "'>" + text + "</text>\n");
    }

    private static String at(double x, double y) {
        return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
    }

    private double x(int db) {
        return left + (double) WIDTH * db / BerReport.MAX_DB;
    }

    private static double y(double rate) {
        return TOP - (BOTTOM - TOP) * Math.log10(rate) / DECADES;
    }
}
