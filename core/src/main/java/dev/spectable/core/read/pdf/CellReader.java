package dev.spectable.core.read.pdf;

import dev.spectable.core.model.document.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the ink of one cell into lines. Whatever is not plainly text becomes unreadable, and is never put in a row. */
final class CellReader {
    /** Word's margin, and TeX's. It is assumed where centred text does not show the cell's own. */
    private static final double USUAL_PADDING = 6;

    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    private final Ink ink;
    private final List<GlyphLine> lines;
    private final Set<Glyph> struck = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Mark> obstacles;

    private CellReader(Ink ink) {
        this.ink = ink;
        this.lines = GlyphLine.group(ink.glyphs());
        this.obstacles = new ArrayList<>(ink.marks());
    }

    static List<CellLine> read(Ink cell) {
        if (cell.glyphs().isEmpty() && cell.marks().isEmpty() && cell.rulings().isEmpty()) {
            return List.of();
        }
        Ink ink = cell.upright();
        if (ink.glyphs().stream().anyMatch(glyph -> glyph.direction() != 0 && !glyph.isSpace())) {
            return List.of(CellLine.unreadable("text in several directions", cell.box()));
        }
        if (ink.rulings().size() + ink.marks().size() > 200) {
            return List.of(CellLine.unreadable(Mark.DRAWING, cell.box()));
        }
        return new CellReader(ink).lines();
    }

    /** Side by side, each of two wrapped texts is painted whole, and reading across them would mix them up. */
    private boolean hasColumns() {
        return IntStream.range(1, lines.size())
                .anyMatch(i -> lines.get(i - 1).runs(GlyphLine.WIDE).stream()
                        .skip(1)
                        .anyMatch(run -> run.glyphs().get(0).order()
                                        > lines.get(i).glyphs().get(0).order()
                                && lines.get(i).glyphs().get(0).order()
                                        > lines.get(i - 1).glyphs().get(0).order()));
    }

    /** A tall bracket may be one glyph on the middle row, with the other rows above and below its inside. */
    private boolean isMiddleOfMatrix(int middle) {
        List<Glyph> glyphs = lines.get(middle).glyphs();
        Optional<Glyph> opening =
                glyphs.stream().filter(glyph -> "[({|".contains(glyph.text())).findFirst();
        return opening.isPresent()
                && !WORD.matcher(lines.get(middle).text()).find()
                && Stream.of(lines.get(middle - 1), lines.get(middle + 1))
                        .allMatch(row -> row.box().left() > opening.get().centreX()
                                && row.box().right() < lines.get(middle).box().right() + 1
                                && !WORD.matcher(row.text()).find()
                                && !row.text().startsWith(opening.get().text()));
    }

