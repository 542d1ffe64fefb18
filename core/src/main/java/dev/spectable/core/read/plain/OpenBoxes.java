package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tables with bars between their columns, but with no border around them or a ragged one. */
final class OpenBoxes {
    private static final Pattern RULE = Pattern.compile("[\\s|+]*+[-=][-=+|\\s]*+");
    private static final int MAX_WIDTH = 2_000;

    private OpenBoxes() {}

    /** The same table in a whole box, if a rule crosses it and all its bars stand below each other. */
    static Optional<List<TextLine>> closed(List<TextLine> all) {
        List<TextLine> lines = all.stream().filter(line -> !line.isBlank()).toList();
        List<String> rows =
                lines.stream().filter(line -> !isRule(line)).map(TextLine::text).toList();
        if (rows.size() < 2 || rows.size() == lines.size() || rows.stream().anyMatch(row -> row.length() > MAX_WIDTH)) {
            return Optional.empty();
        }
        List<Integer> bars = bars(rows.get(0));
        if (bars.isEmpty() || !rows.stream().allMatch(row -> bars(row).equals(bars))) {
            return Optional.empty();
        }
        List<Integer> edges = new ArrayList<>(bars);
        int left = rows.stream()
                .mapToInt(row -> row.length() - row.stripLeading().length())
                .min()
                .orElseThrow();
        int right = rows.stream()
                .mapToInt(row -> row.stripTrailing().length())
                .max()
                .orElseThrow();
        if (left < bars.get(0)) {
            edges.add(0, left - 2);
        }
        if (right - 1 > bars.get(bars.size() - 1)) {
            edges.add(right + 1);
        }
        if (edges.size() < 3 || (long) lines.size() * right > Limit.TABLE_TEXT.max()) {
            return Optional.empty();
        }
        List<TextLine> box = new ArrayList<>(List.of(lines.get(0).with(drawn(edges, "", '-'))));
        lines.forEach(line -> box.add(line.with(
                drawn(edges, line.text(), !isRule(line) ? ' ' : line.text().contains("=") ? '=' : '-'))));
        return Optional.of(box);
    }

    private static String drawn(List<Integer> edges, String text, char fill) {
        char edge = fill == ' ' ? '|' : '+';
        StringBuilder line = new StringBuilder().append(edge);
        for (int i = 1; i < edges.size(); i++) {
            for (int at = edges.get(i - 1) + 1; at < edges.get(i); at++) {
                line.append(fill == ' ' && at >= 0 && at < text.length() ? text.charAt(at) : fill);
            }
            line.append(edge);
        }
        return line.toString();
    }

    private static List<Integer> bars(String row) {
        return IntStream.range(0, row.length())
                .filter(i -> row.charAt(i) == '|')
                .boxed()
                .toList();
    }

    /** Dashes with spaces around them, as in "| --- | --- |", may also be a row of missing values. */
    private static boolean isRule(TextLine line) {
        String text = line.text();
        return (text.contains("----") || text.contains("===="))
                && RULE.matcher(text).matches();
    }
}
