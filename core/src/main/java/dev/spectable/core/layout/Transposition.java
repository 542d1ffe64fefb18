package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Turns a table whose rows are its columns. Each part that repeats the first label is turned by itself. */
final class Transposition {
    private Transposition() {}

    static List<Row> of(List<Row> rows, BiConsumer<Row, Role> roles) {
        List<Row> turned = new ArrayList<>();
        List<Row> part = new ArrayList<>();
        for (Row row : rows) {
            boolean title = turned.isEmpty()
                    && part.isEmpty()
                    && Rows.filled(row) == 1
                    && row.cell(0).isFilled();
            if (RowRoles.isNote(row)) {
                roles.accept(row, Role.NOTE);
            } else if (title || Rows.isOneWideCell(row)) {
                roles.accept(row, title ? Role.TITLE : Role.SECTION);
            } else {
                if (!part.isEmpty() && opensPart(row, part.get(0))) {
                    turn(part, turned);
                    part.clear();
                }
                roles.accept(row, Role.DATA);
                part.add(row);
            }
        }
        turn(part, turned);
        return turned;
    }

    private static boolean opensPart(Row row, Row top) {
        Cell label = row.cell(0);
        return label.merge() == Cell.Merge.NONE
                && label.text().equals(top.cell(0).text())
                && (label.isFilled() || row.mark() == Row.Mark.HEADER);
    }

    private static void turn(List<Row> part, List<Row> turned) {
        if (part.isEmpty()) {
            return;
        }
        Row top = part.get(0);
        Limit.COLUMNS.check(part.size(), top.place() + ", once transposed,");
        int width = part.stream().mapToInt(Transposition::usedWidth).max().orElse(0);
        for (Row row : part) {
            if (row.size() < width) {
                throw new Refusal(
                        Tag.SHAPE,
                        row.place() + " has " + Phrases.count(row.size(), "cell") + ", but another line has " + width
                                + ", so the table cannot be transposed. Give each line the same cells");
            }
        }
        for (int column = 0; column < width; column++) {
            int index = column;
            List<Cell> cells = part.stream().map(row -> turned(row.cell(index))).toList();
            if (!cells.stream().allMatch(Cell::isBlank)) {
                turned.add(new Row(top.cell(column).place(), cells, column == 0 ? Row.Mark.HEADER : Row.Mark.NONE));
            }
        }
    }

    private static int usedWidth(Row row) {
        int width = row.size();
        while (width > 0 && row.cell(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    private static Cell turned(Cell cell) {
        return switch (cell.merge()) {
            case NONE -> cell;
            case LEFT -> cell.continuedTo(cell.place(), Cell.Merge.ABOVE);
            case ABOVE -> cell.continuedTo(cell.place(), Cell.Merge.LEFT);
        };
    }
}
