package dev.spectable.core.layout;

import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.NumberText;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Page headers, footers, page numbers and drawn lines that come along when a table is copied. */
public final class Furniture {
    private static final Pattern PAGE_TEXT = Pattern.compile(
            "(?:3GPP|ETSI)(?: (?:TS|TR|EN|ES) ?\\d.*)?|Release \\d+ .*3GPP.*|(?i:page) \\d+(?: of \\d+)?|- ?\\d+ ?-(?: .*Rec\\..*)?|.*\\[Page \\d+]|RFC \\d+ .* \\d{4}|IEEE Std .*|Rec\\. ITU.*|(?:Copyright|\\u00A9) .*\\d{4}.*");
    private static final Pattern PAGE_COUNT = Pattern.compile("(?i)\\bpage \\d{1,5} of \\d{1,5}\\b");
    private static final Pattern DRAWN = Pattern.compile("[\\s:+]*+[-=_]{3}[-=_\\s:+]*+|(?:```|~~~)\\w*+");
    private static final Pattern NOTE =
            Pattern.compile("(?is)\\(?notes? ?\\*?\\d{0,3}[a-z]? ?[:.].*|note \\*?\\d{1,3}\\b.+");
    private static final int MAX_LENGTH = 300;

    private final List<Row> rows;
    private final int usualWidth;
    private final boolean numberedRows;

    private Furniture(List<Row> rows) {
        this.rows = rows;
        this.usualWidth = Rows.usualWidth(rows);
        this.numberedRows = new RowProfile(rows, 0).isNumeric(0);
    }

    public static List<Row> remove(List<Row> rows) {
        Furniture furniture = new Furniture(rows);
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).mark() == Row.Mark.RECORD
                        || !(furniture.isFurniture(rows.get(i))
                                || furniture.isPageNumber(i)
                                || furniture.isInFooter(i)))
                .mapToObj(rows::get)
                .toList();
    }

    public static boolean isNote(Row row) {
        String opening = Rows.opening(row);
        return (opening.regionMatches(true, 0, "note", 0, 4) || opening.startsWith("("))
                && NOTE.matcher(row.text()).matches()
                && (row.filledTexts().size() == 1 || row.cell(0).text().matches("(?is)\\(?notes?(?!\\p{L}).*"));
    }

    private boolean isFurniture(Row row) {
        boolean fullRow = row.size() == usualWidth && Rows.filled(row) >= Math.min(2, usualWidth);
        if (fullRow && NumberText.isDigits(row.cell(0).text())) {
            return false;
        }
        // In a table of references, "3GPP TS 38.211" is a key.
        boolean couldBeData = fullRow && !numberedRows;
        if (couldBeData
                && row.cell(0).isFilled()
                && Character.isLetter(row.cell(0).text().charAt(0))) {
            return false;
        }
        String text = row.text();
        return text.length() < MAX_LENGTH
                && (DRAWN.matcher(text).matches()
                        || (!couldBeData && PAGE_TEXT.matcher(text).matches())
                        || countsPages(row));
    }

    /** "Annex C Page 12 of 40", in a line that is no row. */
    private boolean countsPages(Row row) {
        return row.size() != usualWidth
                && !NumberText.looksLikeOne(row.cell(0).text())
                && PAGE_COUNT.matcher(row.text()).find();
    }

    /** A document's title on the line above its page count, among numbered rows. */
    private boolean isInFooter(int index) {
        return index > 0
                && index + 1 < rows.size()
                && countsPages(rows.get(index + 1))
                && rows.get(index).cells().stream().map(CellKind::of).noneMatch(CellKind.FIGURES::equals)
                && NumberText.looksLikeOne(rows.get(index - 1).cell(0).text());
    }

    /** A lone number could be a row that lost its cells, unless it is part of a footer or no key is missing there. */
    private boolean isPageNumber(int index) {
        Row row = rows.get(index);
        if (row.size() > 1
                || usualWidth == 1
                || index == 0
                || NumberText.index(row.text()).isEmpty()) {
            return false;
        }
        Row above = rows.get(index - 1);
        Row below = rows.get(Math.min(index + 1, rows.size() - 1));
        OptionalInt before = NumberText.index(above.cell(0).text());
        return isFurniture(above)
                || isFurniture(below)
                || (below.size() > 1
                        && before.isPresent()
                        && NumberText.index(below.cell(0).text()).equals(OptionalInt.of(before.getAsInt() + 1)));
    }
}
