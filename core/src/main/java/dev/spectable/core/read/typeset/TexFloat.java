package dev.spectable.core.read.typeset;

import dev.spectable.core.model.document.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tables and captions of one float or minipage, which belong together whichever comes first. */
final class TexFloat {
    /** A caption with the labels that follow it. */
    record Caption(String text, List<String> labels) {}

    /** A table with the caption that it has so far. */
    static final class Found {
        final Function<String, Grid> grid;
        Caption caption = new Caption("", new ArrayList<>());

        Found(Function<String, Grid> grid) {
            this.grid = grid;
        }
    }

    private final List<Caption> captions = new ArrayList<>();

    /** The tables before the first caption, after it, after the second, and so on. */
    private final List<List<Found>> groups = new ArrayList<>(List.of(new ArrayList<>()));

    private final List<String> earlyLabels = new ArrayList<>();

    void table(Found table) {
        groups.get(groups.size() - 1).add(table);
    }

    void caption(String text) {
        captions.add(new Caption(text, captions.isEmpty() ? earlyLabels : new ArrayList<>()));
        groups.add(new ArrayList<>());
    }

    void label(String label) {
        (captions.isEmpty() ? earlyLabels : captions.get(captions.size() - 1).labels()).add(label);
    }

    /** Gives each table that has no caption of its own the nearest one, and returns them all. */
    List<Found> close() {
        boolean captionsAreBelow =
                groups.get(0).stream().anyMatch(table -> table.caption.text().isEmpty());
        List<Found> tables = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            int own = captions.size() == 1 ? 0 : captionsAreBelow ? i : i - 1;
            for (Found table : groups.get(i)) {
                if (table.caption.text().isEmpty() && own >= 0 && own < captions.size()) {
                    table.caption = captions.get(own);
                } else if (table.caption.text().isEmpty()
                        && table.caption.labels().isEmpty()) {
                    table.caption = new Caption("", captions.isEmpty() ? earlyLabels : List.of());
                }
                tables.add(table);
            }
        }
        return tables;
    }
}
