package dev.spectable.core.read;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.GridBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Joins the parts of a table, as "Table 3" and "Table 3 (continued)" or "Table 3 (sheet 2 of 4)". */
final class ContinuedTables {
    private static final Pattern CONTINUED = Pattern.compile(
            "(?i)\\b(?:continued|concluded|cont['\\u2019]?d|cont\\.)|\\((?:cont|end|(?:\\w+ )?\\d+ of \\d+)\\)");
    private static final Pattern NUMBER = Pattern.compile("^(\\D*\\d[\\w.-]*?)\\.?(?:[ :(,].*)?$");

    private ContinuedTables() {}

    static List<Candidate> join(List<Candidate> found) {
        List<List<Candidate>> tables = new ArrayList<>();
        for (Candidate part : found) {
            if (tables.isEmpty()
                    || !continues(
                            part.caption(), tables.get(tables.size() - 1).get(0).caption())) {
                tables.add(new ArrayList<>());
            }
            tables.get(tables.size() - 1).add(part);
        }
        return tables.stream().map(ContinuedTables::joined).toList();
    }

    /** The rows of the parts, one below the other. */
    static Grid stack(List<Grid> parts) {
        Grid first = parts.get(0);
        GridBuilder joined = new GridBuilder(first.file());
        for (Grid part : parts) {
            part.doubts().forEach(doubt -> joined.doubt(doubt.tag(), doubt.message()));
            part.rows().stream()
                    .filter(row -> !isContinuedCaption(row, first.caption()))
                    .forEach(joined::add);
        }
        return joined.build(first.caption(), first.separation());
    }

    private static Candidate joined(List<Candidate> parts) {
        Candidate first = parts.get(0);
        return parts.size() == 1
                ? first
                : new Candidate(
                        first.caption(),
                        first.aliases(),
                        () -> stack(
                                parts.stream().map(part -> part.grid().get()).toList()),
                        first.captionDoubts());
    }

    private static boolean isContinuedCaption(Row row, String caption) {
        return row.filledTexts().size() == 1 && Captions.isNumbered(row.text()) && continues(row.text(), caption);
    }

    private static boolean continues(String caption, String first) {
        return CONTINUED.matcher(caption).find() && number(caption).equals(number(first));
    }

    private static String number(String caption) {
        return NUMBER.matcher(CaptionMatch.comparable(caption)).replaceFirst("$1");
    }
}
