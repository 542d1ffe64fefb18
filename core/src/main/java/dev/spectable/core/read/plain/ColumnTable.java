package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table whose columns are told by their alignment, with or without dashes below the headings. */
final class ColumnTable {
    private static final Pattern RULE = Pattern.compile("\\s*+[-=_][-=_ ]*+");
    /** Two spaces also follow a sentence, and may set off a remark, as in "spare 0  (unused)". */
    private static final Pattern INNER_GAP = Pattern.compile("[^\\s.:](?!  \\(\\p{L})  +\\S");

    private static final Pattern NUMBERS_APART = Pattern.compile("[-+]?\\d[\\d.]*+ [-+]?\\d[\\d. +-]*+");
    private static final Pattern REPEATED_HEADINGS = Pattern.compile("\\s*+(\\p{L}++ \\p{L}++)(?:  ++\\1)++\\s*+");
    private static final int MAX_HEADER_LINES = 6;
    private static final int MAX_WIDTH = 2_000;

    private final List<TextLine> header;
    private final List<TextLine> body;
    private final List<List<String>> headings;
    private final List<List<String>> rows;

    private ColumnTable(List<TextLine> header, List<TextLine> body, Columns columns, List<List<String>> rows) {
        this.header = header;
        this.body = body;
        this.headings = header.stream().map(columns::cutHeadings).toList();
        this.rows = rows;
    }

    /** Empty unless the alignment leaves no doubt about the columns. No line may be blank. */
    static Optional<ColumnTable> of(List<TextLine> all) {
        List<TextLine> lines = all.stream().dropWhile(ColumnTable::isRule).toList();
        if (lines.isEmpty()
                || all.stream()
                        .anyMatch(line ->
                                line.text().contains("\t") || line.text().length() > MAX_WIDTH)) {
            return Optional.empty();
        }
        if (hasRepeatedHeadings(lines)) {
            return underlined(lines.subList(0, 1), lines, lines.get(0).text().replaceAll("\\S", "-"));
        }
        int rule = IntStream.range(1, Math.min(lines.size() - 1, MAX_HEADER_LINES + 1))
                .filter(i -> isRule(lines.get(i)))
                .findFirst()
                .orElse(0);
        boolean underlinesHeader = rule > 0 && lines.subList(0, rule).stream().noneMatch(ColumnTable::isAllNumbers);
        List<TextLine> header = underlinesHeader ? lines.subList(0, rule) : unruledHeader(lines);
        if (underlinesHeader && isUnderline(lines.get(rule))) {
            return underlined(header, lines, lines.get(rule).text());
        }
        List<TextLine> body = body(header, lines);
        return byGutters(
                        header,
                        body,
                        Columns.of(Stream.concat(header.stream(), body.stream()).toList(), ""))
                .or(() -> header.isEmpty() ? Optional.empty() : byHeadings(header, body, fullestUnderline(header)))
                .or(() -> underlinesHeader ? byGutters(header, body, Columns.of(body, "")) : Optional.empty());
    }

    /** "-- -- --" alone could be a row of missing values, so one run must be longer. */
    static boolean isRule(TextLine line) {
        String text = line.text();
        return RULE.matcher(text).matches() && (text.contains("---") || text.contains("===") || text.contains("___"));
    }

    /** A rule with a run of dashes for each column. */
    static boolean isUnderline(TextLine line) {
        return isRule(line) && line.text().strip().contains(" ");
    }

    /** "Value Encoding  Value Encoding" above "0 A  17 R": blocks of two columns that one space parts. */
    static boolean hasRepeatedHeadings(List<TextLine> lines) {
        if (lines.size() < 2 || !REPEATED_HEADINGS.matcher(lines.get(0).text()).matches()) {
            return false;
        }
        List<String> words = Text.words(lines.get(1).text());
        return words.size() == Text.words(lines.get(0).text()).size() && Wrapping.isNumber(words.get(0));
    }

