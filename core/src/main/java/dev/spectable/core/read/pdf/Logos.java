package dev.spectable.core.read.pdf;

import java.util.List;

/**
 * Recognises the logos in a page's running head or foot, by those of its neighbours.
 *
 * @param items the text at the edges of this page
 * @param onNeighbours the {@link #candidates} of the pages around it
 */
record Logos(List<Furniture.Item> items, List<Box> onNeighbours) {
    private static final int MOST_PICTURES = 20;
    private static final double CAPTION_GAP = 40;

    /** The pictures that lie wholly near the top or the bottom of a page. */
    static List<Box> candidates(Ink page) {
        Box paper = page.box();
        double margin = paper.height() * Furniture.MARGIN;
        return page.marks().stream()
                .filter(mark -> mark.what().equals(Mark.PICTURE))
                .map(Mark::box)
                .filter(box -> box.bottom() < paper.top() + margin || box.top() > paper.bottom() - margin)
                .limit(MOST_PICTURES)
                .toList();
    }

    boolean include(Box picture) {
        return !isWithinCaption(picture) && onNeighbours.stream().anyMatch(other -> isSame(picture, other));
    }

    /** No caption stands further out than a logo. */
    private boolean isWithinCaption(Box picture) {
        return items.stream()
                .filter(item -> Block.Paragraph.isCaption(item.text()))
                .anyMatch(item -> item.atTop()
                        ? item.box().centreY() < picture.top()
                                && picture.top() - item.box().bottom() < CAPTION_GAP
                        : item.box().centreY() > picture.bottom() && item.box().top() - picture.bottom() < CAPTION_GAP);
    }

    /** Facing pages may have it on opposite sides. */
    private static boolean isSame(Box picture, Box other) {
        return Math.abs(picture.top() - other.top()) < 1
                && Math.abs(picture.height() - other.height()) < 1
                && Math.abs(picture.width() - other.width()) < 1;
    }
}
