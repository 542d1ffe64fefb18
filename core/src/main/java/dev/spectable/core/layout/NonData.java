package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the rows that hold no data: notes, section headings and reserved ranges of keys. */
final class NonData {
    private static final String BOUND = "(?:0[xX]\\p{XDigit}++|\\d++)";
    private static final String RANGE_TEXT = BOUND + " ?(?:to|through|-{1,3}|\\.{2,3}|\\u2026|~) ?" + BOUND;
    private static final String RESERVED_TEXT =
            "(?is:(?:reserved|spare|for future|future use|unused|not used|unassigned|rfu)\\b.*)";
    private static final Pattern RANGE = Pattern.compile(RANGE_TEXT);
    private static final Pattern RESERVED = Pattern.compile(RESERVED_TEXT);
    private static final Pattern PASTED_RESERVED =
            Pattern.compile(RANGE_TEXT + " " + RESERVED_TEXT + "|" + RESERVED_TEXT + " " + RANGE_TEXT);
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    private final List<Integer> keyColumns;
    private final Set<Integer> numericKeyColumns;
    private final boolean pasted;

    NonData(List<Integer> keyColumns, Set<Integer> numericKeyColumns, Grid.Separation separation) {
        this.keyColumns = keyColumns;
        this.numericKeyColumns = numericKeyColumns;
        this.pasted = separation == Grid.Separation.WORDS;
    }

    static boolean isNote(Row row) {
        return Furniture.isNote(row)
                || (row.filledTexts().size() == 1 && row.text().matches("(?s)[*\\u2020\\u2021]++ \\p{L}.*"));
    }

    boolean isReservedRange(DataRow line) {
        if (pasted) {
            return PASTED_RESERVED.matcher(Text.narrow(line.row().text())).matches();
        }
        return keyCells(line)
                        .anyMatch(key ->
                                RANGE.matcher(NumberText.bare(key.text())).matches())
                && line.row().cells().stream()
                        .anyMatch(cell -> RESERVED.matcher(Text.withoutMarkup(cell.text()))
                                .matches());
    }

    /** Words where no row's data could be. Anything that might be a damaged row is left for the binder to refuse. */
    boolean isSectionHeading(DataRow line) {
        Row row = line.row();
        int width = line.block().width();
        if (!pasted
                && (row.filledTexts().size() > 1
                        || row.cells().stream().anyMatch(cell -> cell.merge() == Cell.Merge.ABOVE))) {
            return false;
        }
        List<String> words = List.of(row.text().split("[\\s,;|]+", -1));
        if (width < 2
                || !WORD.matcher(row.text()).find()
                || NumberText.looksLikeOne(words.get(0))
                || words.stream().filter(NumberText::looksLikeOne).count() * 2 >= words.size()) {
            return false;
        }
        if (pasted) {
            return numericKeyColumns.contains(keyColumns.get(0)) && row.size() != width;
        }
        boolean spansRow =
                row.size() > 1 && row.cells().stream().skip(1).allMatch(cell -> cell.merge() == Cell.Merge.LEFT);
        Optional<Integer> filledKey = keyColumns.stream()
                .filter(column -> Stream.ofNullable(line.cell(column)).anyMatch(Cell::isFilled))
                .findFirst();
        return spansRow || filledKey.map(numericKeyColumns::contains).orElse(width > 2);
    }

    private Stream<Cell> keyCells(DataRow line) {
        return keyColumns.stream().map(line::cell).filter(Objects::nonNull);
    }
}
