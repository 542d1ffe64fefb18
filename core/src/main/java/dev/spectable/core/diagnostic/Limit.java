package dev.spectable.core.diagnostic;

import java.util.Locale;

/** Bounds on input, far above real specifications, that keep a build quick and inside a 512 MB heap. */
public final class Limit {
    private static final String SPLIT_TABLE = "Save just the table you need in a file of its own, or split the table";
    private static final String SPLIT_RULE = "Simplify the rule, or split it";

    public static final Limit TEXT_FILE_SIZE = new Limit(16 << 20, "file size", "bytes in a text file", SPLIT_TABLE);
    public static final Limit DATA_FILE_SIZE =
            new Limit(32 << 20, "file size", "bytes in a .csv, .tsv or .txt file", SPLIT_TABLE);
    public static final Limit DATA_CELLS = new Limit(5_500_000, "cells", "cells in a CSV or data file", SPLIT_TABLE);
    public static final Limit FILE_SIZE = new Limit(64 << 20, "file size", "bytes in a file", SPLIT_TABLE);
    public static final Limit UNPACKED_SIZE = new Limit(100 << 20, "unpacked size", "bytes once unpacked", SPLIT_TABLE);
    public static final Limit LINES = new Limit(500_000, "lines", "lines in a text file", SPLIT_TABLE);
    public static final Limit LINE_LENGTH =
            new Limit(1_000_000, "line length", "characters in a line of plain text", SPLIT_TABLE);
    public static final Limit TABLE_TEXT = new Limit(8_000_000, "text", "characters in a table", SPLIT_TABLE);
    public static final Limit HTML_ELEMENTS = new Limit(400_000, "elements", "HTML elements", SPLIT_TABLE);
    public static final Limit DOCUMENT_CELLS = new Limit(2_000_000, "cells", "cells in a document", SPLIT_TABLE);
    public static final Limit TABLE_CELLS = new Limit(2_000_000, "cells", "cells in a table", SPLIT_TABLE);
    public static final Limit COLUMNS = new Limit(4_096, "columns", "cells in a row", SPLIT_TABLE);
    public static final Limit CELL_LENGTH = new Limit(16_000, "cell length", "characters in a cell", SPLIT_TABLE);
    public static final Limit XML_TOKEN =
            new Limit(4 << 20, "XML token size", "bytes in one XML tag or comment", SPLIT_TABLE);
    public static final Limit DEFINITIONS =
            new Limit(200_000, "definitions", "styles, lists, sheets or links in an Office file", SPLIT_TABLE);
    public static final Limit SPAN = new Limit(1_000, "merged span", "rows or columns in a merged cell", SPLIT_TABLE);
    public static final Limit NESTING = new Limit(200, "nesting", "levels of nested elements", SPLIT_TABLE);
    public static final Limit RULE_LENGTH = new Limit(1_000, "rule length", "characters in a rule", SPLIT_RULE);
    public static final Limit RULE_COST = new Limit(20_000_000, "rule cost", "steps to check a rule", SPLIT_RULE);
    public static final Limit RULE_DIGITS =
            new Limit(1_000, "rule cost", "digits in a number that a rule computes", SPLIT_RULE);

    private final int max;
    private final String title;
    private final String unit;
    private final String fix;

    /** A limit that only one format or stage has is declared there. */
    public Limit(int max, String title, String unit, String fix) {
        this.fix = fix;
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

        return new Refusal(
                Tag.LIMIT,
                String.format(Locale.ROOT, "%s is past the %s limit of %,d %s. %s", where, title, max, unit, fix));
    }
}
