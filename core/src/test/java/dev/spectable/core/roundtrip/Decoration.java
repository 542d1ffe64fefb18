package dev.spectable.core.roundtrip;

/** What a format may be able to print, beyond a plain table. */
enum Decoration {
    STYLED,
    RAISED,
    LOWERED,
    STRUCK,
    HIDDEN,
    LINE_BREAK,
    /** Markup that no reader can know, or that prints something other than its text. */
    STRANGE_MARKUP,
    MERGES,
    NOTES,
    NEIGHBOURS,
    CAPTIONS_BELOW,
    REPEATED_HEADER
}
