package dev.spectable.processor.corpus;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds generated rows against the page: each is a run of one printed row's cells, and no printed value is left over. */
final class PageMatch {
    private final PageRows page;
    private final List<List<PageCell>> rows;
    private final Set<PageCell> used = new HashSet<>();
    private int lastRow;

    PageMatch(List<List<PageCell>> printed) {
        page = new PageRows(printed);
        rows = Stream.concat(page.data.stream(), page.either.stream()).toList();
    }

    Optional<String> difference(List<List<Field>> generated) {
        for (List<Field> row : generated) {
            if (!row.isEmpty() && !place(row)) {
                return Optional.of("not on the page: " + row);
            }
        }
        return page.data.stream()
                .filter(row -> row.stream()
                        .anyMatch(cell -> !cell.hasNoValue() && !used.contains(cell) && !isInReservedRange(cell, row)))
                .findFirst()
                .map(row -> "not generated: "
                        + row.stream().filter(cell -> !used.contains(cell)).toList() + " of " + row);
    }

    /** In a block beside others. */
    private static boolean isInReservedRange(PageCell cell, List<PageCell> row) {
        int next = row.indexOf(cell) + 1;
        return cell.text.matches("\\d+ ?- ?\\d+")
                && next < row.size()
                && row.get(next).text.matches("(?i)reserved");
    }

    /** Takes the best place, and looks first where the last row was found. */
    private boolean place(List<Field> fields) {
        List<PageCell> best = null;
        int first = lastRow;
        for (int i = 0; i < rows.size() && (best == null || flaws(best, fields) > 0); i++) {
            int index = (first + i) % rows.size();
            List<PageCell> row = rows.get(index);
            for (int start = 0; start < row.size(); start++) {
                List<PageCell> cells = fields.get(0).declares("Match.EACH")
                        ? each(fields, row, start)
                        : new Run(fields, row).from(start);
                if (cells != null && (best == null || flaws(cells, fields) < flaws(best, fields))) {
                    best = cells;
                    lastRow = index;
                }
            }
        }
        used.addAll(best == null ? List.of() : best);
        return best != null;
    }

    /** A place that earlier rows have taken is the worst; then one with too few cells, or only objects, which fit anything. */
    private long flaws(List<PageCell> cells, List<Field> fields) {
        boolean taken = cells.stream().allMatch(cell -> cell.text.isEmpty() || used.contains(cell));
        return taken
                ? 2
                : cells.size() < fields.size() || cells.stream().allMatch(cell -> cell.text.contains(PageText.OBJECT))
                        ? 1
                        : 0;
    }

    /** A line that opens with a range of keys has a cell for each. */
    private static List<PageCell> each(List<Field> fields, List<PageCell> row, int start) {
        Matcher range = Pattern.compile("(\\d+)(?: ?- ?(\\d+))?").matcher(row.get(start).text);
        if (start > 0 || !range.matches()) {
            return null;
        }
        int key = ((Number) fields.get(0).values().get(0)).intValue();
        int at = start + 1 + key - Integer.parseInt(range.group(1));
        boolean inRange =
                at > start && at < row.size() && key <= Integer.parseInt(range.group(range.group(2) == null ? 1 : 2));
        return inRange
                        && (fields.size() == 1
                                ? row.get(at).hasNoValue()
                                : Readings.fit(fields.get(1), row.get(at).text))
                ? List.of(row.get(start), row.get(at))
                : null;
    }

    /** One generated row against one printed row. */
    private static final class Run {
        private final List<Field> fields;
        private final List<PageCell> row;
        private final Set<List<Integer>> failed = new HashSet<>();

        Run(List<Field> fields, List<PageCell> row) {
            this.fields = fields;
            this.row = row;
        }

        List<PageCell> from(int start) {
            int end = end(0, start);
            return end < 0 ? null : row.subList(start, end);
        }

        /** Where the run ends if this field starts at this cell, or -1. */
        private int end(int field, int cell) {
            if (field == fields.size()) {
                return cell;
            }
            if (cell == row.size() || !failed.add(List.of(field, cell))) {
                return -1;
            }
            Field value = fields.get(field);
            PageCell printed = row.get(cell);
            boolean asAbove = printed.text.isEmpty()
                    && printed.above != null
                    && (value.declares("@Key") || value.declares("Blank.ABOVE"));
            int end = -1;
            if (Readings.fit(value, asAbove ? printed.above.text : printed.text)
                    || (printed.box.size() > 1 && Readings.fit(value, printed.textOfBox()))) {
                end = end(field + 1, cell + 1);
                // A cell across several columns gives its value to each.
                end = end < 0 && printed.width > 1 ? end(field + 1, cell) : end;
            }
            boolean takesSeveral = value.isArray()
                    || value.declares("Part.LOW")
                    || value.declares("@Bits")
                    || value.declares("Match.RANGE");
            for (int last = row.size(); end < 0 && takesSeveral && last > cell + 1; last--) {
                String text = row.subList(cell, last).stream()
                        .filter(each -> !each.hasNoValue() || (!value.isArray() && each.text.equals("-")))
                        .map(each -> each.text)
                        .collect(joining("\n"));
                end = Readings.fit(value, text) ? end(field + 1, last) : -1;
            }
            return end < 0 && field > 0 && printed.hasNoValue() ? end(field, cell + 1) : end;
        }
    }
}
