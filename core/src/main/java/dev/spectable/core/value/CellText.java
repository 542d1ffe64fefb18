package dev.spectable.core.value;

import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a cell as text. It stays as printed, but for the marks of notes. */
public final class CellText {
    private static final Pattern ONLY_NOTES = Pattern.compile("(?is)(?:see )?notes?\\b.*");
    private static final Pattern JOINS_TIGHTLY = Pattern.compile("(?s).*\\S[-/‐]");
    private static final Pattern TYPED_NOTE = Pattern.compile("\\^\\d{1,3}(?:,\\d{1,3})*+");

    private CellText() {}

    /** What a {@code String} column holds for the cell, and so what a pattern sees. */
    public static String of(Cell cell, Superscript superscript) {
        return withoutNoteMarks(cell, joined(cell, superscript, " "));
    }

    /** A key also loses what surrounds it, as "Slot #8A*" does. */
    static String ofKey(Cell cell, Superscript superscript) {
        String text = of(cell, superscript);
        String key = NumberText.withoutMarks(text);
        return !key.isEmpty() && Character.isDigit(key.charAt(0)) && !cell.isVerbatim() ? Text.narrow(key) : text;
    }

    /** The items of a list: one to a line, or parted by commas or semicolons. */
    static List<String> items(Cell cell, Superscript superscript) {
        if (cell.isItems()) {
            return cell.lines().stream().map(line -> line.spans().get(0).text()).toList();
        }
        String text = withoutNoteMarks(cell, joined(cell, superscript, "\n"));
        if (!Brackets.pairUp(text) && text.matches("(?s).*[,;\\n].*")) {
            throw new Refusal(
                    Tag.CELL,
                    "whose brackets do not pair up, and so do not show where its items end."
                            + " Add a @Correction, or declare the column as String");
        }
        String inside = text.startsWith("(") && !text.contains(",") ? text : Brackets.inside(text);
        return Brackets.split(inside, Brackets.split(inside, ";").size() > 1 ? ";\n" : ",\n").stream()
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The cell's lines, with {@code paragraphBreak} where the markup starts a new one. */
    static String joined(Cell cell, Superscript superscript, String paragraphBreak) {
        boolean dropsRaised = superscript == Superscript.NOTE;
        if ((cell.isPlain() || cell.isVerbatim()) && !dropsRaised) {
            return cell.text();
        }
        StringBuilder text = new StringBuilder();
        String above = null;
        for (Line line : cell.lines()) {
            if (above != null) {
                text.append(
                        switch (line.start()) {
                            case PARAGRAPH -> paragraphBreak;
                            case NEWLINE -> "\n";
                            case WRAPPED, CUT -> JOINS_TIGHTLY.matcher(above).matches() ? "" : " ";
                        });
            }
            above = shown(dropsRaised ? withoutRaised(line) : line, cell);
            text.append(above);
        }
        return text.toString().strip();
    }

    /** Whether a line break may fall inside a word, so that the space put for it is a guess. */
    static boolean hasGuessedSpace(Cell cell) {
        if (cell.isPlain()) {
            return false;
        }
        List<Line> lines = cell.lines();
        return IntStream.range(1, lines.size())
                .anyMatch(i -> lines.get(i).start() == Line.Start.CUT
                        && !JOINS_TIGHTLY.matcher(shown(lines.get(i - 1), cell)).matches());
    }

    static String withoutNoteMarks(Cell cell, String text) {
        if (cell.isVerbatim() || (cell.has(Span.Kind.VERBATIM) && !cell.has(Span.Kind.NOTE_MARK))) {
            return text;
        }
        String unmarked = Text.withoutNoteMarks(text);
        if (unmarked.isEmpty()
                || unmarked.equals(text)
                || ONLY_NOTES.matcher(text).matches()) {
            return text;
        }
        int end = unmarked.length();
        // The commas that led to the marks go with them.
        while (end > 1 && ",; \n".indexOf(unmarked.charAt(end - 1)) >= 0) {
            end--;
        }
        return unmarked.substring(0, end);
    }

    private static String shown(Line line, Cell cell) {
        return line.spans().size() == 1 && line.spans().get(0).kind() == Span.Kind.TEXT
                ? line.spans().get(0).text()
                : Cell.of(List.of(line), cell.place()).text();
    }

    private static Line withoutRaised(Line line) {
        List<Span> kept = new ArrayList<>();
        List<Span> spans = line.spans();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (span.kind() == Span.Kind.TEXT) {
                String level = Notation.withoutRaisedSigns(
                        TYPED_NOTE.matcher(span.text()).replaceAll(""));
                kept.add(Span.of(Span.Kind.TEXT, level));
            } else if (span.kind() != Span.Kind.RAISED) {
                kept.add(span);
            } else if (i + 1 < spans.size() && spans.get(i + 1).text().matches("(?s)\\d.*")) {
                kept.add(Span.of(Span.Kind.TEXT, " "));
            }
        }
        return new Line(line.start(), kept);
    }
}
