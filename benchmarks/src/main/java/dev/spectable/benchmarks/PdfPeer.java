package dev.spectable.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.common.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Spectable beside tabula-java on one PDF, each in new JVMs with a 512 MB heap, taking turns. The arguments are the
 * PDF, the Word file that it was made from, and a caption. Run it from the project's root.
 */
public final class PdfPeer {
    private static final int RUNS = 3;
    private static final String CHILD = "--child";

    private PdfPeer() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 4 && args[0].equals(CHILD)) {
            writeRows(Path.of(args[1]), args[2], Path.of(args[3]));
        } else if (args.length == 3) {
            compare(args[0], Path.of(args[1]), args[2]);
        } else {
            System.err.println("Usage: PdfPeer FILE.pdf FILE.docx CAPTION");
            System.exit(2);
        }
    }

    private static void compare(String pdf, Path original, String caption) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("benchmarks", "target")), "pdf");
        Path one = folder.resolve("one.csv");
        Path all = folder.resolve("all.csv");
        Path peer = folder.resolve("tabula.csv");
        String own = System.getProperty("java.class.path");
        // tabula needs PDFBox 2, so it cannot share a class path with Spectable.
        String peers = Path.of("benchmarks", "target", "tabula") + File.separator + "*";
        String main = PdfPeer.class.getName();
        List<List<String>> commands = List.of(
                List.of(
                        "-cp",
                        peers,
                        "-Dpdfbox.fontcache=" + folder,
                        "technology.tabula.CommandLineApp",
                        "--lattice",
                        "--pages",
                        "all",
                        "--outfile",
                        peer.toString(),
                        pdf),
                List.of("-cp", own, main, CHILD, pdf, caption, one.toString()),
                List.of("-cp", own, main, CHILD, pdf, "", all.toString()));
        double[][] seconds = new double[commands.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < commands.size(); i++) {
                seconds[i][run] = time(commands.get(i), folder.resolve("log.txt"));
            }
        }
        List<Grid> truth =
                grids(open(original)).stream().filter(PdfPeer::isAllText).toList();
        System.out.printf("Java %s: the median of %d runs, and its share of tabula's%n", Runtime.version(), RUNS);
        print("tabula, the whole file", seconds[0], seconds[0], rowsRight(truth, peer));
        print("Spectable, one table", seconds[1], seconds[0], "");
        print("Spectable, all tables", seconds[2], seconds[0], rowsRight(truth, all));
    }

    private static void print(String name, double[] seconds, double[] baseline, String rows) {
        System.out.printf(
                Locale.ROOT,
                "%-24s %5.2f s %5.2f  %s%n",
                name,
                median(seconds),
                median(seconds) / median(baseline),
                rows);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double time(List<String> arguments, Path log) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
        command.addAll(arguments);
        long start = System.nanoTime();
        if (new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException(Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** A row is right if the output has a row of the same texts anywhere, since tabula finds no captions. */
    private static String rowsRight(List<Grid> truth, Path output) throws IOException {
        Set<List<String>> found = new HashSet<>();
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(output)) {
            rows.forEach(row -> found.add(comparable(row.getFields())));
        }
        List<List<Boolean>> right = truth.stream()
                .map(table -> table.rows().stream()
                        .map(row -> found.contains(comparable(texts(row))))
                        .toList())
                .toList();
        return String.format(
                Locale.ROOT,
                "%d of %d rows right, and every row in %d of %d tables",
                right.stream().flatMap(List::stream).filter(row -> row).count(),
                right.stream().mapToInt(List::size).sum(),
                right.stream().filter(table -> !table.contains(false)).count(),
                right.size());
    }

    /** Without blank cells and white space, and with nothing to mark what is raised: tabula keeps none of them. */
    private static List<String> comparable(List<String> texts) {
        return texts.stream()
                .map(text -> text.replaceAll("(?U)\\s", ""))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static List<String> texts(Row row) {
        return row.cells().stream()
                .filter(Cell::isFilled)
                .map(cell -> cell.lines().stream()
                        .flatMap(line -> line.spans().stream())
                        .map(Span::text)
                        .collect(Collectors.joining()))
                .toList();
    }

    private static boolean isAllText(Grid table) {
        return table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .noneMatch(cell -> cell.has(Span.Kind.EQUATION) || cell.has(Span.Kind.UNREADABLE));
    }

    private static void writeRows(Path pdf, String caption, Path output) throws IOException {
        TableFile file = open(pdf);
        try (CsvWriter csv = CsvWriter.builder().build(output, UTF_8)) {
            for (Grid table : caption.isEmpty() ? grids(file) : List.of(file.read(caption))) {
                table.rows().forEach(row -> csv.writeRecord(texts(row)));
            }
        }
    }

    private static TableFile open(Path path) throws IOException {
        return new TableFile(new SourceFile(path.getFileName().toString(), Files.readAllBytes(path), ""));
    }

    private static List<Grid> grids(TableFile file) {
        List<Grid> grids = new ArrayList<>();
        for (Candidate table : file.tables()) {
            try {
                grids.add(table.grid().get());
            } catch (Refusal refusal) {
                System.err.println(refusal.getMessage());
            }
        }
        return grids;
    }
}
