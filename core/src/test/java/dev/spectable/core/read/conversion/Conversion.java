package dev.spectable.core.read.conversion;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the tables of a Word document, cell by cell, with those of the same document in another format. */
final class Conversion {
    /** Where a line may have been cut inside a word. The build says so when such a cell is used. */
    private static final String CUT = "\u0001";

    private static final Pattern LABEL = Pattern.compile("^Table ?[\\w.-]*\\w");
    private static final Pattern IDLE_SPACE = Pattern.compile("(?<![\\p{L}\\p{N}]) | (?![\\p{L}\\p{N}])");
    private static final int SEARCH = 40;

    enum Outcome {
        EQUAL,
        /** It differs, but is not found, is refused, comes with a warning, or differs only in unreadable cells. */
        REPORTED,
        SILENT
    }

    record Result(String table, Outcome outcome, String difference) {}

    /** {@code fault} is why there are no rows. */
    private record Read(
            String caption,
            List<List<String>> rows,
            List<Place> places,
            boolean doubted,
            boolean hasEquations,
            String fault) {
        String label() {
            Matcher label = LABEL.matcher(Text.narrow(caption));
            return Captions.isNumbered(caption) && label.find() ? label.group() : "";
        }

        Set<String> texts() {
            return rows.stream().flatMap(List::stream).collect(Collectors.toSet());
        }
    }

    private Conversion() {}

    /** A result for each of the original's tables that has no equations or pictures. */
    static List<Result> compare(Path original, Path converted) throws IOException {
        List<Read> theirs = read(converted);
        List<Result> results = new ArrayList<>();
        int next = 0;
        List<Read> ours = read(original);
        for (int i = 0; i < ours.size(); i++) {
            Read table = ours.get(i);
            int match = counterpart(table, theirs, next);
            next = match < 0 ? next : match + 1;
            if (!table.hasEquations() && !table.rows().isEmpty()) {
                String name = "[" + (i + 1) + "] " + table.label();
                results.add(
                        match < 0
                                ? new Result(name, Outcome.REPORTED, "not found")
                                : compare(name, table, theirs.get(match)));
            }
        }
        return results;
    }

    /** The next table with the same number; for one without a number, the nearest with most of its texts. */
    private static int counterpart(Read table, List<Read> others, int from) {
        if (!table.label().isEmpty()) {
            return IntStream.concat(IntStream.range(from, others.size()), IntStream.range(0, from))
                    .filter(i -> others.get(i).label().equals(table.label()))
                    .findFirst()
                    .orElse(-1);
        }
        Set<String> texts = table.texts();
        return IntStream.range(from, Math.min(others.size(), from + SEARCH))
                .takeWhile(i -> i == from || others.get(i - 1).label().isEmpty())
                .filter(i ->
                        others.get(i).texts().stream().filter(texts::contains).count() * 5 > texts.size() * 4L)
                .findFirst()
                .orElse(-1);
    }

    private static Result compare(String name, Read ours, Read theirs) {
        if (!theirs.fault().isEmpty()) {
            return new Result(name, Outcome.REPORTED, theirs.fault());
        }
        String unreadable = "";
        for (int row = 0; row < Math.max(ours.rows().size(), theirs.rows().size()); row++) {
            List<String> expected = row < ours.rows().size() ? ours.rows().get(row) : List.of();
            List<String> actual = row < theirs.rows().size() ? theirs.rows().get(row) : List.of();
            for (int column = 0; column < Math.max(expected.size(), actual.size()); column++) {
                String wanted = column < expected.size() ? expected.get(column) : "";
                String found = column < actual.size() ? actual.get(column) : "";
                if (isSame(wanted, found)) {
                    continue;
                }
                String difference =
                        (row < theirs.places().size() ? theirs.places().get(row) : "past the end") + ", cell "
                                + (column + 1) + ": " + contrast(wanted, found);
                if (found.indexOf(Cell.OBJECT) < 0) {
                    return new Result(name, theirs.doubted() ? Outcome.REPORTED : Outcome.SILENT, difference);
                }
                unreadable = difference;
                if (actual.size() < expected.size()) {
                    // The unreadable cell stands for several of the original's.
                    actual = new ArrayList<>(actual);
                    actual.addAll(column, Collections.nCopies(expected.size() - actual.size(), found));
                }
            }
        }
        return new Result(
                name,
                unreadable.isEmpty() ? Outcome.EQUAL : Outcome.REPORTED,
                unreadable.isEmpty() && theirs.doubted() ? "with a warning" : unreadable);
    }

    private static boolean isSame(String wanted, String found) {
        return wanted.equals(found)
                || (found.contains(CUT)
                        && wanted.matches(Arrays.stream(found.split(CUT, -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(" ?"))));
    }

    private static String contrast(String wanted, String found) {
        int from = Math.max(0, Arrays.mismatch(wanted.toCharArray(), found.toCharArray()) - 20);
        return Phrases.quote(found.substring(from)) + " for " + Phrases.quote(wanted.substring(from));
    }

    private static List<Read> read(Path path) throws IOException {
        List<Read> tables = new ArrayList<>();
        for (Candidate table :
                new TableFile(new SourceFile(path.getFileName().toString(), Files.readAllBytes(path), "")).tables()) {
            try {
                Grid grid = table.grid().get();
                tables.add(new Read(
                        table.caption(),
                        texts(grid),
                        grid.rows().stream().map(Row::place).toList(),
                        !grid.doubts().isEmpty() || !table.captionDoubts().isEmpty(),
                        grid.rows().stream()
                                .flatMap(row -> row.cells().stream())
                                .anyMatch(cell -> cell.has(Span.Kind.EQUATION) || cell.has(Span.Kind.UNREADABLE)),
                        ""));
            } catch (Refusal refusal) {
                tables.add(new Read(table.caption(), List.of(), List.of(), false, false, refusal.reason()));
            }
        }
        return tables;
    }

    /** A cell that spans columns counts once, because Word's grid has columns that no line on the page shows. */
    private static List<List<String>> texts(Grid grid) {
        List<List<String>> rows = new ArrayList<>();
        BitSet spanned = new BitSet();
        for (Row row : grid.rows()) {
            List<String> texts = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                Cell cell = row.cell(column);
                spanned.set(
                        column,
                        cell.merge() == Cell.Merge.LEFT || (cell.merge() == Cell.Merge.ABOVE && spanned.get(column)));
                if (!spanned.get(column)) {
                    texts.add(text(cell));
                }
            }
            rows.add(texts);
        }
        return rows;
    }

    /**
     * With what is raised, lowered or struck marked. A space counts between letters and digits, where it can be seen.
     */
    private static String text(Cell cell) {
        StringBuilder text = new StringBuilder();
        Span.Kind kind = Span.Kind.TEXT;
        for (Line line : cell.lines()) {
            text.append(line.start() == Line.Start.CUT ? CUT : " ");
            for (Span span : line.spans()) {
                Span.Kind own = switch (span.kind()) {
                    case RAISED, NOTE_MARK -> Span.Kind.RAISED;
                    case LOWERED, STRUCK -> span.kind();
                    default -> Span.Kind.TEXT;
                };
                if (own != kind && !span.text().isBlank()) {
                    text.append('‹').append(own.name().charAt(0)).append('›');
                    kind = own;
                }
                text.append(span.kind() == Span.Kind.UNREADABLE ? Cell.OBJECT + span.text() : span.text());
            }
        }
        return IDLE_SPACE.matcher(Text.oneLine(Text.narrow(text.toString()))).replaceAll("");
    }
}
