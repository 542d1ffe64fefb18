package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the rows of a boxed table in plain text, where rules may part every row, groups of rows, or only the header.
 */
final class BoxRows {
    private final List<BoxLine> lines;
    private final List<Integer> edges;

    /** As in pandoc's tables and those of RFCs since 2019, which rule every row. */
    private final boolean hasDoubleRule;

    private final BitSet starts = new BitSet();
    private final Map<Integer, Integer> sharedColumns = new HashMap<>();
    private final List<Place> guessed = new ArrayList<>();

    /** The lines between two rules, from {@code first} up to {@code end}. */
    private record Band(int first, int end) {
        IntStream laterLines() {
            return IntStream.range(first + 1, end);
        }
    }

    BoxRows(List<BoxLine> lines, List<Integer> edges) {
        this.lines = lines;
        this.edges = edges;
        List<Band> bands = bands();
        boolean hasHeader = bands.size() > 1 && bands.get(0).laterLines().noneMatch(this::hasNumberBelowNumber);
        List<Band> body = bands.subList(hasHeader ? 1 : 0, bands.size());
        hasDoubleRule = hasHeader && lines.get(bands.get(0).end()).isDouble();
        List<Band> tall =
                body.stream().filter(band -> band.end() > band.first() + 1).toList();
        List<Band> groups = tall.stream()
                .filter(band -> band.laterLines().anyMatch(this::showsGroups))
                .toList();
        // Where most tall bands are wrapped rows, one that is not has line breaks in its cells, unless it counts keys.
        boolean rulesPartRows = body.size() > 1 && (groups.isEmpty() || groups.size() * 2 < tall.size());
        body.stream()
                .filter(band -> !rulesPartRows || band.laterLines().anyMatch(this::hasNextKey))
                .forEach(this::split);
        bands.stream().flatMapToInt(Band::laterLines).filter(this::hasOtherBars).forEach(starts::set);
        if (body.size() > 1) {
            tall.forEach(this::shareLabels);
        }
    }

    /** How many of the first columns a line has in common with the row above, although it starts a row. */
    int sharedColumns(int line) {
        return sharedColumns.getOrDefault(line, 0);
    }

    /** A key that is printed halfway down its box is that of the rows above it too. */
    private void shareLabels(Band band) {
        int count = (int) IntStream.range(0, texts(band.first()).size() - 1)
                .takeWhile(column -> texts(band.first()).get(column).isEmpty()
                        && band.laterLines()
                                        .filter(i -> !texts(i).get(column).isEmpty())
                                        .count()
                                == 1)
                .count();
        if (count > 0 && band.laterLines().noneMatch(this::hasOtherBars)) {
            band.laterLines().forEach(line -> sharedColumns.put(line, count));
        }
    }

    /** The lines that start a row although no rule stands above them. */
    BitSet unruledStarts() {
        return starts;
    }

    /** The lines that were joined to the row above, though they could be rows with blank cells. */
    List<Place> guessedJoins() {
        return guessed;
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
                && band.laterLines().noneMatch(this::showsGroups);
        // Where a line without a key is surely a row, a blank key means "as above" throughout.
        boolean repeatsKeys =
                band.laterLines().anyMatch(i -> !hasKey(i) && filled(i).count() > 1 && hasNumberBelowNumber(i));
        for (int line : band.laterLines().filter(i -> !lines.get(i).isEmpty()).toArray()) {
            if (isSpaced
                    ? lines.get(line - 1).isEmpty() && hasKey(line)
                    : !isWrapped(line) || (repeatsKeys && !endsPhrase(line))) {
                starts.set(line);
            } else if (!isSpaced
                    && hasKey(line)
                    && !Wrapping.endsOpen(texts(line - 1).get(0))) {
                guessed.add(lines.get(line).place());
            }
        }
    }

