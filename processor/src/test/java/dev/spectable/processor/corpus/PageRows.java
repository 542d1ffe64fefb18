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

    /** By their first cell, the rows of earlier parts, with the cells of later ones added. */
    private final Map<String, List<PageCell>> earlierParts = new HashMap<>();

    PageRows(List<List<PageCell>> rows) {
        List<PageCell> top = rows.get(0);
        boolean inHeader = true;
        int partStart = 0;
        int dataBeforePart = 0;
        for (int i = 0; i < rows.size(); i++) {
            List<PageCell> row = rows.get(i);
            List<PageCell> before = i == 0 ? List.of() : rows.get(i - 1);
            List<PageCell> own = row.stream()
                    .filter(cell -> !cell.text.isEmpty() && !before.contains(cell))
                    .toList();
            if (own.isEmpty()) {
                continue;
            }
            boolean styled = own.stream()
                    .allMatch(cell -> cell.styledAsHeading || (row.equals(top) && cell.text.equals(PageText.OBJECT)));
            boolean hasNumber =
                    own.stream().anyMatch(cell -> NUMBER.matcher(cell.text).matches());
            boolean opensLikeTheTop = row.get(0).text.equals(top.get(0).text)
                    && !before.contains(row.get(0))
                    && !NUMBER.matcher(row.get(0).text).matches();
            boolean repeatsHeader = !inHeader
                    && opensLikeTheTop
                    && (!row.get(0).text.isEmpty()
                            || (data.size() > dataBeforePart
                                    && !hasNumber
                                    && row.size() <= top.size()
                                    && row.size() < before.size()));
            boolean hangsFromHeader = row.stream().anyMatch(cell -> !cell.text.isEmpty() && before.contains(cell));
            if (repeatsHeader) {
                Stream.concat(data.stream(), either.stream())
                        .forEach(earlier -> earlierParts.putIfAbsent(Readings.squeezed(earlier.get(0).text), earlier));
                partStart = i;
                dataBeforePart = data.size();
            }
            inHeader = repeatsHeader || (inHeader && (hangsFromHeader || (styled && (i == 0 || !hasNumber))));
            boolean opensThePart = data.size() == dataBeforePart && i - partStart < MAX_HEADER_ROWS;
            boolean likeHeadings = styled
                    || !hasNumber
                    || row.get(0).text.isEmpty()
                    || (row.get(0).equals(top.get(0))
                            && !NUMBER.matcher(row.get(0).text).matches());
            if (inHeader) {
                continue;
            }
            if ((opensThePart && likeHeadings) || isAside(row, own) || (styled && !hasNumber)) {
                either.add(joined(row));
            } else {
                data.add(joined(row));
            }
        }
    }

    /** A row that goes on from an earlier part shares its first cell, and the two may be generated as one. */
    private List<PageCell> joined(List<PageCell> row) {
        String key = Readings.squeezed(row.get(0).text);
        List<PageCell> earlier = earlierParts.get(key);
        if (earlier == null || row.size() == 1) {
            return row;
        }
        List<PageCell> whole =
                Stream.concat(earlier.stream(), row.stream().skip(1)).toList();
        earlierParts.put(key, whole);
        either.add(whole);
        return Stream.concat(Stream.of(earlier.get(0)), row.stream().skip(1)).toList();
    }

    /** Rows for columns. A merged cell stands in each position that it covers. */
    static List<List<PageCell>> transposed(List<List<PageCell>> rows) {
        Map<Integer, List<PageCell>> columns = new TreeMap<>();
        for (List<PageCell> row : rows) {
            for (PageCell cell : row.size() > 1 && !row.get(0).text.startsWith("NOTE") ? row : List.<PageCell>of()) {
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
