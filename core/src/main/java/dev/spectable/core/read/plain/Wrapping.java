package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Evidence on whether a line of a fixed-width table goes on with the row above, or is a row of its own. */
final class Wrapping {
    private static final Pattern NUMBER = Pattern.compile("[-+\\u2212]?(?:\\d[\\d.]*+|0[xX]\\p{XDigit}++)");
    private static final Pattern LOWER_CASE_WORD = Pattern.compile("\\p{Ll}{2,}+(?:[ ,.;]|$)");
    private static final String OPEN_ENDINGS = "-/,;_=";

    private Wrapping() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** "pale sea" or "round/" may go on below; "red" and "12" are complete. */
    static boolean mayGoOn(String text) {
        return text.contains(" ") || endsOpen(text);
    }

    /** "The path is" above "set up", but not "pale sea" above "dark sky", which are alike. */
    static boolean isSentenceGoingOn(String above, String next) {
        return above.contains(" ")
                && Character.isUpperCase(above.charAt(0))
                && !above.endsWith(".")
                && LOWER_CASE_WORD.matcher(next).lookingAt();
    }

    static boolean endsOpen(String text) {
        return text.length() > 1 && OPEN_ENDINGS.indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    /** Whether the next line's first word would have fitted on the line above, so that no typesetter broke it there. */
    static boolean wouldFit(String above, String next, int width) {
        int space = next.indexOf(' ');
        return above.length() + 1 + (space < 0 ? next.length() : space) <= width;
    }

    /** As "10" above "20". */
    static boolean hasNumberBelowNumber(List<String> above, List<String> next) {
        return IntStream.range(0, next.size()).anyMatch(i -> isNumber(above.get(i)) && isNumber(next.get(i)));
    }

    /** The line has no key, and all that it holds stands below text that may go on. */
    static boolean continues(List<String> above, List<String> next) {
        return next.get(0).isEmpty()
                && IntStream.range(0, next.size()).allMatch(i -> next.get(i).isEmpty() || mayGoOn(above.get(i)));
    }

    /**
     * "Unreachable" below "3  Destination  792": with neither key nor number it is no row, and it starts in lower case
     * or had no room above. {@code start} is the first line of the row.
     */
    static boolean finishesWords(List<String> start, List<String> above, List<String> next, int[] widths) {
        boolean lacksNumber = IntStream.range(1, next.size())
                .anyMatch(i -> isNumber(start.get(i)) && next.get(i).isEmpty());
        boolean lacksWords = IntStream.range(1, next.size())
                .anyMatch(i -> !start.get(i).isEmpty() && next.get(i).isEmpty());
        return next.get(0).isEmpty()
                && IntStream.range(1, next.size())
                        .filter(i -> !next.get(i).isEmpty())
                        .allMatch(i -> isWords(above.get(i))
                                && isWords(next.get(i))
                                && (Character.isLowerCase(next.get(i).charAt(0))
                                        ? lacksWords
                                        : lacksNumber && !wouldFit(above.get(i), next.get(i), widths[i])));
    }

    private static boolean isWords(String text) {
        return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    /** A cell from the lines printed in it. {@code width} is the room for text, or 0 where no border sets it. */
    static Cell cell(List<String> texts, int width, Place place) {
        CellBuilder cell = new CellBuilder();
        for (String text : texts) {
            cell.text(text);
            boolean mayBeCut = width > 0 && text.length() >= width && !mayGoOn(text);
            cell.breakLine(text.isEmpty() ? Line.Start.PARAGRAPH : mayBeCut ? Line.Start.CUT : Line.Start.WRAPPED);
        }
        return cell.build(place);
    }
}
