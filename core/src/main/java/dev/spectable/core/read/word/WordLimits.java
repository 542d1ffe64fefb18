package dev.spectable.core.read.word;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Span;

/** Counts what a Word file holds, all of which is parsed and most of which is kept, whichever table is wanted. */
public final class WordLimits {
    private static final String FIX = "Save just the table you need in a file of its own, or split the table";
    private static final Limit CELLS = new Limit(1_000_000, "cells", "cells in a document", FIX);
    private static final Limit ROWS = new Limit(1_000_000, "rows", "table rows in a Word file", FIX);
    private static final Limit TABLES = new Limit(250_000, "tables", "tables in a Word file", FIX);

    private static final Limit RUNS = new Limit(2_000_000, "runs", "runs of text in the tables of a Word file", FIX);
    private static final Limit EQUATIONS = new Limit(8_000_000, "equations", "characters in a file's equations", FIX);

    private final String file;
    private int cells;
    private int rows;
    private int tables;

    private int runs;
    private int equationLength;

    public WordLimits(String file) {
        this.file = file;
    }

    public void countCell(Story content) {
        CELLS.check(++cells, file);
        runs += content.runCount();
        RUNS.check(runs, file);
    }

    public void countRow() {
        ROWS.check(++rows, file);
    }

    public void countTable() {
        TABLES.check(++tables, file);
    }

    public void countEquation(Span equation) {
        equationLength += equation.text().length();
        EQUATIONS.check(equationLength, file);
    }
}
