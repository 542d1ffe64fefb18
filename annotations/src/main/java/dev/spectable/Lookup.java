package dev.spectable;

/** How lookups are compiled. All forms have the same methods and results. */
public enum Lookup {
    /** A {@code switch} over literals, which folds to a constant when the key is one. */
    SWITCH,
    /** A read from a {@code String} literal, which stays fast when keys are unpredictable. */
    PACKED,
    /** The fastest form for the table's shape. A constant number key still folds. */
    AUTO
}