    private List<CellLine> lines() {
        if (hasColumns() || IntStream.range(1, lines.size() - 1).anyMatch(this::isMiddleOfMatrix)) {
            return List.of(CellLine.unreadable("a table or a matrix of its own", ink.box()));
        }
        for (Ruling ruling : ink.rulings()) {
            if (!strikesOut(ruling) && !underlines(ruling)) {
                obstacles.add(new Mark(ruling.box(), Mark.DRAWING));
            }
        }
        List<Scripts> scripts = lines.stream().map(Scripts::new).toList();
        for (int i = 0; i < lines.size() && obstacles.size() < 400; i++) {
            Box box = lines.get(i).box();
            scripts.get(i)
                    .equationStart()
                    .ifPresent(x ->
                            obstacles.add(new Mark(new Box(x, box.top(), box.right(), box.bottom()), Mark.DRAWING)));
            if (i > 0 && areCrowded(lines.get(i - 1), lines.get(i))) {
                obstacles.add(new Mark(box.union(lines.get(i - 1).box()), Mark.DRAWING));
            }
        }
        double padding = Math.min(
                USUAL_PADDING,
                lines.stream()
                        .mapToDouble(line -> line.box().left() - ink.box().left())
                        .min()
                        .orElse(0));
        Set<Mark> unplaced = new LinkedHashSet<>(obstacles);
        List<CellLine> read = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            GlyphLine line = lines.get(i);
            List<Mark> near =
                    obstacles.stream().filter(mark -> isNear(mark, line)).toList();
            near.forEach(unplaced::remove);
            read.add(measured(
                    line,
                    near.isEmpty() ? scripts.get(i).spans(struck, Double.MAX_VALUE) : wordsBefore(near, line),
                    padding));
        }
        unplaced.stream().findFirst().ifPresent(mark -> read.add(CellLine.unreadable(mark.what(), mark.box())));
        return read;
    }

    /** The halves of a fraction, or a line and the subscripts of its subscripts. */
    private static boolean areCrowded(GlyphLine above, GlyphLine below) {
        double pitch = below.baseline() - above.baseline();
        double smaller = Math.min(above.size(), below.size());
        double larger = Math.max(above.size(), below.size());
        return pitch < 0.8 * smaller || (smaller < 0.65 * larger && pitch < 0.7 * larger);
    }

    private static boolean isNear(Mark mark, GlyphLine line) {
        double reach = mark.box().height() < 1 ? line.size() * 0.5 : 0;
        return mark.box().top() <= line.box().bottom() + reach
                && mark.box().bottom() >= line.box().top() - reach;
    }

    /** The words that open a line still tell a heading or a note. What follows may be a part of the equation. */
    private static List<Span> wordsBefore(List<Mark> obstacles, GlyphLine line) {
        double end =
                obstacles.stream().mapToDouble(mark -> mark.box().left()).min().orElseThrow();
        String words = line.runsAt(line::startsWord).stream()
                .takeWhile(word -> word.box().right() < end + 0.5 && word.text().matches("\\p{L}{2,}[,:]?|\\d{1,2}:"))
                .map(word -> word.text() + " ")
                .collect(Collectors.joining());
        return List.of(
                Span.of(Span.Kind.TEXT, words), Span.unreadable(obstacles.get(0).what()));
    }

    private CellLine measured(GlyphLine line, List<Span> spans, double padding) {
        double left = line.box().left() - ink.box().left() - padding;
        double right = ink.box().right() - line.box().right() - padding;
        // Room on the left of a line that is neither centred nor flush right is an indent.
        boolean usesBothSides = Math.abs(left - right) < line.size() * 0.4
                || (right < 1
                        && lines.stream()
                                .limit(20)
                                .allMatch(other -> Math.abs(
                                                other.box().right() - line.box().right())
                                        < 0.5));
        List<Glyph> glyphs = line.glyphs();
        int wordEnd = 1;
        while (wordEnd < glyphs.size() && !line.startsWord(wordEnd)) {
            wordEnd++;
        }
        return new CellLine(
                spans,
                line.box(),
                line.size(),
                usesBothSides ? left + right : right,
                glyphs.get(wordEnd - 1).right() - line.box().left(),
                glyphs.get(0).width(),
                line.spaced().get(glyphs.size()),
                line.isBold());
    }

    private boolean strikesOut(Ruling ruling) {
        List<Glyph> crossed = glyphsAlong(ruling, -0.45, -0.12);
        struck.addAll(crossed);
        return !crossed.isEmpty();
    }

    private boolean underlines(Ruling ruling) {
        List<Glyph> above = glyphsAlong(ruling, -0.02, 0.3);
        if (above.isEmpty()) {
            return false;
        }
        // The bar of a fraction has a short text centred below it, and a link or a heading has none, or is words.
        boolean isWords = above.stream()
                        .filter(glyph -> Character.isLetter(glyph.text().charAt(0)))
                        .count()
                >= 5;
        List<Glyph> below = glyphsAlong(ruling, -1.3, -0.45);
        return isWords
                || below.isEmpty()
                || Math.abs(Box.around(below.stream().map(Glyph::box).toList()).centreX()
                                - ruling.box().centreX())
                        > 2.5;
    }

    /** The glyphs whose baseline the ruling runs so far below, in units of their size. */
    private List<Glyph> glyphsAlong(Ruling ruling, double from, double to) {
        return ink.glyphs().stream()
                .filter(glyph -> ruling.level() && !glyph.isSpace())
                .filter(glyph -> glyph.centreX() >= ruling.from() && glyph.centreX() <= ruling.to())
                .filter(glyph ->
                        ruling.at() >= glyph.y() + from * glyph.size() && ruling.at() <= glyph.y() + to * glyph.size())
                .toList();
    }
}
