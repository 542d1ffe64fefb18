package dev.spectable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spectable.cli.output.Terminal;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code spectable.jar}. */
@Command(
        name = "spectable",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        description =
                "Shows how the build reads the tables of a specification. TABLE is file#caption, file#[3] or file#L10-L40.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  spectable list 38214.docx",
            "  spectable show '38214.docx#Table 5.1.3.1-1'",
            "  spectable new '38214.docx#Table 5.1.3.1-1' --name Mcs --package app -d src/main/java",
            "  spectable diff 29244-h71.docx 29244-i40.docx",
            "%nThe exit status is 0, 1 for differences, or 2 for trouble."
        })
public final class Main {
    static final int OK = 0;
    static final int DIFFERENT = 1;
    static final int TROUBLE = 2;

    private Main() {}

    /** Runs one command and exits. */
    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err), Ansi.AUTO.enabled());
        System.exit(run(terminal, arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new ListCommand(terminal))
                .addSubcommand(new ShowCommand(terminal))
                .addSubcommand(new NewCommand(terminal))
                .addSubcommand(new DiffCommand(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, terminal));
        String version = "spectable "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        commands.getCommandSpec().version(version);
        commands.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        try {
            int status = commands.execute(arguments);
            return terminal.out().checkError()
                    ? report(new Refusal(Tag.FILE, "the output could not be written in full"), terminal)
                    : status;
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            return report(
                    new Refusal(
                            Tag.LIMIT, "there was too little memory. Start java with a larger -Xmx, or pick one table"),
                    terminal);
        }
    }

    private static int report(Exception fault, Terminal terminal) {
        terminal.error(
                fault instanceof Refusal refusal
                        ? refusal.tag() + " " + refusal.reason()
                        : Tag.FILE + " this input met a fault in Spectable, which should be reported with the file: "
                                + fault);
        return TROUBLE;
    }

    /** Always UTF-8, since the platform's encoding would put question marks for the signs of a table. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, UTF_8);
    }
}
