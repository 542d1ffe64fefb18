package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows {@code ifdef} and its kin, as far as the file itself settles them. */
final class AsciiDocConditions {
    private static final Pattern DIRECTIVE = Pattern.compile("(ifdef|ifndef|ifeval|endif)::([^\\s\\[]*+)\\[(.*)]");

    /** Whether a line is printed. */
    private enum Shown {
        YES,
        PERHAPS,
        NO
    }

    private final AsciiDocNames names;
    private final Deque<Shown> open = new ArrayDeque<>();
    private int undecided;

    AsciiDocConditions(AsciiDocNames names) {
        this.names = names;
    }

    /** How many conditions that the file does not settle have been met or closed. */
    int undecidedDirectives() {
        return undecided;
    }

    boolean isCertain() {
        return current() == Shown.YES;
    }

    /** What is left of a line for the reader. A condition on one line that is not settled is left as it is. */
    Optional<TextLine> filter(TextLine line) {
        Matcher directive = DIRECTIVE.matcher(line.text());
        if (!directive.matches()) {
            return current() == Shown.NO ? Optional.empty() : Optional.of(line);
        }
        if (directive.group(1).equals("endif")) {
            Shown closed = open.poll();
            undecided += closed == Shown.PERHAPS && isCertain() ? 1 : 0;
            return Optional.empty();
        }
        Shown shown = current() == Shown.NO ? Shown.NO : evaluate(directive.group(1), directive.group(2), line.place());
        undecided += shown == Shown.PERHAPS ? 1 : 0;
        if (directive.group(1).equals("ifeval") || directive.group(3).isEmpty()) {
            open.push(shown == Shown.YES ? current() : shown);
            Limit.NESTING.check(open.size(), line.place());
            return Optional.empty();
        }
        return switch (shown) {
            case YES -> Optional.of(new TextLine(line.place(), directive.group(3)));
            case PERHAPS -> Optional.of(line);
            case NO -> Optional.empty();
        };
    }

    private Shown current() {
        return open.isEmpty() ? Shown.YES : open.getFirst();
    }

    private Shown evaluate(String directive, String attribute, Place place) {
        return names.isSet(attribute, place)
                .filter(isSet -> !directive.equals("ifeval"))
                .map(isSet -> isSet == directive.equals("ifdef") ? Shown.YES : Shown.NO)
                .orElse(Shown.PERHAPS);
    }
}
