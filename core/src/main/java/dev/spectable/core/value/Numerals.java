package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.text.NumberText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads decimal numbers as specifications and spreadsheets print them, and refuses those that could be read in two
 * ways.
 */
final class Numerals {
    private static final int MAX_LENGTH = 400;
    private static final Pattern PLAIN = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern WITH_COMMA = Pattern.compile("\\d++,\\d++(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACE_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:[ '\\u2019]\\d{3})++(?:[.,]\\d++)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d++)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d++)?");

    private static final Pattern TELLING_COMMA_GROUPS = Pattern.compile(".*(?:,0|\\.).*");

    private final boolean showsDecimalComma;
    private final boolean showsThousandsComma;
    private final boolean showsThousandsPoint;
    private final boolean showsDecimalPoint;
    private final boolean semicolons;

    /** Learns the table's decimal mark from the cells in which it cannot be a thousands separator. */
    Numerals(Stream<String> numericCells, boolean semicolons) {
        List<String> telling = numericCells
                .filter(text -> text.contains(",") || text.contains("."))
                .map(text -> unsigned(NumberText.bare(text)))
                .filter(text -> !ONE_GROUP.matcher(text).matches())
                .toList();
        this.showsDecimalComma = telling.stream().anyMatch(WITH_COMMA.asMatchPredicate());
        this.showsDecimalPoint = telling.stream()
                .anyMatch(text -> text.contains(".") && PLAIN.matcher(text).matches());
        // 100,200,300 may be a list, but 1,024,000 and 1,200.5 are not.
        this.showsThousandsComma =
                telling.stream().anyMatch(COMMA_GROUPS.asMatchPredicate().and(TELLING_COMMA_GROUPS.asMatchPredicate()));
        this.showsThousandsPoint = telling.stream().anyMatch(POINT_GROUPS.asMatchPredicate());
        this.semicolons = semicolons;
    }

    /**
     * The number that a text spells in decimal digits, if it is one. A number that could be two is refused.
     *
     * @param confirmed whether the user has stated that the cells are decimal numbers, and so no lists
     */
    Optional<BigDecimal> parse(String bare, boolean whole, boolean confirmed) {
        String digits = unsigned(bare);
        if (digits.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        return Optional.ofNullable(decimal(digits, whole, confirmed))
                .map(BigDecimal::new)
                .map(size -> bare.startsWith("-") ? size.negate() : size);
    }

    private @Nullable String decimal(String printed, boolean whole, boolean confirmed) {
        if (NumberText.isDigits(printed)) {
            return printed;
        }
        if (ONE_GROUP.matcher(printed).matches()) {
            boolean commaPartsThousands = !showsDecimalComma
                    && !showsThousandsPoint
                    && (showsThousandsComma || (whole && confirmed && !semicolons));
            if (printed.contains(",") && commaPartsThousands) {
                return printed.replace(",", "");
            } else if (isAmbiguous(printed.contains(","), whole)) {
                String mark = printed.contains(",") ? "comma" : "point";
                throw new Refusal(
                        Tag.CELL,
                        "which is ambiguous: the " + mark + " may be a decimal mark or a thousands separator. Write "
                                + printed.replaceAll("[.,]", "") + ", or " + printed.replace(',', '.') + "0"
                                + (whole && printed.contains(",") && !semicolons && !showsDecimalComma
                                        ? "; or confirm thousands with @Column(radix = 10)"
                                        : ""));
            }
            return printed.replace(',', '.');
        }
        if (WITH_COMMA.matcher(printed).matches() && showsDecimalPoint) {
            throw new Refusal(
                    Tag.CELL, "which has a decimal comma, while other cells have a decimal point. Use one kind");
        }
        if (PLAIN.matcher(printed).matches()
                || WITH_COMMA.matcher(printed).matches()
                || SPACE_GROUPS.matcher(printed).matches()) {
            boolean grouped = SPACE_GROUPS.matcher(printed).matches();
            return (grouped ? printed.replaceAll("[^\\d.,]", "") : printed).replace(',', '.');
        }
        if (COMMA_GROUPS.matcher(printed).matches()) {
            return printed.replace(",", "");
        }
        if (POINT_GROUPS.matcher(printed).matches()) {
            return printed.replace(".", "").replace(',', '.');
        }
        return null;
    }

    private boolean isAmbiguous(boolean comma, boolean whole) {
        if (comma) {
            return whole || !showsDecimalComma || showsDecimalPoint;
        }
        return whole || showsDecimalComma || ((semicolons || showsThousandsPoint) && !showsDecimalPoint);
    }

    /** Whether the file, or another column, shows that {@code 0,5} is one number. */
    boolean hasDecimalCommas() {
        return (showsDecimalComma || semicolons) && !showsDecimalPoint;
    }

    static String unsigned(String bare) {
        int start = bare.startsWith("-") || bare.startsWith("+") ? 1 : 0;
        while (bare.startsWith(" ", start)) {
            start++;
        }
        return bare.substring(start);
    }

    /** Whether spaces part the thousands, as in {@code 128 256}, which in a list may as well be two numbers. */
    static boolean isGroupedBySpaces(String text) {
        return SPACE_GROUPS.matcher(text).matches();
    }

    static boolean isGroupedByCommas(String text) {
        return COMMA_GROUPS.matcher(text).matches();
    }
}
