package dev.spectable.cli;

import dev.spectable.cli.diff.Comparison;
import dev.spectable.cli.diff.HtmlReport;
import dev.spectable.cli.diff.JsonReport;
import dev.spectable.cli.diff.Report;
import dev.spectable.cli.diff.TextReport;
import dev.spectable.cli.output.Terminal;
import dev.spectable.cli.table.Input;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = {
            "Prints what differs between two tables or two whole documents, in any two formats.",
            "Tables are matched by caption and rows by key. Values are compared, so 0.50 equals 0.5.",
            "The exit status is 1 if there are differences."
        },
        footer = {
            "  spectable diff '38214.docx#Table 5.1.3.1-1' my-copy.csv",
            "  spectable diff 29244-h71.docx 29244-i40.docx --format html > changes.html"
        })
final class DiffCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON,
        HTML
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "A", description = "The older table or file.")
    private String before = "";

    @Parameters(index = "1", paramLabel = "B", description = "The newer one.")
    private String after = "";

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text (the default), json or html.")
    private Format format = Format.TEXT;

    @Option(
            names = "--layout-of",
            paramLabel = "A|B",
            description = "Apply the options below to one side, not to both.")
    private @Nullable Side only;

    private enum Side {
        A,
        B
    }

    @Mixin
    private LayoutFlags layout = new LayoutFlags();

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Report report = Comparison.of(open(before, Side.A), open(after, Side.B), terminal);
        switch (format) {
            case TEXT -> TextReport.write(report, terminal);
            case JSON -> JsonReport.write(report, terminal.out());
            case HTML -> HtmlReport.write(report, terminal.out());
        }
        return report.differences() > 0 ? Main.DIFFERENT : Main.OK;
    }

    private Input open(String reference, Side side) {
        return (only == null || only == side ? layout : new LayoutFlags()).open(reference, terminal);
    }
}
