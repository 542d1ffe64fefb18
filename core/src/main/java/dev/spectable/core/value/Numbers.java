package dev.spectable.core.value;

import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.text.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one number of a column, in its unit and radix, and fits it to the column's type. */
final class Numbers {
    private static final Pattern PREFIXED =
            Pattern.compile("(?:0[xX]|U\\+)(?<hex>\\p{XDigit}{1,400})|0[bB](?<binary>[01]{1,400})");
    private static final Pattern IN_GROUPS = Pattern.compile("0[xXb]\\p{XDigit}{1,8}+(?:[ _]\\p{XDigit}{4})++");
    private static final Pattern QUOTED =
            Pattern.compile("['‘’](?:(?<hex>\\p{XDigit}{1,400})['’]H|(?<binary>[01]{1,400})['’]B)");
    private static final Pattern IN_RADIX = Pattern.compile("['\"]?(\\p{XDigit}{1,400})(?:['\"]|[hH])?");
    private static final Pattern BYTES =
            Pattern.compile("\\{? ?0[xX]\\p{XDigit}{2}(?: ?, ?0[xX]\\p{XDigit}{2}){1,7} ?}?");
    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?[\\d.,]++ ?([\\p{L}°%][\\p{L}/]{0,9})");
    private static final Pattern LIKE_LIST = Pattern.compile("(?s)[{\\[]? ?-?\\d[^,\\n]*+[,\\n].*\\d ?[}\\]]?");
    private static final Pattern LIKE_RANGE = Pattern.compile("\\w++ ?(?:-|~|\\.\\.|to) ?\\d\\w*+|.*[<>≤≥].*");

    private final ColumnRequest column;
    private final Numerals numerals;
    private final Unit unit;
    private final int radix;

    Numbers(ColumnRequest column, Numerals numerals) {
        this.column = column;
        this.numerals = numerals;
        this.unit = new Unit(column.reading().unit());
        this.radix = column.isBits() ? 2 : column.reading().radix();
    }

    boolean isWhole() {
        return column.type().isWhole();
    }

    /** Whether a text such as {@code 0,5} is one number even in a list. */
    boolean hasDecimalComma(String text) {
        return !isWhole() && numerals.hasDecimalCommas() && withoutUnit(text).matches("[-+]?\\d++,\\d++");
    }

    boolean isDecimal() {
        return radix == 0 || radix == 10;
    }

    Complex read(Notation printed) {
        return find(printed).orElseThrow(() -> noNumber(printed.text()));
    }

    /** Empty for what is no number at all. One that is doubtful is refused. */
    Optional<Complex> find(Notation printed) {
        Notation number = printed.with(withoutUnit(printed.text()));
        if (number.hasRaisedText()) {
            if (column.reading().superscript() != Superscript.POWER) {
                return Optional.empty();
            }
            number = number.withPowers();
        }
        String text = number.text();
        if (text.endsWith("%")) {
            return unit.isEmpty()
                    ? plain(number.with(text.substring(0, text.length() - 1))).map(Numbers::percent)
                    : Optional.empty();
        }
        return plain(number);
    }

    /** The part that the column asks for, as the content of a value. */
    Object content(Complex number) {
        return switch (column.reading().part()) {
            case REAL -> fit(number.real());
            case IMAGINARY -> fit(number.imaginary());
            default -> fit(number.requireReal());
        };
    }

    Object fit(Real number) {
        if (!isWhole()) {
            double nearest = number.toDouble();
            if (Double.isInfinite(nearest) || (nearest == 0 && !Arithmetic.isZero(number))) {
                throw new Refusal(Tag.CELL, "which is out of the range of a double. Declare the column as String");
            }
            return number;
        }
        if (!number.isWhole()) {
            throw new Refusal(Tag.CELL, "which is not a whole number. Fix the cell, or declare the column as double");
        }
        if (number.numerator().toBigInteger().bitLength() >= column.type().bits()) {
            throw new Refusal(
                    Tag.CELL,
                    "which is too large for "
                            + (column.type().bits() == Integer.SIZE
                                    ? "an int. Declare the column as long"
                                    : "a long. Declare the column as double or String"));
        }
        return number.numerator().setScale(0, RoundingMode.UNNECESSARY);
    }

