package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the columns and rows of aligned text, and refuses it unless only one reading fits. */
final class AlignedRows {
    private static final int MOST_HEADER_LINES = 4;
    private static final Pattern NUMBER = Pattern.compile("[-+−–]?(?:0x\\p{XDigit}+|\\d[\\d.,]*+)%?");

    private final List<GlyphLine> lines;
    private final List<Ruling> rules;
    private final Box box;
    private final String place;
    private final List<List<GlyphLine>> runs;
    private final PaintOrder order;
    private final int headerLines;
    private final double[] xs;

    AlignedRows(List<GlyphLine> lines, List<Ruling> rules, Box box, boolean paintsSpaces, String place) {
        this.lines = lines;
        this.rules = rules;
        this.box = box;
        this.place = place;
        runs = lines.stream().map(line -> cells(line, paintsSpaces)).toList();
        order = new PaintOrder(lines);
        headerLines = IntStream.range(1, Math.min(lines.size(), MOST_HEADER_LINES + 1))
                .filter(this::hasRuleAbove)
                .findFirst()
                .orElse(0);
        xs = columnEdges();
    }

    /** Where spaces are painted, a gap without one parts two cells however narrow it is. */
    static List<GlyphLine> cells(GlyphLine line, boolean paintsSpaces) {
        return line.runsAt(i -> line.gapBefore(i)
                > line.size() * (paintsSpaces && !line.spaced().get(i) ? 0.24 : GlyphLine.WIDE));
    }

