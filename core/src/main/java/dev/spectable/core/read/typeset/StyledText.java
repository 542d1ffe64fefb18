package dev.spectable.core.read.typeset;

import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import java.util.stream.Stream;
import dev.spectable.core.model.document.Span.Kind;

/** Adds text to a cell in the styles that are open around it. */
final class StyledText {
    private final CellBuilder cell;
    private final int[] open = new int[Kind.values().length];
    private final StringBuilder run = new StringBuilder();

    StyledText(CellBuilder cell) {
        this.cell = cell;
    }

    void start(Kind kind) {
        flush();
        open[kind.ordinal()]++;
    }

    void end(Kind kind) {
        flush();
        open[kind.ordinal()]--;
    }

    void text(String text) {
        run.append(text);
    }

    void add(Span span) {
        if (span.kind() == Kind.TEXT) {
            text(span.text());
            return;
        }
        flush();
        boolean isRestyled = scripts() > 0 || isOpen(Kind.STRUCK);
        cell.add(isRestyled && span.kind() != Kind.UNREADABLE ? Span.unreadable("markup inside markup") : span);
    }

    void breakLine() {
        flush();
        cell.breakLine(Line.Start.PARAGRAPH);
    }

    void flush() {
        if (run.isEmpty()) {
            return;
        }
        Kind kind = Stream.of(Kind.STRUCK, Kind.RAISED, Kind.LOWERED, Kind.VERBATIM)
                .filter(this::isOpen)
                .findFirst()
                .orElse(Kind.TEXT);
        cell.add(scripts() > 1 ? Span.unreadable("a script on a script") : Span.of(kind, run.toString()));
        run.setLength(0);
    }

    private boolean isOpen(Kind kind) {
        return open[kind.ordinal()] > 0;
    }

    private int scripts() {
        return open[Kind.RAISED.ordinal()] + open[Kind.LOWERED.ordinal()];
    }
}
