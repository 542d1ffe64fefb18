package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts a table into the parts that are printed one below the other, each with a header of its own. */
final class Parts {
    /** A header, and the rows down to the next one. */
    record Part(Header header, List<Row> body) {}

    private static final int LIKE_LETTERS = 4;

    private final List<Row> rows;
    private final Hints hints;
    private final Findings findings;
    private final int statedDepth;
    private final HeaderFinder aligned;
    private final PastedHeaderFinder pasted;
    private final Header first;
    private final Row top;
    private final boolean numberedRows;

    Parts(Grid grid, List<Row> rows, LayoutOptions options, Hints hints, Findings findings) {
        this.hints = hints;
        this.findings = findings;
        this.rows = rows;
        this.statedDepth = options.headerRows();
        if (statedDepth >= rows.size()) {
            throw new Refusal(
                    Tag.ROWS,
                    grid.title() + " has " + Phrases.count(rows.size(), "row") + ", so headerRows = " + statedDepth
                            + " leaves none. Count only the rows of the header");
        }
        this.aligned = new HeaderFinder(rows, hints);
        this.pasted = new PastedHeaderFinder(rows, hints.columns());
        boolean splitAtSpaces = grid.separation() == Grid.Separation.WORDS && !options.transposed();
        this.first = statedDepth >= 0 ? stated(splitAtSpaces) : found(splitAtSpaces);
        this.top = rows.get(first.start());
        this.numberedRows = new RowProfile(rows, first.end()).isNumeric(0);
    }

    Header first() {
        return first;
    }

    List<Part> all() {
        List<Part> parts = new ArrayList<>();
        for (Header header = first; ; ) {
            int end = header.end();
            while (end < rows.size() && !opensPart(end)) {
                end++;
            }
            parts.add(new Part(header, rows.subList(header.end(), end)));
            if (end == rows.size()) {
                return parts;
            }
            header = later(end, header);
        }
    }

    private Header found(boolean splitAtSpaces) {
        Header loose = splitAtSpaces && rows.get(0).mark() != Row.Mark.RECORD
                ? pasted.at(0).orElse(null)
                : null;
        if (loose == null) {
            return aligned.find();
        }
        boolean numbered =
                loose.headings().stream().anyMatch(heading -> !heading.detail().isEmpty());
        boolean wordForEachColumn = !numbered && rows.get(loose.end() - 1).size() == loose.width();
        if (!wordForEachColumn) {
            return loose;
        }
        Header header = aligned.find();
        boolean wrapsFirstHeading = header.start() > 0 && rows.get(0).size() == 1;
        boolean linesUp = header.end() == loose.end() && header.width() == loose.width() && !wrapsFirstHeading;
        return linesUp ? withoutStrayWords(header) : loose;
    }

    /** Of "Max Min" above "Id Rate Rate", only the last line shows which column each word stands over. */
    private Header withoutStrayWords(Header header) {
        List<Row> strays = rows.subList(header.start(), header.end()).stream()
                .filter(row -> row.size() != header.width())
                .toList();
        if (strays.isEmpty()) {
            return header;
        }
        List<Heading> lastLine = Header.of(rows, header.end() - 1, header.end()).headings();
        if (hints.mentionedIn(lastLine) >= hints.mentionedIn(header.headings())) {
            return new Header(lastLine, header.start(), header.end(), List.of());
        }
        if (strays.stream().anyMatch(row -> Set.copyOf(row.filledTexts()).size() > 1)) {
            findings.doubt(
                    Tag.COLUMN,
                    strays.get(0).place() + " has fewer words than the table has columns, and they are given to the"
                            + " first ones. If they stand over others, use @Column(at = ...)");
        }
        return header;
    }

    private Header stated(boolean splitAtSpaces) {
        if (!splitAtSpaces || statedDepth == 0) {
            return aligned.stated(statedDepth);
        }
        Header header = found(true);
        if (header.end() == statedDepth) {
            return header;
        }
        int width = Rows.usualWidth(rows.subList(statedDepth, rows.size()));
        List<Row> lines = rows.subList(0, statedDepth);
        return lines.stream().allMatch(line -> line.size() == width)
                ? aligned.stated(statedDepth)
                : new Header(
                        Header.none(width, 0).headings(),
                        0,
                        statedDepth,
                        lines.stream().map(Row::text).toList());
    }

