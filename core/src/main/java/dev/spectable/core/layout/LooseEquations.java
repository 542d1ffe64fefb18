package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares a heading with what people type for it: they leave out an equation, or just its accents and root signs. */
final class LooseEquations {
    /** The words of linear text that the page prints as a mark, as in {@code tilde(p)}. */
    private static final Pattern MARKS =
            Pattern.compile("(?:underbar|bar|hat|tilde|d?dot|vec|check|breve|sqrt|floor|ceil)\\(");

    private LooseEquations() {}

    /** Whether the cells, one after the other, can be typed as these letters. */
    static boolean spell(List<Cell> cells, String letters) {
        Set<Integer> reached = Set.of(0);
        for (List<String> spellings :
                cells.stream().flatMap(cell -> pieces(cell).stream()).toList()) {
            reached = reached.stream()
                    .flatMap(at -> spellings.stream()
                            .filter(spelling -> letters.startsWith(spelling, at))
                            .map(spelling -> at + spelling.length()))
                    .collect(Collectors.toSet());
        }
        return reached.contains(letters.length());
    }

    /** The equations and the texts between them, each with the ways to spell it. */
    private static List<List<String>> pieces(Cell cell) {
        List<List<String>> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Span span :
                cell.lines().stream().flatMap(line -> line.spans().stream()).toList()) {
            if (span.kind() == Span.Kind.EQUATION) {
                pieces.add(List.of(Text.letters(text.toString())));
                pieces.add(List.of(
                        Text.letters(span.text()),
                        Text.letters(MARKS.matcher(span.text()).replaceAll("(")),
                        ""));
                text.setLength(0);
            } else {
                text.append(span.text());
            }
        }
        pieces.add(List.of(Text.letters(text.toString())));
        return pieces;
    }
}
