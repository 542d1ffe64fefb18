package dev.spectable.core.scaffold;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.layout.LayoutHints;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.LayoutOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The way round, and the part, in which a printed table is best read.
 *
 * @param remarks what the choice leaves to the user
 */
record Arrangement(LayoutOptions options, Layout layout, List<String> remarks) {
    static Arrangement of(Grid grid, LayoutOptions stated) {
        Layout layout = Layouts.of(grid, stated);
        if (layout.rows().isEmpty() && stated.headerRows() < 0) {
            return of(grid, new LayoutOptions(0, stated.transposed(), stated.firstColumn(), stated.lastColumn()));
        }
        Arrangement upright = new Arrangement(stated, layout, List.of());
        List<String> blocks = stated.picksColumns() ? List.of() : LayoutHints.sideBySide(layout);
        if (blocks.size() > 1) {
            LayoutOptions first = LayoutOptions.parse(stated.headerRows(), stated.transposed(), blocks.get(0));
            return new Arrangement(
                    first,
                    Layouts.of(grid, first),
                    List.of("Tables stand side by side here. Each of the others needs an interface too, with columns = "
                            + Phrases.quoteAll(blocks.subList(1, blocks.size()))));
        }
        return stated.equals(LayoutOptions.NONE) ? turned(grid, layout).orElse(upright) : upright;
    }

    /** A table lies on its side when its columns mix numbers with text, and its rows do not. */
    private static Optional<Arrangement> turned(Grid grid, Layout upright) {

        boolean suggested = LayoutHints.looksTransposed(upright) || isHeadedOnTheLeft(upright);
        boolean fitsInARow = upright.rows().size() <= Limit.COLUMNS.max();
        double mixed = fitsInARow && (suggested || hasLabels(upright)) ? mixedShare(upright) : 0;
        if (!fitsInARow || (!suggested && mixed < 0.5)) {
            return Optional.empty();
        }
        LayoutOptions options = new LayoutOptions(-1, true, 0, 0);
        try {
            Layout turned = Layouts.of(grid, options);
            boolean whole = turned.header().rows() > 0
                    && !turned.rows().isEmpty()
                    && turned.rows().stream().allMatch(DataRow::fits);
            boolean better = suggested ? mixedShare(turned) <= mixed : mixedShare(turned) * 3 <= mixed;
            return whole && better ? Optional.of(new Arrangement(options, turned, List.of())) : Optional.empty();
        } catch (Refusal cannotBeTurned) {
            return Optional.empty();
        }
    }

    /** "Step 4 5 6" above "Start 10 14 22": a wide table whose only words are in its first column. */
    private static boolean isHeadedOnTheLeft(Layout layout) {
        return layout.header().rows() == 0
                && layout.headings().size() > layout.rows().size() + 1
                && startsWithWords(layout);
    }

    private static boolean startsWithWords(Layout layout) {
        return new Sample(new Sheet(layout), Field.single(0)).all(".*\\p{L}{2}.*");
    }

    /** Whether the first column is words, which can be headings, and at least two more columns hold values. */
    private static boolean hasLabels(Layout layout) {
        return layout.rows().size() > 1
                && layout.header().rows() == 1
                && layout.spans().size() > 2
                && startsWithWords(layout);
    }

    /** Of the columns after the first, the share that only text can hold, though a third or more is numbers. */
    private static double mixedShare(Layout layout) {
        Sheet sheet = new Sheet(layout);
        int width = layout.headings().size();
        long mixed = IntStream.range(1, width)
                .mapToObj(column -> new Sample(sheet, Field.single(column)))
                .filter(sample -> sample.numberCount() > 0
                        && sample.numberCount() * 3 >= sample.cells().size())
                .filter(sample -> !sample.any(".*" + Cell.OBJECT + ".*"))
                .filter(sample -> new Typing(sample).typed().isEmpty())
                .count();
        return width < 2 ? 0 : (double) mixed / (width - 1);
    }
}
