package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of lines set in a fixed-width font: stretches of print, between gutters that are blank in every line. */
final class Columns {
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final Pattern PHRASE = Pattern.compile("\\S(?:.*?\\S)??(?=  |\\s*+$)");

    /** The spaces that pad "(  7)" or "[ 5]" are no gutter. */
    private static final Pattern PADDED = Pattern.compile("(?<=[(\\[]) ++(?=\\w++[)\\]])");

    private record Extent(int start, int end) {
        int overlap(int from, int to) {
            return Math.min(end, to) - Math.max(start, from);
        }
    }

    private final List<Extent> extents;

    private Columns(List<Extent> extents) {
        this.extents = extents;
    }

    /**
     * A gutter is two spaces wide, or one between two underlined columns. Empty if print runs from one underlined
     * column into the next.
     *
     * @param underline a run of dashes for each column, or empty
     */
    static Optional<Columns> of(List<TextLine> lines, String underline) {
        BitSet print = new BitSet();
        BitSet runs = new BitSet();
        WORD.matcher(underline).results().forEach(run -> {
            print.set(run.start(), run.end());
            runs.set(run.start());
        });
        for (TextLine line : lines) {
            WORD.matcher(unpadded(line.text())).results().forEach(word -> print.set(word.start(), word.end()));
        }
        List<Extent> extents = new ArrayList<>();
        for (int start = print.nextSetBit(0); start >= 0; start = print.nextSetBit(print.nextClearBit(start))) {
            Extent last = extents.isEmpty() ? null : extents.get(extents.size() - 1);
            int end = print.nextClearBit(start);
            if (runs.get(start, end).cardinality() > 1 || extents.size() > Limit.COLUMNS.max()) {
                return Optional.empty();
            }
            if (last != null
                    && start - last.end() == 1
                    && runs.get(last.start(), end).cardinality() < 2) {
                extents.set(extents.size() - 1, new Extent(last.start(), end));
            } else {
                extents.add(new Extent(start, end));
            }
        }
        boolean fits = extents.size() > 1 && (long) extents.size() * lines.size() <= Limit.TABLE_CELLS.max();
        return fits ? Optional.of(new Columns(extents)) : Optional.empty();
    }

    /** A column for each run of dashes. */
    static Columns ofRuns(String underline) {
        return new Columns(WORD.matcher(underline)
                .results()
                .map(run -> new Extent(run.start(), run.end()))
                .toList());
    }

    int firstEnd() {
        return extents.get(0).end();
    }

    static String slice(String text, int start, int end) {
        return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
    }

    /** The text with a filler for the spaces that pad a bracketed number. */
    static String unpadded(String text) {
        return PADDED.matcher(text)
                .replaceAll(spaces -> "_".repeat(spaces.group().length()));
    }

    /** Cuts one of the lines that the columns were found in. */
    List<String> cut(TextLine line) {
        return extents.stream()
                .map(extent -> slice(line.text(), extent.start(), extent.end()).strip())
                .toList();
    }

    /**
     * Cuts a line of headings, which may stick out into the gutters. A phrase over several columns goes word by word.
     */
    List<String> cutHeadings(TextLine line) {
        String[] headings = new String[extents.size()];
        Arrays.fill(headings, "");
        List<MatchResult> all = WORD.matcher(line.text()).results().toList();
        if (all.size() == extents.size()
                && IntStream.range(0, all.size())
                        .allMatch(i -> extents.get(i)
                                        .overlap(all.get(i).start(), all.get(i).end())
                                > 0)) {
            return all.stream().map(MatchResult::group).toList();
        }
        for (MatchResult phrase : PHRASE.matcher(line.text()).results().toList()) {
            boolean spans = extents.stream()
                            .filter(e -> e.overlap(phrase.start(), phrase.end()) > 0)
                            .count()
                    > 1;
            Matcher words = WORD.matcher(line.text()).region(phrase.start(), phrase.end());
            while (words.find()) {
                int column = spans ? nearest(words.start(), words.end()) : nearest(phrase.start(), phrase.end());
                headings[column] = (headings[column] + " " + words.group()).strip();
            }
        }
        return List.of(headings);
    }

    private int nearest(int start, int end) {
        return IntStream.range(0, extents.size())
                .boxed()
                .max(Comparator.comparingInt(i -> extents.get(i).overlap(start, end)))
                .orElseThrow();
    }
}
