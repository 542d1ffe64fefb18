package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The pages of a PDF as blocks. Each is analysed when it is first asked for. */
final class Pages {
    /** What is near the top and the bottom of a page. */
    private record Edges(List<Furniture.Item> items, List<Box> pictures) {}

    private final PdfFile file;
    private final Map<Integer, List<List<Block>>> columns = new HashMap<>();
    private final Map<Integer, Edges> edges = new HashMap<>();

    /** Pages that were drawn for their furniture, and may be wanted next. All of them would not fit in memory. */
    private final NavigableMap<Integer, RuledTables> drawn = new TreeMap<>();

    private final NavigableMap<Integer, Refusal> faults = new TreeMap<>();
    private long cells;

    Pages(PdfFile file) {
        this.file = file;
    }

    /** Why the first of the pages analysed so far that could not be read could not be. */
    Optional<Refusal> fault() {
        return faults.values().stream().findFirst();
    }

    List<List<Block>> columns(int page) {
        List<List<Block>> known = columns.get(page);
        if (known == null) {
            known = analyse(page);
            columns.put(page, known);
        }
        file.checkCost();
        PdfLimits.CELLS.check(cells, file.name());
        return known;
    }

    private List<List<Block>> analyse(int page) {
        try {
            RuledTables tables = draw(page);
            Map<Integer, List<Furniture.Item>> neighbours = new HashMap<>();
            List<Box> pictures = new ArrayList<>();
            for (int other = Math.max(1, page - Furniture.REACH);
                    other <= Math.min(file.pageCount(), page + Furniture.REACH);
                    other++) {
                if (other != page) {
                    neighbours.put(other - page, edges(other).items());
                    pictures.addAll(edges(other).pictures());
                }
            }
            Box body = Furniture.body(tables.rest().box(), edges(page).items(), neighbours);
            Logos logos = new Logos(edges(page).items(), pictures);
            drawn.keySet().removeIf(other -> other == page || Math.abs(other - page) > 2 * Furniture.REACH);
            List<List<Block>> blocks = PageBlocks.of(tables, body, logos, page, file.place(page));
            cells += blocks.stream()
                    .flatMap(List::stream)
                    .mapToLong(block -> block instanceof Block.Part part ? size(part) : 1)
                    .sum();
            return blocks;
        } catch (Refusal fault) {
            faults.put(page, fault);
            return List.of(
                    List.of(new Block.Part(page, new Box(0, 0, 0, 0), List.of(), Block.Part.Evidence.UNKNOWN, fault)));
        }
    }

    private static long size(Block.Part part) {
        return part.rowsByLine().stream()
                .flatMap(List::stream)
                .mapToLong(piece -> 1 + piece.lines().size() / piece.rows())
                .sum();
    }

    private Edges edges(int page) {
        Edges found = edges.get(page);
        if (found == null) {
            try {
                RuledTables tables = draw(page);
                found = new Edges(Furniture.candidates(tables), Logos.candidates(tables.rest()));
            } catch (Refusal fault) {
                faults.put(page, fault);
                found = new Edges(List.of(), List.of());
            }
            edges.put(page, found);
        }
        return found;
    }

    private RuledTables draw(int page) {
        Refusal fault = faults.get(page);
        if (fault != null) {
            throw fault;
        }
        return drawn.computeIfAbsent(
                page,
                key -> RuledTables.find(
                        LineNumbers.without(legible(file.ink(page), file.place(page))), page, file.place(page)));
    }

    private static Ink legible(Ink ink, String place) {
        List<Glyph> printed =
                ink.glyphs().stream().filter(glyph -> !glyph.isSpace()).toList();
        double pictures = ink.marks().stream()
                .filter(mark -> mark.what().equals(Mark.PICTURE))
                .mapToDouble(mark -> mark.box().width() * mark.box().height())
                .sum();
        if (printed.isEmpty()
                && (pictures > ink.box().width() * ink.box().height() / 10
                        || ink.marks().size() > 100)) {
            throw new Refusal(
                    Tag.FILE,
                    place
                            + " is a scan or a picture, with no text. Text that OCR has hidden"
                            + " behind a scan is not trusted. Get the"
                            + " publisher's own PDF or Word file, or type the table into a .csv file");
        }
        List<Glyph> unmapped = printed.stream()
                .filter(glyph -> glyph.span().text().endsWith(Typeface.UNMAPPED))
                .toList();
        if (unmapped.size() > printed.size() * 0.8) {
            throw new Refusal(
                    Tag.ENCODING,
                    place + " cannot be read: nearly every character is "
                            + unmapped.get(0).span().text()
                            + ". Export the PDF again from its source, or use the document in another format");
        }
        return ink;
    }
}
