package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Blocks printed side by side, told by the first heading's return. They are one long table where their headings repeat,
 * as in "Index | Size | Index | Size", and otherwise separate tables.
 */
final class SideBySide {
    private static final int MIN_STEM = 3;
    private static final int MIN_COUNTED = 3;

    private final List<Heading> headings;
    private final List<Row> body;
    private final List<List<Integer>> blocks = new ArrayList<>();

    SideBySide(List<Heading> headings, List<Row> body) {
        this.headings = headings;
        this.body = body;
        String opener = leaf(0);
        for (int column = 0; column < headings.size(); column++) {
            if (column == 0
                    || ((opensBlock(column, opener) || carriesOnCount(column))
                            && own(blocks.get(blocks.size() - 1)).size() > 1)) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(column);
        }
    }

    private boolean opensBlock(int column, String opener) {
        return !opener.isEmpty() && !headings.get(column).copy() && leaf(column).equals(opener);
    }

    /** Whatever the headings say: the first column counts 0, 1, 2, and this one 3, 4, 5, a whole block further on. */
    private boolean carriesOnCount(int column) {
        int left = blocks.get(blocks.size() - 1).get(0);
        int period = column - left;
        if (body.size() < MIN_COUNTED || period < 2 || left % period != 0 || headings.size() % period != 0) {
            return false;
        }
        OptionalInt start = number(0, left);
        return start.isPresent()
                && counts(column, start.getAsInt() + body.size(), MIN_COUNTED - 1)
                && counts(left, start.getAsInt(), body.size());
    }

    private boolean counts(int column, int start, int rows) {
        return IntStream.range(0, rows).allMatch(row -> number(row, column).equals(OptionalInt.of(start + row)));
    }

    private OptionalInt number(int row, int column) {
        return NumberText.index(body.get(row).cell(column).text());
    }

    private String leaf(int column) {
        Heading heading = headings.get(column);
        String text = heading.detail().isEmpty() ? heading.title() : heading.detail();
        return Text.letters(text).isEmpty() ? text : Text.letters(text);
    }

    /** The printed columns of each block. */
    List<List<Integer>> blocks() {
        return blocks;
    }

    /** A block's columns without copies, and without the blank one that parts it from the next. */
    List<Integer> own(List<Integer> block) {
        return block.stream()
                .filter(column -> !headings.get(column).copy() && !isGap(column))
                .toList();
    }

    private boolean isGap(int column) {
        return column > 0
                && headings.get(column).text().isEmpty()
                && body.stream().noneMatch(row -> row.cell(column).isFilled());
    }

    /** Headings that are only alike need keys that go on from block to block, and no method that looks past the first. */
    boolean isOneLongTable(Hints hints) {
        if (blocks.size() < 2 || leaf(0).isEmpty()) {
            return false;
        }
        List<Heading> firstBlock = headings.subList(0, blocks.get(0).size());
        if (repeats((one, other) -> one.equals(other) && one.indexOf(Cell.OBJECT) < 0)) {
            // Columns that only equations head have long been picked by their place in the whole row.
            return hints.lastPosition() <= firstBlock.size()
                    || firstBlock.stream().noneMatch(Heading::hasEquation);
        }
        return repeats(SideBySide::areAlike)
                && keysGoOn()
                && hints.lastPosition() <= firstBlock.size()
                && hints.mentionedIn(firstBlock) >= hints.mentionedIn(headings);
    }

    private boolean repeats(BiPredicate<String, String> alike) {
        List<Integer> first = own(blocks.get(0));
        for (List<Integer> block : blocks.subList(1, blocks.size())) {
            List<Integer> later = own(block);
            if (later.size() != first.size()) {
                return false;
            }
            for (int i = 0; i < later.size(); i++) {
                if (!alike.test(
                        headings.get(first.get(i)).text(),
                        headings.get(later.get(i)).text())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** "Length(s)" and "Lengths", "Dist" and "Distance", or a picture and anything; never "K = 2" and "K = 3". */
    private static boolean areAlike(String one, String other) {
        if (one.indexOf(Cell.OBJECT) >= 0 || other.indexOf(Cell.OBJECT) >= 0) {
            return true;
        }
        String shorter = stem(one.length() < other.length() ? one : other);
        String longer = stem(one.length() < other.length() ? other : one);
        boolean abbreviates = shorter.length() >= MIN_STEM
                && longer.startsWith(shorter)
                && longer.substring(shorter.length()).chars().allMatch(Character::isLetter)
                && Text.words(one).size() == Text.words(other).size();
        return shorter.equals(longer) || abbreviates;
    }

    private static String stem(String heading) {
        return Text.withoutNoteMarks(heading).replaceAll("[\\s().]", "").toLowerCase(Locale.ROOT);
    }

    /** No key of one block is in another, but for one that the break between them cuts through. */
    private boolean keysGoOn() {
        Set<String> earlier = new HashSet<>();
        String last = "";
        for (List<Integer> block : blocks) {
            List<String> keys = keys(block).stream()
                    .filter(key -> !key.isEmpty() && !key.equals("-"))
                    .toList();
            if (keys.stream().dropWhile(last::equals).anyMatch(earlier::contains)) {
                return false;
            }
            earlier.addAll(keys);
            last = keys.isEmpty() ? last : keys.get(keys.size() - 1);
        }
        return true;
    }

    private List<String> keys(List<Integer> block) {
        return body.stream()
                .map(row -> Text.narrow(row.cell(block.get(0)).text()))
                .toList();
    }

    /** What {@code columns} takes for each table. None where the key is only printed again for the eye. */
    List<String> separateTables() {
        List<String> firstKeys = blocks.size() > 1 ? keys(blocks.get(0)) : List.of();
        boolean headingIsKnown = leaf(0).indexOf(Cell.OBJECT) < 0;
        if (blocks.size() < 2
                || !headingIsKnown
                || firstKeys.size() < 2
                || blocks.stream().anyMatch(block -> own(block).size() < 2)
                || blocks.stream().allMatch(block -> keys(block).equals(firstKeys))) {
            return List.of();
        }
        return blocks.stream()
                .map(this::own)
                .map(own -> (own.get(0) + 1) + "-" + (own.get(own.size() - 1) + 1))
                .toList();
    }
}
