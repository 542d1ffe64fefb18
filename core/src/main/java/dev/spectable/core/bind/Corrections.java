package dev.spectable.core.bind;

import static java.util.stream.Collectors.joining;

import dev.spectable.Part;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.CorrectionRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies {@code @Correction}s, and reports those that no longer fit the table. */
final class Corrections {
    private final List<CorrectionRequest> all;
    private final List<BoundColumn> columns;
    private final Problems problems;
    private final Map<String, List<CorrectionRequest>> byKey;
    private final Set<CorrectionRequest> met = new HashSet<>();
    private final Set<CorrectionRequest> applied = new HashSet<>();

    Corrections(List<CorrectionRequest> all, List<BoundColumn> columns, Problems problems) {
        this.all = all;
        this.columns = columns;
        this.problems = problems;
        this.byKey = all.stream().collect(Collectors.groupingBy(correction -> RowKey.comparable(correction.key())));
    }

    /** The replacement for the cells of one value, if it has one. */
    Optional<List<Cell>> apply(RowKey key, BoundColumn column, int position, List<Cell> cells) {
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<CorrectionRequest> ofRow = key.spellings().stream()
                .flatMap(spelling -> byKey.getOrDefault(spelling, List.of()).stream())
                .toList();
        List<CorrectionRequest> fitting = naming(ofRow, column, position).toList();
        if (fitting.isEmpty() && !ofRow.isEmpty()) {
            fitting = columns.stream()
                    .filter(other -> sharesCell(column, other))
                    .flatMap(other -> naming(ofRow, other, position))
                    .limit(1)
                    .toList();
        }
        Optional<List<Cell>> result = Optional.empty();
        for (CorrectionRequest correction : fitting) {
            Optional<List<Cell>> before = result;
            result = replace(correction, key, before.orElse(cells)).or(() -> before);
        }
        return result;
    }

    private static Stream<CorrectionRequest> naming(List<CorrectionRequest> ofRow, BoundColumn column, int position) {
        return ofRow.stream().filter(each -> RowKey.comparable(each.column()).equals(column.label(position)));
    }

    /** The two ends of a range come from one misprint, so one correction mends both. */
    private static boolean sharesCell(BoundColumn column, BoundColumn other) {
        return column.sources().equals(other.sources())
                && column.numbers().equals(other.numbers())
                && (readsPart(column) || readsPart(other));
    }

    private static boolean readsPart(BoundColumn column) {
        Reading reading = column.request().reading();
        return reading.part() != Part.WHOLE || !reading.pattern().isEmpty();
    }

    private Optional<List<Cell>> replace(CorrectionRequest correction, RowKey key, List<Cell> cells) {
        String printed = cells.stream().map(Cell::text).collect(joining(" "));
        String once = cells.stream()
                .filter(cell -> cell.merge() != Cell.Merge.LEFT)
                .map(Cell::text)
                .collect(joining(" "));
        Place place = cells.get(0).place();
        boolean firstMeeting = met.add(correction);
        if (Stream.of(printed, once).map(Corrections::legible).noneMatch(legible(correction.was())::equals)) {
            if (firstMeeting || applied.contains(correction)) {
                problems.error(
                        Tag.CORRECTION,
                        correction.site(),
                        place + ", row " + key + ": " + correction.column() + " reads " + Phrases.quote(printed)
                                + ", not " + Phrases.quote(correction.was())
                                + ". If the source was fixed, remove the @Correction");
            }
            return Optional.empty();
        }
        applied.add(correction);
        List<String> parts = Text.words(correction.is());
        return Optional.of((parts.size() == cells.size() ? parts : List.of(correction.is()))
                .stream().map(text -> Cell.of(text, place)).toList());
    }

    /** Nobody can type a picture, so {@code was} may leave it out. */
    private static String legible(String text) {
        return RowKey.comparable(text.replace(String.valueOf(Cell.OBJECT), ""));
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
