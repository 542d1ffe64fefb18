package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.List;

/** What can be seen on a page, or in a part of it. */
record Ink(Box box, List<Glyph> glyphs, List<Ruling> rulings, List<Mark> marks) {
    /** Turned so that most of its text runs to the right. */
    Ink upright() {
        int[] counts = new int[4];
        glyphs.forEach(glyph -> counts[glyph.direction()] += glyph.isSpace() ? 0 : 1);
        int most = 0;
        for (int direction = 1; direction < counts.length; direction++) {
            most = counts[direction] > counts[most] ? direction : most;
        }
        return most == 0 ? this : turned(most);
    }

    Ink turned(int quarters) {
        return new Ink(
                box.turned(quarters),
                glyphs.stream().map(glyph -> glyph.turned(quarters)).toList(),
                rulings.stream()
                        .map(ruling -> Ruling.along(ruling.box().turned(quarters)))
                        .toList(),
                marks.stream()
                        .map(mark -> new Mark(mark.box().turned(quarters), mark.what()))
                        .toList());
    }

    /** An empty part, to be filled. */
    static Ink blank(Box box) {
        return new Ink(box, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void addAll(Ink other) {
        glyphs.addAll(other.glyphs);
        rulings.addAll(other.rulings);
        marks.addAll(other.marks);
    }

    boolean hasText() {
        return glyphs.stream().anyMatch(glyph -> !glyph.isSpace());
    }
}
