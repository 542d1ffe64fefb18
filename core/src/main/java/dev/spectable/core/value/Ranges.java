package dev.spectable.core.value;

import dev.spectable.Part;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads ranges, intervals and inequalities. A single number is the range of itself. */
final class Ranges {
    /** The ends as they are printed, either of which may be missing, and the step of {@code 10 - <2> - 20}. */
    record Ends(
            @Nullable Real low, boolean lowOpen, @Nullable Real high, boolean highOpen, long step) {
        static Ends closed(Real low, Real high) {
            return new Ends(low, false, high, false, 1);
        }

        Ends inPercent() {
            return new Ends(percent(low), lowOpen, percent(high), highOpen, step);
        }

        private static @Nullable Real percent(@Nullable Real end) {
            return end == null ? null : Numbers.percent(Complex.of(end)).real();
        }

        @Nullable
        Real end(Part part) {
            return part == Part.LOW ? low : high;
        }

        Real required(Part part) {
            Real end = end(part);
            if (end == null) {
                throw new Refusal(
                        Tag.CELL,
                        "which has no " + (part == Part.LOW ? "low" : "high")
                                + " end. Allow that with @Column(absent = \"\"), or add a @Correction");
            }
            return end;
        }

        Range asKey(Numbers numbers) {
            Stream.of(low, high).filter(Objects::nonNull).forEach(numbers::fit);
            if (step != 1) {
                throw new Refusal(
                        Tag.CELL, "whose step leaves gaps in the range. Use Match.EACH, or Part.LOW and Part.HIGH");
            }
            return new Range(
                    low == null ? null : low.toDecimal(), lowOpen, high == null ? null : high.toDecimal(), highOpen);
        }
    }

    private static final int MAX_LENGTH = 400;
    private static final Pattern SEPARATOR =
            Pattern.compile("- ?<(?<step>[1-9]\\d{0,8})> ?-|\\.\\.\\.?|[-~∼〜…⋯]|\\b(?:to|through)\\b");
    private static final Pattern SPACE_BESIDE_SIGN = Pattern.compile("(?<=\\D)\\s++|\\s++(?=\\D)");
    private static final Pattern HEX_ENDS = Pattern.compile("0[xX]\\p{XDigit}++ \\p{XDigit}++");
    private static final Pattern RELATION = Pattern.compile("[<>]=?|[≤≥⩽⩾≦≧=]");
    private static final Pattern VARIABLE =
            Pattern.compile("(?:\\p{L}(?:[^-+*/×·⋅,;|()!≠≈∈∉&^" + Notation.POWER + "])*+)?");
    private static final Pattern JOINING_WORD = Pattern.compile("(?i)\\b(?:or|and|if|not|mod)\\b");
    private static final Pattern INTERVAL = Pattern.compile("([\\[(\\]])([^,;]++)[,;]([^,;]+)([\\])\\[])");
    private static final Pattern BYTE_RANGE =
            Pattern.compile("0[xX](\\p{XDigit}{2})(?:-(?:0[xX])?(\\p{XDigit}{2}))?, ?(?:\\*?"
                    + "|0[xX](\\p{XDigit}{2})-(?:0[xX])?(\\p{XDigit}{2}))");
    private static final Pattern NEIGHBOURS =
            Pattern.compile("(?![1-9]\\d{0,2}(?:,\\d{3})*,0\\d\\d\\b)\\d{1,9}(?:, ?\\d{1,9})++");

    private final Numbers numbers;

    Ranges(Numbers numbers) {
        this.numbers = numbers;
    }

    Ends read(Notation printed) {
        if (numbers.sharesPercent(printed.text())) {
            return read(printed.with(printed.text().replace("%", ""))).inPercent();
        }
        Notation line = printed.with(SPACE_BESIDE_SIGN.matcher(printed.text()).replaceAll(" "));
        Ends ends = Optional.of(line)
                .filter(each -> each.text().length() <= MAX_LENGTH)
                .flatMap(each -> bytes(each.text())
                        .or(() -> neighbours(each.text()))
                        .or(() -> inequality(each))
                        .or(() -> interval(each))
                        .or(() -> run(each))
                        .or(() -> end(each, each.text()).map(only -> Ends.closed(only, only))))
                .orElseThrow(() -> noRange(line.text()));
        Real low = ends.low();
        Real high = ends.high();
        if (low != null && high != null && low.toDecimal().compareTo(high.toDecimal()) > 0) {
            throw backwards();
        }
        return ends;
    }

    /** Two ends with a dash or the like between them. Of the dashes in {@code -5--3}, only one leaves two numbers. */
    Optional<Ends> run(Notation printed) {
        String text = printed.text();
        Matcher separator = SEPARATOR.matcher(text);
        while (text.length() <= MAX_LENGTH && separator.find()) {
            String left = text.substring(0, separator.start()).strip();
            String right = text.substring(separator.end()).strip();
            // 0x1C-1D has its prefix once.
            boolean sharesPrefix = HEX_ENDS.matcher(left + " " + right).matches();
            Optional<Real> low = end(printed, left);
            Optional<Real> high = low.flatMap(unused -> end(printed, sharesPrefix ? "0x" + right : right));
            if (low.isPresent() && high.isPresent()) {
                boolean falls = low.get().toDecimal().compareTo(high.get().toDecimal()) > 0;
                if (falls && end(printed, text).isEmpty()) {
                    throw backwards();
                }
                String step = separator.group("step");
                return falls
                        ? Optional.empty()
                        : Optional.of(
                                new Ends(low.get(), false, high.get(), false, step == null ? 1 : Long.parseLong(step)));
            }
        }
        return Optional.empty();
    }

