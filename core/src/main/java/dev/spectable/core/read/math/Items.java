package dev.spectable.core.read.math;

import static dev.spectable.core.read.math.EquationBuilder.EMPTY;

import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Sequence;
import dev.spectable.core.model.equation.Equation.Symbols;
import dev.spectable.core.model.equation.Equation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The items of a line while it is gathered: structures and single characters, of which upright letters are words. */
final class Items {
    static final Symbols SPACE = new Symbols(" ");

    private Items() {}

    /** Runs of upright letters become words, and all other characters symbols. Gaps at the ends are dropped. */
    static Equation join(List<Equation> items) {
        int start = !items.isEmpty() && items.get(0).equals(SPACE) ? 1 : 0;
        int end = items.size() > start && items.get(items.size() - 1).equals(SPACE) ? items.size() - 1 : items.size();
        List<Equation> parts = new ArrayList<>();
        StringBuilder symbols = new StringBuilder();
        for (int i = start; i < end; ) {
            int next = endOfWords(items, i, end);
            if (next - i > 1) {
                String words =
                        items.subList(i, next).stream().map(Items::textOf).collect(Collectors.joining());
                boolean isInfix = words.equals("mod") && i > start && next < end && !isSign(items.get(i - 1));
                symbols.append(isInfix && !items.get(i - 1).equals(SPACE) ? " " : "");
                flush(symbols, parts);
                parts.add(new Words(words));
                symbols.append(isInfix && !items.get(next).equals(SPACE) ? " " : "");
            } else if (textOf(items.get(i)).isEmpty()) {
                flush(symbols, parts);
                parts.add(items.get(i));
            } else {
                symbols.append(textOf(items.get(i)));
            }
            i = Math.max(next, i + 1);
        }
        flush(symbols, parts);
        return parts.isEmpty() ? EMPTY : parts.size() == 1 ? parts.get(0) : new Sequence(List.copyOf(parts));
    }

    /** Past the upright letters that start here, and the spaces among them. */
    private static int endOfWords(List<Equation> items, int start, int end) {
        int next = start;
        while (next < end && items.get(next) instanceof Words) {
            boolean spaced =
                    next + 2 < end && items.get(next + 1).equals(SPACE) && items.get(next + 2) instanceof Words;
            next += spaced ? 2 : 1;
        }
        return next;
    }

    private static void flush(StringBuilder symbols, List<Equation> parts) {
        if (!symbols.isEmpty()) {
            parts.add(new Symbols(symbols.toString()));
            symbols.setLength(0);
        }
    }

    static String textOf(Equation item) {
        return item instanceof Symbols symbols ? symbols.text() : item instanceof Words words ? words.text() : "";
    }

    private static boolean isSign(Equation item) {
        return !textOf(item).isBlank() && !isLetterOrPrime(item) && !isDigit(item);
    }

    static boolean isDigit(Equation item) {
        return textOf(item).codePoints().anyMatch(Character::isDigit);
    }

    static boolean isLetterOrDigit(Equation item) {
        return textOf(item).codePoints().anyMatch(Character::isLetterOrDigit);
    }

    static boolean isLetterOrPrime(Equation item) {
        return textOf(item).codePoints().anyMatch(code -> code == '\'' || Character.isLetter(code));
    }
}
