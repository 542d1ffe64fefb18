package dev.spectable.cli;

import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.Entry;
import dev.spectable.cli.table.Input;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "Prints a line for each table: its number, caption and size, and why it cannot be read, if so.",
        footer = {"  spectable list 38214.docx", "  spectable list 23214-g00.zip | grep -i 'header'"})
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE")
    private String file = "";

    @Mixin
    private LayoutFlags layout = new LayoutFlags();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Input input = layout.open(file, terminal);
        if (input.picksOne()) {
            throw new Refusal(Tag.CAPTION, "list takes a whole file. Remove what follows the #, or use show");
        }
        List<Entry> entries = input.entries();
        int width = String.valueOf(entries.size()).length() + 2;
        for (Entry entry : entries) {
            String number = "[" + entry.position() + "]";
            String trouble = entry.trouble()
                    .map(text -> "  " + terminal.paint(Terminal.Colour.YELLOW, text))
                    .orElse("");
            terminal.out()
                    .println(number
                            + " ".repeat(width - number.length() + 2)
                            + terminal.paint(
                                    Terminal.Colour.BOLD, entry.caption().isEmpty() ? "(no caption)" : entry.caption())
                            + entry.table()
                                    .map(table -> "  (" + table.size() + ")")
                                    .orElse("")
                            + trouble);
        }
        return Main.OK;
    }
}
