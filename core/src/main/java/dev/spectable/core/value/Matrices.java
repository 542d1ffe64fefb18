package dev.spectable.core.value;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a matrix, from an equation or typed as {@code [1 2; 3 4]}, with a factor before it or a divisor after it. */
final class Matrices {
    private static final Pattern TAIL = Pattern.compile("(?<transposed>[\\^" + Notation.POWER + "]" + Notation.OPEN
            + "?T" + Notation.CLOSE + "?|ᵀ)?(?: ?/(?<divisor>[^\\[\\]{},;]{1,40}))?$");
    private static final Pattern FACTOR_BEFORE = Pattern.compile("(?s)[^\\[\\]{},;\\n]*+[\\[{].*");

    /** {@code 15 [3]} and {@code 15 [3, 4]} cite, and {@code 15 [20]} may give another value. */
    private static final Pattern CITATION =
            Pattern.compile("[-+]? ?[\\d.]++ ?[\\[{] ?(?:[-+]?[\\d.]++|[1-9]\\d*+(?:, ?[1-9]\\d*+)++) ?[\\]}]");

    private static final Pattern SIGNS_RUN_TOGETHER = Pattern.compile("[-+]? ?[01j](?:(?:[-+] ?| [-+] )[1j])++");
    /** LaTeX prints no gap for a typed space, so {@code [1 j]} and {@code [1 0]} come out so. */
    private static final Pattern ITEMS_RUN_TOGETHER = Pattern.compile("[-+]?[01j](?:[-+]?[01j])++");
    /** What follows the first number of {@code /2+1} or {@code /2√2} may not be below the line. */
    private static final Pattern SEVERAL_TERMS =
            Pattern.compile(".+[-+*×·⋅∙/÷].*|[\\d.]++[^" + Notation.POWER + "^].*");

    private final Numbers numbers;

    Matrices(Numbers numbers) {
        this.numbers = numbers;
    }

    /** Whether a text that brackets do not enclose is still one bracketed list: {@code ½[1, j]}, {@code [1 j]/2}. */
    static boolean hasFactor(String text) {
        return FACTOR_BEFORE.matcher(text).matches()
                && Brackets.split(text, ",;\n").size() == 1;
    }

    /** Whether a row of signs in square brackets does not show by its gaps where each item starts. */
    static boolean hasLostGaps(Notation row) {
        return SIGNS_RUN_TOGETHER.matcher(row.text()).matches()
                || (row.inEquation() && ITEMS_RUN_TOGETHER.matcher(row.text()).matches());
    }

