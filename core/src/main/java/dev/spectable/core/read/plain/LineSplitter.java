package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The ways in which pasted text separates its cells. */
enum LineSplitter {
    TABS("\t"),
    BARS("[|\\u2502]"),
    /** Two or more spaces, as in a table laid out in a fixed-width font. */
    GAPS(" {2,}+"),
    /** Any space or bar. */
    WORDS("[\\s|\\u2502]++");

    /** How many lines from the top decide a table's shape. */
    static final int SAMPLE_LINES = 30;

    private final String separator;

    LineSplitter(String separator) {
        this.separator = separator;
    }

    /** An exact separator is believed when it cuts the header and the rows below it into the same number of cells. */
    static LineSplitter choose(List<String> lines) {
        List<String> sample = lines.subList(0, Math.min(lines.size(), SAMPLE_LINES));
        for (LineSplitter splitter : List.of(TABS, BARS, GAPS)) {
            List<List<String>> rows = sample.stream()
                    .map(splitter::split)
                    .filter(row -> row.size() > 1)
                    .toList();
            if (rows.size() > 1 && splitter.fits(rows, sample)) {
                return splitter;
            }
        }
        return WORDS;
    }

    private boolean fits(List<List<String>> rows, List<String> sample) {
        boolean startsAtTop =
                sample.stream().limit(3).anyMatch(line -> split(line).size() > 1);
        if (this == TABS) {
            return startsAtTop;
        }
        int width = rows.get(0).size();
        long alike = rows.stream().filter(row -> row.size() == width).count();
        // A header, and not the first of some rows that only a part of their cells is barred in.
        boolean startsWithHeader =
                rows.get(0).stream().noneMatch(cell -> cell.matches("[\\d ]*+") && cell.contains(" "))
                        && Text.words(rows.get(1).get(0)).stream()
                                        .filter(TextTableEnd::startsLikeNumber)
                                        .count()
                                < 2;
        return startsAtTop && startsWithHeader && alike * 2 > rows.size();
    }

    List<String> split(String line) {
        if (this == TABS) {
            return pieces(line);
        }
        String inner = Text.clean(line);
        if (this != GAPS) {
            inner = inner.replaceFirst("^[|\\u2502]", "")
                    .replaceFirst("[|\\u2502]$", "")
                    .strip();
        }
        return this == WORDS ? joinLabel(pieces(inner)) : pieces(inner);
    }

    private List<String> pieces(String line) {
        // One piece past the limit is enough to refuse the line, and spares a huge list.
        return Arrays.stream(line.split(separator, Limit.COLUMNS.max() + 1))
                .map(String::strip)
                .toList();
    }

    /** "Slot #0" and "Symbol #" are one cell each. */
    private static List<String> joinLabel(List<String> words) {
        if (words.size() < 2 || !words.get(1).startsWith("#")) {
            return words;
        }
        List<String> joined = new ArrayList<>(words.subList(1, words.size()));
        joined.set(0, words.get(0) + " " + words.get(1));
        return joined;
    }
}
