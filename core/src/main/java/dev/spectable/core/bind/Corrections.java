package dev.spectable.core.bind;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.CorrectionRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies {@code @Correction}s, and reports those that no longer fit the table. */
final class Corrections {
    private final List<CorrectionRequest> all;
    private final Problems problems;
    private final Map<String, List<CorrectionRequest>> byKey;
    private final Set<CorrectionRequest> met = new HashSet<>();
    private final Set<CorrectionRequest> applied = new HashSet<>();

    Corrections(List<CorrectionRequest> all, Problems problems) {
        this.all = all;
        this.problems = problems;
        this.byKey = all.stream().collect(Collectors.groupingBy(correction -> RowKey.comparable(correction.key())));
    }

    /** The cells of one value, or their replacement. */
    List<Cell> apply(RowKey key, BoundColumn column, int position, List<Cell> cells) {
        List<Cell> result = cells;
        for (String spelling : all.isEmpty() ? List.<String>of() : key.spellings()) {
            for (CorrectionRequest correction : byKey.getOrDefault(spelling, List.of())) {
                if (RowKey.comparable(correction.column()).equals(column.label(position))) {
                    result = replace(correction, key, result);
                }
            }
        }
        return result;
    }

    private List<Cell> replace(CorrectionRequest correction, RowKey key, List<Cell> cells) {
        String printed = cells.stream().map(Cell::text).collect(joining(" "));
        Place place = cells.get(0).place();
        met.add(correction);
        if (!RowKey.comparable(printed).equals(RowKey.comparable(correction.was()))) {
            problems.error(
                    Tag.CORRECTION,
                    correction.site(),
                    place + ", row " + key + ": " + correction.column() + " reads " + Phrases.quote(printed) + ", not "
                            + Phrases.quote(correction.was()) + ". If the source was fixed, remove the @Correction");
            return cells;
        }
        applied.add(correction);
        List<String> parts = Text.words(correction.is());
        return (parts.size() == cells.size() ? parts : List.of(correction.is()))
                .stream().map(text -> Cell.of(text, place)).toList();
    }

    /** Reports the corrections that met no cell, and describes those that were applied. */
    List<String> finish(TableRequest request, boolean tableIsWhole) {
        List<String> names = request.columnNames();
        for (CorrectionRequest correction : all) {
            if (correction.because().isBlank()) {
                problems.error(
                        Tag.CORRECTION,
                        correction.site(),
                        "because is empty. Say how you know that the source is wrong");
            }
            if (!names.contains(correction.column().replaceFirst("\\(.*", ""))) {
                problems.error(Tag.CORRECTION, correction.site(), request.noSuchColumn(correction.column()));
            } else if (!met.contains(correction) && tableIsWhole) {
                problems.error(
                        Tag.CORRECTION,
                        correction.site(),
                        "no row " + Phrases.quote(correction.key()) + " has a cell "
                                + Phrases.quote(correction.column())
                                + ". Give the key as printed, and a group's column with its number, as in size(50)");
            }
        }
        return all.stream()
                .filter(applied::contains)
                .map(fix -> "Corrected: " + fix.column() + " of row " + fix.key() + " from " + fix.was() + " to "
                        + fix.is() + " (" + fix.because() + ")")
                .toList();
    }
}
