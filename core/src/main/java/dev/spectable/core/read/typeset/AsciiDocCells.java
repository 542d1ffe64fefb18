package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits the lines of an AsciiDoc table into cells, in each of the language's three forms. */
final class AsciiDocCells {
    /** What may stand before a bar: a count or a span, an alignment, and a style, as in {@code 2.3+^.>s}. */
    private static final Pattern SPECIFIER =
            Pattern.compile("(?:(?=\\.?\\d)(\\d*+)(?:\\.(\\d*+))?([*+]))?(?:[<^>](?:\\.[<^>]?)?|\\.[<^>])?([a-z]?)");

    /**
     * A cell as it is typed.
     *
     * @param style the letter of its style, or empty
     * @param startsLine whether nothing but its specifier stands before it on its line
     */
    record Typed(Place place, StringBuilder text, int columns, int rows, String style, boolean startsLine) {}

    private final List<Typed> cells = new ArrayList<>();
    private final String separator;

    private AsciiDocCells(String separator) {
        this.separator = separator;
    }

    /** Each cell starts with the separator, and runs to the next one on whichever line. */
    static List<Typed> prefixed(List<TextLine> lines, String separator) {
        AsciiDocCells splitter = new AsciiDocCells(separator);
        lines.forEach(splitter::addPrefixed);
        return splitter.cells;
    }

    /** Separators stand between cells, and a line ends a cell. Quotes protect text in CSV, and a backslash in DSV. */
    static List<Typed> separated(List<TextLine> lines, String separator, boolean quoted) {
        AsciiDocCells splitter = new AsciiDocCells(separator);
        boolean inQuotes = false;
        for (TextLine line : lines) {
            if (inQuotes || !line.text().isEmpty()) {
                inQuotes = splitter.addSeparated(line, quoted, inQuotes);
            }
        }
        if (inQuotes) {
            throw new Refusal(Tag.SHAPE, splitter.last().place() + " opens a quote that is never closed. Close it");
        }
        return splitter.cells;
    }

    private void addPrefixed(TextLine line) {
        String text = line.text();
        int from = 0;
        for (int at = nextSeparator(text, 0); at >= 0; at = nextSeparator(text, from)) {
            int word = at;
            while (word > from && text.charAt(word - 1) != ' ' && text.charAt(word - 1) != '\t') {
                word--;
            }
            Matcher specifier = SPECIFIER.matcher(text).region(word, at);
            boolean specified = (word > from || from == 0) && specifier.matches();
            String before = text.substring(from, specified ? word : at);
            append(before, line.place());
            boolean startsLine = from == 0 && before.isBlank();
            if (specified) {
                startSpecified(specifier, line.place(), startsLine);
            } else {
                start(new Typed(line.place(), new StringBuilder(), 1, 1, "", startsLine));
            }
            from = at + separator.length();
        }
        append(text.substring(from) + "\n", line.place());
    }

    private void startSpecified(Matcher specifier, Place place, boolean startsLine) {
        int across = count(specifier.group(1), place);
        int down = count(specifier.group(2), place);
        boolean repeats = "*".equals(specifier.group(3));
        String style = specifier.group(4);
        if (!"adehlmsv".contains(style)) {
            throw new Refusal(
                    Tag.SHAPE,
                    place + " has " + Phrases.quote(style + separator)
                            + ", in which AsciiDoc takes the letter for a style. Put a space between them");
        }
        StringBuilder text = new StringBuilder();
        for (int copy = 0; copy < (repeats ? across : 1); copy++) {
            start(new Typed(place, text, repeats ? 1 : across, repeats ? 1 : down, style, startsLine && copy == 0));
        }
    }

    private static int count(@Nullable String digits, Place place) {
        return digits == null || digits.isEmpty() ? 1 : SpanningGrid.parseSpan(digits, place);
    }

    private int nextSeparator(String text, int from) {
        int at = text.indexOf(separator, from);
        while (at > 0 && text.charAt(at - 1) == '\\') {
            at = text.indexOf(separator, at + 1);
        }
        return at;
    }

    private void append(String text, Place place) {
        if (!cells.isEmpty()) {
            last().text().append(text.replace("\\" + separator, separator));
        } else if (!text.isBlank()) {
            throw new Refusal(
                    Tag.SHAPE,
                    place + " has text before the table's first cell. Start it with " + Phrases.show(separator));
        }
    }

    /** Tells whether the line ends inside quotes. */
    private boolean addSeparated(TextLine line, boolean quoted, boolean startsInQuotes) {
        String text = line.text();
        boolean inQuotes = startsInQuotes;
        boolean isBlank = !inQuotes;
        if (inQuotes) {
            last().text().append('\n');
        } else {
            start(new Typed(line.place(), new StringBuilder(), 1, 1, "", true));
        }
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (inQuotes ? text.startsWith("\"\"", at) : !quoted && c == '\\' && text.startsWith(separator, at + 1)) {
                last().text().append(text.charAt(++at));
            } else if (quoted && c == '"' && (inQuotes || isBlank)) {
                inQuotes = !inQuotes;
                isBlank = false;
            } else if (!inQuotes && text.startsWith(separator, at)) {
                start(new Typed(line.place(), new StringBuilder(), 1, 1, "", false));
                at += separator.length() - 1;
                isBlank = true;
            } else {
                last().text().append(c);
                isBlank &= Character.isWhitespace(c);
            }
        }
        return inQuotes;
    }

    private void start(Typed cell) {
        Limit.TABLE_CELLS.check(cells.size() + 1L, cell.place());
        cells.add(cell);
    }

    private Typed last() {
        return cells.get(cells.size() - 1);
    }
}
