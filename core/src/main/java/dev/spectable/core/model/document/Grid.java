package dev.spectable.core.model.document;

import dev.spectable.core.diagnostic.Phrases;
import java.util.List;
import java.util.stream.Stream;

/**
 * One table as it is printed, with its titles, headers and notes still in it. No row is blank.
 *
 * @param caption the caption or sheet name, or empty
 * @param firstShifted the first column, from 1, that has another number in the file's own grid than on the page; or 0
 */
public record Grid(
        String file, String caption, Separation separation, List<Row> rows, List<Doubt> doubts, int firstShifted) {
    public Grid(String file, String caption, Separation separation, List<Row> rows, List<Doubt> doubts) {
        this(file, caption, separation, rows, doubts, 0);
    }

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
                Stream.concat(doubts.stream(), more.stream()).toList(),
                firstShifted);
    }

    public Grid withoutDoubtsAboutNeighbours() {
        List<Doubt> own =
                doubts.stream().filter(doubt -> !doubt.isAboutNeighbour()).toList();
        return new Grid(file, caption, separation, rows, own, firstShifted);
    }

    public Grid shiftedFrom(int column) {
        return new Grid(file, caption, separation, rows, doubts, column);
    }

    /** The file and caption, as messages and Javadoc name the table. */
    public String title() {
        return caption.isEmpty() ? file : file + " (" + Phrases.show(caption) + ")";
    }
}
