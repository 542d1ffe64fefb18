package dev.spectable.core.read.pdf;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes away the numbers that a draft prints in its left margin, one beside each line. */
final class LineNumbers {
    private static final int FEWEST = 4;

    /** Of the page's width. */
    private static final double MARGIN = 0.125;

    private LineNumbers() {}

    static Ink without(Ink page) {
        double limit = page.box().left() + page.box().width() * MARGIN;
        double body = page.glyphs().stream()
                .filter(glyph -> glyph.direction() == 0 && !glyph.isSpace() && !isDigit(glyph))
                .mapToDouble(Glyph::x)
                .min()
                .orElse(0);
        Predicate<Glyph> isInMargin =
                glyph -> glyph.direction() == 0 && isDigit(glyph) && glyph.right() < Math.min(limit, body - 6);
        List<GlyphLine> numbers =
                GlyphLine.group(page.glyphs().stream().filter(isInMargin).toList());
        if (numbers.size() < FEWEST || !countUp(numbers) || isRuled(numbers, page)) {
            return page;
        }
        List<Glyph> rest = page.glyphs().stream().filter(isInMargin.negate()).toList();
        // The keys of a table without lines count up too, but none stands beside a caption.
        List<GlyphLine> lines = GlyphLine.group(rest);
        boolean areNoKeys = numbers.stream()
                .anyMatch(number -> lines.stream()
                        .anyMatch(line -> Math.abs(line.baseline() - number.baseline()) < number.size()
                                && Block.Paragraph.isCaption(line.text())));
        return areNoKeys ? new Ink(page.box(), rest, page.rulings(), page.marks()) : page;
    }

    private static boolean isDigit(Glyph glyph) {
        return glyph.text().length() == 1
                && glyph.text().charAt(0) >= '0'
                && glyph.text().charAt(0) <= '9';
    }

    private static boolean countUp(List<GlyphLine> numbers) {
        return numbers.stream().allMatch(number -> number.text().matches("\\d{1,5}"))
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> Integer.parseInt(numbers.get(i).text())
                                == Integer.parseInt(numbers.get(i - 1).text()) + 1);
    }

    /** A line of a table reaches below them. */
    private static boolean isRuled(List<GlyphLine> numbers, Ink page) {
        Box column = Box.around(numbers.stream().map(GlyphLine::box).toList());
        return page.rulings().stream().anyMatch(ruling -> ruling.level() && column.touches(ruling.box()));
    }
}
