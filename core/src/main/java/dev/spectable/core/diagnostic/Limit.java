package dev.spectable.core.diagnostic;

import java.util.Locale;

/** Bounds on input, far above real specifications, that keep a build quick and inside a 512 MB heap. */
public enum Limit {
    TEXT_FILE_SIZE(16 << 20, "file size", "bytes in a text file"),
    FILE_SIZE(64 << 20, "file size", "bytes in a file"),
    UNPACKED_SIZE(100 << 20, "unpacked size", "bytes once unpacked"),
    LINES(500_000, "lines", "lines in a text file"),
    LINE_LENGTH(1_000_000, "line length", "characters in a line of plain text"),
    TABLE_TEXT(8_000_000, "text", "characters in a table"),
    HTML_ELEMENTS(400_000, "elements", "HTML elements"),
    DOCUMENT_CELLS(1_000_000, "cells", "cells in a document"),
    TABLE_CELLS(250_000, "cells", "cells in a table"),
    COLUMNS(4_096, "columns", "cells in a row"),
    CELL_LENGTH(16_000, "cell length", "characters in a cell"),
    XML_TOKEN(4 << 20, "XML token size", "bytes in one XML tag or comment"),
    SPAN(1_000, "merged span", "rows or columns in a merged cell"),
    NESTING(200, "nesting", "levels of nested elements"),
    RULE_LENGTH(1_000, "rule length", "characters in a rule"),
    RULE_COST(20_000_000, "rule cost", "steps to check a rule"),
    RULE_DIGITS(1_000, "rule cost", "digits in a number that a rule computes");

    private final int max;
    private final String title;
    private final String unit;

    Limit(int max, String title, String unit) {
        this.max = max;
        this.title = title;
        this.unit = unit;
    }

    public int max() {
        return max;
    }

    /** Refuses an amount past this limit; {@code where} is the file or place to blame. */
    public void check(long amount, Object where) {
        if (amount > max) {
            throw exceeded(where);
        }
    }

    public Refusal exceeded(Object where) {
        String fix = name().startsWith("RULE")
                ? "Simplify the rule, or split it"
                : "Save just the table you need in a file of its own, or split the table";
        return new Refusal(
                Tag.LIMIT,
                String.format(Locale.ROOT, "%s is past the %s limit of %,d %s. %s", where, title, max, unit, fix));
    }
}
