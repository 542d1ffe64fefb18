package dev.spectable.cli.diff;

import dev.spectable.cli.output.Terminal;
import java.io.PrintWriter;

/** A report with a line for each change, under its table's caption. */
public final class TextReport {
    private static final int CONTEXT_WORDS = 8;

    private TextReport() {}

    public static void write(Report report, Terminal terminal) {
        PrintWriter out = terminal.out();
        out.println("--- " + Terminal.visible(report.before()) + "\n+++ " + Terminal.visible(report.after()));
        for (Report.TableChanges table : report.tables()) {
            out.println("\n" + terminal.paint(Terminal.Colour.BOLD, table.name()));
            table.changes().forEach(change -> out.println("  " + line(change, terminal)));
        }
        out.println("\n" + report.summary());
    }

    private static String line(Change change, Terminal terminal) {
        String what = (change.counts() ? "" : "remark: ") + change.kind() + ": "
                + (change.place().isEmpty() ? "" : Terminal.visible(change.place()) + ": ");
        return what
                + switch (change.kind()) {
                    case TABLE_ADDED, COLUMN_ADDED, ROW_ADDED, NOTE_ADDED ->
                        terminal.paint(Terminal.Colour.GREEN, change.after());
                    case TABLE_REMOVED, COLUMN_REMOVED, ROW_REMOVED, NOTE_REMOVED ->
                        terminal.paint(Terminal.Colour.RED, change.before());
                    case NOT_COMPARED -> terminal.paint(Terminal.Colour.YELLOW, change.after());
                    case TABLE_RENUMBERED,
                            CAPTION_CHANGED,
                            COLUMN_RENUMBERED,
                            COLUMN_RENAMED,
                            ROW_RENUMBERED,
                            NOTE_CHANGED,
                            CELL_CHANGED ->
                        terminal.paint(Terminal.Colour.RED, changedPart(change.before(), change.after())) + " -> "
                                + terminal.paint(Terminal.Colour.GREEN, changedPart(change.after(), change.before()));
                };
    }

    /** Of a long text, only the words around what differs. */
    private static String changedPart(String text, String other) {
        return text.isEmpty() ? "(blank)" : Edit.of(text, other).within(CONTEXT_WORDS);
    }
}
