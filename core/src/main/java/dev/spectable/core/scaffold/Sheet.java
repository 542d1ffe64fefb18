package dev.spectable.core.scaffold;

import dev.spectable.core.bind.ColumnMatcher;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a layout that a scaffold must read, and what the table as a whole says about them. */
final class Sheet {
    private static final Pattern NOTE_NUMBER = Pattern.compile("(?im)(?:\\bnote ?|^\\^?)(\\d{1,2})\\b");

    private final Layout layout;
    private final List<DataRow> lines;
    private final ColumnMatcher matcher;
    private final Set<String> notes;

    Sheet(Layout layout) {
        this.layout = layout;
        this.lines = layout.rows().stream().filter(DataRow::fits).toList();
        this.matcher = new ColumnMatcher(layout.headings());
        this.notes = layout.printed().stream()
                .filter(row -> row.role() == Role.NOTE)
                .flatMap(row -> NOTE_NUMBER.matcher(row.row().text()).results())
                .map(number -> number.group(1))
                .collect(Collectors.toSet());
    }

    Layout layout() {
        return layout;
    }

    List<DataRow> lines() {
        return lines;
    }

    Heading heading(int column) {
        return layout.headings().get(column);
    }

    boolean hasNote(String number) {
        return notes.contains(number);
    }

    /** The request by which a method reads just this field: by its heading if that is usable, else by position. */
    Optional<ColumnRequest> select(Field field, Form form, String name, boolean key, boolean byPosition) {
        Heading heading = heading(field.start());
        boolean group = field.shape() == Field.Shape.GROUP;
        String title = Text.oneLine(field.columns().size() > 1 ? heading.title() : heading.text());
        boolean usable = !byPosition
                && !title.isEmpty()
                && title.length() <= 80
                && title.indexOf(Cell.OBJECT) < 0
                && title.indexOf(Cell.UNDECODABLE) < 0;
        ColumnMatcher chosen = field.shape() == Field.Shape.LINE ? new ColumnMatcher(layout.headings(), true) : matcher;
        return Stream.of(0, field.start() + 1)
                .filter(at -> at > 0 || usable)
                .map(at -> form.request(name, title, at, group, key))
                .filter(request -> finds(chosen, request, field))
                .findFirst();
    }

    private static boolean finds(ColumnMatcher matcher, ColumnRequest request, Field field) {
        try {
            return Set.copyOf(matcher.match(request).sources()).equals(Set.copyOf(field.columns()));
        } catch (Refusal ambiguous) {
            return false;
        }
    }
}
