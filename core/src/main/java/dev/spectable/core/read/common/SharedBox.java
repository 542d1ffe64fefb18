package dev.spectable.core.read.common;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of one column that print as one box, of which several have text. */
public final class SharedBox {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*+");

    private static final Pattern OPEN_END = Pattern.compile("(?s).*(?:,|\\s(?:or|and|of|in|for|with|to|the))");
    private static final Pattern LOWER_CASE_WORD = Pattern.compile("\\p{Ll}{2,}+(?:\\s|$)");

    private SharedBox() {}

    /** Gathers the lines of one text in one of the cells, or else marks the blanks that could belong to either text. */
    static List<Cell> settle(List<Cell> box, boolean isWholeColumn) {
        List<Cell> texts = box.stream().filter(Cell::isFilled).toList();
        if (texts.size() < 2) {
            return box;
        }
        List<String> lines = texts.stream().map(Cell::text).toList();
        boolean hasBlanks = box.stream().anyMatch(Cell::isBlank);
        int first = box.indexOf(texts.get(0));
        boolean areAdjacent = box.indexOf(texts.get(texts.size() - 1)) == first + texts.size() - 1;
        if (areAdjacent && isOneText(lines, hasBlanks)) {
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
    public static boolean isOneText(List<String> lines, boolean boxHasBlanks) {
        return runsOn(lines) || (boxHasBlanks && isWrapped(lines));
    }

    /** Each line plainly carries on the one above, so that no blank is needed to show that they are one text. */
    private static boolean runsOn(List<String> lines) {
        boolean opensWithCapital = Character.isUpperCase(lines.get(0).charAt(0));
        return IntStream.range(1, lines.size()).allMatch(i -> {
            // "Band 3 or", "Band n3"; not "1,", "2".
            boolean isLeftOpen = OPEN_END.matcher(lines.get(i - 1)).matches()
                    && lines.get(i - 1).chars().anyMatch(Character::isLetter);
            // "Time domain", "resource"; not "enabled", "disabled", nor "Type A", "pos1".
            boolean goesOnInLowerCase =
                    opensWithCapital && LOWER_CASE_WORD.matcher(lines.get(i)).lookingAt();
            // "Guaranteed", "(NOTE 1)".
            boolean addsNote =
                    opensWithCapital && Text.withoutNoteMarks(lines.get(i)).isBlank();
            return isLeftOpen || goesOnInLowerCase || addsNote;
        });
    }

    private static boolean isWrapped(List<String> lines) {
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
