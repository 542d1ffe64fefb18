package dev.spectable.core.read.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the rows of a boxed table in plain text, where rules may part every row, groups of rows, or only the header. */
final class BoxRows {
    private final List<BoxLine> lines;
    private final List<Integer> edges;
    private final BitSet starts = new BitSet();

    /** The lines between two rules, from {@code first} up to {@code end}. */
    private record Band(int first, int end) {
        IntStream laterLines() {
            return IntStream.range(first + 1, end);
        }
    }

    private BoxRows(List<BoxLine> lines, List<Integer> edges) {
        this.lines = lines;
        this.edges = edges;
    }

    /** The lines that start a row although no rule stands above them. */
    static BitSet unruledStarts(List<BoxLine> lines, List<Integer> edges) {
        BoxRows rows = new BoxRows(lines, edges);
        List<Band> bands = rows.bands();
        boolean hasHeader = bands.size() > 1 && bands.get(0).laterLines().noneMatch(rows::hasNumberBelowNumber);
        List<Band> body = bands.subList(hasHeader ? 1 : 0, bands.size());
        if (body.size() < 2 || body.stream().flatMapToInt(Band::laterLines).anyMatch(rows::isSurelyRow)) {
            body.forEach(rows::split);
        }
        bands.stream().flatMapToInt(Band::laterLines).filter(rows::hasOtherBars).forEach(rows.starts::set);
        return rows.starts;
    }

    private List<Band> bands() {
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= lines.size(); i++) {
            if (i == lines.size() || lines.get(i).hasRule()) {
                if (i > first) {
                    bands.add(new Band(first, i));
                }
                first = i + 1;
            }
        }
        return bands;
    }

    private void split(Band band) {
        boolean isSpaced = band.laterLines().anyMatch(i -> lines.get(i - 1).isEmpty())
                && band.laterLines().noneMatch(i -> !lines.get(i - 1).isEmpty() && isSurelyRow(i));
        // Where a line without a key is surely a row, a blank key means "as above" throughout.
        boolean repeatsKeys = band.laterLines().anyMatch(i -> !hasKey(i) && isSurelyRow(i));
        band.laterLines()
                .filter(i -> isSpaced
                        ? lines.get(i - 1).isEmpty() && hasKey(i)
                        : !lines.get(i).isEmpty() && (repeatsKeys || !isWrapped(i)))
                .forEach(starts::set);
    }

    /** Each of the line's texts ran out of room above, and some cell had already ended. */
    private boolean isWrapped(int line) {
        List<String> above = texts(line - 1);
        List<String> next = texts(line);
        boolean keyGoesOn = hasKey(line) && filled(line).count() == 1 && Wrapping.mayGoOn(above.get(0));
        return (keyGoesOn && !wouldFit(line, 0))
                || (!hasKey(line)
                        && filled(line).allMatch(i -> !above.get(i).isEmpty())
                        && !hasNumberBelowNumber(line)
                        && filled(line)
                                .allMatch(i -> Wrapping.mayGoOn(above.get(i))
                                        || (next.size() > 2 && filled(line).count() == 1 && !wouldFit(line, i))));
    }

    /** A line as full as a row, below values that are complete: "1 | 10" above "2 | 20", or "a | red" above "b | tan". */
    private boolean isSurelyRow(int line) {
        List<String> above = texts(line - 1);
        if (filled(line).count() < 2 || lines.get(line - 1).isEmpty()) {
            return false;
        }
        return hasNumberBelowNumber(line)
                || (hasKey(line) && (above.get(0).isEmpty() || (!Wrapping.mayGoOn(above.get(0)) && wouldFit(line, 0))))
                || (hasKey(line) && filled(line).noneMatch(i -> Wrapping.mayGoOn(above.get(i))));
    }

    private boolean hasOtherBars(int line) {
        return !lines.get(line).merged().equals(lines.get(line - 1).merged());
    }

    private boolean hasNumberBelowNumber(int line) {
        return Wrapping.hasNumberBelowNumber(texts(line - 1), texts(line));
    }

    private boolean wouldFit(int line, int column) {
        return Wrapping.wouldFit(
                texts(line - 1).get(column), texts(line).get(column), BoxTable.room(edges, column, column + 1));
    }

    private boolean hasKey(int line) {
        return !texts(line).get(0).isEmpty();
    }

    private IntStream filled(int line) {
        return IntStream.range(0, texts(line).size())
                .filter(i -> !texts(line).get(i).isEmpty());
    }

    private List<String> texts(int line) {
        return lines.get(line).texts();
    }
}
