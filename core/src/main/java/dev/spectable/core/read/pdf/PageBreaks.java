package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SharedBox;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Mends the rows and merged cells that page breaks cut. Word processors close a cut cell with a line, as if it ended
 * there, so the cut shows only in a blank where the column has no others.
 */
final class PageBreaks {
    private final List<List<Slot>> rows;
    private final List<Place> places;
    private final List<Integer> breaks;
    private final int headerRows;
    private final GridBuilder grid;
    private final int[] blanks;
    private final int[] merged;
    private final int[] filled;
    private final Set<Integer> doubted = new HashSet<>();

    /** {@code breaks} are the rows that open a page. */
    PageBreaks(List<List<Slot>> rows, List<Place> places, List<Integer> breaks, int headerRows, GridBuilder grid) {
        this.rows = rows;
        this.places = places;
        this.breaks = breaks;
        this.headerRows = headerRows;
        this.grid = grid;
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        blanks = new int[columns];
        merged = new int[columns];
        filled = new int[columns];
        count();
    }

    /** Gives the rows that were only the rest of the row above. */
    Set<Integer> mend() {
        Set<Integer> remainders = new HashSet<>();
        for (int row : breaks) {
            if (row <= headerRows) {
                continue;
            }
            List<Slot> tops = rows.get(row).stream().distinct().toList();
            if (isRemainder(row, tops)) {
                tops.forEach(slot -> join(row, slot));
                remainders.add(row);
            } else {
                tops.forEach(slot -> mendMerge(row, slot));
            }
        }
        return remainders;
    }

    /** What the cells of each column are like, away from the header and the breaks. */
    private void count() {
        Set<Slot> seen = new HashSet<>(rows.isEmpty() ? List.of() : rows.get(0));
        rows.subList(0, Math.min(headerRows, rows.size())).forEach(seen::addAll);
        Set<Slot> atBreaks = new HashSet<>();
        breaks.forEach(row -> {
            atBreaks.addAll(rows.get(row));
            atBreaks.addAll(rows.get(row - 1));
        });
        for (List<Slot> row : rows) {
            for (Slot slot : row) {
                if (seen.add(slot) && !(slot.isBlank() && atBreaks.contains(slot))) {
                    (slot.isBlank() ? blanks : filled)[slot.column()]++;
                    merged[slot.column()] += slot.piece().rows() > 1 && !slot.isBlank() ? 1 : 0;
                }
            }
        }
    }

    private Slot above(int row, Slot slot) {
        return rows.get(row - 1).get(slot.column());
    }

    private boolean isRemainder(int row, List<Slot> tops) {
        if (!tops.stream().allMatch(slot -> above(row, slot).hasColumnsOf(slot))) {
            return false;
        }
        List<Slot> own = tops.stream().filter(slot -> slot.piece().rows() == 1).toList();
        List<Slot> texts = own.stream().filter(slot -> !slot.isBlank()).toList();
        // Text runs over only from a cell that it fills; centred text may be wholly on either page.
        boolean couldRunOver = texts.stream()
                .allMatch(slot ->
                        above(row, slot).isBlank() || above(row, slot).piece().isFull());
        // "Cause | M | This IE shall" and then " | | be present."
        long lacking = own.stream()
                .filter(slot -> isUnusualBlank(slot, above(row, slot)) && merged[slot.column()] == 0)
                .count();
        // LibreOffice draws no line below a cut row. Nor does a table whose rows, of one line each, have none between
        // them.
        boolean isLeftOpen =
                tops.stream().allMatch(slot -> above(row, slot).piece().openBelow())
                        && (lacking > 2
                                || tops.stream()
                                        .anyMatch(slot -> slot.lines().size() > 1
                                                || above(row, slot).lines().size() > 1));
        // "NOTE 1: ... shall" and then "be ignored."
        boolean continuesSentence = texts.stream().anyMatch(slot -> continuesSentence(above(row, slot), slot));
        boolean hasNewKey = !tops.get(0).isBlank() && !above(row, tops.get(0)).isBlank();
        boolean hasNewNumber = texts.stream().anyMatch(slot -> isNumber(slot) && isNumber(above(row, slot)));
        if (texts.isEmpty() || (tops.size() == 1 && couldRunOver && (continuesSentence || isLeftOpen))) {
            return true;
        }
        // "3 | 304 | 37" and then "4 | | ", in columns too narrow for their numbers
        boolean endsCutWords =
                lacking > 2 && texts.stream().allMatch(slot -> startAfter(above(row, slot), slot) == Line.Start.CUT);
        if (!couldRunOver || (hasNewNumber && !endsCutWords && !(isLeftOpen && lacking > 0))) {
            return false;
        }
        boolean keyRunsOver = lacking > 0 && (continuesSentence || (texts.size() == 1 && lacking > 2));
        boolean isRemainder =
                isLeftOpen || endsCutWords || (hasNewKey ? keyRunsOver : lacking > 0 || continuesSentence);
        boolean isCertain = isRemainder
                ? continuesSentence
                        || (isLeftOpen && lacking > 0 && !hasNewNumber)
                        || (lacking > 1 && tops.get(0).isBlank())
                : hasNewKey && lacking == 0 && !continuesSentence;
        if (!isCertain && (isRemainder || texts.size() < own.size() || hasNewKey)) {
            doubt(
                    row,
                    isRemainder
                            ? "was read as the rest of the row above"
                            : "was read as a row of its own, but may be the rest of the row above");
        }
        return isRemainder;
    }

