package dev.spectable.core.model.table;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row's key, by which annotations refer to it.
 *
 * @param printed its cells' texts
 * @param parsed the same without labels, marks and other differences of spelling
 */
public record RowKey(List<String> printed, List<String> parsed) {
    /** Every form of {@link #comparable} text that names this key. */
    public List<String> spellings() {
        return Stream.of(printed, parsed)
                .map(parts -> comparable(String.join(",", parts)))
                .distinct()
                .toList();
    }

    public static String comparable(String written) {
        return String.join("", Text.words(Text.narrow(Text.clean(written))));
    }

    @Override
    public String toString() {
        return Phrases.show(String.join(", ", parsed));
    }
}
