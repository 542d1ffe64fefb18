package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a stored number into text. Its format adds the zeros that the user sees, but never rounds a digit away. Where
 * the format shows something other than the number, the cell is unreadable.
 */
final class NumberFormatCode {
    /** Excel keeps 15 digits; any more in the file are binary rounding noise. */
    private static final MathContext EXCEL_PRECISION = new MathContext(15);

    private static final BigDecimal LARGEST_EXACT = BigDecimal.valueOf(1L << 53);
    private static final BigDecimal LARGEST_WHOLE = BigDecimal.valueOf(2).pow(Long.SIZE);

    /** A number this short, such as 2.5E+17, was meant to end in zeros. */
    private static final int ROUND_NUMBER_DIGITS = 12;

    private static final int TEXT_SECTION = 4;
    private static final int MAX_LENGTH = 255;
    private static final Pattern STORED =
            Pattern.compile("[-+]?(?:\\d{0,40}+\\.\\d{1,40}+|\\d{1,40}+)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)|\\[[^]]*+]|[_*].");
    private static final Pattern ELAPSED_TIME = Pattern.compile("\\[[hms]++]");
    private static final Pattern PADDING = Pattern.compile("([0#?,]*+)(?:\\.(0*+))?");
    private static final Pattern SCALED = Pattern.compile("[0#?],++(?![0#?])");
    private static final Pattern PARTED = Pattern.compile("[0#?] *+[-:'][-:' ]*+[0#?]");

    private static final Pattern SIGNED = Pattern.compile(" *+- *+[0#?]");

    /** Stand for literal text with and without a digit. */
    private static final String WITH_DIGIT = "~";

    private static final String WITHOUT_DIGIT = "'";

    private final String code;

    /** For positive numbers, negative ones and zero. */
    private final List<String> sections;

    NumberFormatCode(String code) {
        this.code = code.substring(0, Math.min(code.length(), MAX_LENGTH));
        String bare = LITERAL.matcher(this.code.toLowerCase(Locale.ROOT)).replaceAll(NumberFormatCode::placeholder);
        sections = List.of(bare.replace("general", "#").split(";", -1));
    }

    Span show(String stored) {
        if (!STORED.matcher(stored).matches()) {
            return Span.unreadable(Phrases.quote(stored) + " in place of a number");
        }
        BigDecimal number = new BigDecimal(stored);
        boolean hasNoise = number.scale() > 0 && number.precision() - number.scale() <= EXCEL_PRECISION.getPrecision();
        number = (hasNoise ? number.round(EXCEL_PRECISION) : number).stripTrailingZeros();
        int index = number.signum() > 0 ? 0 : number.signum() < 0 ? 1 : 2;
        String section = sections.get(index < sections.size() ? index : 0);
        if (sections.get(0).chars().anyMatch(c -> "dmyhs".indexOf(c) >= 0)) {
            return Span.unreadable("a date or time, stored as " + stored);
        }
        if (lostDigits(number, stored)) {
            return Span.unreadable("the number " + stored + ", of which a spreadsheet does not keep the last digits");
        }
        if (disguises(section, number)) {
            return Span.unreadable(
                    stored + " in the number format " + Phrases.quote(code) + ", which shows something else");
        }
        String shown =
                section.contains("%") ? padded(number.movePointRight(2), section) + "%" : padded(number, section);
        return Span.of(Span.Kind.TEXT, shown);
    }

    /** Why text is not shown as it is stored: {@code ;;;} hides it, and {@code "0x"@} adds to it. */
    Optional<String> whyTextDiffers() {
        String section = sections.get(sections.size() - 1);
        boolean hides = sections.size() == TEXT_SECTION && section.isEmpty();
        return hides || (section.contains("@") && section.contains(WITH_DIGIT))
                ? Optional.of("text in the number format " + Phrases.quote(code) + ", which shows something else")
                : Optional.empty();
    }

    /** Whether a whole-number column would get zeros in place of digits that the file does not have. */
    private static boolean lostDigits(BigDecimal number, String stored) {
        // Programs other than spreadsheets write every digit.
        boolean isWrittenInFull =
                !stored.contains(".") && !stored.endsWith("00") && new BigDecimal(stored).scale() == 0;
        return !isWrittenInFull
                && number.abs().compareTo(LARGEST_EXACT) > 0
                && number.abs().compareTo(LARGEST_WHOLE) <= 0
                && number.precision() > ROUND_NUMBER_DIGITS;
    }

    private boolean disguises(String section, BigDecimal number) {
        // ;;; shows nothing. To hide just the zeros is a habit, and they are still zeros.
        boolean hides = section.isEmpty() && sections.size() > 1 && number.signum() != 0;
        // 0.0,, shows millions.
        boolean scales = SCALED.matcher(section).find();
        // "0x"00 shows 10 as 0x10, and 00\.00 shows 1234 as 12.34.
        boolean addsDigits =
                section.contains(WITH_DIGIT) || PARTED.matcher(section).find();
        // "-"0 shows 5 as -5.
        boolean addsSign = number.signum() > 0 && SIGNED.matcher(section).lookingAt();
        return hides || scales || addsDigits || addsSign;
    }

    private static String padded(BigDecimal number, String section) {
        Matcher padding = PADDING.matcher(section.replaceAll("[^0#?,./e]", ""));
        if (!padding.lookingAt() || section.contains("/") || section.contains("e")) {
            return number.toPlainString();
        }
        int decimals = padding.group(2) == null ? 0 : padding.group(2).length();
        long zeros = padding.group(1).chars().filter(c -> c == '0').count();
        String digits =
                number.abs().setScale(Math.max(decimals, number.scale())).toPlainString();
        int wholeDigits = digits.contains(".") ? digits.indexOf('.') : digits.length();
        return (number.signum() < 0 ? "-" : "") + "0".repeat((int) Math.max(0, zeros - wholeDigits)) + digits;
    }

    private static String placeholder(MatchResult literal) {
        String text = literal.group(1) != null ? literal.group(1) : literal.group(2);
        if (text == null) {
            return ELAPSED_TIME.matcher(literal.group()).matches() ? "h" : "";
        }
        // The 2 of a unit such as m2 is no digit of the number.
        boolean addsDigit = text.matches("(?s)\\P{L}*\\d.*");
        if (Text.narrow(text).strip().equals("-")) {
            return "-";
        }
        return addsDigit ? WITH_DIGIT : text.isBlank() ? " " : WITHOUT_DIGIT;
    }
}
