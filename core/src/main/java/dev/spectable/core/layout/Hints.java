package dev.spectable.core.layout;

import dev.spectable.Match;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.NumberText;
import java.util.List;

/** What the interface's methods say about the table. The scaffold has none. */
record Hints(List<ColumnRequest> columns) {
    static boolean isAbsent(ColumnRequest column, String text) {
        return column.absent().stream().map(NumberText::marker).anyMatch(NumberText.marker(text)::equals);
    }

    static List<Integer> sources(ColumnRequest column, HeadingIndex index) {
        return column.at() > 0
                ? List.of(column.at() - 1)
                : index.candidates(column).stream()
                        .limit(1)
                        .flatMap(choice -> choice.columns().stream())
                        .toList();
    }

    boolean meansAbsent(String text) {
        return columns.stream().anyMatch(column -> isAbsent(column, text));
    }

    long named() {
        return columns.stream().filter(column -> column.at() == 0).count();
    }

    /** How many of the methods find their heading. */
    long mentionedIn(List<Heading> headings) {
        return columns.stream().filter(new HeadingIndex(headings)::mentions).count();
    }

    boolean onlyByPosition() {
        return !columns.isEmpty() && named() == 0;
    }

    boolean lacksKey() {
        return !columns.isEmpty() && columns.stream().noneMatch(ColumnRequest::isKey);
    }

    int lastPosition() {
        return columns.stream().mapToInt(ColumnRequest::at).max().orElse(0);
    }

    /** Whether a method may take cells that have no heading of their own. */
    boolean readsLinesOfCells() {
        return columns.stream()
                .anyMatch(column -> column.type().isArray() || column.reading().match() == Match.EACH);
    }
}
