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
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Compares two tables, or pairs the tables of two documents and compares those. */
public final class Comparison {
    private static final double SAME_TABLE = 0.6;
    private static final double SAME_NOTE = 0.5;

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
            boolean captionsCount = !before.picksOne()
                    && !after.picksOne()
                    && !older.caption().isEmpty()
                    && !newer.caption().isEmpty();
            List<Change> changes =
                    captionsCount ? comparison.captionChanges(older.caption(), newer.caption()) : new ArrayList<>();
            changes.addAll(comparison.changes(new Values(older), new Values(newer)));
            comparison.add(name, changes);
        }
        return new Report(name(before), name(after), comparison.tables, comparison.compared);
    }

    /** A bare table beside a whole specification needs a caption for the latter, as the build's message then says. */
    private static boolean areDocuments(Input one, Input other) {
        return (one.isDocument() || other.isDocument()) && !one.isBareTable() && !other.isBareTable();
    }

    private static ReadTable sound(ReadTable table, Terminal terminal) {
        table.layout().rows().stream().filter(row -> !row.fits()).findFirst().ifPresent(row -> {
            throw new Refusal(Tag.SHAPE, row.misfit());
        });
        table.warnings().forEach(terminal::warning);
        return table;
    }

    private void documents(List<DocumentTable> before, List<DocumentTable> after) {
        Pairing pairs = new Pairing(before.size(), after.size());
        List<Function<DocumentTable, String>> sure =
                List.of(table -> table.wholeCaption() + table.content(), DocumentTable::wholeCaption);
        sure.forEach(key -> pairs.byKey(i -> key.apply(before.get(i)), i -> key.apply(after.get(i))));
        List<Function<DocumentTable, String>> ifUnique = List.of(
                table -> table.title() + table.content(),
                DocumentTable::title,
                DocumentTable::content,
                DocumentTable::number);
        ifUnique.forEach(key -> pairs.byUniqueKey(i -> key.apply(before.get(i)), i -> key.apply(after.get(i))));
        pairs.byLikeness((older, newer) -> likeness(before.get(older), after.get(newer)), SAME_TABLE);
        pairs.byPosition((older, newer) -> before.get(older).entry().caption().isEmpty()
                && after.get(newer).entry().caption().isEmpty());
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
    private static double likeness(DocumentTable before, DocumentTable after) {
        boolean unrelated = !before.number().isEmpty()
                && !after.number().isEmpty()
                && !before.number().equals(after.number())
                && !before.title().equals(after.title());
        return unrelated ? 0 : Overlap.of(before.rows(), after.rows());
    }

    private List<Change> changes(DocumentTable before, DocumentTable after) {
        List<Change> changes =
                captionChanges(before.entry().caption(), after.entry().caption());
        if (before.printsAs(after)) {
            compared++;
            return changes;
        }
        Optional<Values> older = before.values();
        Optional<Values> newer = after.values();
        if (older.isPresent() && newer.isPresent()) {
            changes.addAll(changes(older.get(), newer.get()));
        } else {
            Entry unread = (older.isEmpty() ? before : after).entry();
            changes.add(Change.of(Change.Kind.NOT_COMPARED, "", unread.trouble().orElse(""))
                    .countingIf(older.isPresent() || newer.isPresent()));
        }
        return changes;
    }

    private List<Change> captionChanges(String older, String newer) {
        Caption before = Caption.of(older);
        Caption after = Caption.of(newer);
        List<Change> changes = new ArrayList<>();
        if (!DocumentTable.comparable(before.number()).equals(DocumentTable.comparable(after.number()))) {
            changes.add(Change.of(Change.Kind.TABLE_RENUMBERED, before.number(), after.number()));
        }
        if (!DocumentTable.comparable(before.title()).equals(DocumentTable.comparable(after.title()))) {
            changes.add(Change.of(Change.Kind.CAPTION_CHANGED, before.title(), after.title())
                    .countingIf(sameFormat));
        }
        return changes;
    }

    private List<Change> changes(Values before, Values after) {
        compared++;
        ColumnDiff columns = new ColumnDiff(before, after);
        List<Change> changes = new ArrayList<>(columns.changes(sameFormat));
        changes.addAll(RowDiff.of(before, after, columns, sameFormat));
        List<String> oldNotes = notes(before.table());
        List<String> newNotes = notes(after.table());
        Pairing notes = new Pairing(oldNotes.size(), newNotes.size())
                .byKey(i -> Spelling.plain(oldNotes.get(i)), i -> Spelling.plain(newNotes.get(i)));
        List<Integer> unequal = notes.added();
        notes.byLikeness(
                (older, newer) -> Overlap.of(Text.words(oldNotes.get(older)), Text.words(newNotes.get(newer))),
                SAME_NOTE);
        unequal.stream()
                .filter(notes::hasPartner)
                .forEach(i -> changes.add(
                        Change.of(Change.Kind.NOTE_CHANGED, oldNotes.get(notes.partnerOf(i)), newNotes.get(i))
                                .countingIf(sameFormat)));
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
                .filter(row ->
                        !Set.of(Role.RESERVED, Role.FURNITURE, Role.SKIPPED).contains(row.role()))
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

    private static List<DocumentTable> tables(Input input) {
        return input.entries().stream().map(DocumentTable::new).toList();
    }

    private static String name(Input input) {
        return input.source().path() + (input.picksOne() ? "#" + input.selector() : "");
    }

    private static String extension(Input input) {
        return input.fileName().substring(input.fileName().lastIndexOf('.') + 1);
    }
}
