package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the lines of aligned text that start a row from those that go on with one. */
final class RowStarts {
    private final List<GlyphLine> lines;
    private final List<List<GlyphLine>> runs;
    private final double[] xs;
    private final String place;
    private final PaintOrder order;

    /** {@code runs} are the texts of each line, and {@code xs} the edges of the columns. */
    RowStarts(List<GlyphLine> lines, List<List<GlyphLine>> runs, double[] xs, String place) {
        this.lines = lines;
        this.runs = runs;
        this.xs = xs;
        this.place = place;
        order = new PaintOrder(lines);
    }

    int columnAt(double x) {
        int found = Arrays.binarySearch(xs, x);
        return found >= 0 ? found : -found - 2;
    }

    /** The later lines between two rules that start a row. */
    List<Integer> within(int from, int to, boolean ruledRowByRow) {
        List<Integer> later = IntStream.range(from + 1, to).boxed().toList();
        boolean hasOneKey = IntStream.range(from, to).filter(this::hasKey).count() == 1;
        boolean eachHasNumbers =
                IntStream.range(from, to).allMatch(line -> runs.get(line).size() > 1 && hasNumberBesideKey(line));
        if (from > 0 && later.stream().allMatch(this::isRowOfWords)) {
            return later;
        }
        if (ruledRowByRow && !eachHasNumbers && (hasOneKey || !later.stream().allMatch(this::isFull))) {
            return List.of();
        }
        DoubleSummaryStatistics pitches =
                later.stream().mapToDouble(this::pitch).summaryStatistics();
        double wrapped = Math.max(pitches.getMin(), lines.get(from).size() * 1.1);
        boolean hasTwoPitches =
                pitches.getMax() > wrapped * 1.15 && wrapped < lines.get(from).size() * 1.55;
        // Where rows stand as close as wrapped lines would, the wider spaces only part groups of rows.
        boolean spacingTells = hasTwoPitches
                && later.stream()
                        .noneMatch(line -> pitch(line) <= wrapped * 1.1
                                && !order.isWrapped(line)
                                && isFull(line)
                                && hasNumbersBelowNumbers(line));
        List<Integer> starts = new ArrayList<>();
        for (int line : later) {
            boolean isApart = hasTwoPitches && pitch(line) > wrapped * 1.1;
            // "17  6  438" is a row however close it stands; "of the frame" below "Length" may not be.
            boolean isPlainlyARow = isFull(line) && isFull(line - 1) && (!spacingTells || hasNumbersBelowNumbers(line));
            if (!isApart && order.isWrapped(line)) {
                continue;
            }
            if (isApart
                    || isPlainlyARow
                    || isSection(line)
                    || isSection(line - 1)
                    || (runs.get(line).size() > 1 && hasNumbersBelowNumbers(line))) {
                starts.add(line);
            } else if (!spacingTells
                    && hasKey(line)
                    && runs.get(line).size() > 1
                    && (runs.get(line).stream().anyMatch(AlignedRows::isNumber)
                            || order.startsRow(line, keyAbove(line)))) {
                starts.add(line);
            } else if (!spacingTells && !isWrappedSentence(line)) {
                throw AlignedRows.uncertain(place, lines.get(line), "may be a row, or the rest of the row above");
            }
        }
        return starts;
    }

    private boolean isRowOfWords(int line) {
        return order.areRowsOfWords(line, runs.get(line - 1), runs.get(line));
    }

    private double pitch(int line) {
        return lines.get(line).baseline() - lines.get(line - 1).baseline();
    }

    boolean hasKey(int line) {
        return columnAt(lines.get(line).box().left() + 1) == 0;
    }

    /** One text that runs from the first column into the next is the title of the rows below it. */
    private boolean isSection(int line) {
        return runs.get(line).size() == 1
                && hasKey(line)
                && columnAt(lines.get(line).box().right() - 1) > 0;
    }

    private String keyAbove(int line) {
        int above = line - 1;
        while (above > 0 && !hasKey(above)) {
            above--;
        }
        return runs.get(above).get(0).text();
    }

    private boolean hasNumberBesideKey(int line) {
        return runs.get(line).stream().skip(hasKey(line) ? 1 : 0).anyMatch(AlignedRows::isNumber);
    }

    private boolean isFull(int line) {
        return runs.get(line).stream()
                        .map(run -> columnAt(run.box().centreX()))
                        .distinct()
                        .count()
                == xs.length - 1;
    }

    private boolean hasNumbersBelowNumbers(int line) {
        Set<Integer> above = runs.get(line - 1).stream()
                .filter(AlignedRows::isNumber)
                .map(run -> columnAt(run.box().centreX()))
                .collect(Collectors.toSet());
        return runs.get(line).stream()
                .anyMatch(run -> AlignedRows.isNumber(run)
                        && above.contains(columnAt(run.box().centreX())));
    }

    /** Words below the words of the last column, with nothing beside them. */
    private boolean isWrappedSentence(int line) {
        GlyphLine text = lines.get(line);
        GlyphLine above = runs.get(line - 1).get(runs.get(line - 1).size() - 1);
        if (hasKey(line) || runs.get(line).size() > 1 || columnAt(text.box().left()) != xs.length - 2) {
            return false;
        }
        double firstWord = text.runsAt(text::startsWord).get(0).box().width();
        boolean hadNoRoom = above.text().matches(".* .* .*|.*\\p{L}-")
                && above.box().right() + firstWord + text.size() > xs[xs.length - 1];
        // Of three columns or more, a line that fills just one is no row: "At most 63." below "The size of it."
        boolean followsProse = xs.length > 3
                && columnAt(above.box().left() + 1) == xs.length - 2
                && !AlignedRows.isNumber(text)
                && (hadNoRoom || above.text().matches(".*\\p{Ll}{2}[.,;]"));
        return followsProse || (hadNoRoom && Character.isLowerCase(text.text().charAt(0)));
    }
}
