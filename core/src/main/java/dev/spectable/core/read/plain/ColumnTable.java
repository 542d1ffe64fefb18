package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table whose columns are told by their alignment, with or without dashes below the headings. */
final class ColumnTable {
    private static final Pattern RULE = Pattern.compile("\\s*+[-=_]{2}[-=_ ]*+");
    private static final Pattern INNER_GAP = Pattern.compile("[^\\s.:]  +\\S");
    private static final Pattern NUMBERS_APART = Pattern.compile("[-+]?\\d[\\d.]*+ [-+]?\\d[\\d. +-]*+");
    private static final int MAX_HEADER_LINES = 6;
    private static final int MAX_WIDTH = 2_000;

    private final List<TextLine> header;
    private final List<TextLine> body;
    private final Columns columns;

    private ColumnTable(List<TextLine> header, List<TextLine> body, Columns columns) {
        this.header = header;
        this.body = body;
        this.columns = columns;
    }

    /** Empty unless the alignment leaves no doubt about the columns. No line may be blank. */
    static Optional<ColumnTable> of(List<TextLine> all) {
        if (all.stream()
                .anyMatch(line -> line.text().contains("\t") || line.text().length() > MAX_WIDTH)) {
            return Optional.empty();
        }
        List<TextLine> lines = all.stream().dropWhile(ColumnTable::isRule).toList();
        int rule = IntStream.range(1, Math.min(lines.size() - 1, MAX_HEADER_LINES + 1))
                .filter(i -> isRule(lines.get(i)))
                .findFirst()
                .orElse(0);
        boolean underlinesHeader = rule > 0 && lines.subList(0, rule).stream().noneMatch(ColumnTable::isAllNumbers);
        List<TextLine> header = underlinesHeader ? lines.subList(0, rule) : unruledHeader(lines);
        String underline = underlinesHeader && isUnderline(lines.get(rule))
                ? lines.get(rule).text()
                : "";
        Set<String> repeated = header.stream().map(TextLine::text).collect(Collectors.toSet());
        List<TextLine> body = lines.stream()
                .skip(header.size())
                .filter(line -> !isRule(line) && !repeated.contains(line.text()))
                .toList();
        List<TextLine> printed = underline.isEmpty()
                ? Stream.concat(header.stream(), body.stream()).toList()
                : body;
        return Columns.of(printed, underline)
                .map(columns -> new ColumnTable(header, body, columns))
                .filter(ColumnTable::isCertain);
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

    Grid grid(String file, String caption) {
        GridBuilder grid = new GridBuilder(file);
        if (!header.isEmpty()) {
            grid.add(row(
                    header.get(0).place(),
                    header.stream().map(columns::cutHeadings).toList(),
                    Row.Mark.HEADER));
        }
        List<List<String>> cut = body.stream().map(columns::cut).toList();
        for (int first = 0, end; first < cut.size(); first = end) {
            end = first + 1;
            while (end < cut.size() && Wrapping.continues(cut.get(end - 1), cut.get(end))) {
                end++;
            }
            grid.add(row(body.get(first).place(), cut.subList(first, end), Row.Mark.NONE));
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    /** Several lines of words, of which only one reaches the first column, as when "code" stands above "as hex". */
    private static List<TextLine> unruledHeader(List<TextLine> lines) {
        List<TextLine> wordy = lines.stream()
                .limit(MAX_HEADER_LINES + 1L)
                .takeWhile(line -> line.text().chars().noneMatch(Character::isDigit) && !isRule(line))
                .toList();
        if (wordy.size() < 2 || wordy.size() > MAX_HEADER_LINES || wordy.size() == lines.size()) {
            return List.of();
        }
        boolean isOneRow = Columns.of(lines, "")
                .filter(columns -> wordy.stream()
                                .filter(line -> !columns.cut(line).get(0).isEmpty())
                                .count()
                        == 1)
                .isPresent();
        return isOneRow ? wordy : List.of();
    }

    private static boolean isAllNumbers(TextLine line) {
        return Text.words(line.text()).stream().allMatch(Wrapping::isNumber);
    }

    /** A gap or two numbers inside a cell show columns that are out of line, and so does one with nothing in it. */
    private boolean isCertain() {
        List<List<String>> rows = body.stream().map(columns::cut).toList();
        boolean hasFusedCells = rows.stream()
                .flatMap(List::stream)
                .anyMatch(text -> INNER_GAP.matcher(Columns.unpadded(text)).find()
                        || NUMBERS_APART.matcher(text).matches());
        return !rows.isEmpty() && !hasFusedCells && !hasStrayHeading(rows);
    }

    /** A heading beside its values, and not above them, makes two columns of which no line fills both. */
    private static boolean hasStrayHeading(List<List<String>> rows) {
        List<String> first = rows.get(0);
        return rows.size() > 1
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
