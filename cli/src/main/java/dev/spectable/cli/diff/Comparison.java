package dev.spectable.cli.diff;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.Caption;
import dev.spectable.cli.table.Entry;
import dev.spectable.cli.table.Input;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.PrintedRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two tables, or pairs the tables of two documents and compares those. */
public final class Comparison {
    private static final double SAME_TABLE = 0.6;

    /** A table of a document. One that the layout refuses is still compared, as rows without a header. */
    private record Table(
            Entry entry, Caption caption, @Nullable Values values, List<String> rows) {
        static Table of(Entry entry) {
            Values values = entry.table()
                    .or(() -> withoutHeader(entry))
                    .map(Values::new)
                    .orElse(null);
            return new Table(
                    entry,
                    Caption.of(entry.caption()),
                    values,
                    entry.grid() == null
                            ? List.of()
                            : entry.grid().rows().stream()
                                    .map(row -> Values.plain(row.text()))
                                    .toList());
        }

        private static Optional<ReadTable> withoutHeader(Entry entry) {
            try {
                return Optional.ofNullable(entry.grid())
                        .filter(grid -> !grid.rows().isEmpty())
                        .map(grid -> ReadTable.of(grid, new LayoutOptions(0, false, 0, 0)));
            } catch (Refusal again) {
                return Optional.empty();
            }
        }

        String number() {
            return Values.plain(caption.number()).replace(" ", "").toLowerCase(Locale.ROOT);
        }

        String title() {
            return Text.letters(caption.title());
        }

        String wholeCaption() {
            return entry.caption().isEmpty() ? "" : number() + ":" + title();
        }

        String content() {
            return String.join("\n", rows);
        }
    }

    /** A copy in another format has its own wording around the values. */
    private final boolean sameFormat;

    private final List<Report.TableChanges> tables = new ArrayList<>();
    private int compared;

    private Comparison(boolean sameFormat) {
        this.sameFormat = sameFormat;
    }

    public static Report of(Input before, Input after, Terminal terminal) {
        Comparison comparison = new Comparison(extension(before).equalsIgnoreCase(extension(after)));
        if (!before.picksOne() && !after.picksOne() && areDocuments(before, after)) {
            comparison.documents(tables(before), tables(after));
        } else {
            ReadTable older = sound(before.table(), terminal);
            ReadTable newer = sound(after.table(), terminal);
            String name = Stream.of(newer.caption(), older.caption(), after.fileName())
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            comparison.add(name, comparison.changes(new Values(older), new Values(newer)));
        }
        return new Report(name(before), name(after), comparison.tables, comparison.compared);
    }

    /** A bare table beside a whole specification needs a caption for the latter, as the build's message then says. */
    private static boolean areDocuments(Input one, Input other) {
        return (one.isDocument() || other.isDocument())
                && Stream.of(one, other)
                        .allMatch(input -> input.isDocument()
                                || !input.entries().get(0).caption().isEmpty());
    }

    private static ReadTable sound(ReadTable table, Terminal terminal) {
        table.layout().rows().stream().filter(row -> !row.fits()).findFirst().ifPresent(row -> {
            throw new Refusal(Tag.SHAPE, row.misfit());
        });
        table.warnings().forEach(terminal::warning);
        return table;
    }

    private void documents(List<Table> before, List<Table> after) {
        Pairing pairs = new Pairing(before.size(), after.size());
        List<Function<Table, String>> sure =
                List.of(table -> table.wholeCaption() + table.content(), Table::wholeCaption);
        sure.forEach(key -> pairs.byKey(i -> key.apply(before.get(i)), i -> key.apply(after.get(i))));
        List<Function<Table, String>> ifUnique =
                List.of(table -> table.title() + table.content(), Table::title, Table::content, Table::number);
        ifUnique.forEach(key -> pairs.byUniqueKey(i -> key.apply(before.get(i)), i -> key.apply(after.get(i))));
        pairs.byLikeness((older, newer) -> likeness(before.get(older), after.get(newer)), SAME_TABLE);
        for (int removed : pairs.removed()) {
            Entry entry = before.get(removed).entry();
            add(
                    entry.name(),
                    List.of(Change.of(
                            Change.Kind.TABLE_REMOVED,
                            entry.table().map(ReadTable::size).orElse(""),
                            "")));
        }
        for (int i = 0; i < after.size(); i++) {
            Entry entry = after.get(i).entry();
            add(
                    entry.name(),
                    pairs.hasPartner(i)
                            ? changes(before.get(pairs.partnerOf(i)), after.get(i))
                            : List.of(Change.of(
                                    Change.Kind.TABLE_ADDED,
                                    "",
                                    entry.table().map(ReadTable::size).orElse(""))));
        }
    }

