package dev.spectable.core.model.layout;

/** What a printed row is. */
public enum Role {
    /** It stands above the header. */
    TITLE,
    HEADER,
    DATA,
    /** It carries on the data row above. */
    CONTINUATION,
    NOTE,
    /** It heads the rows below it. */
    SECTION,
    /** It sets a range of keys aside. */
    RESERVED,
    /** A page's header, footer or number, or a drawn line. */
    FURNITURE,
    /** The user's attributes leave it out. */
    SKIPPED
}
