package dev.spectable.example;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the simulation, and prints a line as each point is done. */
final class BerReport {
    static final int MAX_DB = 24;
    static final int STEP_DB = 2;

    private static final int SLOTS = 150_000;

    private BerReport() {}

    static List<BerPoint> run(PrintStream out) {
        int count = MAX_DB / STEP_DB + 1;
        out.printf(
                Locale.ROOT,
                "Bit error rate in Rayleigh fading: DPCH format %s, %,d slots a point%n%n",
                FramePrinter.nameOf(Link.FORMAT),
                SLOTS);
        out.printf(
                "%7s %7s %12s %9s %12s %9s %15s%n",
                "", "Eb/N0", "one antenna", "theory", "STTD known", "theory", "STTD estimated");
        List<BerPoint> points = new ArrayList<>();
        for (int db = 0; db <= MAX_DB; db += STEP_DB) {
            out.printf(Locale.ROOT, "[%2d/%d] %4d dB", points.size() + 1, count, db);
            out.flush();
            Map<Scheme, Link.Measurement> measured = new EnumMap<>(Scheme.class);
            for (Scheme scheme : Scheme.values()) {
                measured.put(scheme, Link.measure(scheme, db, SLOTS));
            }
            BerPoint point = new BerPoint(db, measured);
            points.add(point);
            out.printf(
                    Locale.ROOT,
                    " %12.2e %9.2e %12.2e %9.2e %15.2e%n",
                    point.rate(Scheme.ONE_ANTENNA),
                    Theory.oneAntenna(db),
                    point.rate(Scheme.STTD_KNOWN),
                    Theory.sttd(db),
                    point.rate(Scheme.STTD_ESTIMATED));
        }
        return points;
    }
}
