package dev.spectable.core.scaffold;

import dev.spectable.core.bind.Binder;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.naming.ConstantNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One whole declaration, bound and checked as the build would. */
final class Attempt {
    /** The interface's name is not known here; this one is as long as most. */
    private static final String OWNER = "SomeTableOfTheSpecification";

    final List<Proposal> proposals;
    final TableRequest request;
    final List<String> declarations = new ArrayList<>();
    final Problems problems = new Problems();

    private final Map<String, Proposal> byMethod = new HashMap<>();
    private final Sheet sheet;
    private final Problems clashes = new Problems();

    Attempt(Sheet sheet, List<Proposal> proposals, LayoutOptions options, boolean byPosition, Grid grid) {
        this.sheet = sheet;
        this.proposals = proposals;
        List<ColumnRequest> columns = new ArrayList<>();
        List<List<String>> names = MethodNames.of(sheet, proposals);
        for (int i = 0; i < proposals.size(); i++) {
            Proposal proposal = proposals.get(i);
            for (int part = 0; part < proposal.forms().size(); part++) {
                Form form = proposal.forms().get(part);
                String name = names.get(i).get(part);
                Field field = proposal.field();
                ColumnRequest column = sheet.select(field, form, name, proposal.key(), byPosition)
                        .orElseGet(() -> form.request(
                                name, "", field.start() + 1, field.shape() == Field.Shape.GROUP, proposal.key()));
                columns.add(column);
                byMethod.put(name, proposal);
                declarations.add(Source.declaration(column, part == 0 ? proposal.comment() : ""));
            }
        }
        this.request = new TableRequest(
                Site.INTERFACE,
                List.copyOf(columns),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                options,
                "",
                List.of(),
                -1,
                "");
        try {
            Binder.bind(grid, request, problems).ifPresent(this::check);
        } catch (Refusal refusal) {
            problems.error(Site.INTERFACE, refusal);
        }
    }

    /** Whether a method is refused with one of these tags. */
    boolean refuses(Proposal proposal, Tag... tags) {
        return problems.errors().stream()
                .anyMatch(error -> Arrays.asList(tags).contains(error.tag())
                        && proposal.equals(byMethod.get(error.site().method())));
    }

    /** Whether what is left are faults of the table that no declaration mends: a picture in a cell, a short row. */
    boolean isAsGoodAsItGets() {
        return problems.errors().stream().allMatch(error -> {
            Proposal proposal = byMethod.get(error.site().method());
            boolean inText = proposal != null && proposal.isText() && !proposal.key();
            boolean misfit = error.tag() == Tag.SHAPE
                    && proposal == null
                    && sheet.lines().size() < sheet.layout().rows().size();
            return error.tag() == Tag.MORE
                    || misfit
                    || (inText && (error.tag() == Tag.CELL || error.tag() == Tag.ENCODING));
        });
    }

    /** Whether each row's key makes a constant of its own, as the enum of rows needs. */
    boolean namesRows() {
        return !clashes.hasErrors();
    }

    private void check(Table table) {
        TableChecks.run(table, problems);
        ConstantNames.of(table, OWNER, clashes);
        // The headings that a request names help to find the header, which may so differ from the one that was seen
        // here.
        boolean sameColumns = table.columns().stream()
                .allMatch(column -> Set.copyOf(column.sources())
                        .equals(Set.copyOf(Objects.requireNonNull(byMethod.get(column.name()))
                                .field()
                                .columns())));
        boolean oneBlock = sheet.layout().rows().stream()
                        .map(line -> line.block().cellByColumn().keySet())
                        .distinct()
                        .count()
                == 1;
        long printed = sheet.layout().rows().stream()
                .filter(line -> line.row().cells().stream().anyMatch(Cell::isFilled))
                .count();
        if (!sameColumns || (oneBlock && table.rows().size() < printed && !problems.hasErrors())) {
            problems.error(
                    Tag.ROWS,
                    Site.INTERFACE,
                    table.title() + " is not read as it was for this scaffold. State its header with headerRows");
        }
    }
}
