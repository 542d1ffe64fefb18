package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The cells of one record. A field inside a field is headed by both names; a list has an item to a line. */
final class RecordCells {
    private static final String UNNAMED = "value";
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\w.+-]{0,40}");

    private final Place place;
    private final Cell blank;
    private final Map<String, String> attributes;
    private final Map<String, Data> values = new LinkedHashMap<>();

    /** {@code attributes} is told the own name of each attribute of a field's text, by its heading. */
    RecordCells(Place place, Map<String, String> attributes) {
        this.attributes = attributes;
        this.place = place;
        this.blank = Cell.of("", place);
    }

    Place place() {
        return place;
    }

    Set<String> headings() {
        return values.keySet();
    }

    void put(String path, Data value) {
        Limit.CELL_LENGTH.check(path.length(), place);
        Limit.COLUMNS.check(values.size(), place);
        if (value instanceof Data.Fields record) {
            boolean isText =
                    !record.fields().isEmpty() && record.fields().get(0).name().isEmpty();
            for (Data.Field field : record.fields()) {
                if (isText && !path.isEmpty() && !field.name().isEmpty()) {
                    attributes.put(join(path, field.name()), field.name());
                }
                put(join(path, field.name()), field.value());
            }
        } else if (value instanceof Data.Items list && areFlatAndAlike(list.items())) {
            putColumns(path, list);
        } else {
            values.merge(
                    path.isEmpty() ? UNNAMED : path,
                    value,
                    (first, second) -> new Data.Unreadable("two fields of one name", second.line()));
        }
    }

    /** A missing field is blank, unless it may be inside a field that could not be taken apart. */
    Cell cell(String heading) {
        Data value = values.get(heading);
        if (value != null) {
            return cellOf(value, value.line() == place.number() ? place : new Place(place.prefix(), value.line()));
        }
        for (int space = heading.indexOf(' '); space >= 0; space = heading.indexOf(' ', space + 1)) {
            String outer = heading.substring(0, space);
            if (values.containsKey(outer) && !(values.get(outer) instanceof Data.Scalar)) {
                Cell whole = cell(outer);
                return whole.whyUnreadable().isPresent() ? whole : blank;
            }
        }
        return blank;
    }

    static Cell cellOf(Data value, Place place) {
        if (value instanceof Data.Scalar scalar) {
            return scalar.text().length() > Limit.CELL_LENGTH.max() ? tooLong(place) : Cell.exact(scalar.text(), place);
        }
        if (value instanceof Data.Unreadable unreadable) {
            return Cell.unreadable(unreadable.reason(), place);
        }
        if (!(value instanceof Data.Items list)) {
            return Cell.unreadable("a record", place);
        }
        if (list.items().stream().allMatch(RecordCells::isOneLine)) {
            return joined(list, "\n").isEmpty()
                    ? tooLong(place)
                    : Cell.items(
                            list.items().stream()
                                    .map(item -> ((Data.Scalar) item).text())
                                    .toList(),
                            place);
        }
        return list.items().stream().allMatch(RecordCells::isRowOfNumbers)
                ? matrix(list, place)
                : Cell.unreadable("a list with an item that is empty, or is more than a line of text", place);
    }

    /** Two {@code <name lang="..">} elements give a list of names and a list of languages. */
    private void putColumns(String path, Data.Items list) {
        List<Data.Field> first = ((Data.Fields) list.items().get(0)).fields();
        for (int i = 0; i < first.size(); i++) {
            List<Data> column = new ArrayList<>();
            for (Data item : list.items()) {
                column.add(((Data.Fields) item).fields().get(i).value());
            }
            put(join(path, first.get(i).name()), new Data.Items(column, list.line()));
        }
    }

    private static boolean areFlatAndAlike(List<Data> items) {
        return !items.isEmpty()
                && items.stream()
                        .allMatch(item -> item instanceof Data.Fields record
                                && record.fields().stream().allMatch(field -> field.value() instanceof Data.Scalar)
                                && names(record).equals(names((Data.Fields) items.get(0))));
    }

    private static List<String> names(Data.Fields record) {
        return record.fields().stream().map(Data.Field::name).toList();
    }

    private static Cell matrix(Data.Items rows, Place place) {
        StringJoiner text = new StringJoiner("; ", "[", "]");
        for (Data row : rows.items()) {
            Optional<String> numbers = joined((Data.Items) row, " ");
            if (numbers.isEmpty() || text.add(numbers.get()).length() > Limit.CELL_LENGTH.max()) {
                return tooLong(place);
            }
        }
        return Cell.exact(text.toString(), place);
    }

    /** Empty past the length of a cell, which aliases could pass a thousand times over. */
    private static Optional<String> joined(Data.Items list, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (Data item : list.items()) {
            if (text.add(((Data.Scalar) item).text()).length() > Limit.CELL_LENGTH.max()) {
                return Optional.empty();
            }
        }
        return Optional.of(text.toString());
    }

    private static boolean isOneLine(Data item) {
        return item instanceof Data.Scalar scalar
                && !scalar.text().isBlank()
                && (scalar.text().length() > Limit.CELL_LENGTH.max()
                        || scalar.text().indexOf('\n') < 0);
    }

    private static boolean isRowOfNumbers(Data row) {
        return row instanceof Data.Items list
                && !list.items().isEmpty()
                && list.items().stream()
                        .allMatch(item -> item instanceof Data.Scalar scalar
                                && NUMBER.matcher(scalar.text()).matches());
    }

    private static Cell tooLong(Place place) {
        return Cell.unreadable("text past the limit of " + Limit.CELL_LENGTH.max() + " characters in a cell", place);
    }

    private static String join(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + " " + inner;
    }
}
