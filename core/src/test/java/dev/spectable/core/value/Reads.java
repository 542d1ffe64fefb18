package dev.spectable.core.value;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Value;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Reads cells as a column that a test declares in a few words, such as {@code "int[] unit=kHz LOW"}. */
final class Reads {
    static final Place PLACE = new Place("t.csv:", 2);

    private Reads() {}

    static ColumnRequest column(String declaration) {
        List<String> words = List.of(declaration.split(" ", -1));
        String type = words.get(0);
        Match match = choice(words, Match.EXACT);
        Set<ColumnRequest.Trait> traits = words.contains("bits")
                ? Set.of(ColumnRequest.Trait.BITS)
                : match != Match.EXACT || words.contains("key") ? Set.of(ColumnRequest.Trait.KEY) : Set.of();
        String absent = setting(words, "absent");
        return new ColumnRequest(
                "x",
                Site.INTERFACE,
                ValueType.of(ValueType.Kind.valueOf(type.replace("[]", "").toUpperCase(Locale.ROOT)))
                        .withDimensions((type.length() - type.replace("[]", "").length()) / 2),
                List.of("x"),
                0,
                "",
                traits,
                0,
                absent.isEmpty() ? List.of() : List.of(absent),
                new Reading(
                        choice(words, Blank.UNDECLARED),
                        Integer.parseInt("0" + setting(words, "radix")),
                        choice(words, Superscript.UNDECLARED),
                        setting(words, "unit"),
                        choice(words, Part.WHOLE),
                        setting(words, "pattern"),
                        match,
                        words.contains("variable")));
    }

    /** Bars part the cells, and a pilcrow the lines of one. */
    static List<Cell> cells(String text) {
        return Arrays.stream(text.split("¦", -1))
                .map(each -> Cell.of(each.replace('¶', '\n'), PLACE))
                .toList();
    }

    static CellParser parser() {
        return new CellParser(Stream.of(), Grid.Separation.EXACT);
    }

    /** The content, "absent", or "refused" and the reason. */
    static String read(String declaration, List<Cell> cells) {
        Value value = parser().parse(column(declaration), cells, false);
        if (value instanceof Value.Unreadable unreadable) {
            return "refused " + unreadable.reason();
        }
        return value instanceof Value.Present present ? present.content().toString() : "absent";
    }

    private static <E extends Enum<E>> E choice(List<String> words, E usual) {
        return EnumSet.allOf(usual.getDeclaringClass()).stream()
                .filter(each -> words.contains(each.name()))
                .findFirst()
                .orElse(usual);
    }

    private static String setting(List<String> words, String name) {
        return words.stream()
                .filter(word -> word.startsWith(name + "="))
                .map(word -> word.substring(name.length() + 1))
                .findFirst()
                .orElse("");
    }
}
