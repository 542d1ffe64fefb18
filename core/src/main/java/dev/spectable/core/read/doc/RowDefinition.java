package dev.spectable.core.read.doc;

import dev.spectable.core.read.word.Block;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.StoredTable.Borders;
import dev.spectable.core.read.word.StoredTable.Joint;
import dev.spectable.core.read.word.StoredTable.StoredCell;
import dev.spectable.core.read.word.StoredTable.StoredRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The edges, merges and lines of one row of a .doc, which the mark at its end defines. */
final class RowDefinition {
    private static final int REPEATS = 0x3404;
    private static final int DELETE_CELLS = 0x5622;
    private static final int MERGE_CELLS = 0x5624;
    private static final int SPLIT_CELLS = 0x5625;
    private static final int INSERT_CELLS = 0x7621;
    private static final int SET_WIDTHS = 0x7623;
    private static final int OLD_TABLE_LINES = 0xD605;
    private static final int OLD_SHADING = 0xD609;
    private static final int SHADING_FROM_44 = 0xD60C;
    private static final int SHADING = 0xD612;
    private static final int TABLE_LINES = 0xD613;
    private static final int SHADING_FROM_22 = 0xD616;
    private static final int TOP_COLOURS = 0xD61A;
    private static final int LEFT_COLOURS = 0xD61B;
    private static final int BOTTOM_COLOURS = 0xD61C;
    private static final int RIGHT_COLOURS = 0xD61D;
    private static final int OLD_CELL_LINES = 0xD620;
    private static final int MERGE_DOWN = 0xD62B;
    private static final int CELL_LINES = 0xD62F;

    private static final int TOP = 0;
    private static final int LEFT = 1;
    private static final int BOTTOM = 2;
    private static final int RIGHT = 3;
    private static final int BETWEEN_ROWS = 4;
    private static final int BETWEEN_COLUMNS = 5;
    private static final int SINGLE = 1;
    private static final int NIL = 0xFF;

    /** A kind of our own, for a line that shows only against shading. */
    private static final int WHITE = 0x100;

    private static final int MAX_CELLS = 255;

    private static final class Slot {
        int width;
        boolean joinsLeft;
        boolean isShaded;
        Joint down = Joint.NONE;

        /** The kind of line on each side; 0 leaves it to the table. */
        final int[] lines = new int[4];
    }

    private final List<Slot> slots = new ArrayList<>();
    private final int[] tableLines = new int[6];
    private int left;
    private boolean repeats;

    RowDefinition(List<Property> properties) {
        properties.forEach(this::apply);
    }

    int size() {
        return slots.size();
    }

    /** Only the lines between cells matter, so every cell takes the table's inner lines. */
    StoredRow row(List<List<Block>> contents, boolean isDeleted) {
        List<StoredCell> cells = new ArrayList<>();
        long edge = left;
        for (int i = 0; i < contents.size(); i++) {
            Slot slot = slots.get(i);
            Borders borders = new Borders(
                    hasLine(slot, TOP, BETWEEN_ROWS),
                    hasLine(slot, LEFT, BETWEEN_COLUMNS),
                    hasLine(slot, BOTTOM, BETWEEN_ROWS),
                    hasLine(slot, RIGHT, BETWEEN_COLUMNS));
            RunFormat format = slot.isShaded ? RunFormat.NONE.with(RunFormat.Flag.SHADED, true) : RunFormat.NONE;
            long right = edge + Math.max(1, slot.width);
            if (slot.width > 0 || !contents.get(i).isEmpty()) {
                Joint joint = slot.joinsLeft ? Joint.JOINS_LEFT : slot.down;
                cells.add(new StoredCell(contents.get(i), format, edge, right, joint, borders));
                edge = right;
            }
        }
        // LibreOffice saves the gap before a row that starts late as a cell.
        if (cells.size() > 1
                && cells.get(0).isTooNarrowForText()
                && cells.get(0).content().isEmpty()) {
            cells.remove(0);
        }
        return new StoredRow(cells, repeats, isDeleted);
    }

    private boolean hasLine(Slot slot, int side, int otherwise) {
        int kind = slot.lines[side] == 0 ? tableLines[otherwise] : slot.lines[side];
        return kind != 0 && kind != NIL && (kind != WHITE || slot.isShaded);
    }

