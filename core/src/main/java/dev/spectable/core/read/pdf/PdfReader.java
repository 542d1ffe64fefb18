package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.common.SourceFile;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a PDF. Asked for a caption, it lays out only the pages around those that print its words. */
public final class PdfReader implements Document {
    /** A caption belongs to a table that is at most so many blocks away. */
    private static final int CAPTION_REACH = 4;

    private final PdfFile file;
    private final Pages pages;
    private @Nullable List<String> words;
    private @Nullable List<Candidate> all;

    private PdfReader(PdfFile file) {
        this.file = file;
        this.pages = new Pages(file);
    }

    public static Document read(SourceFile file) {
        return new PdfReader(new PdfFile(file));
    }

    @Override
    public List<Candidate> tables() {
        if (all == null) {
            BitSet every = new BitSet();
            every.set(1, file.pageCount() + 1);
            all = tablesOn(every);
        }
        Optional<Refusal> fault = pages.fault();
        if (all.isEmpty() && fault.isPresent()) {
            throw fault.get();
        }
        return all;
    }

    @Override
    public List<Candidate> tablesNear(String caption) {
        String wanted = PageWords.searchable(caption);
        if (all == null) {
            List<Candidate> near = tablesOn(pagesAround(wanted));
            List<Candidate> named =
                    near.stream().filter(table -> mentions(table, wanted)).toList();
            // Which side captions stand on may show only in the rest of the document.
            if (!named.isEmpty()
                    && named.stream()
                            .allMatch(table -> table.captionDoubts().isEmpty()
                                    && table.aliases().isEmpty())) {
                return near;
            }
        }
        List<Candidate> tables = tables();
        Optional<Refusal> fault = pages.fault();
        if (fault.isPresent() && tables.stream().noneMatch(table -> mentions(table, wanted))) {
            throw new Refusal(
                    fault.get().tag(),
                    "No page that can be read has a table with the caption " + Phrases.quote(caption) + ", but "
                            + fault.get().reason());
        }
        return tables;
    }

    private static boolean mentions(Candidate table, String wanted) {
        return Stream.concat(Stream.of(table.caption()), table.aliases().stream())
                .anyMatch(name -> PageWords.searchable(name).contains(wanted));
    }

    private BitSet pagesAround(String wanted) {
        if (words == null) {
            words = IntStream.rangeClosed(1, file.pageCount())
                    .mapToObj(this::wordsOn)
                    .toList();
        }
        BitSet chosen = new BitSet();
        for (int page = 1; page <= file.pageCount(); page++) {
            if (!chosen.get(page) && words.get(page - 1).contains(wanted)) {
                int first = page;
                while (first > 1 && !chosen.get(first - 1) && areLinked(first - 1)) {
                    first--;
                }
                int last = page;
                while (last < file.pageCount() && areLinked(last)) {
                    last++;
                }
                chosen.set(first, last + 1);
            }
        }
        return chosen;
    }

    private String wordsOn(int page) {
        try {
            return file.words(page);
        } catch (Refusal reportedIfThePageIsNeeded) {
            file.checkCost();
            return "";
        }
    }

    /** Whether a table, or a table and its caption, may run from a page to the next. Footnotes may be in the way. */
    private boolean areLinked(int page) {
        List<Block> before = pages.columns(page).stream().flatMap(List::stream).toList();
        List<Block> after =
                pages.columns(page + 1).stream().flatMap(List::stream).toList();
        boolean opensWithTable = !after.isEmpty() && after.get(0) instanceof Block.Part part && part.standsAlone();
        return (opensWithTable
                        || hasTableOrCaption(before.subList(Math.max(0, before.size() - CAPTION_REACH), before.size())))
                && hasTableOrCaption(after.subList(0, Math.min(CAPTION_REACH, after.size())));
    }

    private static boolean hasTableOrCaption(List<Block> blocks) {
        return blocks.isEmpty()
                || blocks.stream()
                        .anyMatch(block -> !(block instanceof Block.Paragraph paragraph) || paragraph.isCaption());
    }

    private List<Candidate> tablesOn(BitSet chosen) {
        CaptionedTables found = new CaptionedTables();
        for (int first = chosen.nextSetBit(0); first > 0; first = chosen.nextSetBit(chosen.nextClearBit(first))) {
            Flow flow = new Flow(file.name(), found);
            IntStream.range(first, chosen.nextClearBit(first)).forEach(page -> flow.add(page, pages.columns(page)));
            flow.report();
        }
        return found.tables();
    }
}
