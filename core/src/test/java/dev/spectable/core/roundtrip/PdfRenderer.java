package dev.spectable.core.roundtrip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.stream.IntStream;

/** Ruled tables on small pages, so that some of them run over a page break. */
final class PdfRenderer implements Renderer {

    @Override
    public String extension() {
        return "pdf";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.REPEATED_HEADER);
    }

    @Override
    public byte[] render(Paper paper) {
        try (PdfPages pages = new PdfPages(paper.toss())) {
            for (Specimen table : paper.tables()) {
                if (paper.toss()) {
                    pages.paragraph(Paper.PROSE, false);
                }
                if (!paper.captionsBelow()) {
                    pages.need(5 * PdfPages.LINE + height(table, 0, endOfRun(table, table.headerRows())));
                    pages.paragraph(table.caption(), true);
                }
                table(table, pages, paper);
                if (paper.captionsBelow()) {
                    pages.paragraph(table.caption(), true);
                }
                pages.advance(2 * PdfPages.LINE);
            }
            return pages.save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void table(Specimen table, PdfPages pages, Paper paper) throws IOException {
        boolean repeatsHeader = paper.toss();
        for (int first = 0; first < table.rows().size(); ) {
            int end = endOfRun(table, first == 0 ? table.headerRows() : first);
            if (pages.need(height(table, first, end)) && first > 0 && repeatsHeader) {
                rows(table, 0, table.headerRows(), pages);
            }
            rows(table, first, end, pages);
            first = end;
        }
        pages.advance(PdfPages.LINE / 2);
    }

    /** Rows that share a merged cell stay on one page. */
    private static int endOfRun(Specimen table, int row) {
        boolean goesOn = IntStream.range(0, table.width()).anyMatch(c -> table.goesOnBelow(row, c));
        return goesOn ? endOfRun(table, row + 1) : row + 1;
    }

    private static float height(Specimen table, int first, int end) {
        int lines = table.rows().subList(first, end).stream()
                .mapToInt(row ->
                        row.stream().mapToInt(slot -> slot.lines().size()).reduce(1, Math::max))
                .sum();
        return lines * PdfPages.LINE + (end - first) * 2 * PdfPages.PADDING;
    }

    private static void rows(Specimen table, int first, int end, PdfPages pages) throws IOException {
        for (int r = first; r < end; r++) {
            for (int c = 0; c < table.width(); c++) {
                Slot slot = table.rows().get(r).get(c);
                if (!slot.isCovered()) {
                    pages.cell(slot, c, height(table, r, r + slot.down()), table.isHeader(r));
                }
            }
            pages.advance(height(table, r, r + 1));
        }
    }
}
