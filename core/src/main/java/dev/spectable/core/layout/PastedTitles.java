package dev.spectable.core.layout;

import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Assigns requested headings to the columns of a pasted header, where their position decides it: the heading that opens
 * the header, the one that ends it, or all of them when the interface names every column.
 */
final class PastedTitles {
    private record Found(String heading, int start, boolean endsHeader, int line) {}

    private final List<String> words = new ArrayList<>();
    private final List<Integer> lineOfWord = new ArrayList<>();

    private PastedTitles(List<String> lines) {
        for (int line = 0; line < lines.size(); line++) {
            for (String word : Text.words(lines.get(line))) {
                if (!Text.letters(word).isEmpty()) {
                    words.add(Text.letters(word));
                    lineOfWord.add(line);
                }
            }
        }
    }

    /** The title of each span that has one, by the span's index from the left. */
    static Map<Integer, String> assign(Header header, List<ColumnRequest> columns) {
        PastedTitles text = new PastedTitles(header.looseLines());
        List<Integer> spans =
                header.headings().stream().map(Heading::span).distinct().toList();
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, spans.size()).boxed().toList());
        columns.stream()
                .filter(column -> column.at() > 0 && column.at() <= header.width())
                .forEach(column -> open.remove(Integer.valueOf(
                        spans.indexOf(header.headings().get(column.at() - 1).span()))));
        List<Found> found = columns.stream()
                .filter(column -> column.at() == 0)
                .flatMap(column -> column.headings().stream()
                        .flatMap(heading -> text.find(heading).stream())
                        .limit(1))
                .distinct()
                .sorted(Comparator.comparingInt(Found::start))
                .toList();
        Map<Integer, String> titles = new HashMap<>();
        boolean allNamed = found.size() == open.size() && isInReadingOrder(found);
        for (int i = 0; i < found.size(); i++) {
            Found each = found.get(i);
            if (allNamed) {
                titles.put(open.get(i), each.heading());
            } else if (each.start() == 0) {
                titles.put(0, each.heading());
            } else if (each.endsHeader() && header.looseLines().size() == 1) {
                titles.put(spans.size() - 1, each.heading());
            }
        }
        return titles;
    }

    /** A first line that holds only some of the headings shows a header printed line by line, not cell by cell. */
    private static boolean isInReadingOrder(List<Found> found) {
        long onFirstLine = found.stream().filter(each -> each.line() == 0).count();
        return (onFirstLine <= 1 || onFirstLine == found.size())
                && found.stream().map(Found::start).distinct().count() == found.size();
    }

    /** The one run of whole words that spells this heading. */
    private Optional<Found> find(String heading) {
        String wanted = Text.letters(heading);
        List<Found> places = new ArrayList<>();
        for (int start = 0; start < words.size(); start++) {
            int matched = 0;
            for (int end = start; end < words.size() && wanted.startsWith(words.get(end), matched); end++) {
                matched += words.get(end).length();
                if (matched == wanted.length()) {
                    places.add(new Found(heading, start, end == words.size() - 1, lineOfWord.get(start)));
                }
            }
        }
        return places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty();
    }
}