    /** Each of the line's texts may go on from the one above, and some cell had already ended. */
    private boolean isWrapped(int line) {
        if (hasNumberBelowNumber(line)
                || filled(line).anyMatch(i -> above(line, i).isEmpty())) {
            return false;
        }
        if (hasKey(line)) {
            // The longest key fills its column too, so that alone shows little.
            boolean keyGoesOn = Wrapping.mayGoOn(above(line, 0))
                    || (fillsItsColumn(line - 1, 0)
                            && filled(line).allMatch(i -> i == 0 || Wrapping.mayGoOn(above(line, i)))
                            && filled(line).count() > 1);
            boolean anotherCellEnded = IntStream.range(1, texts(line).size())
                    .anyMatch(i -> texts(line).get(i).isEmpty());
            return keyGoesOn && anotherCellEnded && filled(line).noneMatch(i -> wouldFit(line, i));
        }
        // Of three columns or more, a line that fills just one is no row.
        boolean isSparse = texts(line).size() > 2 && filled(line).count() == 1;
        boolean hasPhrase = filled(line).anyMatch(i -> Wrapping.mayGoOn(above(line, i)));
        boolean isBelowWrapped = !hasKey(line - 1) && !starts.get(line - 1);
        boolean wordsWrapToo = isSparse || runsOn(line) || (hasPhrase && (hasDoubleRule || isBelowWrapped));
        return filled(line).allMatch(i -> Wrapping.mayGoOn(above(line, i)) || (wordsWrapToo && !wouldFit(line, i)));
    }

    /** A sentence goes on in some cell: "set up by hand" below "The path is", which left no room for it. */
    private boolean runsOn(int line) {
        return filled(line)
                .anyMatch(i -> !wouldFit(line, i)
                        && Wrapping.isSentenceGoingOn(
                                above(line, i), texts(line).get(i)));
    }

    /** "shed", alone on its line, below "Behind the", which left no room for it. */
    private boolean endsPhrase(int line) {
        return filled(line).count() == 1
                && filled(line).allMatch(i -> i > 0 && Wrapping.mayGoOn(above(line, i)) && !wouldFit(line, i));
    }

    /** "2 | tan" below "1 | red". */
    private boolean hasNextKey(int line) {
        return filled(line).count() > 1
                && Wrapping.isNumber(above(line, 0))
                && Wrapping.isNumber(texts(line).get(0));
    }

    /**
     * A line that is surely a row, and so shows that rules part groups of rows: "2 | 20" below "1 | 10", or "b | tan"
     * below "a | red".
     */
    private boolean showsGroups(int line) {
        if (filled(line).count() < 2 || lines.get(line - 1).isEmpty() || (runsOn(line) && !hasNextKey(line))) {
            return false;
        }
        boolean isAsFull = filled(line - 1).allMatch(i -> !texts(line).get(i).isEmpty());
        boolean keyIsComplete = hasKey(line) && !Wrapping.mayGoOn(above(line, 0)) && !fillsItsColumn(line - 1, 0);
        return hasNumberBelowNumber(line)
                || (hasKey(line) && above(line, 0).isEmpty())
                || (hasKey(line) && isAsFull && wouldFit(line, 0) && !Wrapping.endsOpen(above(line, 0)))
                || (keyIsComplete && isAsFull && filled(line).noneMatch(i -> Wrapping.mayGoOn(above(line, i))));
    }

    private boolean hasOtherBars(int line) {
        return !lines.get(line).merged().equals(lines.get(line - 1).merged());
    }

    private boolean hasNumberBelowNumber(int line) {
        return Wrapping.hasNumberBelowNumber(texts(line - 1), texts(line));
    }

    private boolean wouldFit(int line, int column) {
        return Wrapping.wouldFit(above(line, column), texts(line).get(column), room(column));
    }

    private boolean fillsItsColumn(int line, int column) {
        return texts(line).get(column).length() >= room(column);
    }

    private int room(int column) {
        return BoxTable.room(edges, column, column + 1);
    }

    private boolean hasKey(int line) {
        return !texts(line).get(0).isEmpty();
    }

    private String above(int line, int column) {
        return texts(line - 1).get(column);
    }

    private IntStream filled(int line) {
        return IntStream.range(0, texts(line).size())
                .filter(i -> !texts(line).get(i).isEmpty());
    }

    private List<String> texts(int line) {
        return lines.get(line).texts();
    }
}
