package dev.spectable.cli.diff;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the ways of writing that change a meaning from those that do not. */
final class Spelling {
    /** Beside a sign or a mark, unless it opens an item of a list: "1 -1" is not "1-1", and "1 .5" is not "1.5". */
    private static final Pattern IDLE_SPACE = Pattern.compile(
            " (?:(?<![\\p{L}\\p{N})] )|(?<=\\) )(?![-+\\u00B1.][\\p{L}\\p{N}(])|(?![\\p{L}\\p{N}]|[-+\\u00B1.][\\p{L}\\p{N}(]))");

    private static final Pattern BITS = Pattern.compile("[{\\[]?+(?:0[bB])?+[01][01b,; ]*+[}\\]]?+");
    private static final Pattern NOT_A_BIT = Pattern.compile("(?:0[bB]|[^01])++");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},000");
    private static final Pattern NUMBER = Pattern.compile("(?:(?<![\\p{L}\\p{N}])-)?\\d++(?:\\.\\d++)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*)[(\\[]([\\p{L}%/]{1,8})[)\\]]");
    private static final Pattern SHORT_SCRIPT = Pattern.compile("([_^])\\((-?[\\p{L}\\p{N}]++)\\)");

    private Spelling() {}

    /** Text without the differences that no reader would call one. */
    static String plain(String text) {
        String line = Text.oneLine(Text.narrow(Text.visible(text)));
        return line.indexOf(' ') < 0 ? line : IDLE_SPACE.matcher(line).replaceAll("");
    }

    /** 0010 and 010 are one number, but the second has lost a bit. So has an item of "01, 10" in "1, 10". */
    static boolean differInBits(String one, String other) {
        return BITS.matcher(one).matches()
                && BITS.matcher(other).matches()
                && one.contains("b") == other.contains("b")
                && !bitFields(one).equals(bitFields(other));
    }

    /** Only the other side's point shows that 0,5 is a number and not a list. 1,000 may still be a thousand. */
    static boolean isWithDecimalComma(String comma, String point) {
        return DECIMAL_COMMA.matcher(comma).matches()
                && !MAY_BE_THOUSANDS.matcher(comma).matches()
                && point.matches("[-+]?\\d+\\.\\d+")
                && new BigDecimal(comma.replace(',', '.')).compareTo(new BigDecimal(point)) == 0;
    }

    /** Whether two headings are more than two wordings: "15 kHz" and "30 kHz", or "f (kHz)" and "f [MHz]". */
    static boolean headOtherValues(String one, String other) {
        List<BigDecimal> mine = numbers(one);
        List<BigDecimal> theirs = numbers(other);
        boolean otherNumbers = !mine.isEmpty()
                && !theirs.isEmpty()
                && !mine.equals(theirs)
                && words(one).equals(words(other));
        Matcher myUnit = WITH_UNIT.matcher(one);
        Matcher theirUnit = WITH_UNIT.matcher(other);
        boolean otherUnit = myUnit.matches()
                && theirUnit.matches()
                && words(myUnit.group(1)).equals(words(theirUnit.group(1)))
                && !myUnit.group(2).equals(theirUnit.group(2));
        return otherNumbers || otherUnit;
    }

    /** The cell as an equation is written, which shows where a raised or lowered part ends: 2^(n+1), but 2^n+1. */
    static String withScripts(Cell cell) {
        String text = cell.lines().stream()
                .map(line -> line.spans().stream().map(Spelling::withScripts).collect(joining()))
                .collect(joining(" "));
        return SHORT_SCRIPT.matcher(plain(Text.withoutNoteMarks(text))).replaceAll("$1$2");
    }

    private static String withScripts(Span span) {
        return switch (span.kind()) {
            case RAISED -> "^(" + span.text().strip() + ")";
            case LOWERED -> "_(" + span.text().strip() + ")";
            case STRUCK -> "~~" + span.text() + "~~";
            case NOTE_MARK -> "";
            case TEXT, VERBATIM, EQUATION, UNREADABLE -> span.text();
        };
    }

    private static String bitFields(String text) {
        return NOT_A_BIT.matcher(text).replaceAll(" ").strip();
    }

    private static List<BigDecimal> numbers(String text) {
        return NUMBER.matcher(Text.narrow(Text.withoutNoteMarks(text)))
                .results()
                .map(number -> new BigDecimal(number.group()).stripTrailingZeros())
                .toList();
    }

    private static String words(String text) {
        return Text.letters(text).replaceAll("\\d", "");
    }
}
