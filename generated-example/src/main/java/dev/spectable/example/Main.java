package dev.spectable.example;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The example's command line. */
public final class Main {
    private static final String USAGE = "Usage: example [FORMAT] | example simulate [PLOT.svg]";
    private static final int SHOWN_MCS = 17;
    private static final int SHOWN_TPMI = 5;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    static int run(List<String> args, PrintStream out, PrintStream err) {
        String first = args.isEmpty() ? "11" : args.get(0);
        if (first.equals("simulate") && args.size() <= 2) {
            return simulate(args.size() == 2 ? args.get(1) : "link-simulation.svg", out, err);
        }
        DpchFormat format = DpchFormat.find(first.toUpperCase(Locale.ROOT));
        if (format == null || args.size() > 1) {
            err.println(USAGE);
            err.println("Formats: "
                    + Arrays.stream(DpchFormat.values())
                            .map(FramePrinter::nameOf)
                            .collect(joining(" ")));
            return 2;
        }
        FramePrinter.print(format, out);
        Mcs mcs = McsRow.of(SHOWN_MCS);
        out.printf(
                Locale.ROOT,
                "%n5G MCS %d: %d bits a symbol at code rate %.0f/1024, efficiency %.4f%n",
                mcs.index(),
                mcs.modulationOrder(),
                mcs.codeRate(),
                McsTable.efficiency(SHOWN_MCS));
        double[][] re = CodebookTable.re(SHOWN_TPMI);
        double[][] im = CodebookTable.im(SHOWN_TPMI);
        out.printf(
                Locale.ROOT,
                "5G TPMI %d: [%.4f%+.4fj; %.4f%+.4fj]%n",
                SHOWN_TPMI,
                re[0][0],
                im[0][0],
                re[1][0],
                im[1][0]);
        return 0;
    }

    private static int simulate(String plot, PrintStream out, PrintStream err) {
        List<BerPoint> points = BerReport.run(out);
        try {
            Files.writeString(Path.of(plot), BerPlot.svg(points));
        } catch (IOException | InvalidPathException e) {
            err.println("Cannot write " + plot + ". Name a file in a folder that exists");
            return 1;
        }
        out.println("Wrote " + plot);
        return 0;
    }
}
