package dev.spectable.core.value;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A cell written out for the parsers of numbers. What the page shows by position is here a mark that no file can hold,
 * so the digits of two spans or lines never meet.
 *
 * @param inEquation whether the signs in it are arithmetic; in typed text, {@code 2-4} and {@code 2×4} seldom are
 */
record Notation(String text, boolean inEquation) {
    /** With {@link #CLOSE}, brackets that are not printed, as around a numerator. */
    static final char OPEN = '\uFDD0';

    static final char CLOSE = '\uFDD1';

    /** Before an exponent. A caret stands before raised text that may be either that or the mark of a note. */
    static final char POWER = '\uFDD2';

    /** Something that is part of no number: a subscript, an accent, or the seam between two runs of digits. */
    static final char FOREIGN = '\uFDD3';

    /** Between the elements of a matrix. */
    static final char NEXT = '\uFDD4';

    private static final String RAISED_SIGNS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
    private static final String LEVEL_SIGNS = "0123456789+-()";
    private static final Pattern RAISED_RUN = Pattern.compile("[" + RAISED_SIGNS + "]++");
    private static final Pattern FORGED = Pattern.compile("[\\uFDD0-\\uFDD4]|(?i)<sub>");
    private static final Pattern TYPED_BREAK = Pattern.compile("(?i)<(?:br ?/?|/p)>|\\r\\n?");
    /** A line may break inside a label or a mark: "Slot" above "#0", "(Note" above "2)". */
    private static final Pattern BREAK_IN_WORDS = Pattern.compile("(?i)(^\\p{L}{3,30}(?: #)?|\\(notes?|\\bsee)\\n");

    private static final Pattern AFTER_CARET = Pattern.compile("\\^([-+]?\\d++(?:\\.\\d++)?|\\([^()]{1,40}\\))");
    private static final Pattern USUAL_BASE = Pattern.compile("(?<![\\d.])(?:2|10)$");
    private static final Pattern RAISED = Pattern.compile("\\^" + OPEN + "[^" + CLOSE + "]*+" + CLOSE);

    /** With {@code powers}, even {@code (3)} above a 2 or a 10 is an exponent, and no mark of a note. */
    static Notation of(Cell cell, boolean powers) {
        if (cell.isPlain()) {
            return new Notation(typed(cell.text()), false);
        }
        StringBuilder text = new StringBuilder();
        for (Line line : cell.lines()) {
            if (!text.isEmpty()) {
                boolean mayBeOneNumber = line.start() == Line.Start.CUT && endsInDigit(text);
                text.append(mayBeOneNumber ? FOREIGN : '\n');
            }
            Span.Kind before = Span.Kind.TEXT;
            for (Span span : line.spans()) {
                boolean isExponent = powers
                        && span.kind() == Span.Kind.RAISED
                        && span.text().matches("\\(\\d++\\)")
                        && USUAL_BASE
                                .matcher(text)
                                .region(Math.max(0, text.length() - 3), text.length())
                                .find();
                String next = isExponent ? raised(span.text()) : span(span);
                if (isLevelText(before) && isLevelText(span.kind())) {
                    text.append(next);
                } else {
                    appendApart(text, next);
                }
                before = span.kind();
            }
        }
        return new Notation(text.toString(), cell.has(Span.Kind.EQUATION));
    }

    /** Typed text, in which {@code 2¹⁰} and {@code 2^10} are both a raised 10. */
    static String typed(String text) {
        if (isLevelAscii(text)) {
            return text;
        }
        String lines = TYPED_BREAK.matcher(symbols(text)).replaceAll("\n");
        String carets = AFTER_CARET.matcher(lines).replaceAll("^" + OPEN + "$1" + CLOSE);
        return RAISED_RUN.matcher(carets).replaceAll(run -> raised(level(run.group())));
    }

    private static boolean isLevelAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '^' || c == '<') {
                return false;
            }
        }
        return true;
    }

    static String symbols(String text) {
        return FORGED.matcher(Text.narrow(text)).replaceAll(String.valueOf(FOREIGN));
    }

    static String withoutRaisedSigns(String text) {
        return RAISED_RUN
                .matcher(text)
                .replaceAll(run -> text.substring(run.end()).matches("(?s)\\d.*") ? " " : "");
    }

    static void appendApart(StringBuilder text, String next) {
        boolean goesOn = !next.isEmpty() && (Character.isDigit(next.charAt(0)) || next.matches("(?s)\\.\\d.*"));
        text.append(goesOn && endsInDigit(text) ? FOREIGN + next : next);
    }

    Notation with(String other) {
        return new Notation(other.strip(), inEquation);
    }

    /** Without markup, the marks of notes, or a label. */
    Notation bare() {
        boolean wraps = text.indexOf('\n') >= 0;
        return with(NumberText.bare(wraps ? BREAK_IN_WORDS.matcher(text).replaceAll("$1 ") : text));
    }

    boolean hasRaisedText() {
        return text.indexOf('^') >= 0;
    }

    /** Raised text as the exponent that the user says it is. */
    Notation withPowers() {
        return with(text.replace('^', POWER));
    }

    /** Without the raised text that the user says marks notes. */
    Notation withoutNotes() {
        StringBuilder kept = new StringBuilder();
        RAISED.splitAsStream(text).forEach(part -> appendApart(kept, part));
        return with(kept.toString());
    }

    private static String span(Span span) {
        return switch (span.kind()) {
            case TEXT, VERBATIM -> typed(span.text());
            case RAISED -> Text.superscript(span.text()).startsWith("^") ? raised(symbols(span.text())) : "";
            case NOTE_MARK -> "";
            case EQUATION -> EquationNotation.of(Objects.requireNonNull(span.equation()));
            case LOWERED -> FOREIGN + symbols(span.text());
            case STRUCK, UNREADABLE -> String.valueOf(FOREIGN);
        };
    }

    private static String raised(String text) {
        return "^" + OPEN + text + CLOSE;
    }

    private static String level(String raised) {
        StringBuilder level = new StringBuilder();
        raised.chars().forEach(sign -> level.append(LEVEL_SIGNS.charAt(RAISED_SIGNS.indexOf(sign))));
        return level.toString();
    }

    private static boolean isLevelText(Span.Kind kind) {
        return kind == Span.Kind.TEXT || kind == Span.Kind.VERBATIM;
    }

    private static boolean endsInDigit(CharSequence text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }
}
