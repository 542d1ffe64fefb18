package dev.spectable.core.read.typeset;

import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.document.Span.Kind;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** Adds text to a cell in the styles that are open around it. */
final class StyledText {
    private final CellBuilder cell;
    private final Map<Kind, Integer> open = new EnumMap<>(Kind.class);
    private final StringBuilder run = new StringBuilder();

    StyledText(CellBuilder cell) {
        this.cell = cell;
    }

    void start(Kind kind) {
        flush();
        open.merge(kind, 1, Integer::sum);
    }

    void end(Kind kind) {
        flush();
        open.merge(kind, -1, Integer::sum);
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

    boolean isVerbatim() {
        return isOpen(Kind.VERBATIM);
    }

    private boolean isOpen(Kind kind) {
        return open.getOrDefault(kind, 0) > 0;
    }

    private int scripts() {
        return open.getOrDefault(Kind.RAISED, 0) + open.getOrDefault(Kind.LOWERED, 0);
    }
}
