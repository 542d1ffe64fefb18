package dev.spectable.core.read.common;

import dev.spectable.core.model.document.Cell;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one column that print as one box, of which several have text and some are blank. */
public final class SharedBox {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*+");

    private SharedBox() {}

    /** Gathers the lines of one text in one of the cells, or else marks the blanks that could belong to either text. */
    static List<Cell> settle(List<Cell> box, boolean isWholeColumn) {
        List<Cell> texts = box.stream().filter(Cell::isFilled).toList();
        if (texts.size() < 2 || box.stream().noneMatch(Cell::isBlank)) {
            return box;
        }
        int first = box.indexOf(texts.get(0));
        boolean areAdjacent = box.indexOf(texts.get(texts.size() - 1)) == first + texts.size() - 1;
        if (areAdjacent && isWrapped(texts.stream().map(Cell::text).toList())) {
            Cell whole = Cell.of(
                    texts.stream().flatMap(text -> text.lines().stream()).toList(),
                    texts.get(0).place());
            return box.stream()
                    .map(cell -> cell.equals(texts.get(0)) ? whole : Cell.of("", cell.place()))
                    .toList();
        }
        // Blanks that all have a text above them are for the declaration to explain.
        if (first == 0 || isWholeColumn) {
            return box;
        }
        return box.stream()
                .map(cell -> cell.isBlank()
                        ? Cell.unreadable("a blank that no line parts from several texts", cell.place())
                        : cell)
                .toList();
    }

    /** Whether the texts of two or more adjacent cells read as the lines of one. */
    public static boolean isWrapped(List<String> lines) {
        // "FRC A15-1 in", "Annex A.15"; not "LOS", "Rayleigh".
        boolean isPhrase = lines.get(0).contains(" ")
                || (Character.isUpperCase(lines.get(0).charAt(0))
                        && Character.isLowerCase(lines.get(1).charAt(0)));
        // "15 kHz", "30 kHz".
        boolean areAlike = lines.stream()
                        .map(line -> NUMBER.matcher(line).replaceAll("0"))
                        .distinct()
                        .count()
                < lines.size();
        boolean areWords = lines.stream().allMatch(line -> line.chars().anyMatch(Character::isLetter));
        return isPhrase && areWords && !areAlike;
    }
}
