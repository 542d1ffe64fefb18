package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.text.NumberText;
import java.util.regex.Pattern;

/** What a cell looks like. It tells rows from headings, and never gives a value. */
enum CellKind {
    BLANK,
    /** A number, or numbers with only signs among them: {@code 0 – 7}, {@code ≤ 10}, {@code 1/√2}, {@code {0, 1}}. */
    FIGURES,
    /** It stands where a value is missing: a dash, "N/A", "Reserved". */
    MARK,
    /** A picture or the like, which may be a heading as well as a value. */
    OPAQUE,
    WORDS;

    private static final int MAX_LENGTH = 400;
    private static final Pattern NOT_WORDS = Pattern.compile("sqrt|0[xX]\\p{XDigit}++|(?<=\\d )to(?= \\d)|j");
    private static final Pattern MISSING = Pattern.compile("(?i)[-.\\u2026]++|n[./]?a\\.?|tbd|ffs|reserved");

    static CellKind of(Cell cell) {
        String text = cell.text();
        if (text.isEmpty()) {
            return BLANK;
        }
        if (NumberText.looksLikeOne(text)) {
            return FIGURES;
        }
        if (text.chars().allMatch(c -> c == Cell.OBJECT || Character.isWhitespace(c))) {
            return OPAQUE;
        }
        String bare = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) : NumberText.bare(text);
        if (MISSING.matcher(bare).matches()) {
            return MARK;
        }
        boolean figures =
                bare.chars().anyMatch(c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER)
                        && NOT_WORDS
                                .matcher(bare)
                                .replaceAll("")
                                .chars()
                                .noneMatch(c -> Character.isLetter(c) || c == Cell.OBJECT);
        return figures ? FIGURES : WORDS;
    }
}
