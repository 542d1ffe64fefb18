package dev.spectable.cli;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.Declaration;
import dev.spectable.cli.table.Entry;
import dev.spectable.cli.table.Input;
import dev.spectable.cli.table.ReadTable;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Prints a whole source file for a table, or with -d writes it.",
        footer = {
            "  spectable new '38214.docx#Table 5.1.3.1-1' --name Mcs --package app",
            "  spectable new src/main/resources/38211.docx --all --package app.nr -d src/main/java"
        })
final class NewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TABLE", description = "As in @SpecTable; with --all, a file.")
    private String reference = "";

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The interface's name. The default comes from the caption.")
    private String name = "";

    @Option(names = "--package", paramLabel = "PACKAGE", description = "The interface's package.")
    private String packageName = "";

    @Option(names = "--all", description = "Write an interface for each table of the file. It needs -d.")
    private boolean all;

    @Option(
            names = {"-d", "--directory"},
            paramLabel = "DIR",
            description = "The source folder, under which the package's folders are made.")
    private @Nullable Path directory;

    @Option(
            names = {"--force", "--overwrite"},
            description = "Overwrite files that exist.")
    private boolean force;

    @Mixin
    private LayoutFlags layout = new LayoutFlags();

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Input input = layout.open(reference, terminal);
        if (all && (directory == null || input.picksOne() || !name.isEmpty())) {
            throw new Refusal(Tag.DECLARATION, "--all takes a whole file and -d DIR, and no --name");
        }
        JavaNames names = new JavaNames(packageName);
        Map<String, String> sources = all ? sourcesForAll(input, names) : sourceForOne(input, names);
        if (directory == null) {
            sources.values().forEach(terminal.out()::print);
        } else {
            SourceFiles.write(directory.resolve(packageName.replace('.', '/')), sources, force)
                    .forEach(file -> terminal.out().println(Terminal.visible(file.toString())));
        }
        input.searchAdvice().ifPresent(terminal::note);
        return Main.OK;
    }

    private Map<String, String> sourceForOne(Input input, JavaNames names) {
        ReadTable table = input.table();
        String type = name.isEmpty() ? names.next(table.caption(), input.fileName()) : JavaNames.checked(name);
        Declaration declaration = new Declaration(input, input.selector(), table);
        table.warnings().forEach(terminal::warning);
        return Map.of(type, declaration.thatCompiles().source(packageName, type));
    }

    private Map<String, String> sourcesForAll(Input input, JavaNames names) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (Entry entry : input.entries()) {
            try {
                Declaration declaration =
                        new Declaration(input, input.selectorOf(entry), entry.required()).thatCompiles();
                String type = names.next(entry.caption(), input.fileName() + entry.position());
                sources.put(type, declaration.source(packageName, type));
            } catch (Refusal refusal) {
                terminal.warning(refusal.tag() + " no interface for " + entry.name() + ": " + refusal.reason());
            }
        }
        if (sources.isEmpty()) {
            throw new Refusal(
                    Tag.FILE, "no table of " + input.fileName() + " can be declared. Mend what the warnings name");
        }
        return sources;
    }
}