    private boolean isUnusualBlank(Slot slot, Slot above) {
        return slot.isBlank() != above.isBlank() && blanks[slot.column()] * 10 <= filled[slot.column()];
    }

    private static Line.Start startAfter(Slot above, Slot slot) {
        return above.isBlank()
                ? Line.Start.PARAGRAPH
                : slot.lines().get(0).startAfter(above.lines().get(above.lines().size() - 1));
    }

    private static boolean isNumber(Slot slot) {
        return slot.lines().size() == 1
                && Stream.of(slot.lines().get(0).text().split("(?<=\\w)[-–](?=\\d)", 2))
                        .allMatch(AlignedRows::isNumber);
    }

    private static boolean continuesSentence(Slot above, Slot slot) {
        if (above.isBlank() || slot.isBlank()) {
            return false;
        }
        CellLine last = above.lines().get(above.lines().size() - 1);
        CellLine next = slot.lines().get(0);
        String start = above.lines().get(0).text();
        boolean isWrapped = startAfter(above, slot) != Line.Start.PARAGRAPH
                && last.text().contains(" ")
                && !last.text().endsWith(".");
        boolean opensLikeACell = Character.getType(next.text().charAt(0)) == Character.getType(start.charAt(0));
        return isWrapped
                && (last.text().endsWith(",")
                        || (Character.isLowerCase(next.text().charAt(0)) && !opensLikeACell));
    }

    private void mendMerge(int row, Slot slot) {
        Slot above = above(row, slot);
        int column = slot.column();
        if (!above.hasColumnsOf(slot) || (slot.isBlank() && above.isBlank())) {
            return;
        }
        boolean isLeftOpen = (slot.piece().openAbove()
                        && rows.get(row).stream()
                                .anyMatch(other -> !other.piece().openAbove()))
                || (above.piece().openBelow()
                        && rows.get(row - 1).stream()
                                .anyMatch(other -> !other.piece().openBelow()));
        Slot blank = slot.isBlank() ? slot : above;
        boolean isTall = slot.piece().rows() > 1 || above.piece().rows() > 1;
        if (slot.isBlank() != above.isBlank()) {
            boolean mergesAreUsual = merged[column] > 0 || blank.piece().rows() > 1;
            boolean blanksAreUsual = blanks[column] * 4 > merged[column];
            boolean joins = isLeftOpen
                    || (mergesAreUsual && (!blanksAreUsual || blank.piece().rows() > 1));
            boolean isCertain = isLeftOpen
                    || (joins ? !blanksAreUsual && isTall && slot.isBlank() : !mergesAreUsual && blanksAreUsual);
            if (!isCertain) {
                doubt(
                        row,
                        "has a cell in column " + (column + 1) + " that was " + (joins ? "" : "not ")
                                + "read as merged with the one above");
            }
            if (joins) {
                join(row, slot);
            }
        } else if (isTall && (isLeftOpen || (above.piece().isFull() && continuesSentence(above, slot)))) {
            join(row, slot);
        } else if (isLeftOpen
                && SharedBox.isOneText(
                        List.of(above.piece().text(), slot.piece().text()), false)) {
            join(row, slot);
        }
    }

    private void join(int row, Slot slot) {
        Slot above = above(row, slot);
        above.append(slot);
        for (int covered = row; covered < rows.size() && rows.get(covered).get(slot.column()) == slot; covered++) {
            Collections.fill(rows.get(covered).subList(slot.column(), slot.endColumn()), above);
        }
    }

    private void doubt(int row, String what) {
        if (!doubted.add(row)) {
            return;
        }
        grid.doubt(
                Tag.SHAPE,
                places.get(row) + " follows a page break, and " + what
                        + ". Compare it with the page; to be sure, use the document in another format");
    }
}
