package dev.spectable.processor.corpus;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a generated value is one that a printed text can mean. */
final class Readings {
    private static final String NOTE =
            "(?i)[(\\[] ?(see )?notes?[ \\d,*]*(and \\d+)?[)\\]]|[ ,]*\\b(see )?note ?\\d+$|(?<=[^*])\\*+$";
    private static final String RAISED = PageText.RAISED + "([^" + PageText.LEVEL + "]*)" + PageText.LEVEL;
    private static final String DECIMAL = "[-+]?\\d+(?:\\.\\d+)?";
    private static final Pattern RANGE =
            Pattern.compile("(" + DECIMAL + ") ?(?:-|~|to|\\.\\.+|\u2026) ?(" + DECIMAL + ")");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[\\p{L}+/<>=\u2264\u2265-]");

    private Readings() {}

    /** The text as it stands, and without what may be the mark of a note. */
    static List<String> withoutNotes(String text) {
        String unmarked =
                text.replaceAll(PageText.RAISED + " ?(?i:\\(?note.{0,12}|\\(?\\d\\)|\\*+) ?" + PageText.LEVEL, "");
        return Stream.of(text, unmarked, unmarked.replaceAll(NOTE, "").replaceAll("(?m)" + NOTE, ""))
                .flatMap(form -> Stream.of(form.strip(), form.strip().replaceFirst("[,;]$", "")))
                .distinct()
                .toList();
    }

    static boolean fit(Field field, String printed) {
        String text = field.declares("Superscript.NOTE") ? printed.replaceAll(RAISED, "") : printed;
        return text.contains(PageText.OBJECT)
                ? fitAroundObjects(field, text)
                : withoutNotes(text).stream()
                        .anyMatch(
                                form -> !field.declares("pattern = ") ? fitWhole(field, form) : fitParts(field, form));
    }

