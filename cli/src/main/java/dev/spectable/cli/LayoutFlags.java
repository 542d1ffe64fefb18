package dev.spectable.cli;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.Input;
import dev.spectable.cli.table.RowChoice;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableSource;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The attributes of {@code @SpecTable} that say how a table is read. */
final class LayoutFlags {
    @Option(
            names = {"--header-rows", "--headerRows"},
            paramLabel = "N",
            description = "The number of header rows; 0 for none.")
    private int headerRows = -1;

    @Option(names = "--transposed", description = "The table's rows are its columns.")
    private boolean transposed;

    @Option(names = "--columns", paramLabel = "FROM-TO", description = "One of several tables side by side, as in 3-4.")
    private String columns = "";

    @Option(
            names = "--encoding",
            paramLabel = "CHARSET",
            description = "The character set of a text file that is not Unicode.")
    private String encoding = "";

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "Keep the rows that meet it. It names the methods that new proposes.")
    private String where = "";

    @Option(
            names = "--skip",
            paramLabel = "ROW",
            description = "Leave out the row with this key or text. It may be repeated.")
    private List<String> skip = new ArrayList<>();

    Input open(String reference, Terminal terminal) {
        return new Input(
                TableSource.parse(reference, encoding),
                LayoutOptions.parse(headerRows, transposed, columns),
                new RowChoice(where, List.copyOf(skip)),
                terminal);
    }
}
