package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Limit;

/** Bounds on a PDF. */
final class PdfLimits {
    private static final String FEWER_PAGES = "Save just the pages that hold the table in a PDF of their own";

    static final Limit PAGES = new Limit(10_000, "pages", "pages in a PDF", FEWER_PAGES);
    static final Limit STREAM = new Limit(32 << 20, "unpacked size", "bytes in one stream of a PDF", FEWER_PAGES);
    static final Limit CONTENT = new Limit(400 << 20, "unpacked size", "bytes of content in a PDF", FEWER_PAGES);
    static final Limit PAGE_ITEMS = new Limit(200_000, "page content", "characters and shapes on a page", FEWER_PAGES);
    static final Limit ITEMS = new Limit(20_000_000, "content", "characters and shapes in a PDF", FEWER_PAGES);
    static final Limit RULINGS = new Limit(5_000, "lines", "separate lines on a page", FEWER_PAGES);
    static final Limit TEXT_LINES = new Limit(1_000, "lines", "lines of text on a page", FEWER_PAGES);
    static final Limit PAGE_CELLS = new Limit(50_000, "cells", "cells on a page", FEWER_PAGES);
    static final Limit CELLS = new Limit(800_000, "cells", "cells and lines of cells in a PDF", FEWER_PAGES);
    static final Limit FORMS = new Limit(32, "nesting", "levels of forms on a page", FEWER_PAGES);

    private PdfLimits() {}
}