    /** Tables with other numbers and other titles are other tables, however alike their rows. */
    private static double likeness(Table before, Table after) {
        boolean unrelated = !before.number().isEmpty()
                && !after.number().isEmpty()
                && !before.number().equals(after.number())
                && !before.title().equals(after.title());
        return unrelated ? 0 : Overlap.of(before.rows(), after.rows());
    }

    private List<Change> changes(Table before, Table after) {
        List<Change> changes = new ArrayList<>();
        if (!before.number().equals(after.number())) {
            changes.add(Change.of(
                    Change.Kind.TABLE_RENUMBERED,
                    before.caption().number(),
                    after.caption().number()));
        }
        if (!before.title().equals(after.title())) {
            changes.add(Change.of(
                            Change.Kind.CAPTION_CHANGED,
                            before.caption().title(),
                            after.caption().title())
                    .countingIf(sameFormat));
        }
        if (before.values() == null || after.values() == null) {
            Table unread = before.values() == null ? before : after;
            changes.add(Change.of(
                            Change.Kind.NOT_COMPARED,
                            "",
                            unread.entry().trouble().orElse(""))
                    .countingIf(before.values() != null || after.values() != null));
        } else {
            changes.addAll(changes(before.values(), after.values()));
        }
        return changes;
    }

    private List<Change> changes(Values before, Values after) {
        compared++;
        ColumnDiff columns = new ColumnDiff(before, after);
        List<Change> changes = new ArrayList<>(columns.changes(sameFormat));
        changes.addAll(RowDiff.of(before, after, columns));
        List<String> oldNotes = notes(before.table());
        List<String> newNotes = notes(after.table());
        Pairing notes = new Pairing(oldNotes.size(), newNotes.size())
                .byKey(i -> Values.plain(oldNotes.get(i)), i -> Values.plain(newNotes.get(i)));
        notes.removed()
                .forEach(i -> changes.add(
                        Change.of(Change.Kind.NOTE_REMOVED, oldNotes.get(i), "").countingIf(sameFormat)));
        notes.added()
                .forEach(i -> changes.add(
                        Change.of(Change.Kind.NOTE_ADDED, "", newNotes.get(i)).countingIf(sameFormat)));
        return changes;
    }

    /** Notes, titles and section headings, a paragraph at a time, and the cells that a row has too many. */
    private static List<String> notes(ReadTable table) {
        Stream<Row> asides = table.otherRows().stream()
                .filter(row -> row.role() != Role.RESERVED && row.role() != Role.FURNITURE)
                .map(PrintedRow::row);
        Stream<Row> misfits =
                table.layout().rows().stream().filter(row -> !row.fits()).map(DataRow::row);
        return Stream.concat(asides, misfits)
                .flatMap(row -> row.text().lines())
                .filter(line -> !line.isBlank())
                .toList();
    }

    private void add(String name, List<Change> changes) {
        if (!changes.isEmpty()) {
            tables.add(new Report.TableChanges(name, changes));
        }
    }

    private static List<Table> tables(Input input) {
        return input.entries().stream().map(Table::of).toList();
    }

    private static String name(Input input) {
        return input.source().path() + (input.picksOne() ? "#" + input.selector() : "");
    }

    private static String extension(Input input) {
        return input.fileName().substring(input.fileName().lastIndexOf('.') + 1);
    }
}
