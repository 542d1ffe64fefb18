package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds tables that have no lines between their columns, among the lines of a page. */
final class AlignedTables {
    /** So many lines without a gap, such as titles of sections, may stand between two rows without being in either. */
    private static final int MOST_BETWEEN_ROWS = 6;

    private static final int MOST_ABOVE_ROWS = 3;

    private static final Pattern LIST_MARK =
            Pattern.compile("(?i)[^\\p{L}\\p{N}]|o|\\(?\\w{1,3}\\)|\\[\\w{1,4}]|\\d{1,2}[.>]|(?:note|example).{0,5}:");

    private final List<GlyphLine> lines;
    private final Ink ink;
    private final int page;
    private final String place;
    private final boolean paintsSpaces;
    private final List<Ruling> rules;
    private final List<List<GlyphLine>> runs;

    AlignedTables(List<GlyphLine> lines, Ink ink, int page, String place) {
        this.lines = lines;
        this.ink = ink;
        this.page = page;
        this.place = place;
        this.paintsSpaces = ink.glyphs().stream().anyMatch(Glyph::isSpace);
        this.rules = ink.rulings().stream()
                .filter(ruling -> ruling.level() && ruling.length() > 12)
                .toList();
        this.runs = lines.stream().map(line -> line.runs(GlyphLine.WIDE)).toList();
    }

    /** The line after the table that starts at a line, or that line itself if none does. */
    int endOfTableAt(int start) {
        int lastRow = start;
        while (!isRow(lastRow)
                && lastRow - start < MOST_ABOVE_ROWS
                && lastRow + 1 < lines.size()
                && !isCaption(lastRow)
                && isClose(lastRow + 1)) {
            lastRow++;
        }
        int firstRow = lastRow;
        if (!isRow(firstRow) || !IntStream.range(start, firstRow).allMatch(line -> isHeadingOf(line, firstRow))) {
            return start;
        }
        int end = lastRow + 1;
        Box extent = lines.get(lastRow).box();
        for (int next = end;
                next < lines.size() && isClose(next) && !isCaption(next) && next - end < MOST_BETWEEN_ROWS;
                next++) {
            boolean isProse = !isRow(next)
                    && lines.get(next).box().width() > extent.width() * 0.8
                    && lines.get(next).box().left() < extent.left() + 20;
            if (isProse && (next > end || ruleAbove(next, extent).isPresent() || !isTight(next))) {
                break;
            }
            if (isRow(next)
                    || (next == end
                            && runs.get(lastRow).size()
                                    == AlignedRows.cells(lines.get(next), paintsSpaces)
                                            .size())) {
                lastRow = isRow(next) ? next : lastRow;
                end = next + 1;
                extent = extent.union(lines.get(next).box());
            } else if (next == end && belongsToRowAbove(next, lastRow, extent)) {
                end++;
            }
        }
        return end;
    }

    Part part(int start, int end) {
        List<GlyphLine> own = lines.subList(start, end);
        Box text = Box.around(own.stream().map(GlyphLine::box).toList());
        double top = ruleAbove(start, text).map(Ruling::at).orElse(text.top() - 1);
        double bottom = ruleAbove(end, text).map(Ruling::at).orElse(text.bottom() + 1);
        List<Ruling> across = rules.stream()
                .filter(rule -> rule.at() >= top && rule.at() <= bottom)
                .toList();
        long fullRules =
                across.stream().filter(rule -> AlignedRows.spans(rule, text)).count();
        long rowCount = IntStream.range(start, end).filter(this::isRow).count();
        Box box = new Box(text.left() - 2, top, text.right() + 2, bottom);
        Part.Evidence evidence = fullRules > 1 && rowCount > 1 ? Part.Evidence.COLUMNS : Part.Evidence.GAPS;
        try {
            AlignedRows rows = new AlignedRows(own, across, box, paintsSpaces, place);
            Lattice lattice = rows.lattice();
            Ink inside = Ink.blank(box);
            RuledTables.divide(ink, inside, Ink.blank(box));
            inside.rulings().removeIf(rows::isRule);
            List<List<Piece>> pieces = new Cells(lattice, inside).pieces();
            return new Part(page, box, pieces, isRegular(pieces) ? Part.Evidence.COLUMNS : evidence, null);
        } catch (Refusal uncertain) {
            List<List<Piece>> asText = own.stream()
                    .map(line -> List.of(Piece.of(box, List.of(CellLine.of(line)))))
                    .toList();
            return new Part(page, box, asText, evidence, uncertain);
        }
    }

