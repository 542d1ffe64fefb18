package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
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
    private final RowStarts rowStarts;
    private final int headerLines;
    private final double[] xs;

    AlignedRows(List<GlyphLine> lines, List<Ruling> rules, Box box, boolean paintsSpaces, String place) {
        this.lines = lines;
        this.rules = rules;
        this.box = box;
        this.place = place;
        runs = lines.stream().map(line -> cells(line, paintsSpaces)).toList();
        headerLines = IntStream.range(1, Math.min(lines.size(), MOST_HEADER_LINES + 1))
                .filter(this::hasRuleAbove)
                .findFirst()
                .orElse(0);
        xs = columnEdges();
        rowStarts = new RowStarts(lines, runs, xs, place);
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
                            : rowStarts.within(from, to, bands.size() > 4));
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

    private void checkOneRunToACell(int line) {
        List<GlyphLine> wide = lines.get(line).runs(GlyphLine.WIDE);
        Box first = wide.get(0).box();
        if (line > Math.max(1, headerLines)
                && !rowStarts.hasKey(line)
                && rowStarts.columnAt(first.left()) != rowStarts.columnAt(first.right())) {
            throw uncertain(place, lines.get(line), "does not keep to a column");
        }
        for (int i = 1; i < wide.size(); i++) {
            if (rowStarts.columnAt(wide.get(i - 1).box().right())
                    == rowStarts.columnAt(wide.get(i).box().left())) {
                throw uncertain(place, lines.get(line), "does not keep to the columns of the other lines");
            }
        }
    }

    private boolean hasNumbers(int from, int to) {
        return IntStream.range(from + 1, to)
                .anyMatch(line ->
                        rowStarts.hasKey(line) && runs.get(line).stream().allMatch(AlignedRows::isNumber));
    }

    /** A header's lines are one row, but for those below a heading that spans columns. */
    private List<Integer> headerStarts() {
        return IntStream.range(1, headerLines)
                .filter(line -> extents(line - 1).stream()
                        .anyMatch(extent -> rowStarts.columnAt(extent.left()) != rowStarts.columnAt(extent.right())))
                .boxed()
                .toList();
    }
}
