package dev.spectable.cli.table;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.scaffold.Scaffold;
import dev.spectable.core.text.JavaText;
import java.util.List;

/** The interface that reads a table, as the scaffold proposes it. */
public final class Declaration {
    private static final String INDENT = "    ";

    private final Scaffold scaffold;
    private final TableSource source;
    private final String title;
    private final RowChoice rows;
    private final List<Problem> problems;

    public Declaration(Input input, String selector, ReadTable table) {
        scaffold = Scaffold.of(table.grid(), table.options());
        rows = input.rows();
        problems = rows.problems(table.grid(), scaffold);
        source = new TableSource(input.pathInBuild(), selector, input.source().encoding());
        title = table.caption().isEmpty() ? "The table of " + input.fileName() : table.caption();
    }

    /** The errors that the build will report until the user settles them. */
    public List<String> problems() {
        return problems.stream().map(Problem::toString).toList();
    }

    /** What the interface asks of the layout, which may be more than the user has. */
    public LayoutOptions layout() {
        return scaffold.request().layout();
    }

    /** Refuses a table that no interface reads as it stands. */
    public Declaration thatCompiles() {
        problems.stream().findFirst().ifPresent(problem -> {
            throw new Refusal(
                    problem.tag(), problem.message() + ". The page of show --format html has the declaration to mend");
        });
        return this;
    }

    /** A whole source file. */
    public String source(String packageName, String name) {
        StringBuilder text = new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
        scaffold.imports().forEach(type -> text.append("import ").append(type).append(";\n"));
        return text + "\n" + JavaText.comment(Phrases.show(title)) + "\n" + type(name);
    }

    public String type(String name) {
        return scaffold.annotation(source, rows.attributes()) + "\npublic interface " + name + " {\n"
                + scaffold.declarations().stream()
                        .map(line -> INDENT + line + "\n")
                        .collect(joining()) + "}\n";
    }
}