    List<List<Complex>> read(Notation printed) {
        Matcher tail = TAIL.matcher(printed.text());
        boolean hasTail =
                tail.find() && tail.start() > 0 && "])}".indexOf(printed.text().charAt(tail.start() - 1)) >= 0;
        String text = hasTail ? printed.text().substring(0, tail.start()) : printed.text();
        boolean isOneBlock =
                text.matches("(?s).*[\\])}]") && Brackets.split(text, ",;\n").size() == 1;
        int open = isOneBlock ? Brackets.opening(text, text.length() - 1) : -1;
        // 7(5,2) is a total and its parts, or a code and its size.
        boolean scaledTuple = open > 0 && text.substring(0, open).matches(".*[/√¼-¾].*") && text.contains(",");
        if (open > 0 && text.charAt(open) == '(' && text.indexOf(Notation.NEXT) < 0 && !scaledTuple) {
            throw numbers.noNumber(text);
        }
        if (open > 0 && CITATION.matcher(printed.text()).matches()) {
            throw new Refusal(
                    Tag.CELL,
                    "which is ambiguous: its brackets may hold a reference, or what the number before them multiplies."
                            + " Take the part that counts with @Column(pattern = ...), or add a @Correction");
        }
        Complex factor = open < 0 ? Complex.ONE : factor(printed.with(text.substring(0, open)));
        String divisor = hasTail ? tail.group("divisor") : null;
        if (divisor != null
                && !Brackets.enclose(divisor.strip())
                && SEVERAL_TERMS.matcher(divisor.strip()).matches()) {
            throw numbers.noNumber(printed.text());
        }
        Complex scale = divisor == null ? factor : factor.dividedBy(numbers.read(printed.with(divisor)));
        List<String> lines = rows(open < 0 ? text : Brackets.inside(text.substring(open)));
        boolean isOneRow = open >= 0 && lines.size() == 1;
        List<List<Complex>> rows = lines.stream()
                .map(printed::with)
                .map(row -> (isOneRow && hasLostGaps(row) ? signs(row.text()) : elements(row))
                        .map(element -> scale.equals(Complex.ONE) ? element : element.times(scale))
                        .toList())
                .toList();
        int width = rows.get(0).size();
        if (rows.stream().anyMatch(row -> row.size() != width || row.isEmpty())) {
            throw new Refusal(
                    Tag.CELL,
                    "whose rows have "
                            + Phrases.list(rows.stream().map(List::size).toList())
                            + " elements, where a matrix has as many in each. Fix the cell, or add a @Correction");
        }
        return hasTail && tail.group("transposed") != null
                ? IntStream.range(0, width)
                        .mapToObj(column ->
                                rows.stream().map(row -> row.get(column)).toList())
                        .toList()
                : rows;
    }

    private Complex factor(Notation before) {
        String text = before.text().replaceFirst("[*×·⋅∙]$", "").strip();
        if (text.isEmpty() || text.equals("+") || text.equals("-")) {
            return text.equals("-") ? Complex.ONE.negate() : Complex.ONE;
        }
        // In 1+j[1 2], the matrix is multiplied by j alone.
        if (Brackets.split(Numerals.unsigned(text), "+-").size() > 1) {
            throw numbers.noNumber(text);
        }
        return numbers.read(before.with(text));
    }

    private static List<String> rows(String inside) {
        // A matrix that is the only thing in a pair of brackets of its own.
        boolean doubled = Brackets.enclose(inside) && inside.indexOf(Notation.NEXT) >= 0;
        String text = doubled ? Brackets.inside(inside) : inside;
        List<String> nested = Brackets.split(text, ",;\n").stream()
                .filter(row -> !row.isEmpty())
                .toList();
        if (!nested.isEmpty()
                && nested.stream().allMatch(row -> Brackets.enclose(row) && !row.matches("\\([^, ]*\\)"))) {
            return nested.stream().map(Brackets::inside).toList();
        }
        return Brackets.split(text.replaceAll(";\\s++", ";"), ";\n");
    }

    /** After a first plus, each sign starts an item; but {@code +1+j} may still be one number. */
    private Stream<Complex> signs(String row) {
        if (!row.startsWith("+")
                || row.matches("\\+ ?1 ?[-+] ?j")
                || !SIGNS_RUN_TOGETHER.matcher(row).matches()) {
            throw new Refusal(
                    Tag.CELL,
                    "which is ambiguous: its gaps do not show where each item starts."
                            + " Part the items with commas in a @Correction");
        }
        return Pattern.compile("(?=[-+])")
                .splitAsStream(row)
                .map(item -> numbers.read(new Notation(item.strip(), false)));
    }

    private Stream<Complex> elements(Notation row) {
        String text = row.text();
        if (text.endsWith(String.valueOf(Notation.NEXT))) {
            return Brackets.split(text.substring(0, text.length() - 1), String.valueOf(Notation.NEXT)).stream()
                    .map(element -> numbers.read(row.with(element)));
        }
        List<String> parts = Brackets.split(text, ",");
        return (parts.size() > 1
                        ? parts.stream()
                        : Brackets.split(text, " ").stream().filter(part -> !part.isEmpty()))
                .map(element -> numbers.read(new Notation(element, false)));
    }
}
