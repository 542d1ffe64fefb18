package dev.spectable.core.model.request;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the user states about a table's layout.
 *
 * @param headerRows the number of header rows, or -1 when it is not stated
 * @param firstColumn with {@code lastColumn}, the printed columns to read, counted from 1; both are 0 for all
 */
public record LayoutOptions(int headerRows, boolean transposed, int firstColumn, int lastColumn) {
    public static final LayoutOptions NONE = new LayoutOptions(-1, false, 0, 0);
    private static final Pattern COLUMNS = Pattern.compile(" *+([1-9]\\d{0,5}) *+(?:- *+([1-9]\\d{0,5}) *+)?");

    /** {@code columns} is as the user writes it: {@code "3-4"}, or empty. */
    public static LayoutOptions parse(int headerRows, boolean transposed, String columns) {
        if (headerRows < -1) {
            throw new Refusal(
                    Tag.DECLARATION, "headerRows is " + headerRows + ". Give the number of header rows, or 0 for none");
        }
        if (columns.isEmpty()) {
            return new LayoutOptions(headerRows, transposed, 0, 0);
        }
        Matcher range = COLUMNS.matcher(Text.narrow(columns));
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first <= last) {
                return new LayoutOptions(headerRows, transposed, first, last);
            }
        }
        throw new Refusal(
                Tag.DECLARATION,
                "columns is " + Phrases.quote(columns)
                        + ". Give the first and the last, counted from 1, as in \"3-4\"");
    }

    public boolean picksColumns() {
        return firstColumn > 0;
    }
}
