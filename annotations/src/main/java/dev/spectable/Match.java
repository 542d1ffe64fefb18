package dev.spectable;

/** How an argument finds its row. */
public enum Match {
    /** It equals the cell. */
    EXACT,
    /** It lies in the cell's range or meets its inequality. The key's method gives the low end. */
    RANGE,
    /** The cell is the nearest at or below it. */
    FLOOR,
    /** The cell is the nearest at or above it. */
    CEILING,
    /** The cell is a range that opens a line of cells, and each of those is the row of one key. */
    EACH
}
