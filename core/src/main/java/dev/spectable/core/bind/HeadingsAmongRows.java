package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.NumberText;
import java.util.List;

/** Warns of a row of bold words among plain rows. It may head the rows below it, and give their columns other meanings. */
final class HeadingsAmongRows {
    private HeadingsAmongRows() {}

    /** A header that is stated settles it. */
    static void report(Binding binding, List<Draft> kept) {
        if (binding.request().layout().headerRows() >= 0) {
            return;
        }
        for (int i = 1; i + 1 < kept.size(); i++) {
            Row row = kept.get(i).firstLine().row();
            if (isBoldWords(row)
                    && isPlain(kept.get(i - 1).firstLine().row())
                    && isPlain(kept.get(i + 1).firstLine().row())) {
                binding.problems()
                        .warning(
                                Tag.ROWS,
                                binding.request().site(),
                                row.place() + ", " + Phrases.quote(row.text())
                                        + ", is read as a row, but set like a header. If it is one, list that text in"
                                        + " skip; if not, confirm it with headerRows = "
                                        + binding.layout().header().headerRows());
            }
        }
    }

    private static boolean isBoldWords(Row row) {
        List<Cell> filled = row.cells().stream().filter(Cell::isFilled).toList();
        return filled.size() > 1
                && filled.stream().allMatch(cell -> cell.hasHeadingStyle() && !NumberText.looksLikeOne(cell.text()))
                && row.text().chars().anyMatch(Character::isLetter);
    }

    /** A key may be bold in any row. */
    private static boolean isPlain(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.isFilled() && !cell.hasHeadingStyle());
    }
}
