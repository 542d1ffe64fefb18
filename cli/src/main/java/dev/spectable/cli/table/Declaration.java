package dev.spectable.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.scaffold.Scaffold;
import static java.util.stream.Collectors.joining;

/** The interface that reads a table, as the scaffold proposes it. */
public final class Declaration {
    private static final String INDENT = "    ";

    private final Scaffold scaffold;
    private final List<String> attributes = new ArrayList<>();
    private final String reference;
    private final String title;

    /** Refuses a table for which no interface compiles. */
    public Declaration(Input input, String selector, ReadTable table) {
        scaffold = Scaffold.of(table.grid(), table.options());
        scaffold.problems().stream().findFirst().ifPresent(problem -> {
            throw new Refusal(problem.tag(), problem.message());
        });
        reference = input.pathInBuild() + (selector.isEmpty() ? "" : "#" + selector);
        title = table.caption().isEmpty() ? "The table of " + input.fileName() : table.caption();
        attributes.addAll(scaffold.attributes());
        if (!input.source().encoding().isEmpty()) {
            attributes.add("encoding = " + JavaText.literal(input.source().encoding()));
        }
    }

    /** A whole source file, in ASCII, so that it means the same in every compiler's encoding. */
    public String source(String packageName, String name) {
        StringBuilder source = new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
        scaffold.imports().forEach(type -> source.append("import ").append(type).append(";\n"));
        source.append("\n/** ").append(javadoc(title)).append(" */\n").append(type(name));
        return source.chars().mapToObj(c -> c < 0x7F ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04X", c)).collect(joining());
    }

    public String type(String name) {
        String value = JavaText.literal(reference);
        return "@SpecTable(" + (attributes.isEmpty() ? value : "value = " + value + ", " + String.join(", ", attributes)) + ")\npublic interface " + name + " {\n"
                + scaffold.declarations().stream().map(line -> INDENT + line + "\n").collect(joining()) + "}\n";
    }

    private static String javadoc(String text) {
        return Pattern.compile("[&<>@*\\\\{}]").matcher(Phrases.show(text)).replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
    }
}
