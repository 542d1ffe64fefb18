package dev.spectable.core.read.markup;

import dev.spectable.core.model.document.Span;

/**
 * How the text directly inside an element is printed.
 *
 * @param isGone nothing inside is printed
 * @param isInvisible the element's own text is not printed, though a child's may be
 * @param font the name of a font whose codes print other characters, or empty
 * @param size equal for texts of the same size
 * @param fault why the text cannot be read, or empty
 * @param edge what the element's start and end do to the text around them
 * @param placesChildren each child is a box of its own, as in a flex or grid container
 */
record Look(
        boolean isGone,
        boolean isInvisible,
        Span.Kind kind,
        String font,
        String size,
        boolean isBold,
        boolean keepsLines,
        boolean isOnWhite,
        String fault,
        Edge edge,
        boolean placesChildren) {
    static final Look PLAIN = new Look(false, false, Span.Kind.TEXT, "", "", false, false, true, "", Edge.NONE, false);
    static final Look GONE = new Look(true, true, Span.Kind.TEXT, "", "", false, false, true, "", Edge.NONE, false);

    enum Edge {
        NONE,
        /** The text inside is spaced, moved or styled elsewhere, so digits that meet here may not be one number. */
        UNCERTAIN,
        LINE_BREAK
    }
}
