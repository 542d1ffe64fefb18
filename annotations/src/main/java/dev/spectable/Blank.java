package dev.spectable;

/** What a blank cell means. */
public enum Blank {
    /** An error, unless it is listed as absent or is one part of a key whose other parts are filled. */
    UNDECLARED,
    /** A value: the empty string, false, or a list with no items. */
    VALUE,
    /** The same as the nearest filled cell above. */
    ABOVE
}
