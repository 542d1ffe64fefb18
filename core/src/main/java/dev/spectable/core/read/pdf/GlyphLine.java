package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Upright glyphs on one line, from left to right, with what is raised and lowered on it.
 *
 * @param glyphs without the spaces
 * @param spaced the positions of the glyphs that a painted space precedes; past the last if the line ends with one
 * @param size that of the largest glyphs, whose baseline is the line's
 */
record GlyphLine(List<Glyph> glyphs, BitSet spaced, double baseline, double size, Box box) {
    /** A gap of this many times the size is no space between words. */
    static final double WIDE = 0.9;

    private record Level(List<Glyph> glyphs, double baseline, double size) {}

    /** From top to bottom. */
    static List<GlyphLine> group(List<Glyph> glyphs) {
        List<Level> levels =
                levels(glyphs.stream().filter(glyph -> !glyph.isSpace()).toList());
        levels.sort(Comparator.comparingDouble((Level level) -> -Math.round(level.size() * 4))
                .thenComparingInt(level -> -level.glyphs().size()));
        NavigableMap<Double, Level> lines = new TreeMap<>();
        for (Level level : levels) {
            Level line = lineFor(level.baseline(), level.size(), lines);
            if (line == null) {
                lines.put(level.baseline(), level);
            } else {
                line.glyphs().addAll(level.glyphs());
            }
        }
        for (Glyph glyph : glyphs) {
            Level line = glyph.isSpace() ? lineFor(glyph.y(), glyph.size(), lines) : null;
            if (line != null) {
                line.glyphs().add(glyph);
            }
        }
        return lines.values().stream().map(GlyphLine::of).toList();
    }

    /** The gap before a glyph. A subscript may end before the superscript above it does. */
    double gapBefore(int index) {
        double end = glyphs.get(index - 1).right();
        for (int i = Math.max(0, index - 6); i < index; i++) {
            end = Math.max(end, glyphs.get(i).right());
        }
        return glyphs.get(index).x() - end;
    }

    boolean startsWord(int index) {
        return index > 0 && gapBefore(index) > size * (spaced.get(index) ? 0.04 : 0.16);
    }

    /** The parts between the gaps that are wider than so many times the size. */
    List<GlyphLine> runs(double gap) {
        return runsAt(index -> gapBefore(index) > gap * size);
    }

    List<GlyphLine> runsAt(IntPredicate startsRun) {
        List<GlyphLine> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size() || startsRun.test(i)) {
                List<Glyph> run = glyphs.subList(start, i);
                runs.add(new GlyphLine(run, spaced.get(start, i + 1), baseline, size, boxOf(run, baseline, size)));
                start = i;
            }
        }
        return runs;
    }

    /** For captions and the like, where it does not matter what is raised. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < glyphs.size(); i++) {
            text.append(startsWord(i) ? " " : "").append(glyphs.get(i).text());
        }
        return text.toString();
    }

    boolean isBold() {
        return glyphs.stream().filter(Glyph::bold).count() * 4 >= glyphs.size() * 3L;
    }

    private static List<Level> levels(List<Glyph> glyphs) {
        List<Glyph> sorted = new ArrayList<>(glyphs);
        sorted.sort(Comparator.comparingDouble(Glyph::y));
        List<Level> levels = new ArrayList<>();
        int start = 0;
        while (start < sorted.size()) {
            Glyph first = sorted.get(start);
            Glyph largest = first;
            int end = start;
            for (; end < sorted.size() && sorted.get(end).y() - first.y() <= first.size() * 0.06; end++) {
                largest = sorted.get(end).size() > largest.size() ? sorted.get(end) : largest;
            }
            levels.add(new Level(new ArrayList<>(sorted.subList(start, end)), largest.y(), largest.size()));
            start = end;
        }
        return levels;
    }

    private static @Nullable Level lineFor(double baseline, double size, NavigableMap<Double, Level> lines) {
        Map.Entry<Double, Level> above = lines.floorEntry(baseline);
        Map.Entry<Double, Level> below = lines.ceilingEntry(baseline);
        double drop = above == null
                ? 1
                : (baseline - above.getKey()) / above.getValue().size();
        double lift = below == null
                ? 1
                : (below.getKey() - baseline) / below.getValue().size();
        if (above != null && drop < 0.5 && drop <= lift) {
            return above.getValue();
        }
        return below != null && lift < (size < below.getValue().size() * 0.9 ? 0.68 : 0.5) ? below.getValue() : null;
    }

    private static GlyphLine of(Level line) {
        line.glyphs().sort(Comparator.comparingDouble(Glyph::x));
        List<Glyph> glyphs = new ArrayList<>();
        BitSet spaced = new BitSet();
        for (Glyph glyph : line.glyphs()) {
            if (glyph.isSpace()) {
                spaced.set(glyphs.size());
            } else if (glyphs.isEmpty() || !isOverprint(glyphs.get(glyphs.size() - 1), glyph)) {
                glyphs.add(glyph);
            }
        }
        return new GlyphLine(glyphs, spaced, line.baseline(), line.size(), boxOf(glyphs, line.baseline(), line.size()));
    }

    /** Some writers make text bold by painting it twice. */
    private static boolean isOverprint(Glyph first, Glyph second) {
        return second.x() - first.x() < first.width() * 0.25
                && Math.abs(second.y() - first.y()) < first.size() * 0.08
                && first.span().equals(second.span());
    }

    private static Box boxOf(List<Glyph> glyphs, double baseline, double size) {
        double right = glyphs.get(0).right();
        for (Glyph glyph : glyphs) {
            right = Math.max(right, glyph.right());
        }
        return new Box(glyphs.get(0).x(), baseline - size * 0.75, right, baseline + size * 0.2);
    }
}
