package dev.spectable.core.scaffold;

import dev.spectable.Superscript;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.Text;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the superscripts of a field are. */
final class RaisedText {
    private static final Pattern RAISED =
            Pattern.compile("(?<!\\w)(\\w*+)[)\\]]? ?(?:\\^(\\(?-?[\\w,]++)|([⁰¹²³⁴-⁹⁻]++))");

    private final Sample sample;

    RaisedText(Sample sample) {
        this.sample = sample;
    }

    boolean occurs() {
        return !raised().isEmpty();
    }

    /** A note, where the table has notes of just those numbers; a power, on a 2 or a 10 where it has not. */
    Superscript meaning() {
        List<MatchResult> raised = raised();
        Predicate<MatchResult> namesNotes =
                mark -> Arrays.stream(exponent(mark).split(",", -1)).allMatch(sample.sheet::hasNote);
        boolean tolerances = sample.all("±.*|\\+.*/.*");
        Predicate<MatchResult> onUsualBase =
                mark -> !tolerances && mark.group(1).matches("(?:.*[x])?(?:2|10)");
        Predicate<MatchResult> onSymbol = mark -> mark.group(1).matches("\\p{L}{0,2}");
        if (raised.isEmpty()) {
            return Superscript.UNDECLARED;
        } else if (raised.stream().allMatch(namesNotes)
                && raised.stream().noneMatch(onSymbol)
                && !raised.stream().allMatch(onUsualBase)) {
            return Superscript.NOTE;
        }
        // One 10² among 20 and 30 may point to a note below the table.
        boolean standsAlone = raised.size() == 1
                && sample.texts().size() > 1
                && exponent(raised.get(0)).length() == 1
                && sample.all("\\d++(?:\\^\\d|[¹²³⁴-⁹])?");
        return !standsAlone && raised.stream().allMatch(onUsualBase.and(namesNotes.negate()))
                ? Superscript.POWER
                : Superscript.UNDECLARED;
    }

    private List<MatchResult> raised() {
        return sample.cells().stream()
                .filter(cell -> cell.has(Span.Kind.RAISED) || !(cell.has(Span.Kind.EQUATION) || cell.isVerbatim()))
                .flatMap(cell -> RAISED.matcher(Text.narrow(cell.text())).results())
                .toList();
    }

    private static String exponent(MatchResult mark) {
        return mark.group(2) != null ? mark.group(2) : Normalizer.normalize(mark.group(3), Normalizer.Form.NFKC);
    }
}
