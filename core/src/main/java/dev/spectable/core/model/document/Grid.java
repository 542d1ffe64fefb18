package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Phrases;
import java.util.List;
import java.util.stream.Stream;

/**
 * One table as it is printed, with its titles, headers and notes still in it. No row is blank.
 *
 * @param caption the caption or sheet name, or empty
 */
public record Grid(String file, String caption, Separation separation, List<Row> rows, List<Doubt> doubts) {
    public Grid(String file, String caption, Separation separation, List<Row> rows) {
        this(file, caption, separation, rows, List.of());
    }

    /** How the file tells cells apart. */
    public enum Separation {
        /** By markup or a separator character. */
        EXACT,
        /** By semicolons, as spreadsheets do in countries where the comma is the decimal mark. */
        SEMICOLONS,
        /** By every space, so a heading of several words is several cells. */
        WORDS
    }

    public Grid withDoubts(List<Doubt> more) {
        return new Grid(
                file,
                caption,
                separation,
                rows,
                Stream.concat(doubts.stream(), more.stream()).toList());
    }

    /** The file and caption, as messages and Javadoc name the table. */
    public String title() {
        return caption.isEmpty() ? file : file + " (" + Phrases.show(caption) + ")";
    }
}
