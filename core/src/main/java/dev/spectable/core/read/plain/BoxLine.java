package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One line of a table drawn with {@code +}, {@code -} and {@code |}, cut at the edges of the columns.
 *
 * @param texts what stands in each column; the text of a merged cell is in its first
 * @param merged the columns that have no bar on their left
 * @param ruled the columns that a border crosses
 */
record BoxLine(Place place, List<String> texts, BitSet merged, BitSet ruled, boolean isDouble) {
    private static final Pattern BORDER = Pattern.compile("[-=:]++");

    /** Where the bars stand, counted from the table's left border. */
    static List<Integer> edges(List<TextLine> lines) {
        TreeSet<Integer> edges = new TreeSet<>(List.of(0, characters(lines.get(0)).length - 1));
        for (TextLine line : lines) {
            int[] chars = characters(line);
            for (int i = 1; i < Math.min(edges.last(), chars.length - 1); i++) {
                if (isCorner(chars, i)) {
                    edges.add(i);
                    Limit.COLUMNS.check(edges.size() - 1L, line.place());
                }
            }
        }
        Limit.TABLE_CELLS.check((long) lines.size() * edges.size(), lines.get(0).place());
        return List.copyOf(edges);
    }

    /** Wide characters and hasty edits shift bars. One bar for each edge does as well as bars in their places. */
    static BoxLine of(TextLine line, List<Integer> edges) {
        int[] chars = characters(line);
        int width = edges.get(edges.size() - 1) + 1;
        List<Integer> bars = IntStream.range(0, chars.length)
                .filter(i -> chars[i] == '|')
                .boxed()
                .toList();
        boolean hasBarForEachEdge = bars.size() == edges.size() && bars.get(bars.size() - 1) == chars.length - 1;
        if (hasBarForEachEdge && chars[0] == '|') {
            return cut(line.place(), chars, bars);
        }
        if (chars.length != width) {
            throw new Refusal(
                    Tag.SHAPE,
                    line.place() + " is " + chars.length + " characters wide, but the grid table is " + width
                            + ". Line its bars up with the borders");
        }
        return cut(line.place(), chars, edges);
    }

    boolean hasRule() {
        return !ruled.isEmpty();
    }

    boolean isEmpty() {
        return !hasRule() && texts.stream().allMatch(String::isEmpty);
    }

    private static BoxLine cut(Place place, int[] chars, List<Integer> edges) {
        int columns = edges.size() - 1;
        BitSet merged = new BitSet();
        BitSet ruled = new BitSet();
        for (int column = 0; column < columns; column++) {
            int left = chars[edges.get(column)];
            boolean isRuled = "+-=:".indexOf(left) >= 0
                    && "+-=:".indexOf(chars[edges.get(column + 1)]) >= 0
                    && BORDER.matcher(between(chars, edges, column, column + 1)).matches()
                    && (left == '+' || (column > 0 && ruled.get(column - 1)));
            ruled.set(column, isRuled);
            merged.set(column, column > 0 && left != '|' && !isRuled && !ruled.get(column - 1));
        }
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int end = merged.nextClearBit(column + 1);
            String text = ruled.get(column) || merged.get(column) ? "" : between(chars, edges, column, end);
            if (end > column + 1 && text.contains(" | ")) {
                throw new Refusal(
                        Tag.SHAPE,
                        place
                                + " has a bar that meets no border. Line it up with a +, or write \\| for a bar in the"
                                + " text");
            }
            texts.add(text.strip());
        }
        boolean isDouble = !ruled.isEmpty() && new String(chars, 0, chars.length).matches("[^-=]*+=[^-]*+");
        return new BoxLine(place, texts, merged, ruled, isDouble);
    }

    /** A plus sign in a cell's text, as in "1+-2", has no border running from it to the next corner. */
    private static boolean isCorner(int[] chars, int at) {
        if (chars[at] != '+') {
            return false;
        }
        int end = at + 1;
        while (end < chars.length && "-=:".indexOf(chars[end]) >= 0) {
            end++;
        }
        return end > at + 1 && end < chars.length && chars[end] == '+';
    }

    private static String between(int[] chars, List<Integer> edges, int left, int right) {
        return new String(chars, edges.get(left) + 1, edges.get(right) - edges.get(left) - 1);
    }

    private static int[] characters(TextLine line) {
        return line.text().strip().codePoints().toArray();
    }
}
