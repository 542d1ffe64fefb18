package dev.spectable.core.read.common;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives each table of a document the caption that it is printed with, above or below. A reader reports paragraphs and
 * tables in their printed order, then asks for {@link #tables}. A table without a caption goes by the paragraph above
 * it.
 */
public final class CaptionedTables {
    /** How many paragraphs, such as a line of units, may stand between a caption and the table below it. */
    private static final int MAX_GAP = 2;

    /** Only notes may stand between a table and the caption below it. */
    private static final Pattern NOTE = Pattern.compile("(?i)\\s*+(?:notes?\\b|source:|legend:|[*\\u2020\\u2021(])");

    private static final Pattern CONTINUED = Pattern.compile("(?i)\\W*+(?:continued|concluded|cont['\\u2019]?d)\\W*+");

    private final List<PrintedTable> tables = new ArrayList<>();
    private final List<CaptionChain> chains = new ArrayList<>();
    private final CaptionReview review = new CaptionReview();
    private CaptionChain chain = new CaptionChain();
    private String lastParagraph = "";
    private int gap;

    /** The last table, until something is printed after it. */
    private @Nullable PrintedTable justPrinted;

    /** The last table, while no more than notes and one label have followed it. */
    private @Nullable PrintedTable nearlyAdjoining;

    private boolean hasLabelSince;

    /** Any text outside tables. It counts as a caption if it reads like one. */
    public void paragraph(String text) {
        if (Captions.isNumbered(text)) {
            caption(text);
        } else {
            prose(text);
        }
    }

    /** Text that is no caption, however it reads. */
    public void prose(String text) {
        if (Captions.hasText(text)) {
            justPrinted = CONTINUED.matcher(text).matches() ? justPrinted : null;
            if (!NOTE.matcher(text).lookingAt()) {
                nearlyAdjoining = !hasLabelSince && CaptionReview.isLabel(text) ? nearlyAdjoining : null;
                hasLabelSince = true;
            }
            lastParagraph = text;
            review.prose(text);
            if (chain.endsWithTable() ? !NOTE.matcher(text).lookingAt() : ++gap > MAX_GAP) {
                endChain();
            }
        }
    }

    /** A paragraph that can only belong to what follows it, such as the heading of a section. */
    public void heading(String text) {
        boolean closesPairs = chain.fitsBelow() && !Captions.isNumbered(text);
        if ((chain.endsWithTable() || closesPairs) && Captions.hasText(text)) {
            endChain();
        }
        paragraph(text);
        if (Captions.hasText(text) && !Captions.isNumbered(text)) {
            nearlyAdjoining = null;
            review.wasHeading();
        }
    }

    /** A paragraph that the file itself calls a table's caption, with or without a number. */
    public void caption(String text) {
        if (!chain.endsWithTable() || text.stripTrailing().endsWith(":")) {
            endChain();
        }
        chain.addCaption(Captions.tidy(text));
        review.caption(Captions.tidy(text));
        justPrinted = null;
        nearlyAdjoining = null;
        lastParagraph = "";
        gap = 0;
    }

    /** Tables or captions may be missing here, as between pages that are not both read. */
    public void interruption() {
        review.interruption();
        justPrinted = null;
        nearlyAdjoining = null;
        endChain();
        lastParagraph = "";
    }

    /** {@code grid} is given the caption, and is not called until the table is wanted. */
    public void table(Function<String, Grid> grid) {
        if (chain.endsWithTable()) {
            endChain();
        }
        chain.addTable(add(List.of(), grid), gap > 0);
    }

    /** {@code firstRow} is the text of the first row if only one of its cells has any, and else empty. */
    public void table(String firstRow, Function<String, Grid> grid) {
        if (!Captions.isNumbered(firstRow)) {
            table(grid);
        } else if (chain.isOneCaption() && gap == 0) {
            chain.addTable(add(List.of(Captions.tidy(firstRow)), grid), false);
            endChain();
        } else {
            captionedTable(firstRow, lastParagraph.isEmpty() ? List.of() : List.of(Captions.tidy(lastParagraph)), grid);
        }
    }

    /** A table that the markup ties to its caption, which may be empty, and to other names such as an id. */
    public void captionedTable(String caption, List<String> aliases, Function<String, Grid> grid) {
        PrintedTable table = add(aliases, grid);
        if (Captions.hasText(caption)) {
            table.setOwnCaption(Captions.tidy(caption));
            review.interruption();
            endChain();
        } else {
            if (chain.endsWithTable()) {
                endChain();
            }
            chain.addTable(table, gap > 0);
        }
    }

    /** How many tables have been reported. */
    public int count() {
        return tables.size();
    }

    public List<Candidate> tables() {
        endChain();
        CaptionChain.assign(chains);
        review.review();
        return tables.stream().map(PrintedTable::candidate).toList();
    }

    private PrintedTable add(List<String> aliases, Function<String, Grid> grid) {
        PrintedTable table = new PrintedTable(Captions.tidy(lastParagraph), aliases, grid);
        tables.add(table);
        review.table(table);
        if (justPrinted != null) {
            table.follow(justPrinted);
        } else if (nearlyAdjoining != null) {
            table.followClosely(nearlyAdjoining);
        }
        nearlyAdjoining = table;
        hasLabelSince = false;
        justPrinted = table;
        lastParagraph = "";
        return table;
    }

    private void endChain() {
        if (chain.hasPair()) {
            chains.add(chain);
        }
        chain = new CaptionChain();
        gap = 0;
    }
}
