package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Span.Kind;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One position of a grid, with what is printed there: lines of spans. Every position that a merged cell covers holds
 * its content. Most cells are one span of plain text, and keep no more than that.
 */
public final class Cell {
    /** Stands for an unreadable span in {@link #text}. */
    public static final char OBJECT = '\uFFFC';

    /** Stands for bytes that are not text in the file's encoding. */
    public static final char UNDECODABLE = '\uFFFD';

    /** Where the merged cell that covers a position starts. */
    public enum Merge {
        NONE,
        LEFT,
        ABOVE
    }

    private final String text;
    private final @Nullable List<Line> lines;
    private final Kind onlyKind;
    private final Place place;
    private final Merge merge;
    private final boolean headingStyle;

    private Cell(
            String text, @Nullable List<Line> lines, Kind onlyKind, Place place, Merge merge, boolean headingStyle) {
        this.text = text;
        this.lines = lines;
        this.onlyKind = onlyKind;
        this.place = place;
        this.merge = merge;
        this.headingStyle = headingStyle;
    }

    /** Text with no markup, whose newlines were typed. */
    public static Cell of(String text, Place place) {
        return typed(Kind.TEXT, text, place);
    }

    /** Text that must stay as it was typed. */
    public static Cell verbatim(String text, Place place) {
        return typed(Kind.VERBATIM, text, place);
    }

    /** A string of a data format, in which even the spaces at its ends and invisible characters are meant. */
    public static Cell exact(String text, Place place) {
        Limit.CELL_LENGTH.check(text.length(), place);
        return new Cell(text, null, Kind.VERBATIM, place, Merge.NONE, false);
    }

    /** A list of a data format: an item to a line, whatever commas or brackets the items hold. */
    public static Cell items(List<String> items, Place place) {
        String text = String.join("\n", items);
        Limit.CELL_LENGTH.check(text.length(), place);
        List<Line> lines = items.stream()
                .map(item -> new Line(Line.Start.NEWLINE, List.of(Span.of(Kind.VERBATIM, item))))
                .toList();
        return new Cell(text, lines.isEmpty() ? null : lines, Kind.VERBATIM, place, Merge.NONE, false);
    }

    public static Cell unreadable(String reason, Place place) {
        return of(List.of(new Line(Line.Start.PARAGRAPH, List.of(Span.unreadable(reason)))), place);
    }

    /** Takes the lines as they are; a reader gathers them with a {@link CellBuilder}. */
    public static Cell of(List<Line> lines, Place place) {
        if (lines.size() == 1 && lines.get(0).spans().size() == 1) {
            Span only = lines.get(0).spans().get(0);
            if (only.kind() == Kind.TEXT || only.kind() == Kind.VERBATIM) {
                return typed(only.kind(), only.text(), place);
            }
        }
        String shown = ShownText.of(lines);
        Limit.CELL_LENGTH.check(shown.length(), place);
        return new Cell(shown, lines.isEmpty() ? null : List.copyOf(lines), Kind.TEXT, place, Merge.NONE, false);
    }

    private static Cell typed(Kind kind, String text, Place place) {
        Limit.CELL_LENGTH.check(text.length(), place);
        return cleaned(kind, Text.clean(text), place);
    }

    /** For text that has been checked and cleaned already. */
    static Cell cleaned(Kind kind, String text, Place place) {
        return new Cell(text, null, kind, place, Merge.NONE, false);
    }

    /**
     * The cell for messages, headings and the look of a row. Lines are parted by newlines and spans by marks such as a
     * caret, so digits never run together. Values come from {@link #lines} unless the cell {@link #isPlain}.
     */
    public String text() {
        return text;
    }

    /** No lines for a blank cell. */
    public List<Line> lines() {
        if (lines != null) {
            return lines;
        }
        List<Line> typed = new ArrayList<>();
        text.lines()
                .forEach(line -> typed.add(new Line(
                        typed.isEmpty() ? Line.Start.PARAGRAPH : Line.Start.NEWLINE,
                        List.of(Span.of(onlyKind, line)))));
        return typed;
    }

    /**
     * Whether {@link #text} is all that there is to know: at most one line, with nothing raised, struck or the like.
     */
    public boolean isPlain() {
        return lines == null && text.indexOf('\n') < 0;
    }

    /** Whether all of the text must stay as it was typed. */
    public boolean isVerbatim() {
        return onlyKind == Kind.VERBATIM;
    }

    /** Whether the file itself says that each line is one item of a list. */
    public boolean isItems() {
        return lines != null && isVerbatim();
    }

    public boolean has(Kind kind) {
        return lines == null
                ? kind == onlyKind && !isBlank()
                : lines.stream().flatMap(line -> line.spans().stream()).anyMatch(span -> span.kind() == kind);
    }

    /** The reason of the first unreadable span. */
    public Optional<String> whyUnreadable() {
        return lines == null
                ? Optional.empty()
                : lines.stream()
                        .flatMap(line -> line.spans().stream())
                        .filter(span -> span.kind() == Kind.UNREADABLE)
                        .map(Span::text)
                        .findFirst();
    }

    public Place place() {
        return place;
    }

    public Merge merge() {
        return merge;
    }

    /** Whether the cell is set as headings are: all bold, or in a heading's style. Keys often are, too. */
    public boolean hasHeadingStyle() {
        return headingStyle;
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether the cell has content of its own. */
    public boolean isFilled() {
        return !text.isEmpty() && merge == Merge.NONE;
    }

    public Cell inHeadingStyle() {
        return new Cell(text, lines, onlyKind, place, merge, true);
    }

    /** The same content at another position. */
    public Cell continuedTo(Place other, Merge from) {
        return new Cell(text, lines, onlyKind, other, from, headingStyle);
    }

    @Override
    public String toString() {
        return text;
    }
}