    static boolean isNumber(GlyphLine run) {
        return isNumber(run.text());
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static boolean spans(Ruling rule, Box table) {
        return rule.from() < table.left() + 8 && rule.to() > table.right() - 8;
    }

    static Refusal uncertain(String place, GlyphLine line, String why) {
        return new Refusal(
                Tag.SHAPE,
                place + ": the table has no lines between its cells, and " + Phrases.quote(line.text()) + " " + why
                        + ". Use the document in another format, or copy the table into a .csv file");
    }

    /** Whether a ruling parts rows or marks the span of a heading, and so is in no cell. */
    boolean isRule(Ruling ruling) {
        return rules.contains(ruling)
                && (spans(ruling, box)
                        || (headerLines > 0
                                && ruling.at()
                                        < lines.get(headerLines - 1).box().top()));
    }

    Lattice lattice() {
        if (xs.length < 3) {
            throw uncertain(place, widest(), "leaves no gap between the columns");
        }
        List<Integer> starts = new ArrayList<>();
        List<Integer> bands = IntStream.rangeClosed(0, lines.size())
                .filter(i -> i == 0 || i == lines.size() || hasRuleAbove(i))
                .boxed()
                .toList();
        for (int band = 0; band + 1 < bands.size(); band++) {
            int from = bands.get(band);
            int to = bands.get(band + 1);
            starts.add(from);
            starts.addAll(
                    to == headerLines && !hasNumbers(from, to)
                            ? headerStarts()
                            : startsWithin(from, to, bands.size() > 4));
        }
        double[] ys = DoubleStream.concat(starts.stream().mapToDouble(this::topOf), DoubleStream.of(box.bottom()))
                .toArray();
        List<Ruling> drawn = new ArrayList<>();
        Arrays.stream(ys).forEach(y -> drawn.add(new Ruling(true, y, box.left(), box.right())));
        for (int row = 0; row < starts.size(); row++) {
            List<Box> covered = IntStream.range(
                            starts.get(row), row + 1 < starts.size() ? starts.get(row + 1) : lines.size())
                    .boxed()
                    .flatMap(line -> extents(line).stream())
                    .toList();
            for (double x : xs) {
                if (covered.stream().noneMatch(extent -> extent.left() < x && extent.right() > x)) {
                    drawn.add(new Ruling(false, x, ys[row], ys[row + 1]));
                }
            }
        }
        IntStream.range(0, lines.size()).forEach(this::checkOneRunToACell);
        return new Lattice(xs, ys, drawn, place);
    }

    private double topOf(int line) {
        return line == 0
                ? box.top()
                : (lines.get(line - 1).box().bottom() + lines.get(line).box().top()) / 2;
    }

    private GlyphLine widest() {
        return runs.stream()
                .flatMap(List::stream)
                .max(Comparator.comparingDouble(run -> run.box().width()))
                .orElseThrow();
    }

    private Stream<Ruling> rulesAbove(int line) {
        return rules.stream()
                .filter(rule -> rule.at() > lines.get(line - 1).baseline()
                        && rule.at() < lines.get(line).box().top() + 1);
    }

    private boolean hasRuleAbove(int line) {
        return rulesAbove(line).anyMatch(rule -> spans(rule, box));
    }

    /** What each run of a line covers: in a header, all that the short rule below it does. */
    private List<Box> extents(int line) {
        List<Box> extents = new ArrayList<>();
        for (GlyphLine run : runs.get(line)) {
            Stream<Ruling> below = line + 1 < headerLines ? rulesAbove(line + 1) : Stream.empty();
            extents.add(below.filter(rule -> rule.from() < run.box().centreX()
                            && rule.to() > run.box().centreX())
                    .map(rule -> new Box(rule.from() + 8, 0, rule.to() - 8, 0).union(run.box()))
                    .findFirst()
                    .orElse(run.box()));
        }
        return extents;
    }

    private double[] columnEdges() {
        int firstRow = (int) runs.stream().takeWhile(line -> line.size() < 2).count();
        int header = headerLines > 0 ? headerLines : Math.min(firstRow + 1, lines.size() - 1);
        List<Box> headings = IntStream.range(0, header)
                .filter(line -> line + 1 >= headerLines
                        || rulesAbove(line + 1).findAny().isEmpty())
                .boxed()
                .flatMap(line -> runs.get(line).stream())
                .map(GlyphLine::box)
                .toList();
        List<List<Box>> body = runs.stream()
                .skip(header)
                .map(line -> line.stream().map(GlyphLine::box).toList())
                .toList();
        return Gutters.edges(headings, body, box);
    }

    private int columnAt(double x) {
        int found = Arrays.binarySearch(xs, x);
        return found >= 0 ? found : -found - 2;
    }

    private void checkOneRunToACell(int line) {
        List<GlyphLine> wide = lines.get(line).runs(GlyphLine.WIDE);
        Box first = wide.get(0).box();
        if (line > Math.max(1, headerLines) && !hasKey(line) && columnAt(first.left()) != columnAt(first.right())) {
            throw uncertain(place, lines.get(line), "does not keep to a column");
        }
        for (int i = 1; i < wide.size(); i++) {
            if (columnAt(wide.get(i - 1).box().right())
                    == columnAt(wide.get(i).box().left())) {
                throw uncertain(place, lines.get(line), "does not keep to the columns of the other lines");
            }
        }
    }

    private boolean hasNumbers(int from, int to) {
        return IntStream.range(from + 1, to)
                .anyMatch(line -> hasKey(line) && runs.get(line).stream().allMatch(AlignedRows::isNumber));
    }

    /** A header's lines are one row, but for those below a heading that spans columns. */
    private List<Integer> headerStarts() {
        return IntStream.range(1, headerLines)
                .filter(line -> extents(line - 1).stream()
                        .anyMatch(extent -> columnAt(extent.left()) != columnAt(extent.right())))
                .boxed()
                .toList();
    }

    /** The later lines between two rules that start a row. */
    private List<Integer> startsWithin(int from, int to, boolean ruledRowByRow) {
        List<Integer> later = IntStream.range(from + 1, to).boxed().toList();
        boolean hasOneKey = IntStream.range(from, to).filter(this::hasKey).count() == 1;
        boolean eachHasNumbers =
                IntStream.range(from, to).allMatch(line -> runs.get(line).size() > 1 && hasNumberBesideKey(line));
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
                throw uncertain(place, lines.get(line), "may be a row, or the rest of the row above");
            }
        }
        return starts;
    }

    private double pitch(int line) {
        return lines.get(line).baseline() - lines.get(line - 1).baseline();
    }

    private boolean hasKey(int line) {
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
                .anyMatch(run ->
                        isNumber(run) && above.contains(columnAt(run.box().centreX())));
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
                && above.box().right() + firstWord + text.size() > box.right();
        // Of three columns or more, a line that fills just one is no row: "At most 63." below "The size of it."
        boolean followsProse = xs.length > 3
                && columnAt(above.box().left() + 1) == xs.length - 2
                && !isNumber(text)
                && (hadNoRoom || above.text().matches(".*\\p{Ll}{2}[.,;]"));
        return followsProse || (hadNoRoom && Character.isLowerCase(text.text().charAt(0)));
    }
}
