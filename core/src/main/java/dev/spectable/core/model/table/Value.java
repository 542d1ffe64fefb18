package dev.spectable.core.model.table;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import java.math.BigDecimal;
import java.util.List;

/** What a row holds in one column. */
public sealed interface Value {
    /** The cells that it was read from. */
    List<Cell> cells();

    default Place place() {
        return cells().get(0).place();
    }

    default String printed() {
        return cells().size() == 1
                ? cells().get(0).text()
                : cells().stream().map(Cell::text).collect(joining(" "));
    }

    /**
     * A value that was read.
     *
     * @param content a BigDecimal for a whole number or a bit pattern; a {@link Real} for a double; a Boolean; a String for text,
     *     a char or the name of an enum constant; a List of those for a list, and of such lists for a matrix; or a {@link Range} for a key that is one
     * @param bitCount the width of a bit pattern, or 0
     */
    record Present(List<Cell> cells, Object content, int bitCount) implements Value {
        /** The same for all spellings of one value. */
        public String canonical() {
            return canonical(content);
        }

        private static String canonical(Object content) {
            if (content instanceof Real real) {
                return canonical(real.toDecimal());
            }
            if (content instanceof List<?> items) {
                return items.stream().map(Present::canonical).collect(joining("\u001F", "[", "]"));
            }
            return content instanceof BigDecimal number && number.scale() != 0
                    ? number.stripTrailingZeros().toPlainString()
                    : content.toString();
        }
    }

    /** A cell that reads as one of the column's {@code absent} texts. */
    record Absent(List<Cell> cells) implements Value {}

    /** A cell that is no value of the column's type. The reason completes the sentence {@code x is "text", ...}. */
    record Unreadable(List<Cell> cells, Tag tag, String reason) implements Value {}

    /** A value of a row whose shape is wrong, which has been reported already. */
    record Lost(List<Cell> cells) implements Value {}
}
