package dev.spectable.core.roundtrip;

import dev.spectable.core.bind.Binder;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.common.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a build makes of a file: values and perhaps warnings, or errors. */
record ReadingBack(List<List<String>> values, List<String> errors, List<String> warnings) {
    static ReadingBack of(String name, byte[] bytes, String selector, TableRequest request) {
        Problems problems = new Problems();
        List<List<String>> values = List.of();
        try {
            Grid grid = new TableFile(new SourceFile(name, bytes, "")).read(selector);
            Optional<Table> table = Binder.bind(Layouts.of(grid, request), request, problems);
            table.ifPresent(bound -> TableChecks.run(bound, problems));
            if (!problems.hasErrors()) {
                values = values(table.orElseThrow());
            }
        } catch (Refusal refusal) {
            problems.error(Site.INTERFACE, refusal);
        }
        return new ReadingBack(values, texts(problems.errors()), texts(problems.warnings()));
    }

    /** A method for each column, which finds it by its heading or by its position. */
    static TableRequest request(Specimen table, boolean byPosition) {
        List<ColumnRequest> columns = new ArrayList<>();
        for (int c = 0; c < table.width(); c++) {
            String name = table.headings().get(c).toLowerCase(Locale.ROOT);
            columns.add(new ColumnRequest(
                    name,
                    Site.ofMethod(name),
                    table.types().get(c),
                    byPosition ? List.of() : List.of(table.headings().get(c)),
                    byPosition ? c + 1 : 0,
                    "",
                    c == 0 ? Set.of(ColumnRequest.Trait.KEY) : Set.of(),
                    0,
                    List.of(),
                    Reading.PLAIN));
        }
        return TableRequest.of(Site.INTERFACE, columns, List.of());
    }

    boolean isRefused() {
        return !errors.isEmpty();
    }

    /** A data format keeps a line break in text, and a document makes it a space. Either is what was printed. */
    private static List<List<String>> values(Table table) {
        return table.rows().stream()
                .map(row -> table.columns().stream()
                        .map(column ->
                                ((Value.Present) row.value(column)).canonical().replace('\n', ' '))
                        .toList())
                .toList();
    }

    private static List<String> texts(List<Problem> problems) {
        return problems.stream().map(Problem::toString).toList();
    }
}
