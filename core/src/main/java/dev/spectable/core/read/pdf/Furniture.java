package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises the running heads, footers and page numbers of a page, by those of its neighbours. */
final class Furniture {
    /** How far to look: odd and even pages may differ. */
    static final int REACH = 2;

    /** The share of a page's height, at its top and at its bottom, in which furniture may stand. */
    static final double MARGIN = 0.17;

    private static final int MOST_AT_AN_EDGE = 5;
    private static final double OUTER_MARGIN = 0.1;
    /** Browsers print their date and address this near the edge, where no body is. */
    private static final double PRINTERS_EDGE = 26;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,5}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
    private static final Pattern PAGE_NUMBER =
            Pattern.compile("(?i)[-–— ]*(?:page )?(?:\\d{1,4}|[ivx]{1,6})(?: ?(?:of|/) ?\\d{1,4})?[-–— ]*");

    /**
     * A line or a box near the top or the bottom of a page.
     *
     * @param depth how far its middle is from that edge
     * @param clearance the space between it and the next thing towards the middle of the page
     * @param inColumns it keeps to the three or more columns of that next thing
     */
    record Item(
            Box box,
            String text,
            boolean atTop,
            double depth,
            double clearance,
            boolean outermost,
            boolean boxed,
            boolean inColumns) {}

    private Furniture() {}

    /** The things at each edge, from the outside in. */
    static List<Item> candidates(RuledTables page) {
        List<Block> blocks = new ArrayList<>(page.parts());
        Box paper = page.rest().box();
        double margin = paper.height() * MARGIN;
        List<Glyph> glyphs = page.rest().glyphs().stream()
                .filter(glyph -> glyph.direction() == 0
                        && Math.min(glyph.y() - paper.top(), paper.bottom() - glyph.y()) < margin + 40)
                .toList();
        Map<Block, GlyphLine> lines = new HashMap<>();
        for (GlyphLine line : GlyphLine.group(glyphs)) {
            Block block = new Block.Paragraph(line.box(), line.text(), line.size());
            blocks.add(block);
            lines.put(block, line);
        }
        List<Item> items = new ArrayList<>();
        for (boolean atTop : new boolean[] {true, false}) {
            ToDoubleFunction<Block> near = block -> atTop
                    ? block.box().top() - paper.top()
                    : paper.bottom() - block.box().bottom();
            blocks.sort(Comparator.comparingDouble(near));
            for (int i = 0; i < Math.min(MOST_AT_AN_EDGE, blocks.size()); i++) {
                Block block = blocks.get(i);
                double far = near.applyAsDouble(block) + block.box().height();
                if (far > margin) {
                    break;
                }
                items.add(new Item(
                        block.box(),
                        block instanceof Block.Part part ? part.text() : ((Block.Paragraph) block).text(),
                        atTop,
                        far - block.box().height() / 2,
                        i + 1 < blocks.size() ? near.applyAsDouble(blocks.get(i + 1)) - far : margin,
                        far < Math.max(paper.height(), paper.width()) * OUTER_MARGIN,
                        block instanceof Block.Part,
                        i + 1 < blocks.size() && shareColumns(lines.get(block), lines.get(blocks.get(i + 1)))));
            }
        }
        return items;
    }

    /** Two columns show nothing: a footer has words at the left and a number at the right. */
    private static boolean shareColumns(@Nullable GlyphLine line, @Nullable GlyphLine other) {
        if (line == null || other == null || Math.abs(line.size() - other.size()) > 0.3) {
            return false;
        }
        List<GlyphLine> cells = line.runs(GlyphLine.WIDE);
        List<GlyphLine> others = other.runs(GlyphLine.WIDE);
        return cells.size() > 2
                && cells.size() == others.size()
                && IntStream.range(0, cells.size()).allMatch(column -> {
                    Box cell = cells.get(column).box();
                    Box next = others.get(column).box();
                    return cell.left() < next.right() && next.left() < cell.right();
                });
    }

    /** The part of the page that is left. {@code neighbours} are the candidates of other pages, by their distance. */
    static Box body(Box paper, List<Item> items, Map<Integer, List<Item>> neighbours) {
        return new Box(
                paper.left(),
                innermost(items, true, neighbours)
                        .map(item -> item.box().bottom() + 1)
                        .orElse(paper.top()),
                paper.right(),
                innermost(items, false, neighbours)
                        .map(item -> item.box().top() - 1)
                        .orElse(paper.bottom()));
    }

    /** What is outside a running head goes with it, as the title of a section above the page number does. */
    private static Optional<Item> innermost(List<Item> items, boolean atTop, Map<Integer, List<Item>> neighbours) {
        Item found = null;
        for (Item item : items.stream().filter(item -> item.atTop() == atTop).toList()) {
            boolean recurs = neighbours.entrySet().stream()
                    .anyMatch(
                            page -> page.getValue().stream().anyMatch(other -> isRepeated(item, other, page.getKey())));
            boolean isPageNumber = item.outermost()
                    && item.clearance() > 12
                    && !item.boxed()
                    && PAGE_NUMBER.matcher(item.text()).matches();
            boolean mayBeTitle = item.outermost() && !item.boxed() && !item.inColumns();
            if (Block.Paragraph.isCaption(item.text()) || !(recurs || isPageNumber || mayBeTitle)) {
                break;
            }
            // The rows of a table without lines may recur too, but they stand close together.
            boolean standsApart =
                    item.clearance() > (item.boxed() ? 4 : item.box().height() * 0.9)
                            || (recurs && item.outermost() && found == null && isUnlikeARow(item, neighbours));
            found = (recurs || isPageNumber) && standsApart ? item : found;
        }
        return Optional.ofNullable(found);
    }

    /** Words, a line at the paper's very edge, or "Version 1.0   2019-01-08" with not a digit changed. */
    private static boolean isUnlikeARow(Item item, Map<Integer, List<Item>> neighbours) {
        boolean isStamp = WORD.matcher(item.text()).find()
                && neighbours.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(other ->
                                other.atTop() == item.atTop() && other.text().equals(item.text()));
        return item.depth() < PRINTERS_EDGE || (!item.inColumns() && (isWords(item) || isStamp));
    }

    private static boolean isWords(Item item) {
        return item.text().chars().filter(Character::isLetter).count() * 3
                > item.text().length();
    }

    private static boolean isRepeated(Item item, Item other, int distance) {
        if (item.atTop() != other.atTop()
                || item.boxed() != other.boxed()
                || Math.abs(item.depth() - other.depth()) > 3) {
            return false;
        }
        Set<Integer> numbers = numbers(other.text());
        // "3.2 Frames   17" and "3.3 Slots   18"
        boolean countsPages = item.outermost()
                && !item.boxed()
                && item.clearance() > 14
                && isWords(item)
                && numbers(item.text()).stream()
                        .anyMatch(number -> numbers.contains(number + distance) && isAtAnEnd(item.text(), number));
        // "Register 1" and "Register 2", as headings that open their pages
        boolean isHeading = !item.boxed() && item.box().height() > 12.4 && item.depth() > 60;
        return !isHeading
                && (differsByPageNumber(item.text(), other.text(), distance)
                        || countsPages
                        || (isInMargin(item) && isInMargin(other)));
    }

    /** Small words, well clear of the body and outside where a body starts: the title of the chapter at hand. */
    private static boolean isInMargin(Item item) {
        return item.depth() < 50
                && item.clearance() > 14
                && item.box().height() < 10.6
                && !item.boxed()
                && isWords(item);
    }

    private static boolean isAtAnEnd(String text, int number) {
        return text.startsWith(number + " ") || text.endsWith(" " + number);
    }

    /** "Page 3 of 9" and "Page 4 of 9", or the same text twice. */
    private static boolean differsByPageNumber(String text, String other, int distance) {
        Matcher numbers = NUMBER.matcher(text);
        Matcher others = NUMBER.matcher(other);
        if (!numbers.replaceAll("0").equals(others.replaceAll("0"))) {
            return false;
        }
        numbers.reset();
        others.reset();
        while (numbers.find() && others.find()) {
            int step = Integer.parseInt(others.group()) - Integer.parseInt(numbers.group());
            if (step != 0 && step != distance) {
                return false;
            }
        }
        return true;
    }

    private static Set<Integer> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .limit(20)
                .map(number -> Integer.valueOf(number.group()))
                .collect(Collectors.toSet());
    }
}
