package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.Captions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the lists in a file's data, and the names, ids and titles that pick them. */
final class RecordLists implements Document {
    /** IANA's name for an entry. Where a file has these, its other lists are of people, notes and procedures. */
    static final String RECORD = "record";

    private static final List<String> NAMING_FIELDS = List.of("title", "name", "id", "heading", "caption");
    private static final Limit LISTS =
            new Limit(50_000, "lists", "lists in a file", "Save just the list you need in a file of its own");

    /** Without a name, only the lists of the first rank that has any are considered. */
    private enum Rank {
        RECORDS,
        /** Plain values, or fields that each stand for a row, as in {@code {"200": "OK", "404": "Not Found"}}. */
        VALUES,
        INSIDE_A_RECORD,
        EMPTY
    }

    private record Found(Candidate table, Rank rank) {}

    private final String file;
    private final boolean isXml;
    private final boolean onlyRecords;
    private final List<Found> found = new ArrayList<>();

    private RecordLists(String file, boolean isXml, boolean onlyRecords) {
        this.file = file;
        this.isXml = isXml;
        this.onlyRecords = onlyRecords;
    }

    static Document inData(String file, Data root) {
        RecordLists lists = new RecordLists(file, false, false);
        lists.search("", root, List.of(), false);
        return lists;
    }

    static Document inXml(String file, String name, Data root, boolean hasRecordElements) {
        RecordLists lists = new RecordLists(file, true, hasRecordElements);
        lists.search(name, root, List.of(), false);
        return lists;
    }

    @Override
    public List<Candidate> tables() {
        return found.stream().map(Found::table).toList();
    }

    @Override
    public List<Candidate> tablesWithoutCaption() {
        Rank best =
                found.stream().map(Found::rank).min(Comparator.naturalOrder()).orElse(Rank.EMPTY);
        return found.stream()
                .filter(list -> list.rank() == best)
                .map(Found::table)
                .toList();
    }

    /** {@code titles} are the names of what holds this value and no other list. */
    private void search(String name, Data value, List<String> titles, boolean inRecord) {
        if (value instanceof Data.Items list) {
            searchList(name, list, titles, inRecord);
        } else if (value instanceof Data.Fields owner) {
            searchFields(name, owner, titles, inRecord);
        }
    }

    private void searchList(String name, Data.Items list, List<String> titles, boolean inRecord) {
        boolean hasRecords = list.items().stream().anyMatch(Data.Fields.class::isInstance);
        boolean isWrapper = list.items().stream().allMatch(RecordLists::isListOfRecords)
                || (list.items().size() == 1 && list.items().get(0) instanceof Data.Fields only && holdsRecords(only));
        boolean isTable = onlyRecords ? name.equals(RECORD) : !isWrapper && (hasRecords || !inRecord);
        if (isTable || (list.items().isEmpty() && !inRecord)) {
            boolean hasRows = hasRecords || list.items().stream().anyMatch(Data.Items.class::isInstance);
            Rank rank = list.items().isEmpty() ? Rank.EMPTY : hasRows ? Rank.RECORDS : Rank.VALUES;
            add(
                    name,
                    titles,
                    inRecord ? Rank.INSIDE_A_RECORD : rank,
                    caption -> RecordGrid.ofList(file, caption, list));
        }
        if (!(onlyRecords && isTable)) {
            list.items().forEach(item -> search(isTable ? "" : name, item, List.of(), inRecord || isTable));
        }
    }

    private void searchFields(String name, Data.Fields owner, List<String> outer, boolean inRecord) {
        boolean isKeyed = !isXml && !inRecord && isKeyedRecords(owner);
        boolean isPairs = !isXml && !inRecord && isPairs(owner);
        if (isKeyed || isPairs) {
            Rank rank = isKeyed ? Rank.RECORDS : Rank.VALUES;
            add(name, outer, rank, caption -> RecordGrid.ofKeyed(file, caption, owner));
        }
        List<String> titles = titles(name, owner);
        long lists = owner.fields().stream()
                .filter(field -> isListOfRecords(field.value()))
                .count();
        for (Data.Field field : owner.fields()) {
            boolean isOwnList =
                    onlyRecords ? field.name().equals(RECORD) : lists == 1 && isListOfRecords(field.value());
            search(field.name(), field.value(), isOwnList ? titles : List.of(), inRecord || isKeyed);
        }
    }

    private static List<String> titles(String name, Data.Fields owner) {
        List<String> titles = new ArrayList<>();
        for (String naming : NAMING_FIELDS) {
            for (Data.Field field : owner.fields()) {
                if (field.name().equalsIgnoreCase(naming) && field.value() instanceof Data.Scalar title) {
                    titles.add(title.text());
                }
            }
        }
        titles.add(name);
        return titles;
    }

    private void add(String name, List<String> titles, Rank rank, Function<String, Grid> grid) {
        LISTS.check(found.size() + 1L, file);
        List<String> names = Stream.concat(titles.stream(), Stream.of(name))
                .map(Captions::tidy)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        String caption = names.isEmpty() ? "" : names.get(0);
        found.add(new Found(new Candidate(caption, names.stream().skip(1).toList(), () -> grid.apply(caption)), rank));
    }

    private static boolean isListOfRecords(Data value) {
        return value instanceof Data.Items list && list.items().stream().anyMatch(Data.Fields.class::isInstance);
    }

    private static boolean holdsRecords(Data.Fields owner) {
        return owner.fields().stream().anyMatch(field -> isListOfRecords(field.value()));
    }

    /** As {@code {"EUR": {"digits": 2}, "JPY": {"digits": 0}}}: the fields are records, and share a field's name. */
    private static boolean isKeyedRecords(Data.Fields owner) {
        Set<String> seen = new HashSet<>();
        boolean sharesName = false;
        for (Data.Field entry : owner.fields()) {
            if (!(entry.value() instanceof Data.Fields record)) {
                return false;
            }
            for (Data.Field field : record.fields()) {
                sharesName |= !seen.add(field.name());
            }
        }
        return sharesName;
    }

    private static boolean isPairs(Data.Fields owner) {
        return owner.fields().size() > 1
                && owner.fields().stream().allMatch(field -> field.value() instanceof Data.Scalar);
    }
}
