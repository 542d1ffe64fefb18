package dev.spectable.core.read.pdf;

import dev.spectable.core.model.document.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts together the characters that TeX's fonts lack, and that it builds from a rule or from two glyphs. */
final class BuiltGlyphs {
    private static final String MARKS = "`\u00B4\u02C6\u02DC\u00AF\u02D8\u02D9\u00A8\u02DA\u02C7\u00B8\u0338";
    private static final String COMBINING = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030C\u0327\u0338";

    private BuiltGlyphs() {}

    /** The underscore that a rule is, if it is a third of an em long and lies on the baseline beside a glyph. */
    static Optional<Glyph> underscore(Box rule, int order, Glyph neighbour) {
        double size = neighbour.size();
        double gap = order > neighbour.order() ? rule.left() - neighbour.right() : neighbour.x() - rule.right();
        boolean fits = neighbour.direction() == 0
                && Math.abs(rule.centreY() - neighbour.y()) < size * 0.05
                && rule.width() > size * 0.27
                && rule.width() < size * 0.4
                && gap > -0.1
                && gap < size * 0.15;
        return fits
                ? Optional.of(new Glyph(
                        Span.of(Span.Kind.TEXT, "_"),
                        rule.left(),
                        neighbour.y(),
                        rule.width(),
                        size,
                        0,
                        neighbour.bold(),
                        order))
                : Optional.empty();
    }

    /** With "é" for an accent and the letter that is painted below it, and "≠" for a slash and an equals sign. */
    static List<Glyph> composed(List<Glyph> painted) {
        List<Glyph> glyphs = new ArrayList<>(painted.size());
        for (Glyph glyph : painted) {
            int last = glyphs.size() - 1;
            String both = last < 0 ? "" : composed(glyphs.get(last), glyph);
            if (both.length() == 1) {
                glyphs.set(last, glyph.printing(Span.of(Span.Kind.TEXT, both)));
            } else {
                glyphs.add(glyph);
            }
        }
        return glyphs;
    }

    private static String composed(Glyph mark, Glyph base) {
        int kind = mark.text().length() == 1 ? MARKS.indexOf(mark.text()) : -1;
        boolean isOnBase = kind >= 0
                && base.direction() == 0
                && mark.centreX() > base.x() - 0.1
                && mark.centreX() < base.right()
                && Math.abs(mark.y() - base.y()) < base.size() * 0.3;
        return isOnBase
                ? Normalizer.normalize(base.text().replace('\u0131', 'i') + COMBINING.charAt(kind), Normalizer.Form.NFC)
                : "";
    }
}
