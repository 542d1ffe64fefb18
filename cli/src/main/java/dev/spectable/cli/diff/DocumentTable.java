package dev.spectable.cli.diff;

import dev.spectable.cli.table.Caption;
import dev.spectable.cli.table.Entry;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of a document, with the texts by which its partner in another document is found.
 *
 * @param title only its letters and digits
 */
record DocumentTable(Entry entry, String number, String title, List<String> rows) {
    /** Unlike the signs of "f < 6" and "f > 6", these do not change what a caption says. */
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s,:;\"'\\u2018-\\u201D]|\\.(?!\\d)");

    DocumentTable(Entry entry) {
        this(
                entry,
                comparable(Caption.of(entry.caption()).number()),
                Text.letters(Caption.of(entry.caption()).title()),
                printed(entry).stream()
                        .map(row -> Text.oneLine(Text.narrow(row.text())))
                        .toList());
    }

    static String comparable(String caption) {
        return PUNCTUATION.matcher(Text.narrow(caption)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    String wholeCaption() {
        return entry.caption().isEmpty() ? "" : number + ":" + title;
    }

    String content() {
        return String.join("\n", rows);
    }

    /** Most tables of a new release are untouched, and need not be laid out to know it. */
    boolean printsAs(DocumentTable other) {
        return !rows.isEmpty()
                && pairwise(
                        printed(entry),
                        printed(other.entry),
                        (mine, theirs) -> pairwise(mine.cells(), theirs.cells(), DocumentTable::printAlike));
    }

    /** A table that the layout refuses is still compared, as rows without a header. */
    Optional<Values> values() {
        return entry.table().or(this::withoutHeader).map(Values::new);
    }

    private Optional<ReadTable> withoutHeader() {
        try {
            return entry.grid()
                    .filter(grid -> !grid.rows().isEmpty())
                    .map(grid -> ReadTable.of(grid, new LayoutOptions(0, false, 0, 0)));
        } catch (Refusal again) {
            return Optional.empty();
        }
    }

    private static List<Row> printed(Entry entry) {
        return entry.grid().map(Grid::rows).orElse(List.of());
    }

    private static boolean printAlike(Cell one, Cell other) {
        return one.merge() == other.merge()
                && one.text().equals(other.text())
                && ((one.isPlain() && other.isPlain())
                        || (one.whyUnreadable().isEmpty() && one.lines().equals(other.lines())));
    }

    private static <T> boolean pairwise(List<T> one, List<T> other, BiPredicate<T, T> alike) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> alike.test(one.get(i), other.get(i)));
    }
}
