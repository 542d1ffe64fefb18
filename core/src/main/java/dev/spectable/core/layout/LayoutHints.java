package dev.spectable.core.layout;

import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.text.NumberText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The attributes that a table seems to need, for the scaffold to propose. */
public final class LayoutHints {
    private LayoutHints() {}

    /** What {@code columns} takes for each of several tables side by side, or nothing for one table. */
    public static List<String> sideBySide(Layout layout) {
        return layout.sideBySide();
    }

    /** Whether the labels run down the first column, and each further column is one entry. */
    public static boolean looksTransposed(Layout layout) {
        List<DataRow> rows = layout.rows();
        List<Heading> entries = layout.headings().stream()
                .skip(1)
                .filter(heading -> !heading.copy())
                .toList();
        boolean labelled = rows.stream()
                .map(DataRow::row)
                .allMatch(row -> row.mark() != Row.Mark.RECORD
                        && row.cell(0).isFilled()
                        && CellKind.of(row.cell(0)) == CellKind.WORDS);
        if (layout.header().rows() != 1 || entries.size() < 2 || rows.isEmpty() || !labelled) {
            return false;
        }
        // "Code | 16 | 17 | 18" above "Baseline | 16 | 18 | 20".
        boolean headingsAreKeys = entries.stream().allMatch(heading -> NumberText.looksLikeOne(heading.text()))
                && layout.headings().get(0).text().length() > 0
                && rows.stream()
                                .map(line -> line.row().cell(0).text())
                                .distinct()
                                .count()
                        < entries.size();
        return headingsAreKeys || typesRunAlongRows(rows);
    }

    /** "Spacing | 15 | 30" above "Modulation | QPSK | QPSK": each row has one type, and no column has. */
    private static boolean typesRunAlongRows(List<DataRow> rows) {
        Map<Set<CellKind>, Long> counts = rows.stream()
                .map(line -> line.row().cells().stream()
                        .skip(1)
                        .map(CellKind::of)
                        .filter(kind -> kind == CellKind.FIGURES || kind == CellKind.WORDS)
                        .collect(Collectors.toSet()))
                .collect(Collectors.groupingBy(kinds -> kinds, Collectors.counting()));
        long mixed = counts.getOrDefault(Set.of(CellKind.FIGURES, CellKind.WORDS), 0L);
        boolean hasEquations = rows.stream()
                .flatMap(line -> line.row().cells().stream().skip(1))
                .anyMatch(cell -> cell.has(Span.Kind.EQUATION));
        return counts.getOrDefault(Set.of(CellKind.FIGURES), 0L) > 1
                && counts.containsKey(Set.of(CellKind.WORDS))
                && mixed * 10 < rows.size()
                && !hasEquations;
    }
}
