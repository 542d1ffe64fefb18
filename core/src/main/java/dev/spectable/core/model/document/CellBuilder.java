package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Span.Kind;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Gathers a cell from markup. It joins like spans, folds white space, and drops empty lines. */
public final class CellBuilder {
    private final List<Line> lines = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();
    private Kind runKind = Kind.TEXT;
    private Line.Start start = Line.Start.PARAGRAPH;
    private boolean spaceDue;
    private long length;

    public void text(String text) {
        add(Kind.TEXT, text);
    }

    public void add(Kind kind, String text) {
        if (!hasRoomFor(text.length())) {
            return;
        }
        String visible = Text.visible(text);
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            if (kind != Kind.VERBATIM && Character.isWhitespace(c)) {
                spaceDue = true;
            } else {
                addSpaceBefore(kind);
                append(kind, c);
            }
        }
    }

    public void add(Span span) {
        if (span.kind() != Kind.EQUATION && span.kind() != Kind.UNREADABLE) {
            add(span.kind(), span.text());
        } else if (!span.text().isEmpty()
                && hasRoomFor(span.kind() == Kind.EQUATION ? span.text().length() : 1)) {
            addSpaceBefore(span.kind());
            endRun();
            spans.add(span);
        }
    }

    /** Ends the line. Of several breaks in a row, the last counts. */
    public void breakLine(Line.Start next) {
        endRun();
        if (!spans.isEmpty()) {
            lines.add(new Line(lines.isEmpty() ? Line.Start.PARAGRAPH : start, List.copyOf(spans)));
            spans.clear();
        }
        start = next;
        spaceDue = false;
    }

    public boolean isEmpty() {
        return lines.isEmpty() && spans.isEmpty() && run.isEmpty();
    }

    /** What has been gathered, as a caption or a paragraph is compared: on one line, and cut off at the limit. */
    public String oneLine() {
        breakLine(Line.Start.PARAGRAPH);
        return Text.oneLine(ShownText.of(lines));
    }

    /** Text past the limit is refused only here, so that it does no harm in a table that nobody asks for. */
    public Cell build(Place place) {
        Limit.CELL_LENGTH.check(length, place);
        breakLine(Line.Start.PARAGRAPH);
        return Cell.of(lines, place);
    }

    private boolean hasRoomFor(int more) {
        length += more;
        return length <= Limit.CELL_LENGTH.max();
    }

    /** A space between two spans is plain text, whichever of them held it. */
    private void addSpaceBefore(Kind next) {
        if (spaceDue && !(spans.isEmpty() && run.isEmpty())) {
            append(next == runKind && !run.isEmpty() ? next : Kind.TEXT, ' ');
        }
        spaceDue = false;
    }

    private void append(Kind kind, char c) {
        if (kind != runKind) {
            endRun();
            runKind = kind;
        }
        run.append(c);
    }

    private void endRun() {
        if (!run.isEmpty()) {
            spans.add(Span.of(runKind, run.toString()));
            run.setLength(0);
        }
    }
}
