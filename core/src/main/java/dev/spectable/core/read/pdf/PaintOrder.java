package dev.spectable.core.read.pdf;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells rows from wrapped lines where no rule does. Typesetters paint a table cell by cell, so the rest of a cell comes
 * before the cells on its right, and a row after the whole of the row above.
 */
final class PaintOrder {
    private final List<GlyphLine> lines;

    /** For each line, whether it was painted after all those above it. */
    private final BitSet late = new BitSet();

    private final boolean goesByCells;

    /** {@code lines} run across the whole table. */
    PaintOrder(List<GlyphLine> lines) {
        this.lines = lines;
        int last = -1;
        for (int line = 0; line < lines.size(); line++) {
            IntSummaryStatistics own =
                    lines.get(line).glyphs().stream().mapToInt(Glyph::order).summaryStatistics();
            late.set(line, own.getMin() > last);
            last = Math.max(last, own.getMax());
        }
        // Painted column by column, only the first line is late. Painted line by line, all are.
        goesByCells = late.cardinality() > 1 && late.cardinality() < lines.size();
    }

    /** "tan  shed", painted after all of "red  gate": two cells would hardly both wrap after their first word. */
    boolean areRowsOfWords(int line, List<GlyphLine> above, List<GlyphLine> own) {
        return late.get(line)
                && Math.min(above.size(), own.size()) > 1
                && Stream.concat(above.stream(), own.stream()).allMatch(PaintOrder::isOneWord);
    }

    static boolean isOneWord(GlyphLine text) {
        return text.text().matches("[^ (]*[^ ,/-]");
    }

    boolean isWrapped(int line) {
        return goesByCells && !late.get(line);
    }

    /** For a line that has a key and another cell. {@code keyAbove} is the last line in the column of keys. */
    boolean startsRow(int line, String keyAbove) {
        String text = lines.get(line).text();
        // "Number of" and then "addresses", if the page was painted line by line
        boolean keyMayGoOn = keyAbove.matches(".*[-/,]")
                || (Character.isLowerCase(text.charAt(0)) && !Character.isLowerCase(keyAbove.charAt(0)));
        return late.get(line) && (goesByCells || !keyMayGoOn);
    }
}