    private boolean opensPart(int index) {
        Row row = rows.get(index);
        if (first.isEmpty() || row.mark() == Row.Mark.RECORD || row.cell(0).merge() != Cell.Merge.NONE) {
            return false;
        }
        if (!first.looseLines().isEmpty()) {
            return row.cell(0).text().equals(top.cell(0).text()) && row.text().equals(top.text());
        }
        return isMarkedHeader(index)
                || Rows.numbersBits(rows, index)
                || (sameText(row, 0) && (repeatsKeyHeading(index) || goesOnAlike(row)));
    }

    /** The file marks it so. A row of totals, or the heading of a section, may be set in header cells too. */
    private boolean isMarkedHeader(int index) {
        Row row = rows.get(index);
        return row.mark() == Row.Mark.HEADER
                && top.mark() == Row.Mark.HEADER
                && index + 1 < rows.size()
                && Rows.filled(row) > 1
                && (sameText(row, 0) || row.cells().stream().map(CellKind::of).noneMatch(CellKind.FIGURES::equals));
    }

    /** "Index" among numbered rows. Among words it might be a key, unless the rest is set or worded as the header is. */
    private boolean repeatsKeyHeading(int index) {
        Row row = rows.get(index);
        if (numberedRows && row.cell(0).isFilled()) {
            return true;
        }
        boolean bothBold = Rows.isStyled(top) && Rows.isStyled(row);
        boolean mostlyCovered = row.cells().stream().filter(Cell::isBlank).count() * 2 < row.size();
        boolean bothMerged = Rows.hasMerge(top, Cell.Merge.LEFT) && Rows.hasMerge(row, Cell.Merge.LEFT);
        return index + 1 < rows.size()
                && !Rows.isOneWideCell(row)
                && ((bothBold && mostlyCovered) || ((bothMerged || row.cell(0).isFilled()) && startsAlike(row)));
    }

    /** "Field | Bit width for CRI" below "Field | Bit width". */
    private boolean startsAlike(Row row) {
        String own = Text.letters(firstHeadingBesideKey(row));
        String other = Text.letters(firstHeadingBesideKey(top));
        return own.regionMatches(0, other, 0, LIKE_LETTERS);
    }

    private static String firstHeadingBesideKey(Row row) {
        return row.slice(1, row.size()).filledTexts().stream().findFirst().orElse("");
    }

    /** "Name | Code" once more. */
    private boolean goesOnAlike(Row row) {
        return sameText(row, 1)
                && Rows.filled(row) == Rows.filled(top)
                && (!row.cell(1).isBlank() || row.text().equalsIgnoreCase(top.text()));
    }

    private boolean sameText(Row row, int column) {
        return row.cell(column).text().equalsIgnoreCase(top.cell(column).text());
    }

    private Header later(int start, Header previous) {
        if (!first.looseLines().isEmpty()) {
            return pasted.at(start)
                    .orElseGet(() -> new Header(previous.headings(), start, start + 1, first.looseLines()));
        }
        int repeated = 0;
        int depth = first.end() - first.start();
        while (repeated < depth
                && start + repeated < rows.size()
                && rows.get(start + repeated)
                        .text()
                        .equals(rows.get(first.start() + repeated).text())) {
            repeated++;
        }
        boolean endsAlike = statedDepth > 0 || start + depth >= rows.size() || Rows.filled(rows.get(start + depth)) < 2;
        Header header =
                repeated == depth && endsAlike ? Header.of(rows, start, start + depth) : atLeast(start, repeated);
        boolean asFirst = repeated == depth && header.end() == start + depth && header.width() == first.width();
        return asFirst && sameCells(start, depth)
                ? new Header(first.headings(), start, header.end(), List.of())
                : header;
    }

    private boolean sameCells(int start, int depth) {
        return IntStream.range(0, depth)
                .allMatch(level -> texts(rows.get(start + level)).equals(texts(rows.get(first.start() + level))));
    }

    private static List<String> texts(Row row) {
        return row.cells().stream().map(Cell::text).toList();
    }

    private Header atLeast(int start, int depth) {
        Header header = aligned.at(start);
        return header.end() >= start + depth ? header : Header.of(rows, start, start + depth);
    }
}
