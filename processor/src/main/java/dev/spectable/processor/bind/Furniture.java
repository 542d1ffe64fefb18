package dev.spectable.processor.bind;

import dev.spectable.processor.read.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Page headers, footers, page numbers and drawn lines that come along when a table is copied. */
public final class Furniture {
    private static final Pattern PAGE_TEXT = Pattern.compile(
            "(?:3GPP|ETSI)(?: (?:TS|TR|EN|ES) ?\\d.*)?|Release \\d+ .*3GPP.*|(?i:page) \\d+(?: of \\d+)?|- ?\\d+ ?-(?: .*Rec\\..*)?|.*\\[Page \\d+]|RFC \\d+ .* \\d{4}|IEEE Std .*|Rec\\. ITU.*|(?:Copyright|\\u00A9) .*\\d{4}.*");
    private static final Pattern DRAWN = Pattern.compile("[\\s:+]*+[-=_]{3}[-=_\\s:+]*+|(?:```|~~~)\\w*+");
    private static final Pattern NOTE =
            Pattern.compile("(?is)\\(?notes?\\b ?\\*?\\d{0,3}[a-z]? ?[:.].*|note \\*?\\d{1,3}\\b.+");
    private static final int MAX_LENGTH = 300;

    private Furniture() {}

    public static List<Row> remove(List<Row> rows) {
        List<Row> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (!isFurniture(rows.get(i)) && !isPageNumber(rows, i)) {
                kept.add(rows.get(i));
            }
        }
        return kept;
    }

    public static boolean isNote(Row row) {
        return NOTE.matcher(row.text()).matches()
                && (row.filledTexts().size() == 1 || row.cell(0).text().matches("(?is)\\(?notes?\\b.*"));
    }

    private static boolean isFurniture(Row row) {
        String text = row.text();
        // A row of the table could read "ETSI", but would have more in its other cells.
        return text.length() < MAX_LENGTH
                && (DRAWN.matcher(text).matches() || PAGE_TEXT.matcher(text).matches());
    }

    /** A lone number could be a row that lost its cells, unless it is part of a footer or no key is missing there. */
    private static boolean isPageNumber(List<Row> rows, int index) {
        Row row = rows.get(index);
        if (row.size() > 1
                || index == 0
                || Numerals.index(row.text()).isEmpty()
                || rows.stream().limit(5).allMatch(each -> each.size() == 1)) {
            return false;
        }
        Row above = rows.get(index - 1);
        Row below = rows.get(Math.min(index + 1, rows.size() - 1));
        OptionalInt before = Numerals.index(above.cell(0).text());
        return isFurniture(above)
                || isFurniture(below)
                || (below.size() > 1
                        && before.isPresent()
                        && Numerals.index(below.cell(0).text()).equals(OptionalInt.of(before.getAsInt() + 1)));
    }
}
