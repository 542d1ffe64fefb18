package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.read.common.Captions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a page is made of, from top to bottom. */
sealed interface Block {
    Box box();

    /** Lines of text that belong together. */
    record Paragraph(Box box, String text, double size) implements Block {
        /** An entry in a list of tables ends with dots and a page number. */
        private static final Pattern LEADER = Pattern.compile("(?:\\. ?){4}\\d{1,4}$");

        /** So much of a long caption shows that it is one. */
        private static final int CAPTION_START = 200;

        boolean isCaption() {
            return isCaption(text);
        }

        static boolean isCaption(String text) {
            return Captions.isNumbered(text.substring(0, Math.min(text.length(), CAPTION_START)))
                    && !LEADER.matcher(text).find();
        }
    }

    /** A picture that is large enough to be a table. */
    record Picture(Box box) implements Block {}

    /**
     * As much of a table as is in one column of one page.
     *
     * @param rows the pieces in each row, from left to right; a merged one is in each row that it covers
     * @param rowsByLine the rows if the table turns out to have no lines between the rows of its body
     * @param fault why it cannot be read
     */
    record Part(
            int page,
            Box box,
            List<List<Piece>> rows,
            List<List<Piece>> rowsByLine,
            Evidence evidence,
            @Nullable Refusal fault)
            implements Block {
        Part(int page, Box box, List<List<Piece>> rows, Evidence evidence, @Nullable Refusal fault) {
            this(page, box, rows, rows, evidence, fault);
        }

        Part byLine() {
            return new Part(page, box, rowsByLine, evidence, fault);
        }

        /** What shows that this is a table. */
        enum Evidence {
            /** Lines around several rows and columns. */
            GRID,
            /** Lines around one row or column, which may as well be a part of a figure. */
            BOX,
            /** Columns of text with rules across them, or that are too regular for anything else. */
            COLUMNS,
            /** Gaps in text, as a list has too. */
            GAPS,
            /** None: the page could not be read, so any table may run onto it. */
            UNKNOWN
        }

        boolean standsAlone() {
            return evidence == Evidence.GRID || evidence == Evidence.COLUMNS;
        }

        boolean hasBoldHeadings() {
            List<Piece> headings = rows.stream()
                    .limit(1)
                    .flatMap(List::stream)
                    .filter(piece -> !piece.isBlank())
                    .toList();
            return headings.size() > 1
                    && headings.stream()
                            .flatMap(piece -> piece.lines().stream())
                            .allMatch(CellLine::bold);
        }

        boolean isRuled() {
            return evidence == Evidence.GRID || evidence == Evidence.BOX;
        }

        boolean hasFirstRowOf(Part other) {
            return text(0).equals(other.text(0));
        }

        String text(int row) {
            return rows.get(row).stream()
                    .filter(piece -> !piece.isBlank())
                    .map(Piece::text)
                    .collect(Collectors.joining(" "));
        }

        String text() {
            return IntStream.range(0, rows.size()).mapToObj(this::text).collect(Collectors.joining(" "));
        }

        double textSize() {
            return rows.stream()
                    .flatMap(List::stream)
                    .flatMap(piece -> piece.lines().stream())
                    .mapToDouble(CellLine::size)
                    .max()
                    .orElse(0);
        }
    }
}
