package dev.spectable.core.read.markup;

import dev.spectable.core.read.common.UnlinedCells;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The lines that a page draws between the cells of a table. A line is missing only if neither neighbour draws it, or one hides it. */
final class HtmlBorders implements UnlinedCells.Lines {
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");
    private static final Pattern LINE_STYLE = Pattern.compile("solid|double|dashed|dotted|groove|ridge|inset|outset");
    private static final Pattern ZERO = Pattern.compile("[0.]++[a-z]*+");

    private final StyleSheet sheet;
    private final boolean isRuledByDefault;
    private final List<BitSet> below = new ArrayList<>();
    private final List<BitSet> right = new ArrayList<>();
    private final List<BitSet> hiddenBelow = new ArrayList<>();
    private final List<BitSet> hiddenRight = new ArrayList<>();
    private final boolean collapses;
    private boolean isSetByCells;

    HtmlBorders(StyleSheet sheet, Element table) {
        this.sheet = sheet;
        this.collapses = "collapse".equals(sheet.of(table).get("border-collapse")) || table.hasAttr("rules");
        this.isRuledByDefault =
                table.hasAttr("border") && !table.attr("border").strip().equals("0");
    }

    /** Whether any cell leaves out a line on purpose, or draws only some. */
    boolean tellsOfMerges() {
        return isSetByCells;
    }

    void addCell(Element cell, Map<String, String> rowStyle, int top, int left, int rows, int columns) {
        Map<String, String> style = sheet.of(cell);
        // Rules in another file may draw any line that this one does not take away.
        boolean byDefault = isRuledByDefault || sheet.isIncomplete();
        boolean[] drawn = new boolean[SIDES.size()];
        for (int side = 0; side < drawn.length; side++) {
            drawn[side] = isDrawn(style, side, byDefault) || (side % 2 == 0 && isDrawn(rowStyle, side, false));
            isSetByCells |= drawn[side] != byDefault;
        }
        mark(drawn, below, right, top, left, rows, columns);
        if (collapses) {
            mark(hiddenSides(style), hiddenBelow, hiddenRight, top, left, rows, columns);
        }
    }

    private static void mark(
            boolean[] sides, List<BitSet> level, List<BitSet> upright, int top, int left, int rows, int columns) {
        if (sides[0] && top > 0) {
            at(level, top - 1).set(left, left + columns);
        }
        if (sides[2]) {
            at(level, top + rows - 1).set(left, left + columns);
        }
        for (int i = top; i < top + rows; i++) {
            if (sides[1]) {
                at(upright, i).set(left + columns - 1);
            }
            if (sides[3] && left > 0) {
                at(upright, i).set(left - 1);
            }
        }
    }

    /** Where two cells share one line, "hidden" on either takes it away. */
    private static boolean[] hiddenSides(Map<String, String> style) {
        boolean[] hidden = new boolean[SIDES.size()];
        style.forEach((property, value) -> {
            List<String> words = property.startsWith("border") ? Css.split(value, " ") : List.of();
            for (int side = 0; side < hidden.length && !words.isEmpty(); side++) {
                String own = "border-" + SIDES.get(side);
                if (property.equals("border") || property.equals(own) || property.equals(own + "-style")) {
                    hidden[side] = words.contains("hidden");
                } else if (property.equals("border-style")) {
                    hidden[side] = ofSide(words, side).equals("hidden");
                }
            }
        });
        return hidden;
    }

    @Override
    public boolean below(int row, int column) {
        return at(below, row).get(column) && !at(hiddenBelow, row).get(column);
    }

    @Override
    public boolean rightOf(int row, int column) {
        return at(right, row).get(column) && !at(hiddenRight, row).get(column);
    }

    private static boolean isDrawn(Map<String, String> style, int side, boolean byDefault) {
        boolean hasStyle = byDefault;
        boolean hasWidth = true;
        String own = "border-" + SIDES.get(side);
        for (Map.Entry<String, String> declaration : style.entrySet()) {
            String property = declaration.getKey();
            List<String> words = property.startsWith("border") ? Css.split(declaration.getValue(), " ") : List.of();
            if (words.isEmpty()) {
                continue;
            }
            if (property.equals("border") || property.equals(own)) {
                hasStyle =
                        words.stream().anyMatch(word -> LINE_STYLE.matcher(word).matches() || word.startsWith("var("));
                hasWidth = words.stream().noneMatch(word -> ZERO.matcher(word).matches());
            } else if (property.equals("border-style") || property.equals(own + "-style")) {
                hasStyle = LINE_STYLE.matcher(ofSide(words, side)).matches();
            } else if (property.equals("border-width") || property.equals(own + "-width")) {
                hasWidth = !ZERO.matcher(ofSide(words, side)).matches();
            }
        }
        return hasStyle && hasWidth;
    }

    /** One to four values run clockwise from the top, and a side without one takes that of the side opposite. */
    private static String ofSide(List<String> values, int side) {
        return values.get(side < values.size() ? side : side % 2 < values.size() ? side % 2 : 0);
    }

    private static BitSet at(List<BitSet> rows, int row) {
        while (rows.size() <= row) {
            rows.add(new BitSet(0));
        }
        return rows.get(row);
    }
}
