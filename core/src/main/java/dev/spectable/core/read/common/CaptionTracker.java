package dev.spectable.core.read.common;

/** Remembers the paragraphs above a table, one of which is its caption. */
public final class CaptionTracker {
    /** How many paragraphs, such as a line of units, may stand between a numbered caption and its table. */
    private static final int MAX_GAP = 2;

    private String caption = "";
    private int protectedFor;

    public void paragraph(String text) {
        if (text.isBlank() || Captions.tidy(text).isEmpty()) {
            return;
        }
        boolean numbered = Captions.isNumbered(text);
        if (numbered || protectedFor-- <= 0) {
            caption = Captions.tidy(text);
        }
        if (numbered) {
            protectedFor = MAX_GAP;
        }
    }

    /** The caption of the table that starts here. */
    public String take() {
        String taken = caption;
        caption = "";
        protectedFor = 0;
        return taken;
    }
}
