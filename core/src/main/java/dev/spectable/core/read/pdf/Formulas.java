package dev.spectable.core.read.pdf;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the gaps inside a formula, where no space is painted either, from those between cells. */
final class Formulas {
    /** In units of the size of the text. The columns of a matrix stand closer. */
    private static final double WIDEST_GAP = 3;

    /** How many glyphs on either side of a gap are looked at. */
    private static final int REACH = 40;

    private Formulas() {}

    /** The runs with those joined again that a gap in a formula parts. */
    static List<GlyphLine> whole(GlyphLine line, List<GlyphLine> runs) {
        BitSet starts = new BitSet();
        int start = 0;
        for (GlyphLine run : runs) {
            starts.set(start, start > 0 && !isInside(line, start));
            start += run.glyphs().size();
        }
        return line.runsAt(starts::get);
    }

    private static boolean isInside(GlyphLine line, int at) {
        List<Glyph> glyphs = line.glyphs();
        if (line.spaced().get(at) || line.gapBefore(at) > line.size() * WIDEST_GAP) {
            return false;
        }
        // "Δf = 15"
        boolean isAtEqualsSign = line.gapBefore(at) < line.size() * 0.5
                && (glyphs.get(at).text().equals("=")
                        || glyphs.get(at - 1).text().equals("="));
        // An equation editor paints one font after the other, and a table one cell after the other.
        int reach = Math.min(3, Math.min(at, glyphs.size() - at));
        boolean isOutOfOrder = orders(glyphs.subList(at - reach, at)).getMax()
                > orders(glyphs.subList(at, at + reach)).getMin();
        // "[+1  -1]"
        boolean isInBrackets =
                isOpen(IntStream.range(0, Math.min(at, REACH)).mapToObj(i -> glyphs.get(at - 1 - i)), "[({")
                        && isOpen(glyphs.stream().skip(at).limit(REACH), "])}");
        return isAtEqualsSign || isOutOfOrder || isInBrackets;
    }

    private static IntSummaryStatistics orders(List<Glyph> glyphs) {
        return glyphs.stream().mapToInt(Glyph::order).summaryStatistics();
    }

    /** Whether the first bracket on the way out from a gap is one of these, and so faces the gap. */
    private static boolean isOpen(Stream<Glyph> outwards, String facing) {
        return outwards.map(Glyph::text)
                .filter(text -> text.length() == 1 && "[({})]".contains(text))
                .limit(1)
                .anyMatch(facing::contains);
    }
}
