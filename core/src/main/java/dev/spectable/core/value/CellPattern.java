package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.request.ColumnRequest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes from a cell the one group of a user's regular expression. */
final class CellPattern {
    /** A text that counts how often it is looked at, since a pattern can take time without end. */
    private static final class Metered implements CharSequence {
        private final String text;
        private long steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            ValueLimits.PATTERN_STEPS.check(++steps, ValueLimits.CELL);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final Pattern GREEDY_BEFORE_DIGITS =
            Pattern.compile("(?<!\\\\)\\.[*+]\\((?:-\\?)?(?:\\\\d|\\[[^\\]]{1,20}])[+*]");

    private final Pattern pattern;
    private final ColumnRequest column;

    CellPattern(ColumnRequest column) {
        this.pattern = Pattern.compile(column.reading().pattern(), Pattern.DOTALL);
        this.column = column;
    }

    /** The group as a cell of its own, which is blank when the group is empty or takes no part. */
    Cell group(Cell cell) {
        String printed = CellText.joined(cell, column.reading().superscript(), "\n");
        String shown = CellText.joined(cell, column.reading().superscript(), " ");
        // A number is cut from the text that still has its line breaks, so that two lines do not become one number.
        boolean keepsBreaks = column.type().isNumber() || column.type().isArray();
        String source = keepsBreaks ? printed : shown;
        for (String text : List.of(CellText.withoutNoteMarks(cell, source), source)) {
            for (String seen : List.of(text.replace('\n', ' '), text)) {
                Matcher matcher = pattern.matcher(new Metered(seen));
                if (matches(matcher)) {
                    requireWholeNumber(seen, matcher.start(1));
                    return Cell.verbatim(
                            matcher.start(1) < 0 ? "" : text.substring(matcher.start(1), matcher.end(1)), cell.place());
                }
            }
        }
        throw new Refusal(
                Tag.CELL,
                "which the pattern " + Phrases.quote(pattern.pattern())
                        + " does not match from start to end. Widen the pattern, list the cell in absent, or add"
                        + " a @Correction");
    }

    /** Of "n=10", the greedy start of {@code .*(\d+)} leaves the group just the 0. */
    private void requireWholeNumber(String text, int start) {
        boolean cutsNumber = start > 0
                && start < text.length()
                && Character.isDigit(text.charAt(start))
                && (Character.isDigit(text.charAt(start - 1))
                        || (pattern.pattern().contains("(-?") && text.charAt(start - 1) == '-'));
        if (cutsNumber
                && column.type().isNumber()
                && GREEDY_BEFORE_DIGITS.matcher(pattern.pattern()).find()) {
            throw new Refusal(
                    Tag.CELL,
                    "whose number is cut short by what the pattern matches before its group. Write .*? there");
        }
    }

    private static boolean matches(Matcher matcher) {
        try {
            return matcher.matches();
        } catch (StackOverflowError e) {
            // The JDK matches a repeated group by recursion, once for each repetition.
            throw ValueLimits.PATTERN_STEPS.exceeded(ValueLimits.CELL);
        }
    }
}
