package dev.spectable.core.read.plain;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds where a pasted table gives way to prose. It errs towards keeping lines: one too many is an error that the user
 * sees, and one too few would be a row lost in silence.
 */
final class TextTableEnd {
    private static final Pattern NUMBER_START = Pattern.compile("(?:\\p{L}+ ?#)?[-+\\u2212\\u2013]?\\d");
    private static final Pattern CLAUSE_NUMBER = Pattern.compile("[A-Z\\d]\\d?(?:\\.\\d{1,3}[A-Za-z]?){1,9}");
    private static final int SENTENCE_WORDS = 8;

    private TextTableEnd() {}

    /** The number of lines, from the first, that belong to the table. */
    static int length(List<TextLine> lines, LineSplitter splitter) {
        IntFunction<List<String>> cells =
                index -> splitter.split(lines.get(index).text());
        String usual = usualShape(IntStream.range(0, Math.min(lines.size(), LineSplitter.SAMPLE_LINES))
                .mapToObj(cells)
                .toList());
        int end = lines.size();
        while (end > 0 && !isSurelyRow(cells.apply(end - 1), usual)) {
            end--;
        }
        while (end < lines.size() && !isProse(cells.apply(end), end == 0 ? List.of("") : cells.apply(end - 1), usual)) {
            end++;
        }
        return end;
    }

    static boolean startsLikeNumber(String text) {
        return NUMBER_START.matcher(text).lookingAt();
    }

    /** One letter for each cell: N for a number, T for other text. */
    private static String shape(List<String> cells) {
        return cells.stream().map(cell -> startsLikeNumber(cell) ? "N" : "T").collect(joining());
    }

    private static String usualShape(List<List<String>> sample) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        sample.stream()
                .filter(cells -> cells.size() > 1 && !isSentence(cells))
                .forEach(cells -> counts.merge(shape(cells), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<String, Integer>comparingByValue()
                        .thenComparing(entry -> entry.getKey().contains("N")))
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private static boolean isSurelyRow(List<String> cells, String usual) {
        String shape = shape(cells);
        if (shape.equals(usual)) {
            return usual.contains("N") || !isSentence(cells);
        }
        // A damaged row, or one from a narrower block of columns.
        return cells.size() > 1
                && shape.startsWith("N")
                && shape.chars().filter(c -> c == 'N').count() * 3 >= cells.size() * 2L;
    }

    private static boolean isProse(List<String> cells, List<String> above, String usual) {
        List<String> words = Text.words(String.join(" ", cells));
        if (words.size() > 1
                && CLAUSE_NUMBER.matcher(words.get(0)).matches()
                && Character.isLetter(words.get(1).charAt(0))) {
            return !CLAUSE_NUMBER.matcher(above.get(0)).matches();
        }
        boolean startsWithKey = usual.startsWith("N") && startsLikeNumber(cells.get(0));
        boolean hasExactCells = cells.size() == usual.length() && cells.size() < words.size();
        return !startsWithKey && !hasExactCells && isSentence(cells);
    }

    static boolean isSentence(List<String> cells) {
        List<String> words = Text.words(String.join(" ", cells));
        long wordy = words.stream()
                .filter(word -> word.length() > 1 && Character.isLowerCase(word.charAt(0)))
                .count();
        boolean endsInStop = !words.isEmpty() && words.get(words.size() - 1).matches(".*[.:]");
        return wordy * 2 >= words.size() && (endsInStop || words.size() >= SENTENCE_WORDS);
    }
}
