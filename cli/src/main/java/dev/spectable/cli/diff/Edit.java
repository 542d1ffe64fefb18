package dev.spectable.cli.diff;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A text in three parts: the words that another text starts with too, those that differ, and those it ends with too. */
record Edit(List<String> start, List<String> changed, List<String> end) {
    static Edit of(String text, String other) {
        List<String> words = List.of(text.split(" ", -1));
        List<String> others = List.of(other.split(" ", -1));
        int limit = Math.min(words.size(), others.size());
        int from = (int) IntStream.range(0, limit)
                .takeWhile(i -> words.get(i).equals(others.get(i)))
                .count();
        int to = words.size()
                - (int) IntStream.rangeClosed(1, limit - from)
                        .takeWhile(i -> words.get(words.size() - i).equals(others.get(others.size() - i)))
                        .count();
        return new Edit(words.subList(0, from), words.subList(from, to), words.subList(to, words.size()));
    }

    /** What differs, with at most so many words on either side. */
    String within(int context) {
        Stream<String> words = Stream.of(
                        start.subList(Math.max(0, start.size() - context), start.size()),
                        changed,
                        end.subList(0, Math.min(context, end.size())))
                .flatMap(List::stream);
        return words.collect(joining(" ", start.size() > context ? "... " : "", end.size() > context ? " ..." : ""));
    }
}