    /** An object may hold anything, but the text around it must be there, in order. */
    private static boolean fitAroundObjects(Field field, String text) {
        List<String> forms = withoutNotes(text);
        List<String> printed = tokens(forms.get(forms.size() - 1));
        if (!(field.values().get(0) instanceof String generated)) {
            return printed.stream()
                            .filter(token -> Character.isLetter(token.charAt(0)))
                            .count()
                    < 4;
        }
        Iterator<String> rest = tokens(generated).iterator();
        return printed.stream().allMatch(token -> {
            while (rest.hasNext()) {
                if (rest.next().equals(token)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Patterns take a cell apart: together their methods must give each of its numbers, and its words and relations. */
    private static boolean fitParts(Field field, String text) {
        List<Object> values = field.flatValues();
        String words = values.stream()
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .collect(joining(" "));
        String unit = field.attribute("unit").orElse("");
        Set<Double> given = Stream.concat(
                        values.stream().filter(Number.class::isInstance).map(value -> ((Number) value).doubleValue()),
                        numbersIn(words))
                .collect(toSet());
        // The ends of "3.3 - 4.2 GHz" each get the unit.
        String each =
                field.declares("LowUnit") ? text.replaceFirst("^([\\d.]+) ?(-.*\\d ?(\\p{L}+))$", "$1 $3 $2") : text;
        return given.equals(numbersIn(field.declares("LowUnit") ? each.replace('-', ' ') : each)
                        .collect(toSet()))
                && signsAndLetters(words)
                        .equals(signsAndLetters(each.replace(unit, "").replaceAll("<(\\d+)>", "$1")));
    }

    private static Stream<Double> numbersIn(String text) {
        return Pattern.compile("(?<![\\d>] ?)-\\d+(\\.\\d+)?|\\d+(\\.\\d+)?")
                .matcher(text)
                .results()
                .map(number -> Double.valueOf(number.group()));
    }

    private static String signsAndLetters(String text) {
        return text.replaceAll("[^\\p{L}<>\\u2264\\u2265%]", "");
    }

    private static boolean fitWhole(Field field, String text) {
        List<Object> values = field.flatValues();
        if (values.isEmpty()) {
            return text.isEmpty();
        }
        if (field.declares("part = Part.") && values.get(values.size() - 1) instanceof String whole) {
            return sameText(whole, text, false) && areEndsOf(values.subList(0, values.size() - 1), text);
        }
        if (values.get(0) instanceof Boolean truth) {
            return text.matches(truth ? "(?i)x|y|yes|true|1|\u2713" : "(?i)|-|n|no|false|0");
        }
        if (!(values.get(0) instanceof Number)) {
            return sameText(values.stream().map(String::valueOf).collect(joining(" ")), text, field.isArray());
        }
        List<Double> numbers =
                values.stream().map(value -> ((Number) value).doubleValue()).toList();
        return numberReadings(field, text)
                .anyMatch(reading -> reading.size() == numbers.size()
                        && IntStream.range(0, numbers.size())
                                .allMatch(i -> reading.get(i).isNaN()
                                        || Math.abs(reading.get(i) - numbers.get(i))
                                                <= 1e-12 * Math.max(1, Math.abs(numbers.get(i)))));
    }

    /** The ends of an inequality are its first and last numbers. */
    private static boolean areEndsOf(List<Object> ends, String text) {
        List<Double> printed = numbersIn(text.replaceAll("_\\d+", "")).toList();
        List<Double> given = ends.stream()
                .map(end -> ((Number) end).doubleValue())
                .distinct()
                .toList();
        return given.equals(printed.size() < 2 ? printed : List.of(printed.get(0), printed.get(printed.size() - 1)));
    }

    private static boolean sameText(String generated, String printed, boolean list) {
        if (printed.contains(PageText.EQUATION)) {
            return tokens(generated)
                    .equals(tokens(printed.replace("\u221A", "sqrt")
                            .replace("\u230A", "floor")
                            .replace("\u2308", "ceil")));
        }
        String separators = list ? "[,;{}()\\[\\]]" : "(?!)";
        return squeezed(generated.replaceAll(separators, " "))
                        .equals(squeezed(flat(printed).replaceAll(separators, " ")))
                || (printed.contains(PageText.LEVEL) && tokens(generated).equals(tokens(printed)));
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(Normalizer.normalize(PageText.tidy(text), Normalizer.Form.NFKC))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Only a space between digits matters. */
    static String squeezed(String text) {
        return Normalizer.normalize(PageText.tidy(text), Normalizer.Form.NFC)
                .replaceAll("\\s+", " ")
                .replaceAll("(?<!\\d) | (?!\\d)", "");
    }

    private static String flat(String text) {
        return text.replaceAll(RAISED, "^$1")
                .replaceAll("[" + PageText.LOWERED + PageText.LEVEL + PageText.EQUATION + "]", "");
    }

    private static Stream<List<Double>> numberReadings(Field field, String printed) {
        String unit = field.attribute("unit").map(Pattern::quote).orElse("(?!)");
        String text = printed.replaceAll(RAISED, "^($1)")
                .replace(PageText.EQUATION, "")
                .replaceAll(" ?" + unit, "")
                .replaceAll("(?m)^([-+]) (?=\\d)", "$1")
                .strip();
        if (field.declares("@Bits") || field.declares("radix = 2")) {
            String bits = text.replaceAll("[\\s'\",|\\[\\]<>]", "");
            return bits.matches("[01]+")
                    ? Stream.of(List.of(new BigInteger(bits, 2).doubleValue(), (double) bits.length())
                            .subList(0, field.declares("Part.LENGTH") ? 2 : 1))
                    : Stream.of();
        }
        if (field.declares("radix = 16") || text.matches("0[xX]\\p{XDigit}+")) {
            String digits = text.replaceFirst("0[xX]", "");
            return digits.matches("\\p{XDigit}+")
                    ? Stream.of(List.of(new BigInteger(digits, 16).doubleValue()))
                    : Stream.of();
        }
        if (field.declares("Part.LOW") || field.declares("Match.RANGE")) {
            String signed = text.replace('\n', ' ')
                    .replaceFirst("(?i)^less than ", "<")
                    .replaceFirst("(?i)^(larger|more|greater) than ", ">");
            return ends(signed).map(ends -> field.declares("Part.HIGH") ? ends : ends.subList(0, 1));
        }
        if (text.matches("0[01]+") && !field.declares("radix = 10")) {
            return Stream.of();
        }
        // A difference is not worked out: on the page, 1-3 is a range.
        Stream<List<Double>> computed =
                RANGE.matcher(text).find() && !printed.contains(PageText.EQUATION) && !text.contains(" -")
                        ? Stream.of()
                        : Calculator.evaluate(fractionsSpelledOut(text)).stream()
                                .filter(values -> field.declares("Part.IMAGINARY")
                                        || values.stream().allMatch(value -> Math.abs(value.im()) < 1e-12))
                                .map(values -> Stream.concat(
                                                values.stream().map(Calculator.Complex::re),
                                                field.declares("Part.IMAGINARY")
                                                        ? values.stream().map(Calculator.Complex::im)
                                                        : Stream.of())
                                        .toList());
        boolean inThousands = !field.isArray() && text.matches("\\d{1,3}([ ,]\\d{3})+");
        return inThousands
                ? Stream.of(List.of(Double.valueOf(text.replaceAll("[ ,]", ""))))
                : Stream.concat(computed, listed(text).stream());
    }

    private static String fractionsSpelledOut(String text) {
        return Pattern.compile("[\u00BC-\u00BE\u2150-\u215E]")
                .matcher(text.replaceAll(",?\n", ","))
                .replaceAll(sign ->
                        Normalizer.normalize(sign.group(), Normalizer.Form.NFKC).replace('\u2044', '/'));
    }

    /** NaN stands for an end that the cell leaves to its neighbour. */
    private static Stream<List<Double>> ends(String text) {
        Matcher range = RANGE.matcher(text.replaceFirst(" ?<\\d+> ?-", "").replaceFirst("^(\\d+), ?(\\d+)$", "$1-$2"));
        if (range.matches()) {
            return Stream.of(List.of(Double.valueOf(range.group(1)), Double.valueOf(range.group(2))));
        }
        if (text.matches(DECIMAL)) {
            return Stream.of(List.of(Double.valueOf(text), Double.valueOf(text)));
        }
        Matcher bound = Pattern.compile("(?:(" + DECIMAL
                        + ") ?([<\u2264]) ?)?[^\\d<>\u2264\u2265]*(?:([<>\u2264\u2265]) ?(" + DECIMAL + "))?")
                .matcher(text);
        if (!bound.matches() || (bound.group(1) == null && bound.group(3) == null)) {
            return Stream.of();
        }
        boolean fromBelow = bound.group(3) != null && ">\u2265".contains(bound.group(3));
        String low = fromBelow ? bound.group(4) : bound.group(1);
        double high = fromBelow || bound.group(3) == null ? Double.NaN : Double.parseDouble(bound.group(4));
        boolean open = fromBelow ? bound.group(3).equals(">") : "<".equals(bound.group(2));
        return low == null
                ? Stream.of(List.of(Double.NaN, high))
                : Stream.of(0, open ? 1 : 0).map(step -> List.of(Double.parseDouble(low) + step, high));
    }

    /** A list with ranges, or with dots that go on in the step before them. */
    private static Optional<List<Double>> listed(String text) {
        List<Double> numbers = new ArrayList<>();
        String items = text.replace(" - <1> - ", "-")
                .replaceFirst("(?s)^<(.*,.*)>$", "$1")
                .replaceAll("[{}()\\[\\]]", "")
                .replaceAll("\\.{3,}|[\u2026\u22EF]\\.?", ",\u2026,")
                .replaceAll(" ?- ?(?=\\d)", "-")
                .replaceAll("(?<=\\d) ?(to|~) ?", "-");
        boolean dots = false;
        for (String item : items.split("(?:[,;\\s]|and|or)++", -1)) {
            Matcher range = RANGE.matcher(item);
            if (item.equals("\u2026")) {
                dots = true;
            } else if (item.matches(DECIMAL)) {
                int count = numbers.size();
                double step = count > 1 ? numbers.get(count - 1) - numbers.get(count - 2) : 1;
                while (dots
                        && count > 0
                        && step > 0
                        && numbers.get(numbers.size() - 1) + step < Double.parseDouble(item)) {
                    numbers.add(numbers.get(numbers.size() - 1) + step);
                }
                numbers.add(Double.valueOf(item));
                dots = false;
            } else if (range.matches() && !item.contains(".")) {
                IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                        .forEach(number -> numbers.add((double) number));
            } else if (!item.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(numbers);
    }
}
