package dev.spectable.core.model.layout;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A printed table, understood.
 *
 * @param headings those of all blocks together
 * @param rows the data rows in reading order: of blocks side by side, first all of the left one
 * @param reserved the rows that set a range of keys aside
 * @param body every row below a header, whatever its role, in reading order
 * @param printed every row of the grid
 * @param sideBySide what {@code columns} takes for each of several tables side by side, or nothing
 * @param doubts what the reader and the layout had to assume, for warnings
 * @param notes what is worth a word to the user, but no warning
 * @param remarks a sentence for each row that was left out
 */
public record Layout(
        Grid grid,
        List<Heading> headings,
        List<DataRow> rows,
        List<DataRow> reserved,
        List<DataRow> body,
        List<PrintedRow> printed,
        HeaderSource header,
        List<String> sideBySide,
        List<Doubt> doubts,
        List<Doubt> notes,
        List<String> remarks) {
    /** The one of {@link #remarks} that stands for this row. */
    public static String remarkOn(DataRow line) {
        return "Left out: " + Phrases.show(line.row().text());
    }

    /** The columns under each title, from the left, without copies. */
    public Collection<List<Integer>> spans() {
        return IntStream.range(0, headings.size())
                .filter(column -> !headings.get(column).copy())
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> headings.get(column).span(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
