package dev.spectable.core.read.plain;

import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts lines whose cells stick out so far that no gutter is blank in all of them. Each phrase goes to its heading. */
final class RaggedColumns {
    private static final Pattern WORD = Pattern.compile("\\S++");

    /** Words that single spaces part, or the two after a sentence. */
    private static final Pattern PHRASE_END = Pattern.compile("(?<![\\s.])  |(?<=\\.)   |(?<=\\d\\.)  ");

    private static final int MAX_COLUMNS = 64;

    private final List<MatchResult> headings;

    private RaggedColumns(List<MatchResult> headings) {
        this.headings = headings;
    }

    /** Empty if any text could belong to either of two columns. {@code underline} has a run for each column. */
    static Optional<List<List<String>>> cut(List<TextLine> lines, String underline) {
        RaggedColumns columns =
                new RaggedColumns(WORD.matcher(underline).results().toList());
        if (columns.headings.size() < 2 || columns.headings.size() > MAX_COLUMNS) {
            return Optional.empty();
        }
        List<List<String>> rows = new ArrayList<>();
        for (TextLine line : lines) {
            String[] cells = new String[columns.headings.size()];
            Arrays.fill(cells, "");
            if (!phrases(line.text()).stream().allMatch(phrase -> columns.place(phrase, cells))) {
                return Optional.empty();
            }
            rows.add(List.of(cells));
        }
        return Optional.of(rows);
    }

    /** A run of dashes below each phrase of a line of headings. */
    static String underline(String headings) {
        char[] runs = " ".repeat(headings.length()).toCharArray();
        phrases(headings).forEach(phrase -> Arrays.fill(runs, phrase.get(0).start(), end(phrase), '-'));
        return new String(runs);
    }

    private static List<List<MatchResult>> phrases(String text) {
        List<List<MatchResult>> phrases = new ArrayList<>();
        Matcher gap = PHRASE_END.matcher(text).useTransparentBounds(true);
        int last = -1;
        for (MatchResult word : WORD.matcher(text).results().toList()) {
            if (last < 0 || gap.region(last, word.start()).lookingAt()) {
                phrases.add(new ArrayList<>());
            }
            phrases.get(phrases.size() - 1).add(word);
            last = word.end();
        }
        return phrases;
    }

    private boolean place(List<MatchResult> phrase, String[] cells) {
        int[] below = IntStream.range(0, headings.size())
                .filter(i -> overlap(i, phrase.get(0).start(), end(phrase)) > 0)
                .toArray();
        if (below.length < 2 || phrase.size() == 1) {
            return put(phrase, cells);
        }
        // "12 12289-16384" has a word for each of its two columns.
        if (phrase.size() == below.length) {
            return phrase.stream().allMatch(word -> put(List.of(word), cells));
        }
        // In "LONG-KEYWORD Its name", the second cell starts exactly where its heading does.
        return phrase.get(1).start() == headings.get(below[1]).start()
                && put(phrase.subList(0, 1), cells)
                && put(phrase.subList(1, phrase.size()), cells);
    }

    private boolean put(List<MatchResult> words, String[] cells) {
        int start = words.get(0).start();
        List<Integer> nearest = IntStream.range(0, headings.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -overlap(i, start, end(words))))
                .toList();
        int best = overlap(nearest.get(0), start, end(words));
        int second = overlap(nearest.get(1), start, end(words));
        boolean isClear = best > 0 ? best > 2 * second : second < 2 * best - 1;
        boolean isFree = cells[nearest.get(0)].isEmpty();
        cells[nearest.get(0)] = words.stream().map(MatchResult::group).collect(Collectors.joining(" "));
        return isClear && isFree;
    }

    /** Below 0, the distance. */
    private int overlap(int column, int start, int end) {
        return Math.min(end, headings.get(column).end())
                - Math.max(start, headings.get(column).start());
    }

    private static int end(List<MatchResult> words) {
        return words.get(words.size() - 1).end();
    }
}
