package dev.spectable.core.scaffold;

import dev.spectable.SpecTable;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.text.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The declaration that a new user pastes into an empty interface. It has been bound to its table, and loses nothing.
 */
public final class Scaffold {
    private final Attempt attempt;
    private final List<String> remarks;

    private Scaffold(Attempt attempt, List<String> remarks) {
        this.attempt = attempt;
        this.remarks = remarks;
    }

    /** What the user has stated about the layout stays, and the rest is proposed. */
    public static Scaffold of(Grid grid, LayoutOptions stated) {
        Arrangement arrangement = Arrangement.of(grid, stated);
        Attempt attempt = new Search(grid, arrangement).best();
        List<String> remarks = new ArrayList<>(arrangement.remarks());
        Layout layout = arrangement.layout();
        List<String> misfits = layout.rows().stream()
                .filter(line -> !line.fits())
                .map(line -> Phrases.quote(line.row().cell(0).text()))
                .toList();
        if (!misfits.isEmpty()) {
            remarks.add("Unlike the other rows, and to mend or skip: " + Phrases.list(misfits));
        }
        if (Search.doubtsHeader(layout)) {
            remarks.add("Check headerRows against the page: the table does not show where its header ends");
        }
        if (attempt.proposals.stream().noneMatch(Proposal::key)) {
            remarks.add("No column is marked `@Key`, so the rows are numbered from 0");
        }
        return new Scaffold(attempt, remarks);
    }

    /** What an interface with these declarations and attributes asks of the table. */
    public TableRequest request() {
        return attempt.request;
    }

    /** What {@code @SpecTable} needs beside the table's path, such as {@code transposed = true}. */
    public List<String> attributes() {
        return Stream.concat(
                        Source.attributes(attempt.request.layout()).stream(),
                        attempt.namesRows() ? Stream.of() : Stream.of("rowEnum = false"))
                .toList();
    }

    /** The body of the interface: a method or a comment to a line. */
    public List<String> declarations() {
        return Stream.concat(attempt.declarations.stream(), remarks.stream().map(JavaText::comment))
                .toList();
    }

    /** The qualified names of the types that the interface needs, in order. */
    public List<String> imports() {
        return Stream.concat(Stream.of("SpecTable"), Source.typesIn(attempt.declarations))
                .distinct()
                .sorted()
                .map(type -> SpecTable.class.getPackageName() + "." + type)
                .toList();
    }

    /** The whole annotation, for a table at {@code path#caption}. */
    public String annotation(TableSource source) {
        return annotation(source, List.of());
    }

    /** The same, with attributes of the user's, such as {@code skip = {"0"}}. */
    public String annotation(TableSource source, List<String> stated) {
        List<String> more = new ArrayList<>(attributes());
        more.addAll(stated);
        if (!source.encoding().isEmpty()) {
            more.add("encoding = " + JavaText.literal(source.encoding()));
        }
        String reference = JavaText.literal(source.path() + (source.caption().isEmpty() ? "" : "#" + source.caption()));
        return "@SpecTable(" + (more.isEmpty() ? reference : "value = " + reference + ", " + String.join(", ", more))
                + ")";
    }

    /** What to paste: the annotation, if the table needs attributes, and then the declarations. */
    public List<String> lines(TableSource source) {
        return Stream.concat(
                        attributes().isEmpty() ? Stream.of() : Stream.of(annotation(source)), declarations().stream())
                .toList();
    }

    /** The errors that no declaration avoids, such as a picture in a cell. With none, it compiles as it stands. */
    public List<Problem> problems() {
        return attempt.problems.errors();
    }
}