    private void apply(Property property) {
        switch (property.code()) {
            case Property.DEFINE_TABLE -> define(property);
            case REPEATS -> repeats = property.isOn();
            case INSERT_CELLS -> insert(property);
            case DELETE_CELLS -> range(property).clear();
            case SET_WIDTHS -> range(property).forEach(slot -> slot.width = property.s16(2));
            case MERGE_CELLS -> range(property).stream().skip(1).forEach(slot -> slot.joinsLeft = true);
            case SPLIT_CELLS -> range(property).forEach(slot -> slot.joinsLeft = false);
            case MERGE_DOWN ->
                range(property.u8(0), property.u8(0) + 1).forEach(slot -> slot.down = joint(property.u8(1)));
            case OLD_TABLE_LINES -> Arrays.setAll(tableLines, side -> oldLine(property, 4 * side));
            case TABLE_LINES -> Arrays.setAll(tableLines, side -> line(property, 8 * side));
            case OLD_CELL_LINES -> setLines(property, oldLine(property, 3));
            case CELL_LINES -> setLines(property, line(property, 3));
            case TOP_COLOURS, LEFT_COLOURS, BOTTOM_COLOURS, RIGHT_COLOURS -> colour(property);
            case OLD_SHADING -> shade(0, property.length() / 2, i -> property.isOldShading(2 * i));
            case SHADING -> shade(0, property.length() / 10, i -> property.isShading(10 * i));
            case SHADING_FROM_22 -> shade(22, property.length() / 10, i -> property.isShading(10 * i));
            case SHADING_FROM_44 -> shade(44, property.length() / 10, i -> property.isShading(10 * i));
            default -> {}
        }
    }

    /** A count, the edges, and twenty bytes for each cell: its merges, a width and four lines. */
    private void define(Property property) {
        int count = property.u8(0);
        slots.clear();
        left = property.s16(1);
        for (int i = 0; i < count; i++) {
            int at = 1 + 2 * (count + 1) + 20 * i;
            Slot slot = new Slot();
            slot.width = property.s16(3 + 2 * i) - property.s16(1 + 2 * i);
            slot.joinsLeft = (property.u8(at) & 3) == 2;
            slot.down = joint(property.u8(at) >> 5 & 3);
            Arrays.setAll(slot.lines, side -> oldLine(property, at + 4 + 4 * side));
            slots.add(slot);
        }
    }

    private void insert(Property property) {
        for (int i = 0; i < property.u8(1) && slots.size() < MAX_CELLS; i++) {
            Slot slot = new Slot();
            slot.width = property.s16(2);
            slots.add(Math.min(property.u8(0), slots.size()), slot);
        }
    }

    private void setLines(Property property, int kind) {
        for (Slot slot : range(property)) {
            Arrays.setAll(slot.lines, side -> (property.u8(2) >> side & 1) != 0 ? kind : slot.lines[side]);
        }
    }

    /** The exact colours, of which the definition has only the nearest among sixteen. */
    private void colour(Property property) {
        int side = property.code() - TOP_COLOURS;
        for (int i = 0; i < Math.min(slots.size(), property.length() / 4); i++) {
            int[] lines = slots.get(i).lines;
            lines[side] = lines[side] == WHITE && !property.isWhite(4 * i) ? SINGLE : lines[side];
        }
    }

    private static int oldLine(Property property, int at) {
        return kind(property.u8(at + 1), property.u8(at + 2) == Property.OLD_WHITE);
    }

    private static int line(Property property, int at) {
        return kind(property.u8(at + 5), property.isWhite(at));
    }

    private static int kind(int stored, boolean isWhite) {
        return isWhite && stored != 0 && stored != NIL ? WHITE : stored;
    }

    private void shade(int first, int count, IntPredicate isShaded) {
        List<Slot> shaded = range(first, first + count);
        for (int i = 0; i < shaded.size(); i++) {
            shaded.get(i).isShaded = isShaded.test(i);
        }
    }

    private List<Slot> range(Property property) {
        return range(property.u8(0), property.u8(1));
    }

    private List<Slot> range(int first, int end) {
        int last = Math.min(end, slots.size());
        return slots.subList(Math.min(first, last), last);
    }

    private static Joint joint(int stored) {
        return stored == 0 ? Joint.NONE : stored == 1 ? Joint.JOINS_ABOVE : Joint.STARTS_COLUMN;
    }
}
