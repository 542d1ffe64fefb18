package dev.spectable.cli;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.show.CsvTable;
import dev.spectable.cli.show.JsonTable;
import dev.spectable.cli.show.ReviewPage;
import dev.spectable.cli.show.TextTable;
import dev.spectable.cli.table.Input;
import dev.spectable.cli.table.ReadTable;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description =
                "Prints a table as the build reads it. As html, a whole file gives all of its tables with an index.",
        footer = {
            "  spectable show '38214.docx#Table 5.1.3.1-1'",
            "  spectable show 'rfc1951.txt#L641-L653' --format csv > distances.csv",
            "  spectable show '38212.docx#Table 7.3.1.2.2-2' --columns 5-8 --format json",
            "  spectable show 38211.docx --format html > review.html"
        })
final class ShowCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        CSV,
        JSON,
        HTML
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "TABLE", description = "As in @SpecTable: file#caption, file#[3] or file#L10-L40.")
    private String reference = "";

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text (the default), csv, json or html.")
    private Format format = Format.TEXT;

    @Mixin
    private LayoutFlags layout = new LayoutFlags();

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Input input = layout.open(reference, terminal);
        if (format == Format.HTML && input.isDocument()) {
            ReviewPage.writeAll(input, terminal.out());
            return Main.OK;
        }
        ReadTable table = input.table();
        // A row of the wrong shape is shown to people, who can see what happened, but not handed to programs.
        boolean sound = table.misfits().isEmpty();
        if (format == Format.TEXT) {
            TextTable.write(table, terminal);
        } else if (format == Format.HTML) {
            ReviewPage.writeOne(input, table, terminal.out());
        } else if (format == Format.CSV && sound) {
            CsvTable.write(table, terminal.out());
            table.layout().remarks().forEach(terminal::note);
        } else if (sound) {
            JsonTable.write(table, terminal.out());
        }
        table.warnings().forEach(terminal::warning);
        table.misfits().forEach(terminal::error);
        return sound ? Main.OK : Main.TROUBLE;
    }
}
