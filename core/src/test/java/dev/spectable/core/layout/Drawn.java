package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.document.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Tables drawn for tests. A slash between spaces ends a row and a bar a cell; {@code <} and {@code ^} continue a merged
 * cell, and a star makes one bold. A row may open with {@code H:}, {@code R:} or {@code D:} for a header, a row that
 * repeats on each page, or a record.
 */
public final class Drawn {
    private static final Map<String, Row.Mark> MARKS =
            Map.of("H:", Row.Mark.HEADER, "R:", Row.Mark.REPEATED, "D:", Row.Mark.RECORD);

    private Drawn() {}

    public static Grid grid(String drawing) {
        List<Row> rows = new ArrayList<>();
        for (String line : drawing.split(" / ", -1)) {
            Place place = new Place("t:", rows.size() + 1);
            Row.Mark mark = MARKS.getOrDefault(line.substring(0, Math.min(2, line.length())), Row.Mark.NONE);
            List<Cell> cells = new ArrayList<>();
            for (String text : line.substring(mark == Row.Mark.NONE ? 0 : 2).split("\\|", -1)) {
                cells.add(
                        switch (text) {
                            case "<" -> cells.get(cells.size() - 1).continuedTo(place, Cell.Merge.LEFT);
                            case "^" ->
                                rows.get(rows.size() - 1).cell(cells.size()).continuedTo(place, Cell.Merge.ABOVE);
                            case "picture" -> Cell.unreadable("a picture", place);
                            case "equation" ->
                                Cell.of(
                                        List.of(new Line(
                                                Line.Start.PARAGRAPH,
                                                List.of(
                                                        Span.of(Span.Kind.TEXT, "Gain "),
                                                        new Span(Span.Kind.EQUATION, "g_1", null)))),
                                        place);
                            default ->
                                text.startsWith("*")
                                        ? Cell.of(text.substring(1), place).inHeadingStyle()
                                        : Cell.of(text, place);
                        });
            }
            rows.add(new Row(place, cells, mark));
        }
        return new Grid("t", "", Grid.Separation.EXACT, rows);
    }
}
