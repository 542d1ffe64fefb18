package dev.spectable.core.read.pdf;

/**
 * Something on a page that is neither text nor a line.
 *
 * @param what its name in a message
 */
record Mark(Box box, String what) {
    static final String PICTURE = "a picture";
    static final String DRAWING = "a drawing or a drawn equation";
    static final String CUT_OFF = "text that is cut off";
    static final String BLACKED_OUT = "text that is blacked out";
}
