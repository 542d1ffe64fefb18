package dev.spectable.core.scaffold;

import dev.spectable.Blank;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Numbers with a sign or a unit that no type holds, which a second method keeps if it varies. */
final class Decorations {
    private static final String RELATION = "[<>≤≥]";
    private static final String BOTH_SIGNS = "(?:±|\\+/-)";
    private static final String DASH = " ?[-–−] ?";
    private static final String SIZE = "[\\d.]+";
    private static final String TOLERANCE = "\\+[^/]++/ ?-[^/]++";
    private static final String UNIT = " ?\\p{L}+";

    private final Sample sample;
    private final Form number;
    private final Form words;
    private final Function<Form, Optional<Form>> narrowest;

    /** The function finds the type in which a form reads all of the field. */
    Decorations(Sample sample, Form number, Function<Form, Optional<Form>> narrowest) {
        this.sample = sample;
        this.number = number;
        this.narrowest = narrowest;
        this.words = Form.STRING
                .absent(sample.marks.stream().filter(mark -> !mark.isEmpty()).toList())
                .blank(Blank.VALUE);
    }

    Optional<Proposal> propose() {
        if (sample.any("\\[ ?[-+]?[\\d.]++].*") && !sample.any(".*[,;].*")) {
            String unit = number.reading().unit();
            return with("\\[?([^\\]]*)\\]?" + (unit.isEmpty() ? "" : "(?: ?" + unit + ")?"))
                    .map(found -> found.saying("some are printed in brackets, as if provisional"));
        } else if (sample.all("\\[?±.*")) {
            return with(sample.all("±.*") ? "± ?(.*)" : "\\[?± ?([^\\]]*)\\]?")
                    .map(found -> found.saying("each stands for both signs"));
        } else if (sample.any(BOTH_SIGNS + ".*") && sample.all(BOTH_SIGNS + ".*|0")) {
            return with(BOTH_SIGNS + "? ?(.*)").map(found -> found.saying("each stands for both signs"));
        } else if (sample.all("±.*|" + TOLERANCE)) {
            return tolerance();
        } else if (sample.any(RELATION + ".*")) {
            return with(
                    "(?:" + RELATION + "=?)? ?(.*)",
                    words.pattern("(" + RELATION + "=?)?.*").suffix("Relation"));
        } else if (new Units(sample).areSeveral()) {
            return with("(.*\\d) ?\\D*", words.pattern(".*\\d ?(\\D*)").suffix("Unit"))
                    .or(this::rangeInUnits);
        }
        return Optional.empty();
    }

    private Optional<Proposal> with(String pattern, Form... rest) {
        return narrowest
                .apply(number.pattern(pattern))
                .map(form -> Stream.concat(Stream.of(form), Stream.of(rest)).toList())
                .map(forms -> new Proposal(sample.field, forms, false, ""));
    }

    /** {@code +2/-3}, beside which {@code ±2} is both. */
    private Optional<Proposal> tolerance() {
        return narrowest
                .apply(number.pattern("[+±] ?([^/]*).*").suffix("Plus"))
                .flatMap(plus -> narrowest
                        .apply(number.pattern("(?:±|.*/ ?[-–−]) ?(.*)").suffix("Minus"))
                        .map(minus -> Proposal.of(sample.field, plus, minus)));
    }

    /** {@code 150 kHz – 30 MHz}, and {@code 3.3 – 4.2 GHz}, whose low end has the unit of the high one. */
    private Optional<Proposal> rangeInUnits() {
        if (!sample.all(SIZE + "(?:" + UNIT + ")?" + DASH + SIZE + UNIT)) {
            return Optional.empty();
        }
        Form lowUnit = words.pattern("[^\\p{L}]*(\\p{L}+).*").suffix("LowUnit");
        Form highUnit = words.pattern(".*\\d ?(\\p{L}+)").suffix("HighUnit");
        return narrowest
                .apply(number.pattern("(" + SIZE + ").*").suffix("Low"))
                .flatMap(low -> narrowest
                        .apply(number.pattern(".*" + DASH + "(" + SIZE + ")" + UNIT)
                                .suffix("High"))
                        .map(high -> Proposal.of(sample.field, low, lowUnit, high, highUnit)));
    }
}
