package dev.spectable.core.value;

import dev.spectable.core.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/** A column's unit, in the spellings that a page has for it. */
final class Unit {
    private static final String MARKS = "" + Notation.OPEN + Notation.CLOSE + Notation.FOREIGN + '_';
    private static final Pattern LOWERED = Pattern.compile("(?:_|" + Notation.FOREIGN + ")");
    private static final Pattern COUNTED_WORD = Pattern.compile("[a-z]{3,}");

    private final List<String> spellings;

    /** Empty for none. */
    Unit(String declared) {
        String unit = withOneMicro(Notation.typed(Text.clean(declared)));
        // "1 slot" stands above "2 slots".
        String stem = unit.replaceFirst("s$", "");
        this.spellings = COUNTED_WORD.matcher(stem).matches() && !stem.endsWith("bp")
                ? List.of(stem + "s", stem)
                : unit.isEmpty() ? List.of() : List.of(unit);
    }

    boolean isEmpty() {
        return spellings.isEmpty();
    }

    /** The text without the unit at its end, nor the dot of {@code 2192·Ts}. */
    String cutFrom(String text) {
        for (String unit : spellings) {
            int start = start(withOneMicro(text), unit);
            if (start >= 0) {
                String number = text.substring(0, start).strip();
                boolean endsInDot = !number.isEmpty() && "·⋅∙".indexOf(number.charAt(number.length() - 1)) >= 0;
                return endsInDot ? number.substring(0, number.length() - 1).strip() : number;
            }
        }
        return text;
    }

    /** Where the unit starts, or -1. A subscript is level with the rest, so {@code Ts} is also {@code T_s}. */
    private static int start(String text, String unit) {
        if (text.endsWith(unit)) {
            return text.length() - unit.length();
        }
        String letters = unit.replace("_", "");
        int at = text.length();
        for (int i = letters.length() - 1; i >= 0; i--) {
            while (at > 0 && MARKS.indexOf(text.charAt(at - 1)) >= 0) {
                at--;
            }
            if (at == 0 || text.charAt(--at) != letters.charAt(i)) {
                return -1;
            }
        }
        return LOWERED.matcher(text).region(at, text.length()).find() ? at : -1;
    }

    private static String withOneMicro(String text) {
        return text.replace('\u00B5', '\u03BC');
    }
}
