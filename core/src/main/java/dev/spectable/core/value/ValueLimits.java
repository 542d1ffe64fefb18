package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Limit;

/** Bounds on what one cell may grow into. Their refusals follow the quoted cell, as every reason here does. */
final class ValueLimits {
    private static final String AS_TEXT = "Declare the column as String";
    private static final String AS_ENDS = "Read the ends of a long run with Part.LOW and Part.HIGH, or Match.RANGE";

    static final Limit ITEMS = new Limit(10_000, "list length", "items in a list or an expanded range", AS_ENDS);
    static final Limit TABLE_ITEMS = new Limit(1_000_000, "list length", "items in a table's lists", AS_ENDS);
    static final Limit DEPTH = new Limit(60, "nesting", "levels of brackets in a value", AS_TEXT);
    static final Limit DIGITS = new Limit(1_000, "number size", "digits in a computed number", AS_TEXT);
    static final Limit FORMULA = new Limit(1_000, "formula length", "characters in one computed number", AS_TEXT);
    static final Limit PATTERN_STEPS =
            new Limit(2_000_000, "pattern cost", "steps to match one cell", "Simplify the pattern");

    /** What a limit's message blames. */
    static final String CELL = "which";

    private ValueLimits() {}
}