    /** {@code 0x00,0x1C-1D}, or {@code 0x01-09,*}, whose star may have been taken for the mark of a note. */
    private static Optional<Ends> bytes(String text) {
        Matcher bytes = BYTE_RANGE.matcher(text);
        if (!bytes.matches()) {
            return Optional.empty();
        }
        String last = Objects.requireNonNullElse(bytes.group(2), bytes.group(1));
        String from = Objects.requireNonNullElse(bytes.group(3), "00");
        String to = Objects.requireNonNullElse(bytes.group(4), "FF");
        boolean hasGaps = !last.equals(bytes.group(1)) && !(from + to).equalsIgnoreCase("00FF");
        return hasGaps ? Optional.empty() : Optional.of(Ends.closed(hex(bytes.group(1) + from), hex(last + to)));
    }

    private static Real hex(String digits) {
        return Real.of(new BigDecimal(new BigInteger(digits, 16)));
    }

    /** {@code 5,6}: numbers with none missing between them. */
    private Optional<Ends> neighbours(String text) {
        if (!NEIGHBOURS.matcher(text).matches()) {
            return Optional.empty();
        }
        List<Real> items = Brackets.split(text, ",").stream()
                .map(item -> numbers.read(new Notation(item, false)).real())
                .toList();
        boolean adjoin = IntStream.range(1, items.size())
                .allMatch(i -> Arithmetic.plus(items.get(i - 1), Arithmetic.ONE).toDouble()
                        == items.get(i).toDouble());
        if (adjoin && !numbers.isWhole() && text.matches("\\d++,\\d++")) {
            throw new Refusal(
                    Tag.CELL,
                    "which is ambiguous: the comma may be a decimal mark or part two numbers."
                            + " Declare the column as int, or add a @Correction");
        }
        if (!adjoin && numbers.isWhole()) {
            throw new Refusal(Tag.CELL, "which has gaps, and so is no range. Declare the column as int[]");
        }
        return adjoin ? Optional.of(Ends.closed(items.get(0), items.get(items.size() - 1))) : Optional.empty();
    }

    private Optional<Ends> interval(Notation printed) {
        Matcher interval = INTERVAL.matcher(printed.text());
        if (!interval.matches()) {
            return Optional.empty();
        }
        Real low = end(printed, interval.group(2)).orElse(null);
        Real high = end(printed, interval.group(3)).orElse(null);
        return (low == null && !interval.group(2).strip().equals("-∞"))
                        || (high == null && !interval.group(3).strip().matches("\\+?∞"))
                ? Optional.empty()
                : Optional.of(new Ends(
                        low,
                        !interval.group(1).equals("["),
                        high,
                        !interval.group(4).equals("]"),
                        1));
    }

    /** {@code ≤ 10}, {@code L > 35}, {@code 10 ≤ L < 20}, {@code L = 0}, {@code 8 or more}. */
    private Optional<Ends> inequality(Notation printed) {
        if (printed.text().chars().allMatch(c -> Character.isDigit(c) || c == '-' || c == '.' || c == ' ')) {
            return Optional.empty();
        }
        String text = Bounds.withSigns(printed.text());
        List<String> relations =
                RELATION.matcher(text).results().map(MatchResult::group).toList();
        List<String> sides =
                Arrays.stream(RELATION.split(text, -1)).map(String::strip).toList();
        int variable = !relations.isEmpty() && isVariable(printed, sides.get(0)) ? 0 : 1;
        if (relations.isEmpty() || relations.size() > variable + 1 || !isVariable(printed, sides.get(variable))) {
            return Optional.empty();
        }
        Ends ends = new Ends(null, false, null, false, 1);
        for (int i = 0; i < relations.size(); i++) {
            String relation = relations.get(i);
            Real bound = end(printed, sides.get(i < variable ? i : i + 1)).orElse(null);
            boolean isLow = "<≤⩽≦".indexOf(relation.charAt(0)) >= 0 == i < variable;
            boolean open = relation.equals("<") || relation.equals(">");
            if (bound == null || (isLow ? ends.low() : ends.high()) != null) {
                return Optional.empty();
            } else if (relation.equals("=")) {
                return Optional.of(Ends.closed(bound, bound)).filter(unused -> relations.size() == 1);
            }
            ends = isLow
                    ? new Ends(bound, open, ends.high(), ends.highOpen(), 1)
                    : new Ends(ends.low(), ends.lowOpen(), bound, open, 1);
        }
        return Optional.of(ends);
    }

    /** A name or nothing, but no formula: the bound of {@code 2N < 10} is not that of N. */
    private boolean isVariable(Notation printed, String side) {
        return VARIABLE.matcher(side).matches()
                && !JOINING_WORD.matcher(side).find()
                && end(printed, side).isEmpty();
    }

    private Optional<Real> end(Notation printed, String text) {
        return numbers.find(printed.with(text)).filter(Complex::isReal).map(Complex::real);
    }

    private Refusal noRange(String text) {
        return text.indexOf('^') >= 0
                ? numbers.noNumber(text)
                : new Refusal(
                        Tag.CELL,
                        "which is not a number, a range such as 1-5, or an inequality such as 1 < x <= 5, in"
                                + " the column's unit and radix."
                                + " Fix the cell, add a @Correction, or leave the row out with skip");
    }

    private static Refusal backwards() {
        return new Refusal(
                Tag.CELL,
                "whose range runs backwards. Add a @Correction, or take each end with @Column(pattern = ...)");
    }
}