    /**
     * Four full rows with a column of numbers are a table, even with no rule and no caption. A table of contents is
     * not.
     */
    private static boolean isRegular(List<List<Piece>> rows) {
        int columns = rows.get(0).size();
        boolean isFull = rows.stream()
                .allMatch(row -> row.size() == columns
                        && row.stream()
                                .allMatch(piece -> !piece.isBlank()
                                        && !piece.text().contains("....")
                                        && piece.text().indexOf(Cell.OBJECT) < 0));
        return rows.size() >= 4
                && isFull
                && IntStream.range(0, columns)
                        .anyMatch(column ->
                                !AlignedRows.isNumber(rows.get(0).get(column).text())
                                        && rows.stream()
                                                .skip(1)
                                                .allMatch(row -> AlignedRows.isNumber(
                                                        row.get(column).text())));
    }

    /**
     * A line without a wide gap above the first row: a heading over several columns, a wrapped one, or a tight header.
     */
    private boolean isHeadingOf(int line, int firstRow) {
        Box row = lines.get(firstRow).box();
        Box box = lines.get(line).box();
        List<GlyphLine> cells = runs.get(firstRow);
        boolean isBelowTopRule = IntStream.rangeClosed(Math.max(0, line - 2), line)
                        .anyMatch(i -> ruleAbove(i, row).isPresent())
                && ruleAbove(firstRow, row).isEmpty();
        boolean isOverLaterColumns = box.left() > cells.get(0).box().right()
                && pitch(line + 1) < lines.get(line).size() * 1.3;
        boolean isOverFirstColumn = box.right() < cells.get(1).box().left()
                && pitch(line + 1) < lines.get(line).size() * 0.9;
        boolean hasNarrowGaps = AlignedRows.cells(lines.get(line), paintsSpaces).size() == cells.size()
                && box.width() < row.width() * 1.5;
        return isBelowTopRule || isOverLaterColumns || isOverFirstColumn || hasNarrowGaps;
    }

    static boolean isListMark(GlyphLine run) {
        return LIST_MARK.matcher(run.text()).matches();
    }

    private boolean isRow(int line) {
        List<GlyphLine> own = runs.get(line);
        boolean isListItem = own.size() == 2 && own.get(1).glyphs().size() > 20 && isListMark(own.get(0));
        return own.size() > 1 && !isCaption(line) && !(isListItem && rules.isEmpty());
    }

    private boolean isCaption(int line) {
        return "Tt".contains(lines.get(line).glyphs().get(0).text())
                && Captions.isNumbered(lines.get(line).text());
    }

    private boolean isClose(int line) {
        GlyphLine above = lines.get(line - 1);
        boolean isHeading = lines.get(line).size() > above.size() * 1.15;
        return !isHeading && pitch(line) < above.size() * 3.3;
    }

    private boolean isTight(int line) {
        return pitch(line) < lines.get(line).size() * 1.4;
    }

    private double pitch(int line) {
        return lines.get(line).baseline() - lines.get(line - 1).baseline();
    }

    /** The rest of a wrapped cell, or a last row with one cell. Text below the closing rule is neither. */
    private boolean belongsToRowAbove(int line, int lastRow, Box extent) {
        Box box = lines.get(line).box();
        double secondColumn = runs.get(lastRow).get(1).box().left();
        boolean keepsToAColumn = box.left() > runs.get(lastRow).get(0).box().right() || box.right() < secondColumn;
        boolean keepsThePitch = lastRow > 0 ? pitch(line) < pitch(lastRow) + 1 : isTight(line);
        boolean isEnclosed = ruleAbove(line + 1, extent).isPresent();
        return keepsToAColumn
                && (isEnclosed || (keepsThePitch && ruleAbove(line, extent).isEmpty()));
    }

    /** A rule across the table between a line, which may be past the last, and the one above it. */
    private Optional<Ruling> ruleAbove(int line, Box table) {
        GlyphLine near = lines.get(Math.min(line, lines.size() - 1));
        double from = line == 0
                ? near.box().top() - 1.5 * near.size()
                : lines.get(line - 1).baseline();
        double to = line == lines.size() ? near.baseline() + 1.8 * near.size() : near.baseline() - near.size() * 0.6;
        return rules.stream()
                .filter(rule -> rule.at() > from && rule.at() < to && AlignedRows.spans(rule, table))
                .filter(rule -> Math.min(rule.at() - from, to - rule.at()) < 1.8 * near.size())
                .findFirst();
    }
}
