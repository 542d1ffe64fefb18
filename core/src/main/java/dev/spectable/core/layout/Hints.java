package dev.spectable.core.layout;

import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.NumberText;
import java.util.List;

final class Hints {
    private Hints() {}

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
}
