package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A line of a cell, with the measures that tell whether the next one was wrapped.
 *
 * @param spare how much more would have fitted on it
 * @param firstWord the width of its first word
 */
record CellLine(
        List<Span> spans,
        Box box,
        double size,
        double spare,
        double firstWord,
        double firstLetter,
        boolean endsWithSpace,
        boolean bold) {

    static CellLine unreadable(String reason, Box box) {
        return new CellLine(List.of(Span.unreadable(reason)), box, 0, box.width(), 0, 0, true, false);
    }

    /** Just the text of a line that is in no cell. */
    static CellLine of(GlyphLine line) {
        return new CellLine(
                List.of(Span.of(Span.Kind.TEXT, line.text())), line.box(), line.size(), 0, 0, 0, false, false);
    }

    String text() {
        return spans.stream()
                .map(span -> span.kind() == Span.Kind.UNREADABLE ? String.valueOf(Cell.OBJECT) : span.text())
                .collect(Collectors.joining());
    }

    Line.Start startAfter(CellLine above) {
        String text = above.text();
        boolean wordWouldFit = above.spare > firstWord + size * 0.5;
        boolean endsWithJoiner = text.endsWith("-") || text.endsWith("/");
        // "10 -" and then "20": a sign that stands apart joins nothing.
        if (wordWouldFit || (endsWithJoiner && above.endsWithSpace)) {
            return Line.Start.PARAGRAPH;
        }
        boolean oneWordFillsIt = !above.endsWithSpace && !text.contains(" ") && above.spare < firstLetter + size * 0.6;
        boolean mayBeOneWord =
                size > above.size * 0.9 && !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
        return oneWordFillsIt && mayBeOneWord ? Line.Start.CUT : Line.Start.WRAPPED;
    }

    static Cell toCell(List<CellLine> lines, Place place) {
        CellBuilder cell = new CellBuilder();
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                cell.breakLine(lines.get(i).startAfter(lines.get(i - 1)));
            }
            lines.get(i).spans.forEach(cell::add);
        }
        Cell built = cell.build(place);
        return !lines.isEmpty() && lines.stream().allMatch(CellLine::bold) ? built.inHeadingStyle() : built;
    }
}