    private Optional<Complex> plain(Notation number) {
        String text = number.text();
        boolean negative = text.startsWith("-");
        Optional<BigInteger> coded = coded(Numerals.unsigned(text));
        if (coded.isPresent() || !isDecimal()) {
            return coded.map(size -> Complex.of(new BigDecimal(negative ? size.negate() : size)));
        }
        return numerals.parse(text, isWhole(), radix == 10)
                .map(value -> Complex.of(new Real(value, BigInteger.ONE, true, negative && value.signum() == 0)))
                .or(() -> Formula.value(number));
    }

    /** Digits in another base than ten. */
    private Optional<BigInteger> coded(String digits) {
        if (isDecimal() && NumberText.isDigits(digits)) {
            return Optional.empty();
        }
        Matcher bare = IN_RADIX.matcher(radix == 2 && digits.endsWith("b") ? digits.replaceFirst("b$", "") : digits);
        if (radix != 0
                && radix != 10
                && bare.matches()
                && (radix == 16 || !digits.matches(".*[hH]"))
                && bare.group(1).chars().allMatch(digit -> Character.digit(digit, radix) >= 0)) {
            return Optional.of(new BigInteger(bare.group(1), radix));
        }
        Matcher quoted = QUOTED.matcher(digits);
        if (quoted.matches()) {
            String hex = quoted.group("hex");
            return Optional.of(hex != null ? new BigInteger(hex, 16) : new BigInteger(quoted.group("binary"), 2));
        }
        Matcher prefixed =
                PREFIXED.matcher(IN_GROUPS.matcher(digits).matches() ? digits.replaceAll("[ _]", "") : digits);
        if (prefixed.matches()) {
            String hex = prefixed.group("hex");
            // Among hexadecimal codes, 0B10 is one too.
            return hex != null
                    ? Optional.of(new BigInteger(hex, 16))
                    : Optional.of(prefixed.group("binary"))
                            .filter(bits -> digits.startsWith("0b"))
                            .map(bits -> new BigInteger(bits, 2));
        }
        return isWhole() && BYTES.matcher(digits).matches()
                ? Optional.of(new BigInteger(digits.replaceAll("0[xX]|[{}, ]", ""), 16))
                : Optional.empty();
    }

    static Complex percent(Complex number) {
        return number.isReal() && number.real().isDecimal()
                ? Complex.of(number.real().numerator().movePointLeft(2))
                : number.dividedBy(Complex.of(BigDecimal.valueOf(100)));
    }

    String withoutUnit(String text) {
        return unit.cutFrom(text);
    }

    /** In {@code 10-20%} and {@code 10, 20, 30%}, the one sign at the end is that of every number. */
    boolean sharesPercent(String text) {
        return unit.isEmpty() && !text.isEmpty() && text.indexOf('%') == text.length() - 1;
    }

    /** Says what the text looks like instead, and what would read that. */
    Refusal noNumber(String text) {
        if (withoutUnit(text).indexOf('^') >= 0 && column.reading().superscript() == Superscript.UNDECLARED) {
            return new Refusal(
                    Tag.CELL,
                    "whose superscript may be a power or a footnote mark."
                            + " Say which, with @Column(superscript = Superscript.POWER) or NOTE");
        }
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (!unit.isEmpty() && withUnit.matches()) {
            return new Refusal(
                    Tag.CELL,
                    "which is not in " + column.reading().unit() + ". Units are not converted: add a @Correction");
        }
        String kind = isDecimal() ? "" : " in radix " + radix;
        return new Refusal(Tag.CELL, "which is not a number" + kind + ". " + hint(text) + advice());
    }

    private String hint(String text) {
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (radix == 0 && isWhole() && text.matches("(?=.*\\d)\\p{XDigit}{2,16}") && !text.endsWith("dB")) {
            return "If it is hexadecimal, add @Column(radix = 16). ";
        } else if (withUnit.matches()) {
            return "If " + withUnit.group(1) + " is its unit, add @Column(unit = \"" + withUnit.group(1) + "\"). ";
        } else if (CellParser.takesSeveralCells(column) || text.length() > 200) {
            return "";
        } else if (LIKE_LIST.matcher(text).matches()) {
            return "If it is a list, declare the column as an array. ";
        }
        return LIKE_RANGE.matcher(text).matches()
                ? "If it is a range, use "
                        + (column.isKey() ? "@Key(match = Match.RANGE). " : "Part.LOW and Part.HIGH. ")
                : "";
    }

    private String advice() {
        return column.isKey()
                ? CellParser.KEY_ADVICE
                : "Fix the cell or add a @Correction; if it means \"no value\", list it in @Column(absent"
                        + " = ...); or leave the row out with skip";
    }
}
