package dev.spectable.processor.corpus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One cell of the page. Rows that a merged cell covers share the one object, which is known by its identity. */
final class PageCell {
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?is)|-+|n[./]?a\\.?|none|void|tbd|ffs|not .*|out of range|(reserved|spare|for future|unused).*");

    final int column;
    final int width;
    String text;
    boolean styledAsHeading;

    /** The nearest filled cell above a blank one. */
    PageCell above;

    /** The cells with text that no line parts from this one, and this one. The page prints them as one box. */
    List<PageCell> box = new ArrayList<>(List.of(this));

    PageCell(String text, int column, int width, boolean styledAsHeading) {
        this.text = text;
        this.column = column;
        this.width = width;
        this.styledAsHeading = styledAsHeading;
    }

    String textOfBox() {
        return box.stream().map(cell -> cell.text).collect(joining("\n"));
    }

    boolean hasNoValue() {
        return Readings.withoutNotes(text).stream()
                .anyMatch(form -> NO_VALUE.matcher(form).matches() && (!form.isEmpty() || text.isEmpty()));
    }

    @Override
    public String toString() {
        return text;
    }
}
