package dev.spectable.core.layout;

import dev.spectable.Match;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells data from the other rows below a header. What might be a damaged row stays data, for the binder to refuse. */
final class RowRoles {
    private static final String BOUND = "(?:0[xX]\\p{XDigit}++|\\d++)";
    private static final String RANGE_TEXT = BOUND + " ?(?:to|through|-{1,3}|\\.{2,3}|\\u2026|~) ?" + BOUND;
    private static final String RESERVED_TEXT =
            "(?is:(?:reserved|spare|for future|future use|unused|not used|unassigned|rfu)\\b.*)";
    private static final Pattern RANGE = Pattern.compile(RANGE_TEXT);
    private static final Pattern RESERVED = Pattern.compile(RESERVED_TEXT);
    private static final Pattern PASTED_RESERVED =
            Pattern.compile(RANGE_TEXT + " " + RESERVED_TEXT + "|" + RESERVED_TEXT + " " + RANGE_TEXT);
    private static final Pattern FOOTNOTE = Pattern.compile("(?s)[*\\u2020\\u2021]++ \\p{L}.*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    private final List<Integer> keyColumns = new ArrayList<>();
    private final Set<Integer> numericKeyColumns = new HashSet<>();
    private final boolean pasted;
    private final boolean keyIsKnown;
    private final boolean lacksKey;

    RowRoles(List<DataRow> lines, Hints hints, HeadingIndex index, Grid.Separation separation) {
        this.pasted = separation == Grid.Separation.WORDS;
        this.lacksKey = hints.lacksKey();
        for (ColumnRequest column : hints.columns()) {
            List<Integer> sources = column.isKey() ? Hints.sources(column, index) : List.of();
            keyColumns.addAll(sources);
            boolean plainNumber = column.type().isNumber() && isPrintedInDigits(column.reading());
            if (!sources.isEmpty() && (plainNumber || (pasted && startsWithDigits(lines, sources.get(0))))) {
                numericKeyColumns.add(sources.get(0));
            }
        }
        this.keyIsKnown = !keyColumns.isEmpty();
        if (!keyIsKnown) {
            keyColumns.addAll(List.of(0, 1));
            if (startsWithDigits(lines, 0)) {
                numericKeyColumns.add(0);
            }
        }
    }

    /** "FACE" in radix 16 and "Size > 35" as a range are keys, though they have letters. */
    private static boolean isPrintedInDigits(Reading reading) {
        return reading.radix() != 16 && reading.pattern().isEmpty() && reading.match() != Match.RANGE;
    }

    private static boolean startsWithDigits(List<DataRow> lines, int column) {
        long count = lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> cell != null
                        && !cell.isBlank()
                        && Character.isDigit(cell.text().charAt(0)))
                .count();
        long filled = lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> cell != null && !cell.isBlank())
                .count();
        return count * 4 > filled * 3;
    }

    Role of(DataRow line) {
        Row row = line.row();
        if (row.mark() == Row.Mark.RECORD) {
            return Role.DATA;
        }
        if (Rows.filled(row) == 0 && Rows.hasMerge(row, Cell.Merge.ABOVE)) {
            return Role.CONTINUATION;
        }
        if (isNote(row) && !(line.fits() && holdsFigures(row))) {
            return Role.NOTE;
        }
        if (isReservedRange(line)) {
            return Role.RESERVED;
        }
        return isSectionHeading(line) ? Role.SECTION : Role.DATA;
    }

    /** "NOTE 1: Applies to…", or "* Optional". */
    static boolean isNote(Row row) {
        return Furniture.isNote(row)
                || (Rows.filled(row) == 1 && FOOTNOTE.matcher(row.text()).matches());
    }

    /** "Note 60 | 261.6" is a row of a table of pitches. */
    private boolean holdsFigures(Row row) {
        return !pasted
                && row.cells().stream()
                        .skip(1)
                        .anyMatch(cell -> cell.isFilled() && CellKind.of(cell) == CellKind.FIGURES);
    }

    /** "12-31 | Reserved". Where the key is unknown, "5 | 0-3 | Reserved" is row 5. */
    private boolean isReservedRange(DataRow line) {
        Row row = line.row();
        if (pasted) {
            return PASTED_RESERVED.matcher(Text.narrow(row.text())).matches();
        }
        if (!keyIsKnown && NumberText.looksLikeOne(row.cell(0).text())) {
            return false;
        }
        return keyColumns.stream()
                        .map(line::cell)
                        .anyMatch(key -> key != null
                                && RANGE.matcher(NumberText.bare(key.text())).matches())
                && row.cells().stream()
                        .anyMatch(cell -> RESERVED.matcher(Text.withoutMarkup(cell.text()))
                                .matches());
    }

    /** Words where no row's data could be. */
    private boolean isSectionHeading(DataRow line) {
        Row row = line.row();
        int width = line.block().width();
        if (width < 2 || (!pasted && (Rows.filled(row) > 1 || Rows.hasMerge(row, Cell.Merge.ABOVE)))) {
            return false;
        }
        if (Rows.isOneWideCell(row)) {
            return isProse(row)
                    || (width > 2 && !startsWithNumber(row) && CellKind.of(row.cell(0)) != CellKind.FIGURES);
        }
        if (pasted) {
            return numericKeyColumns.contains(keyColumns.get(0)) && row.size() != width && isProse(row);
        }
        List<Integer> keys = keyIsKnown || numericKeyColumns.isEmpty() ? keyColumns : List.of(0);
        Optional<Integer> filledKey = keys.stream()
                .filter(column -> Stream.ofNullable(line.cell(column)).anyMatch(Cell::isFilled))
                .findFirst();
        // "Uplink | | " among numbered rows; or " | Uplink | ", which has no key.
        return isProse(row)
                && filledKey.map(numericKeyColumns::contains).orElse(width > 2 && (!lacksKey || Rows.isStyled(row)));
    }

    private static boolean isProse(Row row) {
        List<String> words = words(row);
        return WORD.matcher(row.text()).find()
                && !startsWithNumber(row)
                && words.stream().filter(NumberText::looksLikeOne).count() * 2 < words.size();
    }

    private static boolean startsWithNumber(Row row) {
        return NumberText.looksLikeOne(words(row).get(0));
    }

    private static List<String> words(Row row) {
        return List.of(row.text().split("[\\s,;|]+", -1));
    }
}
