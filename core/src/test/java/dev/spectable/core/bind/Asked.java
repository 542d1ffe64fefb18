package dev.spectable.core.bind;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.layout.Drawn;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.CorrectionRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A request, built up for a test, and what binding it gives. */
final class Asked {
    final Problems problems = new Problems();
    private final List<ColumnRequest> columns = new ArrayList<>();
    private final List<CorrectionRequest> corrections = new ArrayList<>();
    private String where = "";
    private List<String> skip = List.of();

    static Reading reading(Blank blank, Part part, Match match) {
        return new Reading(blank, 0, Superscript.UNDECLARED, "", part, "", match, false);
    }

    Asked key(String name, ValueType type, Match match) {
        return add(name, name, type, Set.of(Trait.KEY), reading(Blank.UNDECLARED, Part.WHOLE, match), List.of());
    }

    Asked key(String name) {
        return key(name, ValueType.INT, Match.EXACT);
    }

    Asked column(String name, ValueType type, String... absent) {
        return add(name, name, type, Set.of(), Reading.PLAIN, List.of(absent));
    }

    Asked column(String name, String heading, Blank blank, Part part) {
        return add(name, heading, ValueType.INT, Set.of(), reading(blank, part, Match.EXACT), List.of());
    }

    private Asked add(
            String name, String heading, ValueType type, Set<Trait> traits, Reading reading, List<String> absent) {
        columns.add(new ColumnRequest(
                name, Site.ofMethod(name), type, List.of(heading), 0, "", traits, 0, absent, reading));
        return this;
    }

    Asked at(int position) {
        String name = "column" + position;
        columns.add(new ColumnRequest(
                name,
                Site.ofMethod(name),
                ValueType.INT,
                List.of(name),
                position,
                "",
                Set.of(),
                0,
                List.of(),
                Reading.PLAIN));
        return this;
    }

    Asked where(String condition) {
        where = condition;
        return this;
    }

    Asked skip(String... keys) {
        skip = List.of(keys);
        return this;
    }

    Asked correct(String key, String column, String was, String is) {
        corrections.add(new CorrectionRequest(Site.INTERFACE, key, column, was, is, "a test"));
        return this;
    }

    Optional<Table> tryToBind(Grid grid) {
        TableRequest request = new TableRequest(
                Site.INTERFACE,
                columns,
                List.of(),
                List.of(),
                corrections,
                List.of(),
                LayoutOptions.NONE,
                where,
                skip,
                -1,
                "");
        Optional<Table> table = Binder.bind(grid, request, problems);
        table.ifPresent(bound -> TableChecks.run(bound, problems));
        return table;
    }

    /** Each row's values, of a table that has no errors. */
    List<String> rows(String drawing) {
        Optional<Table> table = tryToBind(Drawn.grid(drawing));
        assertThat(errors()).isEmpty();
        return rows(table.orElseThrow());
    }

    static List<String> rows(Table table) {
        return table.rows().stream()
                .map(row -> table.columns().stream()
                        .map(column -> show(row.value(column)))
                        .collect(joining(" ")))
                .toList();
    }

    String errors(String drawing) {
        tryToBind(Drawn.grid(drawing));
        return errors();
    }

    private String errors() {
        return problems.errors().stream().map(Problem::toString).collect(joining("\n"));
    }

    String warnings() {
        return problems.warnings().stream().map(Problem::toString).collect(joining("\n"));
    }

    private static String show(Value value) {
        if (!(value instanceof Value.Present present)) {
            return "absent";
        }
        return present.content() instanceof Range range
                ? range.lowestWhole(Byte.SIZE) + ".." + range.highestWhole(Byte.SIZE)
                : present.content().toString();
    }
}
