package dev.spectable.core.read.pdf;

import org.jspecify.annotations.Nullable;

/** The graphics state that {@code q} saves. Colours are RGB. */
final class Pen {
    static final int WHITE = 0xFFFFFF;

    /** A pattern or an ink, which is taken to show on any ground and to hide nothing. */
    static final int UNKNOWN_COLOUR = -1;

    Transform transform;
    Box clip;
    int fill;
    int stroke;
    boolean fillIsInk;
    boolean strokeIsInk;
    double fillOpacity = 1;
    double strokeOpacity = 1;
    boolean blends;

    @Nullable
    Typeface typeface;

    double fontSize;
    double letterSpacing;
    double wordSpacing;
    double stretch = 1;
    double leading;
    double rise;
    int textMode;

    Pen(Transform transform, Box clip) {
        this.transform = transform;
        this.clip = clip;
    }

    Pen copy() {
        Pen copy = new Pen(transform, clip);
        copy.fill = fill;
        copy.stroke = stroke;
        copy.fillIsInk = fillIsInk;
        copy.strokeIsInk = strokeIsInk;
        copy.fillOpacity = fillOpacity;
        copy.strokeOpacity = strokeOpacity;
        copy.blends = blends;
        copy.typeface = typeface;
        copy.fontSize = fontSize;
        copy.letterSpacing = letterSpacing;
        copy.wordSpacing = wordSpacing;
        copy.stretch = stretch;
        copy.leading = leading;
        copy.rise = rise;
        copy.textMode = textMode;
        return copy;
    }

    /** The colour that one, three or four operands give: grey, RGB or CMYK. */
    static int colour(ContentLexer operands) {
        int count = operands.count();
        if ((count != 1 && count != 3 && count != 4)
                || !operands.name(count - 1).isEmpty()) {
            return UNKNOWN_COLOUR;
        }
        int colour = 0;
        for (int i = 0; i < 3; i++) {
            double value = operands.number(count == 1 ? 0 : i);
            double light = count == 4 ? (1 - value) * (1 - operands.number(3)) : value;
            colour = (colour << 8) | (int) Math.round(255 * Math.max(0, Math.min(1, light)));
        }
        return colour;
    }

    static boolean isPale(int colour) {
        return colour != UNKNOWN_COLOUR && (colour >> 16) + ((colour >> 8) & 0xFF) + (colour & 0xFF) > 3 * 0x98;
    }
}
