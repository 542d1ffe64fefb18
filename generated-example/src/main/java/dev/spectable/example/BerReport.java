package dev.spectable.example;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** Runs the simulation, and prints a line as each Eb/N0 is done. */
final class BerReport {
    static final int MAX_DB = 24;
    static final int STEP_DB = 2;
    static final String DPCH_TITLE = "DPCH format " + FramePrinter.nameOf(DpchLink.FORMAT);
    static final String HS_PDSCH_TITLE = "HS-PDSCH with STTD";

    private static final int SLOTS = 300_000;
    private static final int SUBFRAMES = 6_000;

    private BerReport() {}

    static List<BerPoint> run(PrintStream out) {
        out.println("Bit error rate in Rayleigh fading, and in brackets its ratio to theory");
        List<BerPoint> points = new ArrayList<>();
        out.printf(Locale.ROOT, "%n%s, %,d slots a point%n", DPCH_TITLE, SLOTS);
        points.addAll(table(Scheme.DPCH, DpchLink::new, SLOTS, out));
        out.printf(Locale.ROOT, "%n%s, %,d subframes a point%n", HS_PDSCH_TITLE, SUBFRAMES);
        points.addAll(table(Scheme.HS_PDSCH, HsPdschLink::new, SUBFRAMES, out));
        return points;
    }

    private static List<BerPoint> table(
            List<Scheme> schemes, BiFunction<Scheme, Integer, Link> link, int trials, PrintStream out) {
        out.printf("%13s", "Eb/N0");
        schemes.forEach(scheme -> out.printf("%17s", scheme.label()));
        out.println();
        List<BerPoint> points = new ArrayList<>();
        for (int db = 0; db <= MAX_DB; db += STEP_DB) {
            out.printf(Locale.ROOT, "[%2d/%d] %2d dB", db / STEP_DB + 1, MAX_DB / STEP_DB + 1, db);
            for (Scheme scheme : schemes) {
                out.flush();
                double rate = link.apply(scheme, db).measure(trials).rate();
                points.add(new BerPoint(scheme, db, rate));
                out.printf(Locale.ROOT, "%10.2e (%.2f)", rate, rate / Theory.bitErrorRate(scheme, db));
            }
            out.println();
        }
        return points;
    }
}
