package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as specifications and spreadsheets print them, and refuses those that could be read in two ways. */
public final class Numerals {
    private static final int MAX_LENGTH = 400;
    private static final Pattern LABEL = Pattern.compile("^[\\p{L} ]{0,30}# ?(?=\\d)");
    private static final Pattern TRAILING_MARK = Pattern.compile("(?<=[^\\s*^]) ?\\^?[*\\u2020\\u2021]{1,3}$");
    private static final Pattern LOOSE = Pattern.compile(
            "[-+]? ?(?:\\d[\\d.,]{0,60}+|\\.\\d{1,60}+)(?:[eE][-+]?\\d{1,3})?|[-+]?0[xX]\\p{XDigit}{1,32}");
    private static final Pattern PLAIN = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern WITH_COMMA = Pattern.compile("\\d++,\\d++(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACE_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:[ '\\u2019]\\d{3})++(?:[.,]\\d++)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d++)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d++)?");
    private static final Pattern INDEX = Pattern.compile("[-+]?\\d{1,9}");
    private static final Pattern HEX = Pattern.compile("0[xX](\\p{XDigit}++)");

    private final boolean showsDecimalComma;
    private final boolean showsDecimalPoint;
    private final boolean semicolons;

    /** Learns the table's decimal mark from the cells in which it cannot be a thousands separator. */
    Numerals(Stream<String> numericCells, boolean semicolons) {
        List<String> telling = numericCells
                .filter(text -> text.contains(",") || text.contains("."))
                .map(text -> unsigned(bare(text)))
                .filter(text -> !ONE_GROUP.matcher(text).matches())
                .toList();
        this.showsDecimalComma = telling.stream().anyMatch(WITH_COMMA.asMatchPredicate());
        this.showsDecimalPoint = telling.stream()
                .anyMatch(text -> text.contains(".") && PLAIN.matcher(text).matches());
        this.semicolons = semicolons;
    }

    /** A cell without markup, footnote marks or a label such as "Slot #". */
    public static String bare(String text) {
        if (isDigits(text)) {
            return text;
        }
        String plain = Text.withoutNoteMarks(Text.withoutMarkup(Text.narrow(text)));
        boolean inMath = plain.length() > 2 && plain.startsWith("$") && plain.endsWith("$");
        return withoutMarks(inMath ? plain.substring(1, plain.length() - 1) : plain);
    }

    static String withoutMarks(String text) {
        return LABEL.matcher(TRAILING_MARK.matcher(text).replaceFirst("")).replaceFirst("");
    }

    /** Whether a cell is a number of some kind. It tells rows from headings; only {@link #parse} gives values. */
    public static boolean looksLikeOne(String text) {
        return isDigits(text)
                || (text.length() < MAX_LENGTH && LOOSE.matcher(bare(text)).matches());
    }

    /** The number of a column in a group, or of a row. */
    public static OptionalInt index(String text) {
        String bare = bare(text);
        return INDEX.matcher(bare).matches() ? OptionalInt.of(Integer.parseInt(bare)) : OptionalInt.empty();
    }

    /** The reason of a refusal completes the sentence {@code x is "text", ...}. The advice is for text that is no number. */
    BigDecimal parse(String text, boolean whole, String advice) {
        String bare = bare(text);
        String digits = unsigned(bare);
        if (digits.length() > MAX_LENGTH) {
            throw new Refusal(Tag.CELL, "which has too many digits");
        }
        Matcher hex = HEX.matcher(digits);
        BigDecimal size = hex.matches()
                ? new BigDecimal(new BigInteger(hex.group(1), 16))
                : new BigDecimal(decimal(digits, whole, advice));
        return bare.startsWith("-") ? size.negate() : size;
    }

    private String decimal(String printed, boolean whole, String advice) {
        if (isDigits(printed)) {
            return printed;
        }
        if (ONE_GROUP.matcher(printed).matches()) {
            if (isAmbiguous(printed.contains(","), whole)) {
                String mark = printed.contains(",") ? "comma" : "point";
                throw new Refusal(
                        Tag.CELL,
                        "which is ambiguous: the " + mark + " may be a decimal mark or a thousands separator. Write "
                                + printed.replaceAll("[.,]", "") + ", or " + printed.replace(',', '.') + "0");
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
        boolean raised = printed.matches("\\d++(?:\\^.*|\\p{No}++)");
        throw new Refusal(
                Tag.CELL,
                raised
                        ? "whose superscript may be a power or a footnote mark. Write the plain number"
                        : "which is not a number. " + advice);
    }

    private boolean isAmbiguous(boolean comma, boolean whole) {
        if (comma) {
            return whole || !showsDecimalComma || showsDecimalPoint;
        }
        return whole || showsDecimalComma || (semicolons && !showsDecimalPoint);
    }

    private static String unsigned(String bare) {
        return bare.startsWith("-") || bare.startsWith("+") ? bare.substring(1).strip() : bare;
    }

    private static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
