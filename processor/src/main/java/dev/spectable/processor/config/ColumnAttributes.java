package dev.spectable.processor.config;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Refuses attributes that contradict each other or a column's type, since one that had no effect would mislead. */
final class ColumnAttributes {
    private static final Set<Integer> RADICES = Set.of(0, 2, 8, 10, 16);

    private final ColumnRequest column;
    private final ValueType type;
    private final Reading reading;

    private ColumnAttributes(ColumnRequest column) {
        this.column = column;
        this.type = column.type();
        this.reading = column.reading();
    }

    static void check(ColumnRequest column) {
        ColumnAttributes attributes = new ColumnAttributes(column);
        attributes.checkBits();
        attributes.checkRole();
        attributes.checkNumbers();
        attributes.checkBlank();
        attributes.checkPattern();
    }

    private void checkBits() {
        if (column.isBits() && (!type.isWhole() || column.bitWidth() < 0 || column.bitWidth() > type.bits())) {
            throw new Refusal(
                    Tag.DECLARATION,
                    "@Bits needs " + column.name() + " to return int, for up to 32 bits, or long, for up to 64");
        }
        refuseIf(
                reading.variableBits() && column.bitWidth() > 0, "has a width and variable = true. Remove one of them");
        refuseIf(
                column.isBits() && reading.radix() != 0 && reading.radix() != 2,
                "is @Bits, which are binary. Remove @Bits or the radix");
    }

    private void checkRole() {
        boolean identifies = column.isKey() || column.traits().contains(Trait.NAMES_ROWS);
        refuseIf(
                identifies && (column.isGroup() || (column.isKey() && column.canBeAbsent())),
                "identifies rows, so it takes no parameter and no absent values. Use skip for rows to leave out");
        refuseIf(
                identifies && type.isArray(),
                "identifies rows, so it cannot be a list. For several keys in a cell, use @Key(match = Match.RANGE) or Match.EACH on a number");
        refuseIf(
                reading.match() != Match.EXACT && !type.isNumber(),
                "has match = Match." + reading.match() + ", which compares numbers. Declare it as int, long or double");
        refuseIf(
                reading.match() == Match.EACH && !type.isWhole(),
                "has match = Match.EACH, which counts keys. Declare it as int or long");
    }

    private void checkNumbers() {
        refuseIf(!RADICES.contains(reading.radix()), "has radix = " + reading.radix() + ". Give 2, 8, 10 or 16");
        refuseIf(
                reading.radix() != 0 && !type.isWhole() && !(type.isNumber() && reading.radix() == 10),
                "has a radix, which is for whole numbers. Declare it as int or long");
        refuseIf(
                !reading.unit().isEmpty() && !type.isNumber(),
                "has a unit, which is for numbers. Declare it as int, long or double");
        refuseIf(
                reading.part() != Part.WHOLE && !type.isNumber(),
                "has part = Part." + reading.part() + ", which is a number. Declare it as int, long or double");
    }

    private void checkBlank() {
        boolean hasBlankValue = type.isArray() || type.kind() == Kind.STRING || type.kind() == Kind.BOOLEAN;
        refuseIf(
                reading.blank() == Blank.VALUE && !hasBlankValue,
                "has blank = Blank.VALUE, but only text, a boolean or a list can be blank. For a missing value, write absent = \"\"");
        refuseIf(
                reading.blank() != Blank.UNDECLARED && column.absent().contains(""),
                "says twice what a blank means. Remove blank, or \"\" from absent");
    }

    private void checkPattern() {
        if (reading.pattern().isEmpty()) {
            return;
        }
        try {
            int groups = Pattern.compile(reading.pattern()).matcher("").groupCount();
            refuseIf(
                    groups != 1,
                    "has a pattern with " + Phrases.count(groups, "group")
                            + ". Put one pair of brackets around the value, and write any other as (?:...)");
        } catch (PatternSyntaxException e) {
            throw refusal("has a pattern that is no regular expression: " + e.getDescription());
        }
    }

    private void refuseIf(boolean isWrong, String complaint) {
        if (isWrong) {
            throw refusal(complaint);
        }
    }

    private Refusal refusal(String complaint) {
        return new Refusal(Tag.DECLARATION, column.name() + " " + complaint);
    }
}
