package dev.spectable.processor.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the rows of the page into those that must be generated, those that may be, and those that must not. */
final class PageRows {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.]*");
    private static final Pattern RANGE = Pattern.compile("\\d+ ?(to|[-~]|\\.\\.+|\u2026) ?\\d+");
    private static final int MAX_HEADER_ROWS = 5;

    final List<List<PageCell>> data = new ArrayList<>();

    /** Notes, sections, reserved ranges, and unstyled words right below the header. */
    final List<List<PageCell>> either = new ArrayList<>();

    PageRows(List<List<PageCell>> rows) {
        List<PageCell> top = rows.get(0);
        Map<String, List<PageCell>> earlierParts = new HashMap<>();
        boolean inHeader = true;
        boolean otherColumns = false;
        for (int i = 0; i < rows.size(); i++) {
            List<PageCell> row = rows.get(i);
            List<PageCell> before = i == 0 ? List.of() : rows.get(i - 1);
            List<PageCell> own = row.stream()
                    .filter(cell -> !cell.text.isEmpty() && !before.contains(cell))
                    .toList();
            boolean repeatsHeader = !data.isEmpty()
                    && !own.isEmpty()
                    && (own.get(0).text.equals(top.get(0).text)
                            || (top.get(0).text.isEmpty()
                                    && row.get(0).text.isEmpty()
                                    && own.stream().allMatch(cell -> cell.styledAsHeading)))
                    && !NUMBER.matcher(own.get(0).text).matches();
            boolean hangsFromHeader =
                    i > 0 && inHeader && row.stream().anyMatch(cell -> !cell.text.isEmpty() && before.contains(cell));
            boolean styled = own.stream()
                    .allMatch(cell -> cell.styledAsHeading || (row.equals(top) && cell.text.equals(PageText.OBJECT)));
            boolean hasNumber =
                    own.stream().anyMatch(cell -> NUMBER.matcher(cell.text).matches());
            inHeader = repeatsHeader || (inHeader && (hangsFromHeader || (styled && (i == 0 || !hasNumber))));
            if (repeatsHeader) {
                data.forEach(earlier -> earlierParts.putIfAbsent(earlier.get(0).text, earlier));
                otherColumns = true;
            }
            if (inHeader || own.isEmpty()) {
                continue;
            }
            boolean couldBeHeader = data.isEmpty()
                    && i < MAX_HEADER_ROWS
                    && (styled
                            || !hasNumber
                            || (i > 0 && row.get(0).equals(top.get(0)))
                            || row.get(0).text.isEmpty()
                            || (i == 0 && !NUMBER.matcher(row.get(0).text).matches()));
            if (couldBeHeader || isAside(row, own) || (styled && !hasNumber)) {
                either.add(row);
            } else {
                data.add(row);
                if (otherColumns && earlierParts.containsKey(row.get(0).text)) {
                    List<PageCell> joined = Stream.concat(
                                    earlierParts.get(row.get(0).text).stream(),
                                    row.stream().skip(1))
                            .toList();
                    earlierParts.put(row.get(0).text, joined);
                    either.add(joined);
                }
            }
        }
    }

    /** Rows for columns. A merged cell stands in each position that it covers. */
    static List<List<PageCell>> transposed(List<List<PageCell>> rows) {
        Map<Integer, List<PageCell>> columns = new TreeMap<>();
        for (List<PageCell> row : rows) {
            for (PageCell cell : row.size() > 1 ? row : List.<PageCell>of()) {
                IntStream.range(cell.column, cell.column + cell.width)
                        .forEach(column -> columns.computeIfAbsent(column, added -> new ArrayList<>())
                                .add(cell));
            }
        }
        return List.copyOf(columns.values());
    }

    private static boolean isAside(List<PageCell> row, List<PageCell> own) {
        boolean note = own.get(0).text.matches("(?is)\\W?note.*");
        boolean acrossTheTable = row.size() == 1 && row.get(0).width > 1;
        boolean reservedRange =
                row.stream().limit(2).anyMatch(cell -> RANGE.matcher(cell.text).matches())
                        && row.stream().anyMatch(cell -> cell.text.matches("(?is)(reserved|spare|for future).*"));
        return note || acrossTheTable || reservedRange;
    }
}
