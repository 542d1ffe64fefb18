package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lists of numbers, with their runs and ellipses written out. */
final class Lists {
    private static final String ELLIPSIS = "…";
    private static final Pattern DOTS = Pattern.compile("(?:, *+)?(?:[…⋯]\\.{0,2}+|\\. ?\\. ?\\.++)(?: *+,)?");
    private static final Pattern LINE_GOES_ON = Pattern.compile("(?<=[,;]|\\d-|\\d -) ?\\n|\\n ?(?=[,;])");
    private static final Pattern CONJUNCTION = Pattern.compile(",?[ \\n](?:and|or)[ \\n]");
    private static final Pattern ANGLED = Pattern.compile("^[<⟨〈]([^<>,]*+,[^<>⟩〉]*+)[>⟩〉]$");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d,.])[1-9]\\d{0,2}[,\\n]0\\d\\d(?![\\d])");
    private static final Pattern DASH_AFTER_SPACE = Pattern.compile("(\\d{1,18}) -(\\d{1,18})");
    private static final Pattern PREFIXED = Pattern.compile("0[xXb].*");

    private final Numbers numbers;
    private final Ranges ranges;
    private final Matrices matrices;

    Lists(Numbers numbers, Ranges ranges, Matrices matrices) {
        this.numbers = numbers;
        this.ranges = ranges;
        this.matrices = matrices;
    }

    List<Complex> read(Notation printed) {
        if (numbers.sharesPercent(printed.text())) {
            return read(printed.with(printed.text().replace("%", ""))).stream()
                    .map(Numbers::percent)
                    .toList();
        }
        if (numbers.hasDecimalComma(printed.text())) {
            return List.of(numbers.read(printed));
        }
        String text = ANGLED.matcher(printed.text()).replaceFirst("{$1}");
        boolean bracketed = Brackets.enclose(numbers.withoutUnit(text));
        String inside = bracketed ? Brackets.inside(numbers.withoutUnit(text)) : text;
        if (text.indexOf(Notation.NEXT) >= 0 || (!bracketed && Matrices.hasFactor(text))) {
            return vector(matrices.read(printed));
        }
        if (inside.isEmpty() || inside.equals("∅")) {
            return List.of();
        }
        if (text.startsWith("[") && bracketed && (inside.contains(";") || Matrices.hasLostGaps(printed.with(inside)))) {
            return vector(matrices.read(printed));
        }
        List<Complex> items = new ArrayList<>();
        List<String> parts = split(inside);
        if (inside.contains("%")
                && parts.stream().anyMatch(part -> !part.contains("%") && part.matches("(?s).*[1-9].*"))) {
            throw new Refusal(Tag.CELL, "whose items are percentages only in part. Add a @Correction");
        }
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).equals(ELLIPSIS)) {
                List<Complex> after = parts.stream()
                        .skip(i + 1L)
                        .limit(2)
                        .takeWhile(part -> !part.equals(ELLIPSIS) && !part.isEmpty())
                        .map(part -> numbers.read(printed.with(part)))
                        .toList();
                items.addAll(Progression.between(items, after));
            } else {
                items.addAll(item(printed.with(parts.get(i)).bare(), bracketed, parts.size() > 1));
            }
            ValueLimits.ITEMS.check(items.size(), ValueLimits.CELL);
        }
        return items;
    }

    private List<String> split(String printed) {
        String text = LINE_GOES_ON.matcher(printed).replaceAll(" ");
        text = DOTS.matcher(CONJUNCTION.matcher(text).replaceAll(", ")).replaceAll(", " + ELLIPSIS + ", ");
        if (Brackets.split(text, ";").size() > 1) {
            return Brackets.split(text, ";\n");
        }
        if (commasMayBeInNumbers(printed)) {
            throw new Refusal(
                    Tag.CELL,
                    "which is ambiguous: its commas may stand inside numbers or between them."
                            + " Part the items with semicolons in a @Correction");
        }
        return Brackets.split(text.replaceAll(" ?\\n ?,|, *+\\n", ","), ",\n");
    }

    /** As in {@code 1,024}, in {@code 1,200, 2,400}, and for a double in {@code 0,5, 1,5}. */
    private boolean commasMayBeInNumbers(String text) {
        List<String> parts = List.of(text.split(",\\s++", -1));
        long joined = parts.stream()
                .filter(part ->
                        Numerals.isGroupedByCommas(part) || (!numbers.isWhole() && part.matches("-?\\d++,\\d++")))
                .count();
        return (parts.size() > 1 && joined * 2 >= parts.size())
                || (numbers.isDecimal() && THOUSANDS.matcher(text).find());
    }

    private List<Complex> item(Notation item, boolean bracketed, boolean oneOfSeveral) {
        String text = item.text();
        if (text.isEmpty()) {
            throw new Refusal(Tag.CELL, "which has a separator with no item beside it. Add a @Correction");
        }
        if (NumberText.isDigits(text)) {
            return List.of(numbers.read(item));
        }
        List<String> words = Brackets.split(numbers.withoutUnit(text), " ").stream()
                .filter(word -> !word.isEmpty())
                .toList();
        // As in "0x1234 5678".
        boolean sharesPrefix =
                words.size() > 1 && PREFIXED.matcher(words.get(0)).matches() && HeadingRadix.spells(16, words.get(1));
        if (sharesPrefix || (Numerals.isGroupedBySpaces(numbers.withoutUnit(text)) && words.size() > 1 && !bracketed)) {
            throw new Refusal(
                    Tag.CELL,
                    "which is ambiguous: a space may stand inside a number or between two. Add a @Correction");
        }
        if (mayBeRun(numbers.withoutUnit(text)) && (oneOfSeveral || !bracketed)) {
            throw new Refusal(
                    Tag.CELL,
                    "which is ambiguous: a dash after a space may be a minus or join a run. Add a @Correction");
        }
        List<Complex> spaced = words.stream()
                .flatMap(word -> numbers.find(new Notation(word, false)).stream())
                .toList();
        if (words.size() > 1 && spaced.size() == words.size() && !text.contains(". ")) {
            return spaced;
        }
        return ranges.run(item).map(Lists::expand).orElseGet(() -> List.of(numbers.read(item)));
    }

    /** {@code 5 -7}, but not {@code 3 -3}. */
    private static boolean mayBeRun(String item) {
        Matcher ends = DASH_AFTER_SPACE.matcher(item);
        return ends.matches() && Long.parseLong(ends.group(1)) < Long.parseLong(ends.group(2));
    }

    static List<Complex> expand(Ranges.Ends ends) {
        Real low = ends.low();
        Real high = ends.high();
        if (low == null || high == null || !low.isWhole() || !high.isWhole() || ends.lowOpen() || ends.highOpen()) {
            throw new Refusal(
                    Tag.CELL,
                    "whose range does not run from one whole number to another."
                            + " Read its ends with Part.LOW and Part.HIGH");
        }
        return Progression.through(low.numerator(), high.numerator(), BigDecimal.valueOf(ends.step()));
    }

    private static List<Complex> vector(List<List<Complex>> rows) {
        if (rows.size() > 1 && rows.get(0).size() > 1) {
            throw new Refusal(Tag.CELL, "which is a matrix. Declare the column as int[][] or double[][]");
        }
        return rows.stream().flatMap(List::stream).toList();
    }
}
