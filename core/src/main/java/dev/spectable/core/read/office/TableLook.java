package dev.spectable.core.read.office;

import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.StoredTable;
import org.jspecify.annotations.Nullable;

/**
 * What one level of a table's formatting says about lines and text.
 *
 * @param said a bit for each {@link Side} that it speaks of
 * @param lined a bit for each that has a line
 * @param white a bit for each whose line shows only against shading
 */
record TableLook(int said, int lined, int white, RunFormat format) {
    enum Side {
        TOP,
        LEFT,
        BOTTOM,
        RIGHT,
        BETWEEN_ROWS,
        BETWEEN_COLUMNS
    }

    static final TableLook NONE = new TableLook(0, 0, 0, RunFormat.NONE);

    /** Takes in a child of {@code tblPr} or {@code tcPr}, if it speaks of lines or shading. */
    TableLook with(String property, Xml xml) {
        if (property.equals("shd") && WordMarkup.isShaded(xml)) {
            return with(RunFormat.NONE.with(RunFormat.Flag.SHADED, true));
        }
        TableLook[] look = {this};
        if (property.equals("tblBorders") || property.equals("tcBorders")) {
            xml.forEachChild(name -> {
                Side side = side(name);
                String style = WordMarkup.value(xml);
                if (side != null) {
                    look[0] = new TableLook(
                                    bit(side),
                                    style.equals("nil") || style.equals("none") ? 0 : bit(side),
                                    xml.attribute("color").equalsIgnoreCase("FFFFFF") ? bit(side) : 0,
                                    RunFormat.NONE)
                            .over(look[0]);
                }
            });
        }
        return look[0];
    }

    TableLook with(RunFormat more) {
        return new TableLook(said, lined, white, more.over(format));
    }

    TableLook over(TableLook base) {
        return new TableLook(
                said | base.said, lined | (base.lined & ~said), white | (base.white & ~said), format.over(base.format));
    }

    /** This look of a region, for a cell that touches the given sides of that region. */
    TableLook inCell(boolean atTop, boolean atLeft, boolean atBottom, boolean atRight) {
        Side[] sources = {
            atTop ? Side.TOP : Side.BETWEEN_ROWS,
            atLeft ? Side.LEFT : Side.BETWEEN_COLUMNS,
            atBottom ? Side.BOTTOM : Side.BETWEEN_ROWS,
            atRight ? Side.RIGHT : Side.BETWEEN_COLUMNS
        };
        return new TableLook(taken(said, sources), taken(lined, sources), taken(white, sources), format);
    }

    private static int taken(int bits, Side[] sources) {
        int taken = 0;
        for (int side = 0; side < sources.length; side++) {
            taken |= (bits & bit(sources[side])) == 0 ? 0 : 1 << side;
        }
        return taken;
    }

    StoredTable.Borders borders() {
        return new StoredTable.Borders(has(Side.TOP), has(Side.LEFT), has(Side.BOTTOM), has(Side.RIGHT));
    }

    private boolean has(Side side) {
        int shown = format.is(RunFormat.Flag.SHADED) ? lined : lined & ~white;
        return (shown & bit(side)) != 0;
    }

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    private static int bit(Side side) {
        return 1 << side.ordinal();
    }

    private static @Nullable Side side(String name) {
        return switch (name) {
            case "top" -> Side.TOP;
            case "left", "start" -> Side.LEFT;
            case "bottom" -> Side.BOTTOM;
            case "right", "end" -> Side.RIGHT;
            case "insideH" -> Side.BETWEEN_ROWS;
            case "insideV" -> Side.BETWEEN_COLUMNS;
            default -> null;
        };
    }
}
