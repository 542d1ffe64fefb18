package dev.spectable.core.roundtrip;

import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.roundtrip.Piece.Ink;
import dev.spectable.core.roundtrip.Slot.Cover;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up documents. Their tables have the same headings, so that only the values tell a wrong table. */
final class RandomPapers {
    private static final List<String> HEADINGS = List.of("Gain", "Span", "Load", "Delay", "Weight", "Pitch");
    private static final List<String> NAMES = List.of("Front wheel", "Uplink sizes", "Spring rates");
    private static final List<String> WORDS =
            List.of("amber", "birch", "coral", "dune", "ember", "flint", "grove", "heath", "ivory", "jade");

    private final Random random;
    private final Set<Decoration> possible;
    private final List<String> headings = new ArrayList<>(HEADINGS);
    private final List<ValueType> types = new ArrayList<>();

    private RandomPapers(long seed, Set<Decoration> possible) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.possible = possible;
    }

    static Paper paper(long seed, Set<Decoration> possible) {
        return new RandomPapers(seed, possible).paper();
    }

    private Paper paper() {
        int width = 2 + random.nextInt(4);
        Collections.shuffle(headings, random);
        headings.add(0, "Code");
        headings.subList(width, headings.size()).clear();
        headings.forEach(heading -> types.add(random.nextInt(4) == 0 ? ValueType.STRING : ValueType.INT));
        int count = possible.contains(Decoration.NEIGHBOURS) ? 1 + random.nextInt(NAMES.size()) : 1;
        List<Specimen> tables = IntStream.range(0, count).mapToObj(this::table).toList();
        return new Paper(tables, tables.get(random.nextInt(count)), uses(Decoration.CAPTIONS_BELOW, 2), random);
    }

    private boolean uses(Decoration decoration, int oneIn) {
        return possible.contains(decoration) && random.nextInt(oneIn) == 0;
    }

    private Specimen table(int index) {
        List<List<Slot>> body = new ArrayList<>();
        List<List<String>> values = new ArrayList<>();
        int height = 2 + random.nextInt(6);
        int firstKey = random.nextInt(40);
        for (int r = 0; r < height; r++) {
            List<String> row = types.stream().map(this::value).collect(Collectors.toCollection(ArrayList::new));
            row.set(0, types.get(0).equals(ValueType.INT) ? String.valueOf(firstKey + r) : WORDS.get(r));
            values.add(row);
            body.add(row.stream().map(this::decorated).collect(Collectors.toCollection(ArrayList::new)));
        }
        if (random.nextInt(3) == 0) {
            spoil(body, values);
        }
        List<List<Slot>> header = header();
        if (uses(Decoration.MERGES, 3)) {
            merge(body, values);
        } else if (uses(Decoration.REPEATED_HEADER, 4)) {
            body.addAll(1 + random.nextInt(height - 1), header);
        }
        if (uses(Decoration.NOTES, 4)) {
            body.add(note());
        }
        body.addAll(0, header);
        return new Specimen(index + 1, NAMES.get(index), body, header.size(), headings, types, values);
    }

    private String value(ValueType type) {
        if (type.equals(ValueType.INT)) {
            return (random.nextInt(8) == 0 ? "-" : "") + (1 + random.nextInt(random.nextBoolean() ? 99 : 9999));
        }
        return word() + (random.nextBoolean() ? "" : " " + word());
    }

    private String word() {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    /** Decoration that leaves the value as it is. */
    private Slot decorated(String value) {
        int space = value.indexOf(' ');
        if (space > 0 && uses(Decoration.LINE_BREAK, 4)) {
            return Slot.of(List.of(
                    new Piece(Ink.PLAIN, value.substring(0, space)),
                    new Piece(Ink.NEW_LINE, value.substring(space + 1))));
        }
        List<Piece> pieces = new ArrayList<>();
        boolean staysWhole = space > 0 || value.startsWith("-") || random.nextInt(6) > 0;
        int cut = staysWhole ? 0 : random.nextInt(value.length());
        if (cut > 0) {
            pieces.add(new Piece(Ink.PLAIN, value.substring(0, cut)));
        }
        pieces.add(new Piece(uses(Decoration.STYLED, 10) ? Ink.STYLED : Ink.PLAIN, value.substring(cut)));
        if (uses(Decoration.HIDDEN, 20)) {
            pieces.add(random.nextBoolean() ? 0 : pieces.size(), new Piece(Ink.HIDDEN, digits()));
        }
        return Slot.of(pieces);
    }

    private String digits() {
        return String.valueOf(10 + random.nextInt(90));
    }

    /** Sets more digits beside a number, so that the page shows no single number there. */
    private void spoil(List<List<Slot>> body, List<List<String>> values) {
        List<Ink> inks = Stream.of(Ink.RAISED, Ink.LOWERED, Ink.STRUCK, Ink.NEW_LINE, Ink.STRANGE)
                .filter(ink -> possible.contains(decorationOf(ink)))
                .toList();
        int row = random.nextInt(body.size());
        int column = 1 + random.nextInt(types.size() - 1);
        if (types.get(column).equals(ValueType.INT)) {
            Piece number = new Piece(Ink.PLAIN, values.get(row).get(column));
            Piece more = new Piece(inks.get(random.nextInt(inks.size())), digits());
            body.get(row).set(column, Slot.of(List.of(number, more)));
            values.get(row).set(column, Specimen.NO_VALUE);
        }
    }

    private static Decoration decorationOf(Ink ink) {
        return switch (ink) {
            case RAISED -> Decoration.RAISED;
            case LOWERED -> Decoration.LOWERED;
            case STRUCK -> Decoration.STRUCK;
            case NEW_LINE -> Decoration.LINE_BREAK;
            default -> Decoration.STRANGE_MARKUP;
        };
    }

    private void merge(List<List<Slot>> body, List<List<String>> values) {
        int top = random.nextInt(body.size() - 1);
        int column = 1 + random.nextInt(types.size() - 1);
        if (column + 1 < types.size() && types.get(column).equals(types.get(column + 1)) && random.nextBoolean()) {
            body.get(top).set(column, body.get(top).get(column).reaching(1, 2));
            body.get(top).set(column + 1, Slot.covered(Cover.FROM_LEFT));
            values.get(top).set(column + 1, values.get(top).get(column));
            return;
        }
        int rows = 2 + random.nextInt(body.size() - top - 1);
        body.get(top).set(column, body.get(top).get(column).reaching(rows, 1));
        for (int r = top + 1; r < top + rows; r++) {
            body.get(r).set(column, Slot.covered(Cover.FROM_ABOVE));
            values.get(r).set(column, values.get(top).get(column));
        }
    }

    /** One row, or two where one heading stands over all the columns but the key. */
    private List<List<Slot>> header() {
        List<Slot> lower = headings.stream().map(Slot::of).collect(Collectors.toCollection(ArrayList::new));
        if (lower.size() < 3 || !uses(Decoration.MERGES, 4)) {
            return List.of(lower);
        }
        List<Slot> upper = new ArrayList<>();
        upper.add(lower.set(0, Slot.covered(Cover.FROM_ABOVE)).reaching(2, 1));
        upper.add(Slot.of("Limits").reaching(1, lower.size() - 1));
        upper.addAll(Collections.nCopies(lower.size() - 2, Slot.covered(Cover.FROM_LEFT)));
        return List.of(upper, lower);
    }

    private List<Slot> note() {
        boolean merged = possible.contains(Decoration.MERGES);
        List<Slot> row = new ArrayList<>();
        row.add(Slot.of("NOTE 1: See 4.2.").reaching(1, merged ? headings.size() : 1));
        row.addAll(Collections.nCopies(headings.size() - 1, merged ? Slot.covered(Cover.FROM_LEFT) : Slot.of("")));
        return row;
    }
}