    Grid grid(String file, String caption) {
        GridBuilder grid = new GridBuilder(file);
        if (!header.isEmpty()) {
            grid.add(row(header.get(0).place(), headings, Row.Mark.HEADER));
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        for (int first = 0, end; first < rows.size(); first = end) {
            end = first + 1;
            while (end < rows.size()
                    && (Wrapping.continues(rows.get(end - 1), rows.get(end))
                            || Wrapping.finishesWords(rows.get(first), rows.get(end - 1), rows.get(end), widths))) {
                end++;
            }
            grid.add(row(body.get(first).place(), rows.subList(first, end), Row.Mark.NONE));
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private static Optional<ColumnTable> underlined(List<TextLine> header, List<TextLine> lines, String underline) {
        List<TextLine> body = withoutSeparatingDashes(body(header, lines), underline);
        return byGutters(header, body, Columns.of(body, underline)).or(() -> byHeadings(header, body, underline));
    }

    private static Optional<ColumnTable> byGutters(
            List<TextLine> header, List<TextLine> body, Optional<Columns> found) {
        return found.map(columns -> new ColumnTable(
                        header, body, columns, body.stream().map(columns::cut).toList()))
                .filter(ColumnTable::isCertain);
    }

    private static Optional<ColumnTable> byHeadings(List<TextLine> header, List<TextLine> body, String underline) {
        return RaggedColumns.cut(body, underline)
                .map(rows -> new ColumnTable(header, body, Columns.ofRuns(underline), rows))
                .filter(ColumnTable::isCertain);
    }

    private static String fullestUnderline(List<TextLine> header) {
        return header.stream()
                .map(line -> RaggedColumns.underline(line.text()))
                .max(Comparator.comparingInt(runs -> Text.words(runs).size()))
                .orElseThrow();
    }

    /** Without the rules, and without the header where a new page repeats it. */
    private static List<TextLine> body(List<TextLine> header, List<TextLine> lines) {
        Set<String> repeated = header.stream().map(TextLine::text).collect(Collectors.toSet());
        return lines.stream()
                .skip(header.size())
                .filter(line -> !isRule(line) && !repeated.contains(line.text()))
                .toList();
    }

    /** In "1   - RSA", a dash that every row has just left of a column, and below no heading, parts the cells. */
    private static List<TextLine> withoutSeparatingDashes(List<TextLine> body, String underline) {
        int dash = body.isEmpty() ? -1 : body.get(0).text().indexOf(" - ");
        boolean separates = dash >= 0
                && underline.startsWith("   -", dash)
                && body.stream()
                        .allMatch(
                                line -> line.indent() > dash + 2 || line.text().startsWith(" - ", dash))
                && body.stream()
                        .noneMatch(line -> Wrapping.isNumber(
                                Columns.slice(line.text(), dash + 3, MAX_WIDTH).strip()));
        return !separates
                ? body
                : body.stream()
                        .map(line -> line.with(new StringBuilder(line.text())
                                .replace(dash, dash + 3, "   ")
                                .toString()))
                        .toList();
    }

    /** Several lines of words, of which only one reaches the first column, as when "code" stands above "as hex". */
    private static List<TextLine> unruledHeader(List<TextLine> lines) {
        int left = lines.stream().mapToInt(TextLine::indent).min().orElse(0);
        int firstColumnEnd = Columns.of(lines, "").map(Columns::firstEnd).orElse(left + 1);
        List<TextLine> wordy = lines.stream()
                .limit(MAX_HEADER_LINES + 1L)
                .takeWhile(line -> line.text().chars().noneMatch(Character::isDigit) && !isRule(line))
                .toList();
        int[] reaching = IntStream.range(0, wordy.size())
                .filter(i -> wordy.get(i).indent() < firstColumnEnd)
                .toArray();
        // The second line that reaches it is a row, if a blank line stands above it.
        boolean endsAtGap = reaching.length > 1 && followsGap(lines, reaching[1]);
        // "Code", alone below "Numerical  Severity", and then a blank line
        boolean wrapsFirstHeading =
                wordy.size() == 2 && lines.size() > 2 && !TextBlocks.hasGap(lines.get(1)) && followsGap(lines, 2);
        int count = endsAtGap ? reaching[1] : reaching.length == 1 || wrapsFirstHeading ? wordy.size() : 0;
        return count < 2 || count > MAX_HEADER_LINES || count == lines.size() ? List.of() : lines.subList(0, count);
    }

    private static boolean followsGap(List<TextLine> lines, int line) {
        return lines.get(line).place().number() > lines.get(line - 1).place().number() + 1;
    }

    private static boolean isAllNumbers(TextLine line) {
        return Text.words(line.text()).stream().allMatch(Wrapping::isNumber);
    }

    /** A gap or two numbers inside a cell show columns that are out of line, and so does one with nothing in it. */
    private boolean isCertain() {
        boolean hasFusedCells = rows.stream()
                .flatMap(List::stream)
                .anyMatch(text -> INNER_GAP.matcher(Columns.unpadded(text)).find()
                        || NUMBERS_APART.matcher(text).matches());
        return !rows.isEmpty() && !hasFusedCells && !hasStrayHeading();
    }

    /** A heading beside its values, and not above them, makes two columns of which no line fills both. */
    private boolean hasStrayHeading() {
        List<String> first = rows.get(0);
        return header.isEmpty()
                && rows.size() > 1
                && first.contains("")
                && IntStream.range(0, first.size())
                        .anyMatch(i -> !first.get(i).isEmpty()
                                && rows.stream()
                                        .skip(1)
                                        .allMatch(row -> row.get(i).isEmpty()));
    }

    private static Row row(Place place, List<List<String>> lines, Row.Mark mark) {
        List<Cell> cells = IntStream.range(0, lines.get(0).size())
                .mapToObj(i ->
                        Wrapping.cell(lines.stream().map(line -> line.get(i)).toList(), 0, place))
                .toList();
        return new Row(place, cells, mark);
    }
}
