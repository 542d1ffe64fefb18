package dev.spectable.core.scaffold;

import dev.spectable.Match;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.value.CellParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts a table's columns into fields, and proposes the methods for each. No printed value is left out. */
final class Fields {
    private final Sheet sheet;
    private final List<Proposal> proposals = new ArrayList<>();

    private Fields(Sheet sheet) {
        this.sheet = sheet;
    }

    static List<Proposal> propose(Sheet sheet) {
        Fields fields = new Fields(sheet);
        Set<Integer> done = new HashSet<>();
        for (List<Integer> span : sheet.layout().spans()) {
            if (!done.contains(span.get(0))) {
                List<Integer> columns = span.size() == 1 ? fields.numberedRun(span.get(0)) : span;
                done.addAll(columns);
                fields.add(columns);
            } else {
                // Columns without a heading, to the right of the last number of a run.
                span.stream().filter(done::add).forEach(column -> fields.add(List.of(column)));
            }
        }
        return fields.proposals;
    }

    /** The table as a range of keys and the line of cells that it opens, if every line has a cell for each key. */
    static Optional<List<Proposal>> linesOfKeys(Sheet sheet) {
        List<List<Integer>> spans = List.copyOf(sheet.layout().spans());
        if (spans.size() != 2
                || spans.get(0).size() != 1
                || spans.get(1).size() < 2
                || !new Fields(sheet).areAlike(spans.get(1))) {
            return Optional.empty();
        }
        Field key = Field.single(spans.get(0).get(0));
        Field line = new Field(spans.get(1), Field.Shape.LINE);
        Form each = Form.INT.match(Match.EACH);
        ColumnRequest request = each.request("probe", "", 1, false, true);
        CellParser parser = new CellParser(Stream.of(), Grid.Separation.EXACT);
        boolean fits = sheet.lines().stream()
                .allMatch(row -> key.values(row)
                        .map(cells -> parser.eachKey(request, cells))
                        .anyMatch(keys -> keys.get(0) instanceof Value.Present
                                && keys.size() == line.values(row).count()));
        return fits && sheet.lines().stream().anyMatch(row -> line.values(row).count() > 1)
                ? Optional.of(
                        List.of(Proposal.of(key, each).asKey(each), new Typing(new Sample(sheet, line)).propose()))
                : Optional.empty();
    }

    /** Columns whose whole headings are numbers, as in "Index | 0 | 1 | 2". */
    private List<Integer> numberedRun(int start) {
        List<Integer> run = IntStream.range(start, sheet.layout().headings().size())
                .takeWhile(column -> sheet.heading(column).detail().isEmpty()
                        && sheet.heading(column).number().isPresent())
                .boxed()
                .toList();
        return run.size() > 1 ? run : List.of(start);
    }

    private void add(List<Integer> columns) {
        Field group = new Field(columns, Field.Shape.GROUP);
        List<Integer> own =
                columns.stream().filter(column -> !addsNothing(column, columns)).toList();
        if (own.size() > 1
                && sheet.select(group, Form.INT, "probe", false, false).isPresent()) {
            Sample sample = new Sample(sheet, group);
            Optional<Proposal> pattern = sample.all("[01]{2,}")
                    ? joined(group).filter(found -> found.first().bits())
                    : Optional.empty();
            proposals.add(pattern.orElseGet(() -> new Typing(sample).propose()));
            return;
        }
        Optional<Proposal> together =
                columns.size() > 1 && !own.isEmpty() && areAlike(columns) ? joined(group) : Optional.empty();
        // A cell that is merged across the heading's columns is one value, unless only the whole span can be declared.
        List<Proposal> apart = together.isPresent() && own.size() > 1
                ? List.of()
                : own.stream()
                        .map(column -> new Typing(new Sample(sheet, Field.single(column))).propose())
                        .toList();
        boolean onlyTogether = apart.isEmpty() || apart.get(0).isText();
        proposals.addAll(together.isPresent() && onlyTogether ? List.of(together.get()) : apart);
    }

    private Optional<Proposal> joined(Field field) {
        return new Typing(new Sample(sheet, field.as(Field.Shape.JOINED))).typed();
    }

    /** Whether the header says nothing that tells the columns apart. */
    private boolean areAlike(List<Integer> columns) {
        List<String> details = columns.stream()
                .map(column -> sheet.heading(column).detail())
                .distinct()
                .toList();
        return details.size() == 1 && details.get(0).indexOf(Cell.OBJECT) < 0;
    }

    /** A column of the grid that only widens the cells on its left, or that has neither heading nor content. */
    private boolean addsNothing(int column, List<Integer> span) {
        Heading heading = sheet.heading(column);
        boolean repeatsHeading = column != span.get(0)
                && heading.text().equals(sheet.heading(column - 1).text());
        return (repeatsHeading || (heading.text().isEmpty() && column > 0))
                && sheet.lines().stream()
                        .map(line -> line.cell(column))
                        .allMatch(cell -> cell == null || cell.isBlank() || cell.merge() == Cell.Merge.LEFT);
    }
}
