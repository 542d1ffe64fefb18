package dev.spectable.core.model.request;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;

/**
 * How a column's cells are to be read.
 *
 * @param radix 2, 8, 10 or 16, or 0 when none is stated
 * @param unit the unit after each number, or empty
 * @param pattern a regular expression with one group, or empty
 * @param match how a key finds its row
 * @param variableBits whether bit patterns may differ in length
 */
public record Reading(
        Blank blank,
        int radix,
        Superscript superscript,
        String unit,
        Part part,
        String pattern,
        Match match,
        boolean variableBits) {
    public static final Reading PLAIN =
            new Reading(Blank.UNDECLARED, 0, Superscript.UNDECLARED, "", Part.WHOLE, "", Match.EXACT, false);
}
