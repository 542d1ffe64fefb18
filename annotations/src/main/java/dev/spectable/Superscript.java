package dev.spectable;

/** What raised text means outside an equation. */
public enum Superscript {
    /** Not known, so a number with a superscript is an error. */
    UNDECLARED,
    /** An exponent: 2 with a raised 10 is 1024. */
    POWER,
    /** The mark of a note, which is no part of the value. */
    NOTE
}
