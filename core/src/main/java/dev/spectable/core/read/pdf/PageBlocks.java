package dev.spectable.core.read.pdf;

import dev.spectable.core.read.pdf.Block.Paragraph;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the body of a page into paragraphs, pictures and parts of tables. */
final class PageBlocks {
    private static final Pattern CONTINUED = Pattern.compile(
            "(?i)[(\\[ .…]*(?:table )?(?:to be )?(?:continue[ds]|cont['’]?d)(?: (?:on|from|over).{0,20})?[)\\] .…]*");

    private PageBlocks() {}

    /** The blocks of each column, in reading order. */
    static List<List<Block>> of(RuledTables page, Box body, Logos logos, int number, String place) {
        Ink text = within(body, page.rest());
        text.glyphs().removeIf(glyph -> glyph.direction() != 0);
        List<GlyphLine> lines = GlyphLine.group(text.glyphs());
        PdfLimits.TEXT_LINES.check(lines.size(), place);
        List<Box> ofProse = TextColumns.areas(body, lines, page.parts());
        List<Box> areas = ofProse.size() > 1 ? ofProse : CaptionsAbreast.areas(text, lines, page.parts());
        List<List<Block>> columns = new ArrayList<>();
        Set<Part> placed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Box area : areas) {
            Ink ink = areas.size() == 1 ? text : within(area, text);
            List<Block> blocks = new ArrayList<>();
            for (Part part : page.parts()) {
                if (area.contains(part.box().centreX(), part.box().centreY()) && placed.add(part)) {
                    blocks.add(part);
                }
            }
            ink.marks().stream()
                    .filter(mark -> mark.what().equals(Mark.PICTURE)
                            && mark.box().width() > 100
                            && mark.box().height() > 40
                            && !logos.include(mark.box()))
                    .filter(mark -> ink.glyphs().stream()
                                    .filter(glyph -> mark.box().contains(glyph.x(), glyph.y()))
                                    .limit(20)
                                    .count()
                            < 20)
                    .limit(20)
                    .forEach(mark -> blocks.add(new Block.Picture(mark.box())));
            addText(areas.size() == 1 ? lines : GlyphLine.group(ink.glyphs()), ink, blocks, number, place);
            blocks.sort(Comparator.comparingDouble(
                            (Block block) -> Math.round(block.box().top() / 2))
                    .thenComparingDouble(block -> block.box().left()));
            if (!blocks.isEmpty()) {
                columns.add(SideBySide.joined(blocks));
            }
        }
        return columns;
    }

    /** "Continued on next page" */
    static boolean saysContinued(String text) {
        return CONTINUED.matcher(text).matches();
    }

    private static Ink within(Box area, Ink ink) {
        Ink inside = Ink.blank(area);
        RuledTables.divide(ink, inside, Ink.blank(area));
        return inside;
    }

    /** Neither a paragraph nor a table without lines reaches past a ruled table. */
    private static void addText(List<GlyphLine> lines, Ink ink, List<Block> blocks, int number, String place) {
        NavigableSet<Double> tables =
                blocks.stream().map(block -> block.box().centreY()).collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, List<GlyphLine>> stretches = lines.stream()
                .filter(line -> line.glyphs().size() > 50 || !saysContinued(line.text()))
                .collect(Collectors.groupingBy(
                        line -> tables.headSet(line.baseline()).size()));
        double width =
                lines.stream().mapToDouble(line -> line.box().width()).max().orElse(0);
        for (List<GlyphLine> stretch : stretches.values()) {
            AlignedTables aligned = new AlignedTables(stretch, ink, number, place);
            int at = 0;
            while (at < stretch.size()) {
                int end = aligned.endOfTableAt(at);
                if (end > at) {
                    blocks.add(aligned.part(at, end));
                } else {
                    end = at + 1;
                    while (end < stretch.size()
                            && continues(stretch, at, end, width)
                            && aligned.endOfTableAt(end) == end) {
                        end++;
                    }
                    blocks.add(paragraph(stretch.subList(at, end)));
                }
                at = end;
            }
        }
    }

    private static boolean continues(List<GlyphLine> lines, int start, int next, double width) {
        GlyphLine above = lines.get(next - 1);
        GlyphLine line = lines.get(next);
        if (line.baseline() - above.baseline() > 1.5 * line.size()
                || Math.abs(line.size() - above.size()) > line.size() * 0.25) {
            return false;
        }

        boolean mayBeWrapped = above.box().width() > width * 0.6;
        if (Paragraph.isCaption(line.text())) {
            // "... as is shown in" and then "Table 4. The receiver ..."
            return mayBeWrapped
                    && line.isBold() == above.isBold()
                    && !above.text().matches(".*[.:\\d]");
        }
        return mayBeWrapped
                || (next - start < 8 && Paragraph.isCaption(lines.get(start).text()));
    }

    private static Paragraph paragraph(List<GlyphLine> lines) {
        StringBuilder text = new StringBuilder();
        for (GlyphLine line : lines) {
            boolean joins = text.length() < 2
                    || (text.charAt(text.length() - 1) == '-' && text.charAt(text.length() - 2) != ' ');
            text.append(joins ? "" : " ").append(line.text());
        }
        List<GlyphLine> runs = lines.get(lines.size() - 1).runs(3);
        boolean endsWithPageNumber =
                runs.size() > 1 && runs.get(runs.size() - 1).text().matches("\\d{1,4}");
        return new Paragraph(
                Box.around(lines.stream().map(GlyphLine::box).toList()),
                endsWithPageNumber ? text.toString().replaceFirst(" (\\d+)$", " .... $1") : text.toString(),
                lines.get(0).size());
    }
}
